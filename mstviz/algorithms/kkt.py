"""The randomised algorithm of Karger, Klein and Tarjan, in the six steps of Liu's notes.

Step 4 is Komlós's method, so the expected number of comparisons is linear. The solver's KKT is linear in time too.
"""

import math
from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from random import Random

from mstviz.algorithms.boruvka import Phase, boruvka
from mstviz.algorithms.edges import Edge
from mstviz.algorithms.verification import Judged, PathMaxima, judge, phase_comparisons


@dataclass(frozen=True)
class Called:
    n: int
    edges: list[Edge]

    @property
    def size(self) -> int:
        """n + m, to which a call's own work is proportional given a linear verifier."""
        return self.n + len(self.edges)


@dataclass(frozen=True)
class Sampled:
    n: int
    """The vertices of G1 that still have an edge."""
    G1: list[Edge]
    G2: list[Edge]


@dataclass(frozen=True)
class Filtered:
    F2: list[Edge]
    verdicts: list[Judged]
    G3: list[Edge]
    comparisons: int = 0


@dataclass(frozen=True)
class Returned:
    """Both parts of the forest, with the ends that the edges had when the call began."""

    C: list[Edge]
    F3: list[Edge]


Event = Called | Phase | Sampled | Filtered | Returned


def kkt(n: int, edges: Iterable[Edge], phases: int, coins: Random, paths: bool = True) -> Iterator[Event]:
    """The last event holds the minimum spanning forest. Calls nest at most log2 n deep.

    With `paths`, each edge's path in F2 is also walked, to be shown. Without, `Filtered.verdicts` is empty.
    """

    def mst(vertices: int, G: list[Edge]) -> Generator[Event, None, list[Edge]]:
        yield Called(vertices, G)
        G1, C, F3 = G, [], []
        for phase in islice(boruvka(G), phases):  # step 1
            yield phase
            C += phase.marked
            G1 = phase.rest
        if G1:
            n1 = len({end for edge in G1 for end in (edge.u, edge.v)})
            G2 = [edge for edge in G1 if coins.random() < 1 / 2]  # step 2
            yield Sampled(n1, G1, G2)
            F2 = yield from mst(n1, G2)  # step 3
            own = set(F2)
            others = [edge for edge in G1 if edge not in own]
            maxima = PathMaxima(F2, others)  # step 4
            G3 = F2 + [edge for edge in others if edge not in maxima.heavy]
            yield Filtered(F2, list(judge(n, F2, others)) if paths else [], G3, maxima.comparisons)
            F3 = yield from mst(n1, G3)  # step 5
        expanded = {edge.id: edge for edge in G}  # step 6
        result = Returned([expanded[edge.id] for edge in C], [expanded[edge.id] for edge in F3])
        yield result
        return result.C + result.F3

    yield from mst(n, [edge for edge in edges if edge.u != edge.v])


def comparisons(event: Event) -> int:
    """The comparisons of weights that led to this event."""
    if isinstance(event, Phase):
        return phase_comparisons(event)
    return event.comparisons if isinstance(event, Filtered) else 0


def expected_work_bound(n: int, m: int, phases: int) -> float:
    """A bound on the expected sum of n + m over all calls. It is linear for two phases or more.

    With r = 2^phases it solves T(n, m) = n + m + T(n/r, m/2) + T(n/r, 2n/r).
    """
    r = 2**phases
    return 2 * m + n * ((r + 4) / (r - 2) if r > 2 else 1 + 3 * math.log2(n))


def expected_level_bounds(n: float, m: float, phases: int) -> Iterator[float]:
    """The same for the calls at depth 0, 1, 2, ...: each hands on n/r vertices twice, and m/2 + 2n/r edges."""
    while True:
        yield n + m
        n, m = 2 * n / 2**phases, m / 2 + 2 * n / 2**phases
