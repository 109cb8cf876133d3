"""The steps that Ripple and Gabow-Tarjan take, on the graphs that tell them apart and on ordinary ones."""

from dataclasses import dataclass
from itertools import product

from mstviz.experiments.background import Report
from mstviz.experiments.family import Family
from mstviz.solver import minimum_spanning_forest
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.gabow_tarjan import counted_gabow_tarjan
from mstviz.solver.replacement.ripple import counted_ripple
from mstviz.solver.replacement.rooting import non_tree_edges, root_forest
from mstviz.solver.runtime import jit

FAMILIES = WORST, ORDINARY = Family("ripple-worst"), Family("delaunay")
SMALLEST_POWER = 3


@dataclass(frozen=True)
class Steps:
    family: Family
    n: int
    m: int
    ripple: int
    """The turns of PathLabel's loop."""
    gabow_tarjan: int
    """The same, and all the work inside `find` that is not constant a call."""


Counts = tuple[Steps, ...]


def count_steps(largest_power: int, report: Report[Counts]) -> Counts:
    counts: Counts = ()
    for power, family in product(range(SMALLEST_POWER, largest_power + 1), FAMILIES):
        report(2.0 ** (power - largest_power - 1), f"Counting on {family.title}, {2**power:,} vertices", counts)
        counts += (_steps(family, 2**power),)
    return counts


def _steps(family: Family, n: int) -> Steps:
    graph = family.graph(n)
    with jit.sized_for(graph.n + graph.m):
        ordered, tree = OrderedGraph(graph), minimum_spanning_forest(graph)
        forest = root_forest(ordered, tree)
        non_tree = non_tree_edges(ordered, tree, forest)
        _, ripple = counted_ripple(forest, non_tree)
        _, loop_steps, set_steps = counted_gabow_tarjan(forest, non_tree)
    return Steps(family, graph.n, graph.m, int(ripple), loop_steps + set_steps)
