"""Weights and shapes that could trouble a sort or a walk up a tree."""

import numpy as np

from benchmarks.findings import Findings, Target, markdown, seconds
from benchmarks.harness import runners
from benchmarks.harness.graphs import cached
from benchmarks.harness.race import race
from mstviz import Graph
from mstviz.generators import generate

_USUAL = "uniform floats"


def measure() -> Findings:
    graphs = _graphs(cached("delaunay", 20))
    times = race({title: runners.solve(graph, runners.tree_weight(graph)) for title, graph in graphs.items()})
    an_edge = {title: times[title] / graph.m for title, graph in graphs.items()}
    ratios = {title: time / an_edge[_USUAL] for title, time in an_edge.items()}
    rows = [
        (title, seconds(times[title]), f"{an_edge[title] * 1e9:.0f} ns", f"{ratios[title]:.2f} ×") for title in graphs
    ]
    worst = max(ratios.keys() - {_USUAL}, key=ratios.__getitem__)
    return Findings(
        markdown(("", "`solve`", "an edge", "against uniform"), rows),
        [Target(f"time an edge of the slowest awkward input ({worst}) against random Delaunay", ratios[worst], 1.5)],
    )


def _graphs(mesh: Graph) -> dict[str, Graph]:
    """The mesh under other weights, and a path and a star with as many edges and shuffled vertex numbers."""
    rng, m = np.random.default_rng(1), mesh.m
    weights = {
        _USUAL: mesh.w,
        "all weights equal": np.ones(m),
        "ten different weights": rng.integers(1, 11, m) / 10,
        "integers up to a million": rng.integers(1, 10**6, m),
        "floats of both signs": rng.normal(size=m),
        "already sorted": np.sort(mesh.w),
        "sorted backwards": np.sort(mesh.w)[::-1],
        "a thousand tight clusters": rng.integers(1, 1001, m) + 1e-9 * mesh.w,
        "one cluster and far outliers": np.where(rng.random(m) < 1e-5, 1e12, 1 + 1e-9 * mesh.w),
    }
    graphs = {title: Graph.from_arrays(mesh.u, mesh.v, w) for title, w in weights.items()}
    for kind in ("path", "star"):
        tree, number = generate(kind, m + 1), rng.permutation(m + 1)
        graphs[f"a {kind}"] = Graph.from_arrays(number[tree.u], number[tree.v], tree.w)
    return graphs
