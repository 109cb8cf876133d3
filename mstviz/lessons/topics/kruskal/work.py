"""What Kruskal's test "one tree already?" costs by union-find and by a search, and what the sort costs."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from mstviz.algorithms.disjoint_sets import DisjointSets
from mstviz.algorithms.edges import Edge
from mstviz.lessons.scenes.building.kings_tree import sorting_comparisons


@dataclass(frozen=True)
class Lookup:
    """The two finds for an edge, and the union if it is kept."""

    edge: Edge
    ways: tuple[list[int], list[int]]
    """From each end to its leader."""
    sizes: tuple[int, int]
    """Of the two ends' sets."""
    shortened: dict[int, int]
    """The new pointers that the finds leave behind."""
    union: tuple[int, int] | None
    """The leader that steps down, and the one that it now points to."""

    @property
    def followed(self) -> int:
        return sum(len(way) - 1 for way in self.ways)

    @property
    def changes(self) -> dict[int, int]:
        return self.shortened | dict([self.union] if self.union else [])


def lookups(n: int, edges: Sequence[Edge]) -> Iterator[Lookup]:
    """Kruskal's scan, until one set is left."""
    sets, left = DisjointSets(n), n
    for edge in sorted(edges):
        if left == 1:
            return
        ways, shortened = [], dict[int, int]()
        for end in edge.u, edge.v:
            ways.append(way := sets.path(end))
            sets.find(end)
            shortened |= {x: now for x, was in pairwise(way) if (now := sets.path(x)[1]) != was}
        a, b = ways[0][-1], ways[1][-1]
        sizes, union = (sets.size(a), sets.size(b)), None
        if sets.union(a, b):
            union, left = (a, b) if len(sets.path(a)) > 1 else (b, a), left - 1
        yield Lookup(edge, (ways[0], ways[1]), sizes, shortened, union)


def searches(n: int, edges: Sequence[Edge]) -> Iterator[list[Edge]]:
    """The same scan with no sets: the kept edges that a breadth-first search follows from one end to find the other."""
    kept: list[list[tuple[int, Edge]]] = [[] for _ in range(n)]
    left = n
    for edge in sorted(edges):
        if left == 1:
            return
        reached, waiting, followed = {edge.u}, deque([edge.u]), []
        while waiting and edge.v not in reached:
            for vertex, link in kept[waiting.popleft()]:
                if vertex not in reached and edge.v not in reached:
                    reached.add(vertex)
                    waiting.append(vertex)
                    followed.append(link)
        if edge.v not in reached:
            kept[edge.u].append((edge.v, edge))
            kept[edge.v].append((edge.u, edge))
            left -= 1
        yield followed


def tested(n: int, edges: list[Edge]) -> int:
    return sum(1 for _ in lookups(n, edges))


def pointer_work(n: int, edges: list[Edge]) -> int:
    return sum(lookup.followed for lookup in lookups(n, edges))


def search_work(n: int, edges: list[Edge]) -> int:
    return sum(map(len, searches(n, edges)))


def sort_work(n: int, edges: list[Edge]) -> int:
    return sorting_comparisons(edges)
