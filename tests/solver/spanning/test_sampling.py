import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mstviz import Graph, InputError
from mstviz.solver.spanning.sampling import Trials
from mstviz.solver.verification.verification import light_edges
from tests import oracles
from tests.graphs import graphs
from tests.solver.hard_graphs import scattered


@given(graph=graphs(max_n=12, max_m=30), p=st.sampled_from([0.2, 0.5, 1]), seed=st.integers(0, 9))
def test_a_trial_counts_the_light_edges_of_its_samples_forest(kernel_mode, graph, p, seed):
    by_weight = np.argsort(graph.w, kind="stable")
    expected = []
    for coins in np.random.default_rng(seed).random((3, graph.m)):
        forest = oracles.forest(graph, without=set(by_weight[coins >= p].tolist()))
        expected.append(light_edges(graph, forest).sum())
    assert Trials(graph, p, seed).light_counts(3).tolist() == expected


def test_the_series_is_the_same_however_it_is_cut_into_batches():
    graph = scattered(3000, 100_000, weights=50)
    trials = Trials(graph, 0.3, seed=4)
    batches = np.concatenate([trials.light_counts(count) for count in (1, 0, 13, 11)])
    assert np.array_equal(batches, Trials(graph, 0.3, seed=4).light_counts(25))
    assert len(set(batches)) > 15


@pytest.mark.parametrize("p", [0.25, 0.5])
def test_counts_on_a_complete_graph_follow_the_negative_binomial(p):
    n = 60
    u, v = np.triu_indices(n, 1)
    counts = Trials(Graph.from_arrays(u, v, np.random.default_rng(0).random(len(u))), p).light_counts(4000)
    assert counts.mean() == pytest.approx((n - 1) / p, rel=0.01)
    assert counts.var() == pytest.approx((n - 1) * (1 - p) / p**2, rel=0.1)


@pytest.mark.parametrize("p", [0, -0.5, 1.01, float("nan")])
def test_an_impossible_probability_is_refused(p):
    with pytest.raises(InputError, match="above 0 and at most 1"):
        Trials(scattered(3, 3, weights=3), p)
