import dataclasses
import inspect
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from scipy.sparse.csgraph import minimum_spanning_tree

import mstviz
from mstviz import InputError, most_vital_edges, verify
from tests import oracles
from tests.graphs import HUGE, TIED, WILD, graphs

pytestmark = pytest.mark.filterwarnings("error")

TRIANGLE = [("a", "b", 5), ("b", "c", 1), ("a", "c", 2)]


def test_the_trees_of_networkx_and_scipy_are_verified_as_they_come():
    G = nx.karate_club_graph()
    matrix = nx.to_scipy_sparse_array(G)
    assert verify(G, nx.minimum_spanning_tree(G))
    assert verify(G, nx.minimum_spanning_edges(G))
    assert verify(matrix, minimum_spanning_tree(matrix.toarray()))
    assert verify(G, nx.maximum_spanning_tree(G)).reason == "lighter"


def test_a_key_or_a_weight_picks_among_parallel_edges():
    G = nx.MultiGraph([(0, 1, "slow", {"weight": 9}), (0, 1, "fast", {"weight": 2})])
    claims = [[(1, 0)], [(0, 1, "fast")], [(0, 1, 2)], [(0, 1, "slow")], [(0, 1, 9)], [(0, 1), (0, 1)]]
    assert [verify(G, claim).reason for claim in claims] == [None, None, None, "lighter", "lighter", "cycle"]
    verdict = verify(G, [(0, 1, "slow")])
    assert verdict.graph.ends([verdict.witness]) == [(0, 1, "fast")]
    assert dataclasses.asdict(verdict) == {"reason": "lighter", "witness": 1, "replaces": 0}


@pytest.mark.parametrize(
    ("claim", "cause"),
    [
        ([("a", "z")], "not a vertex"),
        ([("a", "a")], "not in the graph"),
        ([("a", "b", 6)], "not in the graph"),
        ([("a", "b"), ("b", "a")], "more than once"),
        ([("a", "b"), 1], "but holds 1"),
        (None, "edge ids"),
    ],
)
def test_a_claim_of_edges_that_are_not_there_is_refused(claim, cause):
    with pytest.raises(InputError, match=cause):
        verify(TRIANGLE, claim)


@given(graphs(max_n=4, max_m=7, weights=(TIED, HUGE, WILD)))
def test_the_worst_loss_to_a_maximum_forest_is_what_trying_all_sets_gives(graph):
    whole = oracles.forest(graph, maximum=True)
    forests = {gone: oracles.forest(graph, gone, True) for k in range(3) for gone in combinations(range(graph.m), k)}
    weights = {gone: oracles.weight(graph, forest) for gone, forest in forests.items() if len(forest) == len(whole)}
    worst, result = min(weights, key=weights.get), most_vital_edges(graph, maximum=True)
    assert (tuple(result.removed), result.graph) == (worst, graph)
    assert result.increase == oracles.rounded(weights[()] - weights[worst], result.increase)


def test_a_progress_that_cannot_be_called_is_refused_before_the_search():
    with pytest.raises(InputError, match="progress is True"):
        most_vital_edges(TRIANGLE, progress=True)


def test_an_error_before_the_first_step_of_the_search_reaches_the_caller():
    with pytest.raises(TypeError):
        most_vital_edges(dataclasses.replace(mstviz.as_graph(TRIANGLE), names=None))


@pytest.mark.parametrize("name", [name for name in mstviz.__all__ if name.islower()])
def test_a_public_function_documents_each_parameter_its_result_and_an_example(name):
    text = inspect.getdoc(getattr(mstviz, name))
    assert all(f"\n{heading}\n---" in text for heading in ("Parameters", "Returns", "Examples"))
    described = {line.split(" :")[0].lstrip("*") for line in text.splitlines()}
    assert set(inspect.signature(getattr(mstviz, name)).parameters) <= described


def test_check_is_offered_like_the_other_functions():
    assert "check" in dir(mstviz)
    assert not mstviz.check(lambda n, edges: 0)
    assert not hasattr(mstviz, "cheque")
