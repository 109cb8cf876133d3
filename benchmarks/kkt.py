"""Whether Karger-Klein-Tarjan is linear: its counted operations as graphs grow, and its time against Kruskal's."""

from collections.abc import Callable, Sequence

import mstviz
from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness import runners
from benchmarks.harness.graphs import cached
from benchmarks.harness.race import race
from mstviz import Graph
from mstviz.solver.contraction.minor import whole
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.spanning.kkt import counted_kkt
from mstviz.solver.verification.verification import f_light

_SCALES = range(14, 23, 2)
_TIMED_SCALE = 20
_SEEDS = 3
_MOST_SPREAD = 25
_FAMILIES = {"Delaunay": ("delaunay", None), "R-MAT × 8": ("rmat", 8), "random × 2": ("random", 2)}
_LEVELLING_OFF = "`kkt`, random × 2"
"""A row that is shown but not held to the spread: it climbs by ever smaller steps, to about 35 % above its start.

Three phases leave so few vertices of a small random graph that most edges become parallel. The share of edges that
reach the sampling step grows from a sixth at 2^14 to its limit of a half.
"""


def measure() -> Findings:
    work = {f"`kkt`, {family}": _an_edge(family, _kkt_operations) for family in _FAMILIES}
    # The first three phases are most of KKT's work, and could hide a verifier that is not linear.
    work["its verifier alone, Delaunay"] = _an_edge("Delaunay", _verifier_operations)
    times = {family: _race(_graph(family, _TIMED_SCALE)) for family in _FAMILIES}

    work_table = markdown(
        ("operations an edge", *(f"2^{scale}" for scale in _SCALES), "spread"),
        [(title, *(f"{count:.1f}" for count in row), f"{_spread(row):.0f} %") for title, row in work.items()],
    )
    time_table = markdown(
        (f"2^{_TIMED_SCALE} vertices", "`kruskal`", "`kkt`", "ratio"),
        [
            (family, seconds(default), seconds(kkt), f"{kkt / default:.1f} ×")
            for family, (default, kkt) in times.items()
        ],
    )
    sizes = f"2^{_SCALES[0]} to 2^{_SCALES[-1]}"
    targets = [
        Target(f"spread of operations an edge, {sizes}: {title}", _spread(row), _MOST_SPREAD, "%")
        for title, row in work.items()
        if title != _LEVELLING_OFF
    ]
    targets += [
        Target(f"`kkt` against `kruskal`, {family} at 2^{_TIMED_SCALE}", kkt / default, 6)
        for family, (default, kkt) in times.items()
    ]
    return Findings(f"{work_table}\n\n{time_table}", targets)


def _graph(family: str, scale: int) -> Graph:
    kind, edge_factor = _FAMILIES[family]
    return cached(kind, scale, edge_factor)


def _an_edge(family: str, operations: Callable[[Graph], float]) -> list[float]:
    graphs = (_graph(family, scale) for scale in _SCALES)
    return [operations(graph) / graph.m for graph in graphs]


def _spread(counts: Sequence[float]) -> float:
    """By how many percent the largest exceeds the smallest."""
    return 100 * (max(counts) / min(counts) - 1)


def _kkt_operations(graph: Graph) -> float:
    return sum(counted_kkt(graph, seed).operations for seed in range(_SEEDS)) / _SEEDS


def _verifier_operations(graph: Graph) -> float:
    tally = Tally()
    f_light(whole(OrderedGraph(graph)), mstviz.minimum_spanning_forest(graph), tally)
    return tally.operations


def _race(graph: Graph) -> list[float]:
    expected = runners.tree_weight(graph)
    return list(race({method: runners.forest(graph, expected, method) for method in ("kruskal", "kkt")}).values())
