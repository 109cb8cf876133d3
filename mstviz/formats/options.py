"""The options of the reader, and the `Reading` that it returns."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mstviz.errors import InputError
from mstviz.graph import Graph

FORMATS = {
    "edges": "Edge list",
    "matrix": "Matrix",
    "adjacency": "Adjacency lists",
    "points": "Points",
    "latlon": "Latitude, longitude",
    "mtx": "Matrix Market",
    "dimacs": "DIMACS",
    "metis": "METIS",
    "tsplib": "TSPLIB",
    "steinlib": "SteinLib",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "dot": "DOT",
    "pajek": "Pajek",
    "json": "Node-link JSON",
    "geojson": "GeoJSON lines",
    "mermaid": "Mermaid",
    "tgf": "TGF",
    "tntp": "TNTP",
}
"""The values of the format option, with their titles."""

TABLE_FORMATS = ("edges", "matrix", "adjacency", "points", "latlon")
"""The formats that are readings of rows and cells."""

UNIT, DISTANCE, RANDOM = ":one", ":distance", ":random"
"""Values of the weight option that make weights instead of reading them. `:random=7` sets the seed."""

NO_NUMBER = "none"
"""The value of the no-edge option under which no number stands for a missing edge."""

Progress = Callable[[float], None]
"""Told the share of the work that is done, from 0 to 1. It may raise to stop the reading."""


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """Each field overrules one guess. None leaves it to the reader."""

    format: str | None = None
    """A key of `FORMATS`. Workbooks, arrays and pasted code hold one of `TABLE_FORMATS`."""
    weight: str | None = None
    """An attribute, a column by name or by number from 1, or one of `UNIT`, `DISTANCE` and `RANDOM`."""
    ends: tuple[str, str] | None = None
    """The two columns that hold an edge's vertices, by name or by number from 1."""
    header: bool | None = None
    """Whether a table opens with a row of column names or of counts."""
    separator: str | None = None
    """One character. A space stands for any run of blanks."""
    decimal: str | None = None
    """The decimal mark: "." or ","."""
    encoding: str | None = None
    sheet: str | None = None
    """The sheet of a workbook."""
    mirrors: bool | None = None
    """Whether u-v and v-u of equal weight are merged into one edge."""
    zeros: bool | None = None
    """Whether a 0 in a matrix is an edge."""
    no_edge: str | None = None
    """The number that stands for a missing edge in a matrix, such as "-1" or "999", or `NO_NUMBER`."""
    delaunay: bool | None = None
    """Whether points are joined to their Delaunay neighbours only, and not each to all others."""
    graph: int | None = None
    """Which of a file's several graphs is read, counted from 1."""

    def __post_init__(self) -> None:
        if self.format is not None and self.format not in FORMATS:
            raise InputError(f"there is no format {self.format!r}; choose from {', '.join(FORMATS)}")
        if self.decimal not in (None, ".", ","):
            raise InputError(f"the decimal mark is '.' or ',', not {self.decimal!r}")
        if self.separator is not None and (len(self.separator) != 1 or self.separator in '"\r\n\0'):
            raise InputError(f"the separator is one character other than a quote or a line end, not {self.separator!r}")
        if self.no_edge not in (None, NO_NUMBER) and not re.fullmatch(r"-?\d+(\.\d+)?(e\+?\d+)?", str(self.no_edge)):
            raise InputError(f"the no-edge option takes a number or {NO_NUMBER}, not {self.no_edge!r}")
        if self.graph is not None and (not isinstance(self.graph, int) or self.graph < 1):
            raise InputError(f"the graphs of a file are counted from 1, so there is no graph {self.graph!r}")
        if self.ends is not None and (isinstance(self.ends, str) or len(self.ends) != 2):
            raise InputError(f"ends names two columns, such as ('from', 'to'), not {self.ends!r}")


@dataclass(frozen=True)
class Reading:
    """A graph, and how its file was read."""

    graph: Graph
    used: ReadOptions
    """The options with every guess filled in. A field is None where it means nothing for this file."""
    columns: tuple[str, ...] = ()
    """A table's columns, as the ends option takes them. Without a header they are "1", "2", ..."""
    weights: tuple[str, ...] = ()
    """The numeric columns or attributes, as the weight option takes them."""
    sheets: tuple[str, ...] = ()
    mirrors_merged: int = 0
    rivals: tuple[str, ...] = ()
    """Other formats that fit the file, as the format option takes them."""
    graphs: int = 1
    """How many graphs the file holds."""

    @property
    def notes(self) -> tuple[str, ...]:
        """What the reader guessed or changed, in sentences."""
        return self.graph.notes

    @cached_property
    def loops(self) -> int:
        """The number of edges from a vertex to itself."""
        return int(np.count_nonzero(self.graph.u == self.graph.v))

    @cached_property
    def parallel_edges(self) -> int:
        """The number of edges that join the same two vertices as an earlier edge."""
        u, v = self.graph.u, self.graph.v
        pairs = np.sort((np.minimum(u, v).astype(np.int64) << 32 | np.maximum(u, v))[u != v])
        return int(np.count_nonzero(pairs[1:] == pairs[:-1]))
