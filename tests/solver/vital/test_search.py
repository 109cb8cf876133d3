import threading
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mstviz import Graph, InputError, most_vital_edges, read, solve
from mstviz.generators import generate
from mstviz.solver.runtime import jit
from mstviz.solver.vital import VITAL_METHODS, search
from tests import oracles
from tests.graphs import DECIMAL, HUGE, SPREAD, TIED, graphs

pytestmark = pytest.mark.filterwarnings("error")

MOSTLY_ONE = st.sampled_from([1, 1, 1, 2, 9])
WIDE = st.sampled_from([0.1, 0.2, 0.3, 1 / 3, 5e-324, 1e20, -1e300])
AWKWARD = graphs(max_n=6, max_m=11, weights=(TIED, MOSTLY_ONE, SPREAD, DECIMAL, HUGE, WIDE))


def increase_without(graph, removed):
    """None if something is disconnected."""
    before, after = oracles.forest(graph), oracles.forest(graph, set(removed))
    return oracles.weight(graph, after) - oracles.weight(graph, before) if len(after) == len(before) else None


def with_weights(graph, weights):
    return Graph.from_arrays(graph.u, graph.v, weights, graph.n)


@given(graph=AWKWARD, k=st.integers(1, 4))
def test_both_methods_give_the_set_and_the_cut_that_trying_all_sets_gives(kernel_mode, graph, k):
    sets = [edges for size in range(k + 1) for edges in combinations(range(graph.m), size)]
    increases = {edges: increase_without(graph, edges) for edges in sets}
    worst = max((edges for edges in sets if increases[edges] is not None), key=increases.get)
    cuts = [edges for edges in sets if increases[edges] is None]
    for method in VITAL_METHODS:
        result = most_vital_edges(graph, k, method)
        assert (tuple(result.removed), result.proven) == (worst, True)
        assert result.increase == type(graph.w.sum().item())(increases[worst])
        assert tuple(result.cut) in cuts and len(result.cut) == len(cuts[0]) if cuts else result.cut is None


@pytest.mark.parametrize(("k", "n"), [(2, 120), (3, 40), (4, 18), (5, 11)])
@pytest.mark.parametrize("kind", ["delaunay", "grid", "random"])
def test_the_bounds_lose_nothing_on_graphs_too_large_for_brute_force(kind, k, n):
    with jit.mode(compiled=True):
        for seed in range(8):
            graph, rng = generate(kind, n, seed), np.random.default_rng(seed)
            weights = [graph.w, rng.random(graph.m), rng.integers(1, 4, graph.m), 1 + (rng.random(graph.m) < 0.2)]
            graph = with_weights(graph, weights[seed % 4])
            assert repr(most_vital_edges(graph, k)) == repr(most_vital_edges(graph, k, "liang"))


@pytest.mark.parametrize("method", VITAL_METHODS)
def test_the_papers_example_has_its_known_answers(method):
    one, two, three = (most_vital_edges(read("example:paper"), k, method) for k in (1, 2, 3))
    assert (one.increase, two.increase, three.increase) == (10, 21, 26)
    assert ((two.removed + 1).tolist(), two.cut, len(three.cut)) == ([2, 4], None, 3)


@given(graph=AWKWARD)
def test_the_worst_single_edge_is_the_most_vital_edge(graph):
    edge = solve(graph).most_vital
    assert most_vital_edges(graph, 1).removed.tolist() == (
        [] if edge is None or not increase_without(graph, [edge]) else [edge]
    )


@pytest.mark.parametrize("method", VITAL_METHODS)
@pytest.mark.parametrize("n", [0, 3])
def test_a_graph_without_edges_has_nothing_to_lose(kernel_mode, method, n):
    result = most_vital_edges(Graph.from_arrays([], [], [], n), 2, method)
    assert (len(result.removed), result.increase, result.cut, result.proven) == (0, 0, None, True)


