import numpy as np
import pytest

from mstviz import Graph, minimum_spanning_forest, solve
from mstviz.generators import generate
from mstviz.solver import filtering
from mstviz.solver.methods import REPLACEMENT_METHODS
from mstviz.solver.order import OrderedGraph
from mstviz.solver.pipeline import solve_unfiltered
from mstviz.solver.runtime import jit
from tests import oracles
from tests.solver.hard_graphs import scattered, side_by_side


def complete(n, weigh):
    u, v = np.triu_indices(n, 1)
    return Graph.from_arrays(u, v, weigh(u, v))


def with_edges(graph, *edges):
    u, v, w = zip(*edges, strict=True)
    return Graph.from_arrays(np.r_[graph.u, u], np.r_[graph.v, v], np.r_[graph.w, w])


def noise(u):
    return np.random.default_rng(0).random(len(u))


DENSE = {
    "ties, loops and parallel edges": lambda n: scattered(n, 15 * n, 5),
    "two components": lambda n: side_by_side(scattered(n // 2, 9 * n, 999), scattered(n // 2, 9 * n, 9, seed=1)),
    "equal weights": lambda n: complete(n, lambda u, v: np.ones(len(u))),
    "the least and the greatest key": lambda n: complete(n, lambda u, v: np.where(noise(u) < 0.5, -(2**63), 2**63 - 1)),
    "nothing to filter until the end": lambda n: complete(n, lambda u, v: v),
    "two far clusters": lambda n: complete(n, lambda u, v: noise(u) + 100 * (u % 2 != v % 2)),
    "a heavy bridge, and a heavy replacement": lambda n: with_edges(
        complete(n, lambda u, v: noise(u)), (0, n, 50), (1, n + 1, -1), (2, n + 1, 60)
    ),
}


@pytest.mark.parametrize("maximum", [False, True])
@pytest.mark.parametrize("kind", DENSE)
def test_each_forest_is_the_minimum_one_of_what_those_before_it_leave(kernel_mode, monkeypatch, kind, maximum):
    monkeypatch.setattr(filtering, "_CHUNK", 50)
    graph, taken = DENSE[kind](40), []
    for forest in filtering.lightest_forests(OrderedGraph(graph, maximum), 3):
        expected = oracles.forest(graph, taken, maximum)
        sign = -1 if maximum else 1
        assert forest.ids.tolist() == sorted(expected, key=lambda edge: (sign * graph.w[edge].item(), edge))
        assert (forest.u.tolist(), forest.v.tolist()) == (graph.u[forest.ids].tolist(), graph.v[forest.ids].tolist())
        taken += expected


@pytest.mark.parametrize("maximum", [False, True])
@pytest.mark.parametrize("kind", DENSE)
def test_every_method_equals_brute_force_behind_the_filter(kind, maximum):
    graph = DENSE[kind](22)
    expected = oracles.replacements(graph, maximum)
    with jit.mode(compiled=True):
        assert filtering.is_dense(OrderedGraph(graph))
        assert minimum_spanning_forest(graph, maximum=maximum).tolist() == list(expected)
        for method in REPLACEMENT_METHODS:
            result = solve(graph, replacement=method, maximum=maximum)
            assert dict(zip(result.tree.tolist(), result.replacement.tolist(), strict=True)) == expected


@pytest.mark.parametrize("kind", [*DENSE, "R-MAT"])
def test_on_threads_the_filter_changes_no_edge_and_no_range(kind):
    graph = generate("rmat", 2**14, edge_factor=16) if kind == "R-MAT" else DENSE[kind](600)
    with jit.mode(compiled=True):
        filtered, plain = solve(graph), solve_unfiltered(graph, "kruskal", "union-find", None)
        assert np.array_equal(filtered.tree, plain.tree)
        assert np.array_equal(filtered.replacement, plain.replacement)
        assert np.array_equal(filtered.ranges, plain.ranges)


def test_most_edges_of_a_dense_graph_are_never_sorted(monkeypatch):
    sort_edges, sorted_edges = filtering.sort_edges, []

    def counting(keys, u, v):
        sorted_edges.append(len(keys))
        return sort_edges(keys, u, v)

    monkeypatch.setattr(filtering, "sort_edges", counting)
    graph = DENSE["two far clusters"](600)
    with jit.mode(compiled=True):
        solve(graph)
    assert 0 < sum(sorted_edges) < graph.m / 10
