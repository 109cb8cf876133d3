"""Dense graphs, where `solve` filters edges before it sorts them, and the inputs that could defeat the filter."""

import tracemalloc
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

import mstviz
from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness import runners
from benchmarks.harness.graphs import cached
from benchmarks.harness.race import Runner, race
from mstviz import Graph, Solution
from mstviz.solver.pipeline import solve_unfiltered

_POINTS = 3000
_unfiltered = partial(solve_unfiltered, mst="kruskal", replacement="union-find", seed=None)


def measure() -> Findings:
    points = np.random.default_rng(0).random((_POINTS, 2))
    rmat, pairs = cached("rmat", 18, 16), _all_pairs(points)
    rows, targets = [], []
    for title, graph, limit in (
        ("R-MAT 2^18 × 16", rmat, 0.33),
        (f"all pairs of {_POINTS:,} points", pairs, 0.12),
        ("Delaunay 2^20", cached("delaunay", 20), 0.45),
    ):
        total = runners.tree_weight(graph)
        times = race({"solve": _fresh(mstviz.solve, graph, total), "peer": runners.rustworkx(graph, total)}, 4)
        rows.append((title, f"{graph.m:,}", seconds(times["solve"]), seconds(times["peer"])))
        ratio = times["solve"] / times["peer"]
        targets.append(Target(f"`solve` against rustworkx's tree alone, {title}", ratio, limit))
    tables = [markdown(("", "edges", "`solve`", "rustworkx, the tree"), rows)]

    slowdown, memory, lines = {}, {}, []
    for title, graph in _awkward(rmat, pairs, points):
        total = _unfiltered(graph).total_weight
        times = race({"on": _fresh(mstviz.solve, graph, total), "off": _fresh(_unfiltered, graph, total)}, 1)
        peaks = [_peak_bytes(solve, graph) / graph.m for solve in (mstviz.solve, _unfiltered)]
        slowdown[title], memory[title] = times["on"] / times["off"], peaks[0] / peaks[1]
        lines.append((title, seconds(times["on"]), seconds(times["off"]), *(f"{peak:.0f}" for peak in peaks)))
    tables.append(markdown(("", "`solve`", "unfiltered", "bytes an edge", "unfiltered"), lines))
    for what, ratios in (("time", slowdown), ("memory", memory)):
        worst = max(ratios, key=ratios.__getitem__)
        targets.append(Target(f"{what} with the filter against without, at worst ({worst})", ratios[worst], 1))
    return Findings("\n\n".join(tables), targets)


def _all_pairs(points: np.ndarray) -> Graph:
    u, v = np.triu_indices(len(points), 1)
    return Graph.from_arrays(u, v, np.hypot(*(points[u] - points[v]).T))


def _awkward(rmat: Graph, pairs: Graph, points: np.ndarray) -> Iterator[tuple[str, Graph]]:
    for name, graph in (("R-MAT", rmat), ("all pairs", pairs)):
        yield name, graph
        yield f"{name}, equal weights", replace(graph, w=np.ones(graph.m))
        yield f"{name}, already sorted", replace(graph, w=np.sort(graph.w))
        yield f"{name}, sorted backwards", replace(graph, w=np.sort(graph.w)[::-1].copy())
    clusters = _all_pairs(points + 100 * (np.arange(len(points)) % 2)[:, None])
    yield "two far clusters", clusters
    kept = clusters.w < 100
    kept[clusters.w.argmax()] = True
    yield "two clusters and one heavy bridge", Graph.from_arrays(clusters.u[kept], clusters.v[kept], clusters.w[kept])
    yield "all pairs, weighed by the later end", replace(pairs, w=pairs.v + 0.0)


def _fresh(solve: Callable[[Graph], Solution], graph: Graph, total: float) -> Runner:
    """Each lap gets a new `Graph`, so nothing worked out in an earlier one can be kept on it."""
    return Runner(lambda: solve(replace(graph)), lambda solution: solution.total_weight, total)


def _peak_bytes(solve: Callable[[Graph], Solution], graph: Graph) -> int:
    """The most that NumPy has allocated at once, beyond the input, whether or not it was written to."""
    tracemalloc.start()
    try:
        solve(graph)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
