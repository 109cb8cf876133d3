"""Graphs made of Python objects: networkx graphs, dicts of dicts and lists of edges."""

import math
import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta
from typing import Any

import numpy as np

from mstviz.coercion import NUMBERS, Place, as_weights
from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job
from mstviz.formats.mirrors import find_mirrors
from mstviz.formats.normalise import finish
from mstviz.formats.options import ReadOptions
from mstviz.formats.parsing import vocabulary
from mstviz.formats.parsing.numbers import Stored, coordinate, parse_weights
from mstviz.graph import Graph, Positions, with_origin
from mstviz.origin import Attributes, Origin, attribute_names, attribute_values, names_of, of_networkx
from mstviz.weights import Weights

ROWS = (tuple, list, np.ndarray)
"""What an edge may be written as."""

MERGED = "lists both directions: merged"
"""How the reader's note on mirrors is known. Where the input is made of directions, merging them is no guess."""

_AXES = (("x", "y"), ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"))


def from_networkx(G: Any, weight: Hashable, options: ReadOptions) -> Graph:
    u, v, origin = of_networkx(G)
    return _graph(u, v, None, origin, G.is_directed(), weight, options)


def is_adjacency(data: Mapping[Any, Any]) -> bool:
    """Whether this is `{u: {v: w}}`, `{u: [(v, w)]}` or `{(u, v): w}`, to judge by its first entry."""
    key, value = next(iter(data.items()), (None, {}))
    return isinstance(value, (Mapping, set, *ROWS)) or (isinstance(key, tuple) and len(key) == 2)


def from_adjacency(data: Mapping[Any, Any], weight: Hashable, options: ReadOptions) -> Graph:
    if data and all(isinstance(key, tuple) and isinstance(value, NUMBERS) for key, value in data.items()):
        return from_edges([(*pair, value) for pair, value in data.items()], weight, options)
    return from_edges(list(_arcs(data)), weight, options, list(data))


def _arcs(data: Mapping[Any, Any]) -> Iterator[tuple[Any, ...]]:
    for a, neighbours in data.items():
        if isinstance(neighbours, Mapping):
            for b, value in neighbours.items():
                if isinstance(value, Mapping) and value and all(isinstance(each, Mapping) for each in value.values()):
                    yield from ((a, b, key, attributes) for key, attributes in value.items())
                else:
                    yield a, b, value
        elif isinstance(neighbours, (set, *ROWS)):
            for entry in neighbours:
                is_node = not isinstance(entry, ROWS) or (isinstance(entry, tuple) and _is_key(entry, data))
                yield (a, entry) if is_node else (a, *entry)
        else:
            raise InputError(f"the neighbours of {a!r:.60} are {neighbours!r:.60}, but must be a dict such as {{v: w}}")


def _is_key(entry: tuple[Any, ...], data: Mapping[Any, Any]) -> bool:
    return all(isinstance(part, Hashable) for part in entry) and entry in data


def from_edges(rows: Sequence[Any], weight: Hashable, options: ReadOptions, nodes: list[Any] | None = None) -> Graph:
    """Rows of (u, v), (u, v, w), (u, v, attributes) or (u, v, key, attributes). With `nodes`, they are directions."""
    index = {node: at for at, node in enumerate(nodes or ())}
    u, v, width = [], [], len(rows[0]) if rows else 3
    for at, row in enumerate(rows):
        if not isinstance(row, ROWS) or not (len(row) in (2, 3) or (len(row) == 4 and isinstance(row[3], Mapping))):
            raise InputError(f"edge {at} is {row!r:.60}, but an edge is (u, v, w)")
        if len(row) != width:
            raise InputError(f"edge {at} is {row!r:.60}, but the first has {width} parts; write all alike")
        try:
            u.append(index.setdefault(row[0], len(index)))
            v.append(index.setdefault(row[1], len(index)))
        except TypeError:
            raise InputError(f"edge {at} is {row!r:.60}, but a vertex must be hashable, as a tuple is") from None
    for node, vertex in index.items():
        if node is None or (isinstance(node, float) and math.isnan(node)):
            uses = (f", as it is in edge {at}" for at, ends in enumerate(zip(u, v, strict=True)) if vertex in ends)
            raise InputError(f"{node} cannot be a vertex{next(uses, '')}")
    values: list[Any] = [{} if width == 2 else row[-1] for row in rows]
    origin = Origin(list(index), keys=[row[2] for row in rows] if width == 4 else None)
    arcs = None if nodes is None else True
    if not any(issubclass(kind, Mapping) for kind in set(map(type, values))):
        return _graph(u, v, values, origin, arcs, weight, options)
    data = [value if isinstance(value, Mapping) else {"weight": value} for value in values]
    return _graph(u, v, None, replace(origin, edge_data=data), arcs, weight, options)


def _graph(
    u: list[int],
    v: list[int],
    values: list[Any] | None,
    origin: Origin,
    arcs: bool | None,
    weight: Hashable,
    options: ReadOptions,
) -> Graph:
    """The edges weigh `values`, or else one of their attributes."""
    job, nodes = Job(options, lambda _: None), origin.nodes
    sources, targets, w = np.array(u, np.int32), np.array(v, np.int32), np.ones(len(u), np.int64)
    if not nodes:
        return with_origin(Graph(sources, targets, w, []), origin)
    if not job.makes_weights:
        if values is None:
            data = origin.edge_data or []
            origin = replace(origin, weight=_weight_attribute(data, job) if weight is None else weight)
            values, notes = attribute_values(data, origin.weight)
            job.notes += notes
        elif weight not in (None, "weight") and values:
            raise InputError(f"these edges have one weight each, and no attribute {weight!r}")
        job.settle(weight=str(origin.weight))
        w = _weights(values, origin.weight, lambda at: f"the edge {nodes[u[at]]!r} - {nodes[v[at]]!r}", job)
    reading = finish(Draft(sources, targets, w, names_of(nodes), arcs, *_places(origin.node_data or [])), job)
    if reading.mirrors_merged:
        origin = origin.only(np.delete(np.arange(len(w)), find_mirrors(sources, targets, w).repeats).tolist())
    return with_origin(without_merge_note(reading.graph) if arcs else reading.graph, origin)


@contextmanager
def lines_as(place: Place) -> Iterator[None]:
    """The reader's errors name a line of a file, from 1. This names the caller's row or edge in its stead."""
    try:
        yield
    except InputError as error:
        cause = re.sub(r"\bthe file (?=has|holds)", "the input ", error.cause)
        raise InputError(f"{place(error.line - 1)}: {cause}" if error.line else cause) from None


def without_merge_note(graph: Graph) -> Graph:
    return replace(graph, notes=tuple(note for note in graph.notes if MERGED not in note))


def _weight_attribute(data: Sequence[Attributes], job: Job) -> str:
    """networkx's own "weight" needs no note. Any other is a guess."""
    if any("weight" in attributes for attributes in data):
        return "weight"
    guess = vocabulary.likeliest_weight([name for name in attribute_names(data) if isinstance(name, str)])
    if guess:
        job.note(f"No edge has the attribute 'weight', so {guess!r} was taken. The weight option takes any other.")
    return guess or "weight"


def _weights(values: list[Any], name: Hashable, edge: Place, job: Job) -> Weights:
    kinds = set(map(type, values))
    if any(issubclass(kind, str) for kind in kinds):
        with lines_as(edge):
            cells = [x.strip() if isinstance(x, str) else Stored(x) for x in values]
            return parse_weights(cells, range(1, len(cells) + 1), job)
    if kinds and all(issubclass(kind, timedelta) for kind in kinds):
        job.note("The durations were read as seconds.")
        values = [value.total_seconds() for value in values]
    w, notes = as_weights(values, lambda at: f"the {name} of {edge(at)}")
    job.notes += notes
    return w


def _places(data: Sequence[Attributes]) -> tuple[Positions | None, bool]:
    """The nodes' coordinates, and whether they are longitudes and latitudes."""
    names = set(attribute_names(data))
    for x, y in _AXES:
        if x in names and y in names:
            return np.array([(coordinate(node.get(x)), coordinate(node.get(y))) for node in data]), x != "x"
    if "pos" not in names:
        return None, False
    pairs = (pos if isinstance(pos := node.get("pos"), ROWS) and len(pos) > 1 else (None, None) for node in data)
    return np.array([(coordinate(pair[0]), coordinate(pair[1])) for pair in pairs]), False
