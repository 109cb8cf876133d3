"""Disjoint sets whose unions follow a known tree, after Gabow and Tarjan, "A linear-time algorithm for a special case
of disjoint set union". Any m finds and n links take O(m + n) time.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from mstviz.algorithms.rooting import Left, RootedForest


@dataclass(frozen=True)
class Microset:
    """Vertices in preorder, each with its bit. The parent of a member is another member, or else `exit`.

    The microset that holds a tree's root has no exit.
    """

    members: tuple[int, ...]
    exit: int | None


@dataclass(frozen=True)
class Probed:
    """A look into the microset of `vertex`. `hit` is its nearest unlinked ancestor there, itself included."""

    vertex: int
    ancestors: int
    unlinked: int
    hit: int | None


@dataclass(frozen=True)
class Leapt:
    """The macroset of the exit `vertex` leads straight to its highest exit, `top`."""

    vertex: int
    top: int


@dataclass(frozen=True)
class Merged:
    """Everything from the exit `lower` up to the exit `upper` is linked, so their macrosets have become one."""

    lower: int
    upper: int
    relabelled: int
    """The number of exits in the smaller of the two."""


Move = Probed | Leapt | Merged


def least_size(n: int) -> int:
    """About half of log2 n. Microsets of that size leave so few exits that relabelling them all takes O(n) time."""
    return max(2, (n.bit_length() + 1) // 2)


def cut_into_microsets(forest: RootedForest, least: int) -> Iterator[Microset]:
    """Gather vertices from the leaves up, and cut off what hangs from a vertex once that is `least` or more.

    So each microset but a root's has from `least` to 2 × `least` − 1 members.
    """
    hanging: list[list[int]] = [[] for _ in forest.P]
    for vertex in (visit.vertex for visit in forest.visits if isinstance(visit, Left)):
        parent = forest.P[vertex]
        if parent == vertex:
            yield Microset((vertex, *hanging[vertex]), None)
            continue
        hanging[parent] += [vertex, *hanging[vertex]]
        if len(hanging[parent]) >= least:
            yield Microset(tuple(hanging[parent]), parent)
            hanging[parent] = []


class _Macrosets:
    """Sets of exits, each named by its highest. A union relabels the smaller set, so a find is one look-up."""

    def __init__(self, exits: set[int]) -> None:
        self._label = {vertex: vertex for vertex in exits}
        self._members = {vertex: [vertex] for vertex in exits}
        self._top = self._label.copy()

    def find(self, vertex: int) -> int:
        return self._top[self._label[vertex]]

    def unite(self, lower: int, upper: int) -> int:
        """Returns how many exits were relabelled."""
        top = self.find(upper)
        small, large = sorted((self._label[lower], self._label[upper]), key=lambda label: len(self._members[label]))
        moved = self._members.pop(small)
        for vertex in moved:
            self._label[vertex] = large
            self._members[large].append(vertex)
        self._top[large] = top
        return len(moved)


class TreeSets:
    """A set is a piece of the tree, labelled by its top: the only member that is not linked to its parent."""

    def __init__(self, forest: RootedForest) -> None:
        """This is makeset for every vertex."""
        n = len(forest.P)
        self.microsets = list(cut_into_microsets(forest, least_size(n)))
        self.home = [0] * n
        """The index of each vertex's microset."""
        self.ancestors = [0] * n
        """The bits of a vertex and of its ancestors in its microset. Its own is the highest."""
        self.unlinked = [(1 << len(microset.members)) - 1 for microset in self.microsets]
        for index, microset in enumerate(self.microsets):
            for bit, vertex in enumerate(microset.members):
                parent = forest.P[vertex]
                self.home[vertex] = index
                self.ancestors[vertex] = 1 << bit | (0 if parent == microset.exit else self.ancestors[parent])
        self._macrosets = _Macrosets({microset.exit for microset in self.microsets if microset.exit is not None})

    def link(self, vertex: int) -> None:
        """Unite the set of a vertex with its parent's, by clearing one bit."""
        self.unlinked[self.home[vertex]] &= ~(1 << self.ancestors[vertex].bit_length() - 1)

    def find(self, vertex: int) -> tuple[int, list[Move]]:
        """The label of the vertex's set, and the moves that led to it."""
        moves: list[Move] = []
        while True:
            microset, unlinked = self.microsets[self.home[vertex]], self.unlinked[self.home[vertex]]
            both = self.ancestors[vertex] & unlinked
            hit = microset.members[both.bit_length() - 1] if both else None
            at_an_exit = bool(moves)
            moves.append(Probed(vertex, self.ancestors[vertex], unlinked, hit))
            if hit is not None:
                return hit, moves
            assert microset.exit is not None, "a root is never linked"
            if at_an_exit:
                moves.append(Merged(vertex, microset.exit, self._macrosets.unite(vertex, microset.exit)))
            vertex = self._macrosets.find(microset.exit)
            if vertex != microset.exit:
                moves.append(Leapt(microset.exit, vertex))
