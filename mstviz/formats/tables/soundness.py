"""Whether the first two columns of a table give a graph that somebody would bring, or only happen to give one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mstviz.formats.context import quoted
from mstviz.formats.parsing.numbers import is_number
from mstviz.formats.parsing.vertices import Ends, Numbers
from mstviz.formats.tables.fit import CERTAIN, DOUBTFUL, FAIR, LIKELY, POOR

_FRACTION = re.compile(r"[-+−]?\d*[.,]0*[1-9]\d*(?:[eE][-+]?\d+)?")
_WHOLE = re.compile(r"-?\d{1,18}(?:\.0*)?")
_SIGNS = re.compile(r"[-=:&|<>~,;/]+")
_DOZEN = 12
_SMALL = 200
_NAMED_ONCE = "almost every vertex is named only once"


@dataclass(frozen=True)
class Sketch:
    """The ends of the edges, of a whole file or of its first rows."""

    ends: Ends

    @classmethod
    def of(cls, pairs: Sequence[tuple[str, str]]) -> "Sketch":
        index: dict[str, int] = {}
        ids = np.array([index.setdefault(name, len(index)) for pair in pairs for name in pair], np.int32)
        return cls(Ends(ids[::2], ids[1::2], list(index)))

    @property
    def n(self) -> int:
        return len(self.ends.names)

    @property
    def m(self) -> int:
        return len(self.ends.u)

    @property
    def scattered(self) -> bool:
        """Whether the edges are too few to connect the vertices."""
        return self.n > self.m + 1

    @cached_property
    def numbers(self) -> Numbers | None:
        """The names as whole numbers, if they all are."""
        names = self.ends.names
        if self.ends.numbers is not None or not all(map(_WHOLE.fullmatch, names)):
            return self.ends.numbers
        return np.array([int(name.partition(".")[0]) for name in names], np.int64)

    @cached_property
    def dense(self) -> bool:
        """Whether the names are most of the numbers in a range, as the numbers of vertices are."""
        numbers = self.numbers
        return numbers is not None and numbers.min() >= 0 and 4 * self.n >= 3 * (int(np.ptp(numbers)) + 1)

    @cached_property
    def fractional(self) -> bool:
        return any(map(_FRACTION.fullmatch, self.ends.names[:_SMALL]))

    @cached_property
    def loops(self) -> bool:
        return bool((self.ends.u == self.ends.v).any())

    @cached_property
    def keyed(self) -> bool:
        """Whether no two rows start alike, as in a table with a row for each thing."""
        return self.m <= self.n and int(np.bincount(self.ends.u).max()) == 1

    @cached_property
    def connected(self) -> bool:
        """Never for a large graph, for which it would take too long to tell."""
        if self.scattered or self.m > _SMALL:
            return False
        part = np.arange(self.n)
        for u, v in zip(self.ends.u.tolist(), self.ends.v.tolist(), strict=True):
            part[part == part[u]] = part[v]
        return bool((part == part[0]).all())

    @cached_property
    def one_way(self) -> bool:
        """Whether all edges but one lead up, or all down, within one range of numbers: a sorted list, or parents."""
        if self.numbers is None:
            return False
        u, v = self.numbers[self.ends.u], self.numbers[self.ends.v]
        overlap = u.max() + 1 >= v.min() and v.max() + 1 >= u.min()
        return bool(overlap and min(np.count_nonzero(u >= v), np.count_nonzero(u <= v)) <= (self.m > 5))

    def numeric(self, side: int) -> bool:
        ids = (self.ends.u, self.ends.v)[side][:_SMALL].tolist()
        return all(is_number(self.ends.names[vertex]) for vertex in ids)


def soundness(graph: Sketch, width: int, numbers: int) -> tuple[float, str]:
    """The share of an edge list whose columns do not say what they are, and what speaks against it.

    `numbers` counts the two ends and the columns of numbers beside them.
    """
    if graph.fractional and graph.scattered and graph.numeric(1) and graph.m > 1:
        return POOR, "the numbers in the columns of vertices have fractions, as measurements do"
    hub = graph.ends.names[int(graph.ends.v[0])]
    if _SIGNS.fullmatch(hub) and 2 * np.count_nonzero(graph.ends.v == graph.ends.v[0]) > graph.m > 1:
        return POOR, f"most edges would end at {quoted(hub)}"
    if numbers > 6 and (graph.m < 3 or graph.n < 3):
        return POOR, "as edges, these rows would leave most of their numbers unused"
    if graph.m < 3:
        return CERTAIN, ""
    if width == 2 and graph.numeric(0) and graph.numeric(1):
        return _of_two_numbers(graph), ""
    if width > 2 and graph.keyed and graph.numeric(1):
        tree = graph.numeric(0) and not graph.loops and (graph.one_way or (graph.connected and graph.m < 8))
        if numbers > 4 and not tree:
            return POOR, (
                f"this seems to be a table of {numbers - 1} columns of values for each sample, such as allele "
                "profiles, of which edges would leave most cells unused; work out the distances between its rows first"
            )
        if not (tree and graph.dense) and (share := _of_keyed_rows(graph)) is not None:
            return share, _NAMED_ONCE if graph.n >= 1.8 * graph.m and not graph.dense else ""
    if graph.n >= 1.9 * graph.m and graph.m > 3 and not graph.dense:
        return (POOR if graph.m >= _DOZEN and graph.numbers is None else FAIR + 0.05), _NAMED_ONCE
    return CERTAIN, ""


def _of_two_numbers(graph: Sketch) -> float:
    """Pairs of numbers can always be points, too."""
    if graph.numbers is None or (graph.numbers.min() < 0 and graph.m <= _SMALL):
        return DOUBTFUL if graph.loops or not graph.connected or graph.fractional else LIKELY
    if (
        graph.dense
        or (graph.one_way and graph.m > _DOZEN)
        or (graph.m < 6 and graph.numbers.max() < 10 and not graph.loops)
    ):
        return LIKELY
    return DOUBTFUL if graph.scattered or (graph.m <= _SMALL and (graph.loops or not graph.connected)) else LIKELY


def _of_keyed_rows(graph: Sketch) -> float | None:
    """Rows that each start with a new name and go on with numbers may be `name x y`. None if nothing suggests it."""
    if not graph.numeric(0):
        return DOUBTFUL
    if graph.numbers is None:
        return DOUBTFUL if graph.scattered else None
    keys, seconds = graph.numbers[graph.ends.u], graph.numbers[graph.ends.v]
    if np.count_nonzero(keys == seconds) > 1 or (graph.scattered and "." in graph.ends.names[int(graph.ends.v[0])]):
        return DOUBTFUL
    if np.ptp(keys) >= graph.m:
        return DOUBTFUL if graph.n >= 1.8 * graph.m and graph.m >= _DOZEN and not graph.dense else None
    if not graph.dense and (graph.numbers.max() > 9 or graph.numbers.min() < 0):
        return LIKELY if graph.connected and not graph.loops else DOUBTFUL
    narrow = 3 * np.ptp(seconds) < 2 * graph.m
    return DOUBTFUL if graph.m >= 8 and (graph.loops or narrow) and not graph.connected else LIKELY
