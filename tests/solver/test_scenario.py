import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from mstviz import Graph, solve
from mstviz.errors import InputError
from mstviz.solver.scenario import Scenario, split
from tests import oracles
from tests.graphs import graphs

TRIANGLE = Graph.from_arrays([0, 1, 0], [1, 2, 2], [1, 2, 5])


@given(graphs(), st.lists(st.integers(0, 17), max_size=6))
def test_failing_and_restoring_edges_gives_the_forest_without_those_that_are_down(graph, clicks):
    scenario, down = Scenario(graph), set()
    for edge in (click for click in clicks if click < graph.m):
        scenario, down = scenario.toggled(edge), down ^ {edge}
    solution = solve(scenario.network())
    assert solution.tree.tolist() == oracles.forest(graph, without=down)
    assert not down & set(solution.replacement.tolist())
    assert scenario.survivors().m == graph.m - len(down)
    assert solve(scenario.survivors()).total_weight == solution.total_weight


@given(graphs(), st.data())
def test_the_sides_of_a_lost_tree_edge_are_the_components_of_its_ends(graph, data):
    tree = solve(graph).tree
    assume(len(tree))
    lost = data.draw(st.sampled_from(tree.tolist()))
    rest = nx.empty_graph(graph.n)
    rest.add_edges_from((graph.u[edge], graph.v[edge]) for edge in tree if edge != lost)
    sides = [nx.node_connected_component(rest, ends[lost]) for ends in (graph.u, graph.v)]
    found = split(graph, tree, [lost])
    assert set(np.flatnonzero(found.apart)) in sides
    assert [found.apart.sum(), found.larger] == [found.smaller, found.larger] == sorted(map(len, sides))


def test_a_fraction_among_whole_weights_is_kept_and_the_graph_is_untouched():
    assert Scenario(TRIANGLE).reweighed(2, 1.5).toggled(0).network().w.tolist() == [1, 2, 1.5]
    assert (TRIANGLE.w.tolist(), TRIANGLE.v.tolist()) == ([1, 2, 5], [1, 2, 2])


def test_the_old_weight_undoes_a_change():
    assert not Scenario(TRIANGLE).reweighed(2, 9).reweighed(2, 5.0).changed


def test_a_fraction_is_refused_where_it_would_round_other_weights():
    huge = Scenario(Graph.from_arrays([0, 1], [1, 2], [2**53 + 1, 1]))
    assert huge.reweighed(1, 3.0).network().w.tolist() == [2**53 + 1, 3]
    with pytest.raises(InputError, match="whole number"):
        huge.reweighed(1, 0.5)


def test_a_new_weight_is_never_rounded():
    with pytest.raises(InputError, match="too many digits"):
        Scenario(TRIANGLE).reweighed(0, 0.5).reweighed(1, 2**53 + 1)
    with pytest.raises(InputError, match="whole number"):
        Scenario(TRIANGLE).reweighed(1, 2**53 + 1).reweighed(0, 0.5)
