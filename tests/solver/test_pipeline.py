from unittest.mock import patch

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mstviz import Graph, InputError, minimum_spanning_forest, read, solve
from mstviz.generators import generate
from mstviz.solver import pipeline
from mstviz.solver.methods import REPLACEMENT_METHODS, TREE_METHODS
from mstviz.solver.runtime import timing
from tests import oracles
from tests.graphs import graphs

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("method", TREE_METHODS)
@given(graph=graphs(), maximum=st.booleans(), seed=st.integers(0, 9))
def test_every_tree_method_gives_the_brute_force_forest(kernel_mode, method, graph, maximum, seed):
    assert minimum_spanning_forest(graph, method, seed, maximum).tolist() == oracles.forest(graph, maximum=maximum)


@pytest.mark.parametrize("method", REPLACEMENT_METHODS)
@given(graph=graphs(max_n=14, max_m=24), maximum=st.booleans())
def test_every_replacement_method_agrees_with_rebuilding_the_forest(kernel_mode, method, graph, maximum):
    result = solve(graph, replacement=method, maximum=maximum)
    expected = oracles.replacements(graph, maximum)
    assert list(zip(result.tree.tolist(), result.replacement.tolist(), strict=True)) == list(expected.items())
    assert result.bridges.tolist() == [edge for edge, other in expected.items() if other < 0]


@given(graph=graphs(), maximum=st.booleans())
def test_the_most_vital_edge_has_the_largest_exact_increase_and_the_lowest_id(kernel_mode, graph, maximum):
    increase = {
        edge: abs(oracles.weight(graph, [other]) - oracles.weight(graph, [edge]))
        for edge, other in oracles.replacements(graph, maximum).items()
        if other >= 0
    }
    assert solve(graph, maximum=maximum).most_vital == max(increase, key=increase.get, default=None)


def test_the_papers_example_has_its_known_answers():
    graph = read("example:paper")
    result = solve(graph)
    assert (result.tree + 1).tolist() == [1, 2, 3, 4, 5, 7, 9]
    assert (result.total_weight, result.components, len(result.bridges)) == (33, 1, 0)
    assert {graph.names[graph.u[result.most_vital]], graph.names[graph.v[result.most_vital]]} == {"a", "d"}


@pytest.mark.parametrize("n", [0, 3])
def test_a_graph_without_edges_is_a_forest_of_single_vertices(kernel_mode, n):
    result = solve(Graph.from_arrays([], [], [], n))
    assert (len(result.tree), result.total_weight, result.components, result.most_vital) == (0, 0, n, None)


def test_zero_and_minus_zero_are_one_weight(kernel_mode):
    assert minimum_spanning_forest(Graph.from_arrays([0, 0, 0], [1, 1, 1], [0.0, -0.0, 1.0])).tolist() == [0]


@pytest.mark.parametrize("method", ["union-find", "ripple"])
def test_a_path_of_a_million_vertices_closed_by_one_edge_is_replaced_by_it(method):
    n = 10**6
    result = solve(Graph.from_arrays(np.arange(n), (np.arange(n) + 1) % n, np.arange(n)), replacement=method)
    assert (result.replacement == n - 1).all()
    assert (result.total_weight, result.most_vital) == ((n - 1) * (n - 2) // 2, 0)


@pytest.mark.parametrize(("kind", "n"), [("delaunay", 25_000), ("rmat", 5000)])
def test_a_graph_large_enough_for_threads_agrees_with_networkx_and_with_rebuilding(kind, n):
    graph = generate(kind, n)
    result = solve(graph)
    peer = nx.Graph()
    peer.add_weighted_edges_from(zip(graph.u.tolist(), graph.v.tolist(), graph.w.tolist(), strict=True))
    expected = sorted(data["weight"] for *_, data in nx.minimum_spanning_edges(peer))
    assert np.sort(graph.w[result.tree]).tolist() == expected
    assert np.array_equal(result.replacement, solve(graph, replacement="ripple").replacement)
    for at in range(0, n - 1, n // 20):
        heavy = graph.w.copy()
        heavy[result.tree[at]] = 2
        entered = np.setdiff1d(minimum_spanning_forest(Graph.from_arrays(graph.u, graph.v, heavy)), result.tree)
        assert result.replacement[at] == entered.max(initial=-1)


@given(graph=graphs(max_n=14, max_m=24))
def test_the_most_vital_edge_does_not_depend_on_how_the_tree_is_cut_into_pieces(graph):
    whole = solve(graph)
    with patch.object(pipeline, "_PIECE", 2):
        pieces = solve(graph)
    assert pieces.most_vital == whole.most_vital


def test_every_phase_is_timed():
    with timing.recorded() as seconds:
        solve(read("example:paper"))
    assert list(seconds) == list(timing.PHASES)
    assert min(seconds.values()) > 0


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [({"mst": "dijkstra"}, "from kruskal"), ({"replacement": "lca"}, "from union-find"), ({"seed": -1}, "seed")],
)
def test_bad_arguments_are_refused_with_the_choices(arguments, cause):
    with pytest.raises(InputError, match=cause):
        solve(read("example:paper"), **arguments)
