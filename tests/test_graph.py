import pickle
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from mstviz import Graph, InputError, InputWarning

pytestmark = pytest.mark.filterwarnings("error")

LONG = np.longdouble
needs_long_doubles = pytest.mark.skipif(np.finfo(LONG).nmant <= 52, reason="a long double is a double here")


def parallel(weights):
    return Graph.from_arrays([0] * len(weights), [1] * len(weights), weights)


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ([2**53 + 1, 2**53, 1.0], [2**53 + 1, 2**53, 1]),
        ([np.uint64(2**63 - 1), -1], [2**63 - 1, -1]),
        (np.array([2**62 + 1, 3], object), [2**62 + 1, 3]),
        ([10**20, 0.5], [1e20, 0.5]),
        ([Decimal("0.1"), Fraction(1, 4), True], [0.1, 0.25, 1]),
    ],
)
def test_numbers_that_can_be_kept_exactly_are(given, kept):
    assert parallel(given).w.tolist() == kept


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ([2**63 + 1, 2**63, -1], r"w\[0\] is too large"),
        ([1, 10**5000], r"w\[1\] is too large"),
        (np.array([1, 2**63], np.uint64), r"w\[1\] is too large"),
        ([2**53 + 1, 0.5, 2**53], r"w\[0\] and w\[2\] differ"),
        ([10**400, 0.5], "beyond the largest"),
        ([1, None], r"w\[1\] is None, not a number"),
        ([2**60, float("nan")], r"w\[1\] is nan"),
        (np.array([1j]), "floats or integers"),
        (np.ma.array([1, 2], mask=[0, 1]), r"w\[1\] is masked"),
    ],
    ids=range(9),
)
def test_numbers_that_would_give_a_wrong_tree_are_refused(given, cause):
    with pytest.raises(InputError, match=cause):
        parallel(given)


@pytest.mark.parametrize("given", [[0.5, 2**53 + 1], [1, Fraction(1, 3)]])
def test_rounding_that_keeps_the_order_is_a_note_and_a_warning_at_the_callers_line(given):
    with pytest.warns(InputWarning, match=r"rounded.*w\[1\]") as caught:
        graph = parallel(given)
    assert (graph.notes, caught[0].filename) == ((str(caught[0].message),), __file__)


@needs_long_doubles
def test_long_doubles_follow_the_same_rules():
    assert parallel(np.array([2**60 + 1, 1], LONG)).w.tolist() == [2**60 + 1, 1]
    with pytest.raises(InputError, match="beyond the largest"):
        parallel(np.array([LONG("1e400")]))
    with pytest.raises(InputError, match="differ"):
        parallel(np.array([1, 1 + np.finfo(LONG).eps], LONG))


def test_a_symmetric_matrix_passed_as_arrays_gets_a_note():
    with pytest.warns(InputWarning, match="its own replacement"):
        assert Graph.from_arrays([0, 1, 1, 2], [1, 0, 2, 1], [4, 4, 7, 7]).m == 4
    assert not Graph.from_arrays([0, 1, 1, 2], [1, 0, 2, 1], [4, 4, 7, 8]).notes
    assert not Graph.from_arrays([0, 1, 2], [1, 2, 0], [1, 1, 1]).notes


def test_a_missing_attribute_is_a_note_that_names_those_that_exist():
    G = nx.Graph([(0, 1, {"length": 5}), (1, 2, {"km": 2})])
    with pytest.warns(InputWarning, match="No edge has the attribute 'lenght'.*'length', 'km'"):
        assert Graph.from_networkx(G, weight="lenght").w.tolist() == [1, 1]
    with pytest.warns(InputWarning, match="missing on 1 of 2 edges.*'km'"):
        assert Graph.from_networkx(G, weight="length").w.tolist() == [5, 1]
    assert not Graph.from_networkx(G, weight=None).notes


def test_edges_are_given_back_with_the_callers_nodes_and_keys_after_mirrors_are_merged():
    G = nx.MultiDiGraph([(1, "1", "a", {"weight": 2}), ("1", 1, "b", {"weight": 2}), ("1", (0, 0), "c", {"weight": 3})])
    graph = Graph.from_networkx(G)
    assert graph.ends([0, 1]) == [(1, "1", "a"), ("1", (0, 0), "c")]
    assert graph.names == ["1 (int)", "1 (str)", "(0, 0)"]
    assert replace(graph, u=graph.u[1:], v=graph.v[1:], w=graph.w[1:]).ends([0]) == [("1 (str)", "(0, 0)")]


def test_a_graph_is_pickled_with_as_much_of_the_callers_as_can_be():
    def copied(G):
        return pickle.loads(pickle.dumps(Graph.from_networkx(G))).ends([0])

    assert copied(nx.Graph([((0, 1), 2, {"weight": 1, "call": lambda: 0})])) == [((0, 1), 2)]
    assert copied(nx.Graph([(copied, 2, {"weight": 1})])) == [(str(copied), "2")]
