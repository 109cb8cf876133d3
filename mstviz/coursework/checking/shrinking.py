"""Shrinking a failing case: delta debugging on its edges and vertices, and then on its weights."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from mstviz.algorithms.disjoint_sets import DisjointSets
from mstviz.coursework.checking.cases import Case, Triple
from mstviz.coursework.checking.families import traits

_FEW = 8


def size(case: Case) -> tuple[int, int, int, int]:
    """Less is simpler: vertices, edges, digits that are not 0, and magnitude."""
    weights = [abs(w) for _, _, w in case.edges]
    return case.n, len(weights), sum(len(str(w).rstrip("0")) for w in weights), sum(weights)


def shrink(case: Case, fails: Callable[[Case], bool], may_go_on: Callable[[], bool]) -> Case:
    """A failing case that no one move makes simpler. It gains no trait, so it fails for the reason that `case` does."""
    allowed, tried = traits(case), {case}
    while True:
        for smaller in _moves(case, allowed):
            if not may_go_on():
                return case
            if smaller not in tried and size(smaller) < size(case) and traits(smaller) <= allowed:
                tried.add(smaller)
                if fails(smaller):
                    case = smaller
                    break
        else:
            return case


def _moves(case: Case, allowed: set[str]) -> Iterator[Case]:
    """The boldest first."""
    n, edges = case
    chunk = max(n, len(edges))
    while chunk := chunk // 2:
        for start in range(0, n, chunk):
            if kept := [vertex for vertex in range(n) if not start <= vertex < start + chunk]:
                yield _on(kept, edges)
        for start in range(0, len(edges), chunk):
            others = edges[:start] + edges[start + chunk :]
            yield _merged(n, others, [(u, v) for u, v, _ in edges[start : start + chunk]], allowed)
            yield Case(n, others)
    if n <= _FEW:
        yield from (_merged(n, edges, [pair], allowed) for pair in combinations(range(n), 2))
        yield from _lighter(case)


def _on(vertices: Sequence[int], edges: Sequence[Triple]) -> Case:
    number = {vertex: index for index, vertex in enumerate(vertices)}
    return Case(len(number), tuple((number[u], number[v], w) for u, v, w in edges if u in number and v in number))


def _merged(n: int, edges: Sequence[Triple], pairs: Sequence[tuple[int, int]], allowed: set[str]) -> Case:
    """Make each pair one vertex. The loops and parallel edges that this makes go, unless they are allowed."""
    sets = DisjointSets(n)
    for a, b in pairs:
        sets.union(a, b)
    kept, seen = [], set()
    for u, v, w in edges:
        a, b = sets.find(u), sets.find(v)
        if (a != b or "loops" in allowed) and (frozenset((a, b)) not in seen or "parallel" in allowed):
            seen.add(frozenset((a, b)))
            kept.append((a, b, w))
    return _on(list(dict.fromkeys(map(sets.find, range(n)))), kept)


def _lighter(case: Case) -> Iterator[Case]:
    """All weights by their ranks, and then each alone by a small or a round number."""

    def reweighed(new: dict[int, int]) -> Case:
        return Case(case.n, tuple((u, v, new.get(w, w)) for u, v, w in case.edges))

    weights = sorted({w for _, _, w in case.edges})
    below, above = [w for w in weights if w < 0], [w for w in weights if w > 0]
    for first in 1, 10:
        ranks = {w: rank for rank, w in enumerate(above, first)}
        yield reweighed(ranks | {w: rank for rank, w in enumerate(below, -len(below))})
    for w in weights:
        sign, digits = (-1 if w < 0 else 1), len(str(abs(w)))
        for value in 1, 2, 3, 10, 10 ** (digits - 1), round(abs(w), 1 - digits), round(abs(w), 2 - digits):
            if value < 2**31:
                yield reweighed({w: sign * value})
