"""The one conversion from the objects that people have to a `Graph`, by the rules for files."""

import os
import re
import sys
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from mstviz import formats
from mstviz.api import arrays, records
from mstviz.errors import InputError, warn
from mstviz.formats import ReadOptions, Source
from mstviz.formats.context import Job
from mstviz.graph import Graph, origin_of, with_origin

GraphLike = Any
"""Whatever `as_graph` takes. Naming the types would import networkx, pandas and SciPy."""

_TAKEN = (
    "an mstviz.Graph, a networkx graph, a dict of dicts, a list of (u, v, w), a pandas DataFrame, a numpy array, "
    "a SciPy sparse matrix, or the path of a file"
)


def read(source: Source, weight: str | None = None, **options: Any) -> Graph:
    """Read a graph from a file. The format is found from the contents.

    Parameters
    ----------
    source : str, os.PathLike or binary file
        A path, a file opened with "rb", or "example:NAME".
    weight : str, optional
        The column or attribute that holds the weights, or ":one", ":distance" or ":random" to make them.
    **options
        Each overrules one of the reader's guesses, such as `format`, `ends`, `header`, `separator`, `decimal`,
        `encoding`, `sheet`, `mirrors` and `zeros`. docs/formats.md describes them all.

    Returns
    -------
    Graph
        Its `notes` tell of each guess that could change an answer.

    Raises
    ------
    InputError
        If the file cannot be used. The message names the cause and the line.

    Warns
    -----
    InputWarning
        For each such guess.

    Examples
    --------
    >>> import mstviz
    >>> mstviz.read("example:paper")
    <Graph: 8 vertices, 13 edges>
    """
    graph = formats.read(source, _as_text(weight), **options)
    _warn_of_guesses(graph, weight, options)
    return graph


def as_graph(graph: GraphLike, weight: Hashable = None, **options: Any) -> Graph:
    """Convert a graph as `solve` and the other functions do: to convert only once, or to overrule a guess.

    Parameters
    ----------
    graph : Graph, networkx graph, dict, list, DataFrame, array, sparse matrix or path
        - Any of networkx's four graph classes.
        - `{u: {v: w}}`, or `{u: {v: attributes}}`.
        - A list of `(u, v, w)` or `(u, v, attributes)`.
        - A DataFrame with an edge in each row, or a square one.
        - A square array, in which 0, NaN and infinity mean no edge, or one with `u v w` in each row.
        - A SciPy sparse matrix, in which each stored entry is an edge.
        - Anything that `read` takes.

        Where directions are listed, as in a symmetric matrix, u-v and v-u of equal weight are one edge.
    weight : str, optional
        The attribute or column that holds the weights, or ":one", ":distance" or ":random" to make them. By default
        it is the one called weight, or else cost, length, distance or the like.
    **options
        The options of `read`, such as `mirrors`, `zeros` and `ends`.

    Returns
    -------
    Graph
        It remembers the caller's nodes: see `Graph.ends`. Its edges are in the order of the input.

    Raises
    ------
    TypeError
        If `graph` is none of these.
    InputError
        If it cannot be used, as when a weight is not a number.

    Warns
    -----
    InputWarning
        For each guess that could change an answer, such as a missing weight taken to be 1.

    Examples
    --------
    >>> import mstviz
    >>> graph = mstviz.as_graph({"a": {"b": 4, "c": 1}, "b": {"a": 4}, "c": {"a": 1}})
    >>> graph, graph.ends([0, 1])
    (<Graph: 3 vertices, 2 edges>, [('a', 'b'), ('a', 'c')])
    """
    if not isinstance(weight, Hashable) or callable(weight):
        raise InputError(f"weight is {weight!r:.60}, but must be the name of an attribute or a column")
    if isinstance(graph, Graph):
        return _reweighed(graph, weight, options)
    if isinstance(graph, str | os.PathLike) or hasattr(type(graph), "read"):
        return read(graph, _as_text(weight), **options)
    converted = _from_memory(graph, weight, ReadOptions(weight=_as_text(weight), **options))
    notes = tuple(re.sub(r"^The file\b", "The input", note) for note in converted.notes)
    converted = with_origin(replace(converted, notes=notes), origin_of(converted))
    _warn_of_guesses(converted, weight, options)
    return converted


def is_a(thing: object, module: str, name: str) -> bool:
    """`isinstance`, without importing a library that the caller has not."""
    return isinstance(thing, getattr(sys.modules.get(module), name, ()))


def is_sparse(thing: object) -> bool:
    return is_a(thing, "scipy.sparse", "sparray") or is_a(thing, "scipy.sparse", "spmatrix")


def _from_memory(data: GraphLike, weight: Hashable, options: ReadOptions) -> Graph:
    if is_a(data, "networkx", "Graph"):
        return records.from_networkx(data, weight, options)
    if is_a(data, "pandas", "DataFrame"):
        return arrays.from_frame(data, options)
    if is_sparse(data):
        return arrays.from_sparse(data, options)
    if isinstance(data, np.ndarray):
        if data.dtype.names or (data.dtype == object and not arrays.is_matrix(data.tolist())):
            return _from_memory(data.tolist(), weight, options)
        return arrays.from_array(data, options)
    kind = type(data).__name__
    if isinstance(data, Mapping):
        if records.is_adjacency(data):
            return records.from_adjacency(data, weight, options)
        kind += f" of {type(next(iter(data.values()))).__name__}"
    elif isinstance(data, Iterable) and not isinstance(data, bytes | bytearray):
        rows = list(data)
        if options.format != "edges" and arrays.is_matrix(rows):
            return arrays.from_array(np.array(rows, object), options)
        if not rows or isinstance(rows[0], records.ROWS):
            return records.from_edges(rows, weight, options)
        kind += f" of {type(rows[0]).__name__}"
    raise TypeError(f"a graph must be {_TAKEN}, not {kind}")


def _reweighed(graph: Graph, weight: Hashable, options: Mapping[str, Any]) -> Graph:
    if options:
        raise InputError(f"a Graph has been read already, so the option {next(iter(options))} cannot apply")
    origin = origin_of(graph)
    if weight in (None, "weight", origin.weight):
        return graph
    if not _makes_weights(weight):
        raise InputError(f"a Graph has one set of weights, and no {weight!r}; give weight= where it is read or made")
    return with_origin(formats.reweigh(graph, str(weight)), replace(origin, weight="weight"))


def _warn_of_guesses(graph: Graph, weight: Hashable, options: Mapping[str, Any]) -> None:
    """What was asked for is no guess: made weights, which have the last note, and merged mirrors."""
    notes = graph.notes[:-1] if _makes_weights(weight) else graph.notes
    warn(note for note in notes if not (options.get("mirrors") and records.MERGED in note))


def _makes_weights(weight: Hashable) -> bool:
    return Job(ReadOptions(weight=_as_text(weight)), lambda _: None).makes_weights


def _as_text(weight: Hashable) -> str | None:
    return None if weight is None else str(weight)
