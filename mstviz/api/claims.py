"""The ids of edges that the caller names by their ends."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from mstviz.api.conversion import as_graph, is_a, is_sparse
from mstviz.api.records import ROWS
from mstviz.coercion import NUMBERS
from mstviz.errors import InputError
from mstviz.graph import Graph, origin_of


def edge_ids(graph: Graph, edges: Any, maximum: bool = False) -> Any:
    """Ids are passed through. Of parallel edges, a pair with no key or weight stands for the best one not yet named."""
    if (isinstance(edges, np.ndarray) and edges.ndim != 2) or not isinstance(edges, Iterable):
        return edges
    rows = _rows(edges)
    if not rows or not isinstance(rows[0], ROWS):
        return rows
    origin = origin_of(graph)
    vertex: dict[Any, int] = {name: at for at, name in enumerate(graph.names)}
    vertex.update((node, at) for at, node in enumerate(origin.nodes))
    pairs = [_pair(row, vertex) for row in rows]
    codes = np.minimum(graph.u, graph.v).astype(np.int64) << 32 | np.maximum(graph.u, graph.v)
    named = np.flatnonzero(np.isin(codes, pairs))
    named = named[np.argsort(graph.w[named], kind="stable")][:: -1 if maximum else 1]
    between = defaultdict(list)
    for edge, code in zip(named.tolist(), codes[named].tolist(), strict=True):
        between[code].append(edge)
    ids: list[int] = []
    for row, pair in zip(rows, pairs, strict=True):
        found = _match(graph, row[2:], between[pair])
        if found is None:
            fault = "is listed more than once" if pair in codes[ids] and not between[pair] else "is not in the graph"
            raise InputError(f"the edge {row!r:.120} {fault}")
        between[pair].remove(found)
        ids.append(found)
    return ids


def _rows(edges: Any) -> list[Any]:
    if is_a(edges, "networkx", "Graph"):
        return list(edges.edges(keys=True, data=True) if edges.is_multigraph() else edges.edges(data=True))
    if is_sparse(edges) or is_a(edges, "pandas", "DataFrame"):
        forest = as_graph(edges)
        return [(*ends, w) for ends, w in zip(forest.ends(range(forest.m)), forest.w.tolist(), strict=True)]
    return edges.tolist() if isinstance(edges, np.ndarray) else list(edges)


def _pair(row: Any, vertex: Mapping[Any, int]) -> int:
    if not isinstance(row, ROWS) or not 2 <= len(row) <= 4:
        raise InputError(f"edges must be a flat list of edge ids, or a list of (u, v), but holds {row!r:.60}")
    try:
        a, b = sorted(vertex[end] if end in vertex else vertex[str(end)] for end in row[:2])
    except (KeyError, TypeError):
        raise InputError(f"the edge {row!r:.120} has an end that is not a vertex of the graph") from None
    return a << 32 | b


def _match(graph: Graph, rest: Any, edges: list[int]) -> int | None:
    """Which of these parallel edges has the key or the weight that follows the ends."""
    origin = origin_of(graph)
    if not len(rest) or not edges:
        return next(iter(edges), None)
    keyed = [edge for edge in edges if origin.keys is not None and origin.keys[edge] == rest[0]]
    described = isinstance(rest[-1], Mapping)
    if keyed and not described:
        return keyed[0]
    weight = rest[-1].get(origin.weight) if described else rest[-1]
    if not isinstance(weight, NUMBERS):
        return (keyed + edges)[0] if described else None
    equal = [edge for edge in keyed + edges if graph.w[edge].item() == weight]
    close = [edge for edge in keyed + edges if math.isclose(graph.w[edge], weight, rel_tol=1e-6)]
    return next(iter(equal + close), None)
