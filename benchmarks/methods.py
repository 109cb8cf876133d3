"""Where the time goes, for each of the solver's methods."""

import numpy as np

import mstviz
from benchmarks.findings import Findings, markdown
from benchmarks.harness.graphs import cached
from mstviz.generators import generate
from mstviz.solver.methods import REPLACEMENT_METHODS, TREE_METHODS
from mstviz.solver.runtime import jit, timing

_ROUNDS = 3


def measure() -> Findings:
    graph = cached("delaunay", 20)
    expected = mstviz.solve(graph)
    pairs = [("kruskal", name) for name in REPLACEMENT_METHODS]
    pairs += [(name, "union-find") for name in TREE_METHODS if name != "kruskal"]
    runs: dict[tuple[str, str], list[list[float]]] = {pair: [] for pair in pairs}
    for pair in pairs:
        with jit.mode(compiled=True):
            mstviz.solve(generate("random", 2000, edge_factor=8), *pair)
    for pair in pairs * _ROUNDS:
        with timing.recorded() as seconds:
            solution = mstviz.solve(graph, *pair, seed=0)
        if not np.array_equal([solution.tree, solution.replacement], [expected.tree, expected.replacement]):
            raise SystemExit(f"{' with '.join(pair)} finds other edges than the default methods")
        runs[pair].append([*seconds.values(), sum(seconds.values())])
    rows = [
        [f"`{mst}`, `{replacement}`", *(f"{time * 1e3:.0f}" for time in min(laps, key=lambda lap: lap[-1]))]
        for (mst, replacement), laps in runs.items()
    ]
    return Findings(markdown(("milliseconds", *timing.PHASES, "all"), rows))
