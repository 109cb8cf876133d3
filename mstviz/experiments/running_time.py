"""Running time against size, as in Figures 4 and 5 of Bader and Burkhardt's early version."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from mstviz.experiments.background import Report
from mstviz.experiments.family import Family
from mstviz.graph import Graph
from mstviz.solver.methods import TREE_METHODS
from mstviz.solver.pipeline import solve_unfiltered
from mstviz.solver.runtime import jit, timing

SMALLEST_POWER = 10
"""The paper starts at 2^10 vertices."""

MAX_EDGES = 2**23

_REPEATS = 5
_ENOUGH_SECONDS = 0.5


@dataclass(frozen=True)
class Timing:
    family: Family
    method: str
    """One of `TREE_METHODS` or `REPLACEMENT_METHODS`. The default method does the other half of the job."""
    n: int
    m: int
    phases: tuple[float, ...]
    """The seconds in each of `timing.PHASES`, in the quickest of several runs."""

    @property
    def seconds(self) -> float:
        """The method's own part. A replacement method is given the tree and the sorted edges, as in the paper."""
        phases = dict(zip(timing.PHASES, self.phases, strict=True))
        if self.method in TREE_METHODS:
            return phases["tree"] + phases["sort"] * (self.method == "kruskal")
        return phases["root"] + phases["replace"]


Timings = tuple[Timing, ...]


def measure(families: Sequence[Family], methods: Sequence[str], largest_power: int, report: Report[Timings]) -> Timings:
    """Time every method on every family, doubling n up to 2^largest_power or `MAX_EDGES`. Kernels run compiled."""
    sizes = [2**power for power in range(SMALLEST_POWER, largest_power + 1)]
    plan = [(n, family) for n, family in product(sizes, families) if family.edges(n) <= MAX_EDGES]
    work, done = sum(family.edges(n) for n, family in plan), 0.0
    timings: Timings = ()
    with jit.mode(compiled=True):
        for method in methods:
            report(0, f"Compiling {method}, which is not timed", timings)
            _quickest(Family("random", 8).graph(2**SMALLEST_POWER), method)
        for n, family in plan:
            report(done / work, f"Making {family.title} with {n:,} vertices", timings)
            graph = family.graph(n)
            for method in methods:
                done += family.edges(n) / len(methods)
                report(done / work, f"Timing {family.title} with {n:,} vertices", timings)
                timings += (Timing(family, method, graph.n, graph.m, _quickest(graph, method)),)
    return timings


def _quickest(graph: Graph, method: str) -> tuple[float, ...]:
    """The first run is never the only one, since a large graph may reach a kernel that the small one did not."""
    mst, replacement = (method, "union-find") if method in TREE_METHODS else ("kruskal", method)
    runs: list[tuple[float, ...]] = []
    while len(runs) < 2 or (len(runs) < _REPEATS and sum(map(sum, runs)) < _ENOUGH_SECONDS):
        with timing.recorded() as seconds:
            solve_unfiltered(graph, mst, replacement, seed=0)
        runs.append(tuple(seconds[phase] for phase in timing.PHASES))
    return min(runs, key=sum)


def slope(series: Sequence[Timing]) -> float | None:
    """The exponent of the power of n that fits the larger half of the sizes, where fixed costs no longer count.

    It is found by least squares on the logarithms, and takes at least three points.
    """
    if len(series) < 3:
        return None
    larger = series[-max(3, (len(series) + 1) // 2) :]
    return float(np.polyfit(np.log([t.n for t in larger]), np.log([t.seconds for t in larger]), 1)[0])
