import numpy as np
import pytest

from mstviz import Graph
from mstviz.solver.order import OrderedGraph

LIMITS = np.iinfo(np.int64)

WEIGHTS = {
    "uniform": lambda rng, m: rng.random(m),
    "both signs, every magnitude": lambda rng, m: rng.normal(size=m) * 10.0 ** rng.integers(-320, 300, m),
    "zeros of both signs": lambda rng, m: rng.choice([-1.0, -0.0, 0.0, 5e-324], m),
    "all equal": lambda rng, m: np.ones(m),
    "a few values": lambda rng, m: rng.integers(-3, 100, m),
    "mostly one value": lambda rng, m: np.where(rng.random(m) < 0.9, 500, rng.integers(0, 1000, m)),
    "any integer": lambda rng, m: rng.integers(LIMITS.min, LIMITS.max, m),
    "extreme integers": lambda rng, m: rng.choice([LIMITS.min, LIMITS.min + 1, 0, LIMITS.max - 1, LIMITS.max], m),
    "ascending": lambda rng, m: np.arange(m) // 3,
    "descending": lambda rng, m: np.arange(m)[::-1] // 3,
    "clusters within clusters": lambda rng, m: sum(rng.integers(5, size=m) << shift for shift in (0, 17, 38, 59)),
    "near ties": lambda rng, m: (rng.integers(m // 3 + 1, size=m) << 40) + rng.integers(2, size=m),
    "tight clusters": lambda rng, m: rng.integers(1, 30, m) * (1 + 1e-14 * rng.random(m)),
}


@pytest.mark.parametrize("maximum", [False, True])
@pytest.mark.parametrize("spread", WEIGHTS)
def test_edges_are_sorted_by_weight_and_position_and_keep_their_ends(kernel_mode, spread, maximum):
    rng = np.random.default_rng(1)
    for m in (1, 65, 140_001 if kernel_mode == "compiled" else 500):
        graph = Graph.from_arrays(rng.integers(99, size=m), rng.integers(99, size=m), WEIGHTS[spread](rng, m))
        rank = np.unique(graph.w, return_inverse=True)[1]
        expected = np.argsort(-rank if maximum else rank, kind="stable")
        ids, u, v = OrderedGraph(graph, maximum).by_weight
        assert np.array_equal(ids, expected)
        assert np.array_equal(u, graph.u[expected])
        assert np.array_equal(v, graph.v[expected])
