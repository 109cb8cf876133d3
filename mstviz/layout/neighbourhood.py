"""The neighbourhood of a vertex or edge: a small connected piece of a graph that is too large to draw."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_array

from mstviz.graph import Graph, Ids


@dataclass(frozen=True)
class Piece:
    graph: Graph
    vertices: Ids
    """For each vertex of the piece, its id in the whole graph."""
    edges: Ids
    """Likewise for the edges, which keep their order."""


def piece_around(graph: Graph, centres: Sequence[int], max_vertices: int, max_edges: int) -> Piece:
    """The vertices fewest edges away from the centres, with the edges among them, as many as both limits allow."""
    nearest = _nearest(graph, centres, max_vertices)
    rank = np.full(graph.n, len(nearest), dtype=np.int32)
    rank[nearest] = np.arange(len(nearest))
    joins_at = np.maximum(rank[graph.u], rank[graph.v])
    edges_within = np.cumsum(np.bincount(joins_at, minlength=len(nearest) + 1))[:-1]
    size = max(int(np.searchsorted(edges_within, max_edges, side="right")), len(set(centres)))
    vertices = nearest[:size]
    edges = np.flatnonzero(joins_at < size)[:max_edges].astype(np.int32)
    names = [graph.names[vertex] for vertex in vertices.tolist()]
    positions = None if graph.positions is None else graph.positions[vertices]
    return Piece(Graph(rank[graph.u[edges]], rank[graph.v[edges]], graph.w[edges], names, positions), vertices, edges)


def _nearest(graph: Graph, centres: Sequence[int], most: int) -> Ids:
    """Breadth-first search, cut short."""
    arcs = coo_array((np.ones(graph.m, dtype=bool), (graph.u, graph.v)), shape=(graph.n, graph.n))
    directions = arcs.tocsr(), arcs.tocsc()
    found = dict.fromkeys(centres)
    queue = deque(found)
    while queue and len(found) < most:
        vertex = queue.popleft()
        for lists in directions:
            for other in lists.indices[lists.indptr[vertex] : lists.indptr[vertex + 1]][:most].tolist():
                if other not in found and len(found) < most:
                    found[other] = None
                    queue.append(other)
    return np.array(list(found), dtype=np.int32)