@pytest.mark.parametrize("levels", [3, 10**6])
def test_a_k_beyond_all_edges_leaves_the_maximum_spanning_tree(levels):
    graph = generate("delaunay", 60)
    graph = with_weights(graph, np.random.default_rng(0).integers(0, levels, graph.m))
    result = most_vital_edges(graph, 10**30)
    assert result.increase == solve(graph, maximum=True).total_weight - solve(graph).total_weight
    assert result.increase == increase_without(graph, result.removed)
    assert increase_without(graph, result.removed[1:]) < result.increase


def test_a_large_k_takes_the_lightest_of_many_parallel_edges():
    result = most_vital_edges(Graph.from_arrays([0] * 50, [1] * 50, np.arange(50)), 15)
    assert (result.removed.tolist(), result.increase, result.cut) == (list(range(15)), 15, None)


@pytest.mark.parametrize("levels", [1, 2, 5])
def test_tied_weights_are_pruned_too(levels):
    graph = generate("delaunay", 3000)
    graph = with_weights(graph, np.random.default_rng(0).integers(0, levels, graph.m))
    with jit.mode(compiled=True):
        steps = sum(1 for _ in VITAL_METHODS["branch-and-bound"](search.Problem(graph, 3)))
    assert steps < 500  # Of some four million pairs.


@pytest.mark.parametrize("seed", range(12))
def test_the_cut_is_as_small_as_the_edge_connectivity(kernel_mode, seed):
    # Two dense halves with a few edges between them, so that the cut is seldom the edges of one vertex.
    rng, peer = (
        np.random.default_rng(seed),
        nx.disjoint_union(*(nx.random_regular_graph(5, 14, seed + i) for i in (0, 1))),
    )
    peer.add_edges_from((rng.integers(0, 14, (1 + seed % 6, 2)) + np.array([0, 14])).tolist())
    graph, fewest = Graph.from_networkx(peer, weight=None), nx.edge_connectivity(peer)
    cut = most_vital_edges(graph, 5).cut
    assert (len(cut), increase_without(graph, cut)) == (fewest, None)
    assert fewest == 1 or most_vital_edges(graph, fewest - 1).cut is None


@pytest.mark.parametrize("method", VITAL_METHODS)
def test_a_stopped_search_gives_a_true_set_that_is_not_proven_and_ends_its_thread(method):
    graph, reports = generate("delaunay", 150), []

    def stop_at_the_first_set(done, best):
        reports.append((done, threading.current_thread()))
        return len(best.removed) > 0

    result = most_vital_edges(graph, 40, method, stop_at_the_first_set)
    assert not result.proven
    assert result.increase == increase_without(graph, result.removed) > 0
    assert all(0 <= done < 1 and thread is threading.current_thread() for done, thread in reports)
    assert not searching_after_a_wait()


def test_an_error_in_the_callback_ends_the_search():
    def interrupt(done, best):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        most_vital_edges(generate("delaunay", 150), 40, progress=interrupt)
    assert not searching_after_a_wait()


def searching_after_a_wait():
    searches = [thread for thread in threading.enumerate() if thread.name == "mstviz-vital"]
    for thread in searches:
        thread.join(60)
    return any(thread.is_alive() for thread in searches)


def test_an_error_in_the_search_reaches_the_caller(monkeypatch):
    def too_large(*arguments):
        raise MemoryError

    monkeypatch.setattr(search, "Problem", too_large)
    with pytest.raises(MemoryError):
        most_vital_edges(read("example:paper"))


@pytest.mark.parametrize("method", VITAL_METHODS)
def test_a_search_that_changes_to_compiled_kernels_midway_gives_the_same(monkeypatch, method):
    graph = generate("delaunay", 25)
    with jit.mode(compiled=False):
        expected = repr(most_vital_edges(graph, 3, method))
    monkeypatch.setattr(search, "_INTERPRETED_SECONDS", 0.005)
    assert repr(most_vital_edges(graph, 3, method)) == expected


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [({"k": 0}, "k is 0"), ({"k": 1.5}, "k is 1.5"), ({"k": True}, "k is True"), ({"method": "greedy"}, "liang")],
)
def test_bad_arguments_are_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        most_vital_edges(read("example:paper"), **arguments)
