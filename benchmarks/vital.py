"""Gabow-Tarjan's sets against path halving, and the two searches for the k most vital edges."""

import math
from functools import partial

import numpy as np

import mstviz
from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness.graphs import cached
from benchmarks.harness.race import Runner, race
from mstviz import Graph
from mstviz.generators import generate
from mstviz.solver.methods import REPLACEMENT_METHODS
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.rooting import non_tree_edges, root_forest
from mstviz.solver.runtime import jit
from mstviz.solver.vital import VITAL_METHODS

_SCALE = 20
_FAMILIES = {"Delaunay": ("delaunay", None), "R-MAT × 8": ("rmat", 8), "Ripple's worst case": ("ripple-worst", None)}

_COMPARED = (3, 300)
_TARGETED = ((2, 10_000), (3, 1000))
_BEYOND = ((5, 1000), (3, 100_000))


def measure() -> Findings:
    with jit.mode(compiled=True):
        parts = _replacements(), _searches()
    return Findings("\n\n".join(part.table for part in parts), [target for part in parts for target in part.targets])


def _replacements() -> Findings:
    _replacement_times(generate("delaunay", 100))  # Compiles.
    times = {family: _replacement_times(cached(kind, _SCALE, factor)) for family, (kind, factor) in _FAMILIES.items()}
    table = markdown(
        (f"replacement phase, 2^{_SCALE} vertices", *(f"`{method}`" for method in REPLACEMENT_METHODS)),
        [(family, *map(seconds, row.values())) for family, row in times.items()],
    )
    targets = [
        Target(f"`gabow-tarjan` against `union-find`, {family}", row["gabow-tarjan"] / row["union-find"], 2)
        for family, row in times.items()
    ]
    return Findings(table, targets)


def _replacement_times(graph: Graph) -> dict[str, float]:
    ordered, solution = OrderedGraph(graph), mstviz.solve(graph)
    forest = root_forest(ordered, solution.tree)
    non_tree = non_tree_edges(ordered, solution.tree, forest)

    def weight(replacements: np.ndarray) -> float:
        return float(graph.w[replacements[replacements >= 0]].sum())

    expected = weight(solution.replacement)
    return race(
        {
            name: Runner(partial(REPLACEMENT_METHODS[name], forest, non_tree), weight, expected)
            for name in REPLACEMENT_METHODS
        }
    )


def _searches() -> Findings:
    _search_times(generate("delaunay", 40), 4, list(VITAL_METHODS))  # Compiles.
    default, rows, targets = "branch-and-bound", [], []
    for k, n in (_COMPARED, *_TARGETED, *_BEYOND):
        for weights, graph in _weighted(generate("delaunay", n)).items():
            case = f"k = {k}, {n:,} vertices, {weights}"
            times = _search_times(graph, k, list(VITAL_METHODS) if (k, n) == _COMPARED else [default])
            rows.append((case, *(seconds(times[name]) if name in times else "" for name in VITAL_METHODS)))
            if (k, n) == _COMPARED:
                targets.append(Target(f"`{default}` against `liang`, {case}", times[default] / times["liang"], 0.1))
            elif (k, n) in _TARGETED:
                targets.append(Target(f"`{default}`, {case}", times[default], 10, "s"))
    return Findings(markdown(("most vital edges, Delaunay", *(f"`{name}`" for name in VITAL_METHODS)), rows), targets)


def _weighted(graph: Graph) -> dict[str, Graph]:
    """The graph as generated, and with the weights that a bound finds harder: smooth ones, and tied ones."""
    assert graph.positions is not None
    lengths = np.hypot(*(graph.positions[graph.u] - graph.positions[graph.v]).T)
    return {
        "random weights": graph,
        "lengths": Graph.from_arrays(graph.u, graph.v, lengths),
        "weights 1 or 2": Graph.from_arrays(graph.u, graph.v, np.random.default_rng(0).integers(1, 3, graph.m)),
    }


def _search_times(graph: Graph, k: int, methods: list[str]) -> dict[str, float]:
    """Each increase is checked against building the tree again without the edges that the default method gives."""
    kept = np.setdiff1d(np.arange(graph.m), mstviz.most_vital_edges(graph, k).removed)
    rest = Graph.from_arrays(graph.u[kept], graph.v[kept], graph.w[kept], graph.n)
    after, before = (part.w[mstviz.minimum_spanning_forest(part)] for part in (rest, graph))
    expected = math.fsum([*after, *-before])
    search = partial(mstviz.most_vital_edges, graph, k)
    return race({name: Runner(partial(search, name), lambda worst: worst.increase, expected) for name in methods})
