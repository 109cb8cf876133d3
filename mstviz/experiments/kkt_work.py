"""The work of Karger, Klein and Tarjan's algorithm as graphs grow, under many tosses of its coins."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import product

import numpy as np

from mstviz.experiments.background import Report
from mstviz.generators import generate
from mstviz.graph import Graph
from mstviz.solver.runtime import jit
from mstviz.solver.spanning.kkt import Work, counted_kkt

SMALLEST_POWER = 8


def slow_to_shrink(n: int) -> Graph:
    """A graph that each Boruvka phase only halves, the least that it can, so that much is left to both calls.

    It is a path weighted like the marks on a ruler, 1 2 1 4 1 2 1 8, and n heavier edges between random vertices.
    """
    random, steps = np.random.default_rng(0), np.arange(1, n)
    u, v = np.hstack([[steps - 1, steps], random.integers(n, size=(2, n))])
    return Graph.from_arrays(u, v, np.concatenate([steps & -steps, n + random.permutation(n)]))


FAMILIES: dict[str, Callable[[int], Graph]] = {"hard": slow_to_shrink, "Delaunay": partial(generate, "delaunay")}


@dataclass(frozen=True)
class Runs:
    """One graph, and the work under each seed."""

    family: str
    n: int
    m: int
    works: tuple[Work, ...]


Series = tuple[Runs, ...]


def count_work(largest_power: int, seeds: int, report: Report[Series]) -> Series:
    plan = list(product((2**power for power in range(SMALLEST_POWER, largest_power + 1)), FAMILIES))
    whole, done = seeds * sum(n for n, _ in plan), 0
    series: Series = ()
    with jit.mode(compiled=True):
        for n, family in plan:
            graph, works = FAMILIES[family](n), []
            for seed in range(seeds):
                doing = f"A {family} graph of {n:,} vertices, seed {seed + 1} of {seeds}"
                report(done / whole, doing if series else "Compiling", series)
                works.append(counted_kkt(graph, seed))
                done += n
            series += (Runs(family, graph.n, graph.m, tuple(works)),)
    return series
