from fractions import Fraction
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mstviz import Graph, InputError, Verdict, minimum_spanning_forest, read, verify
from mstviz.generators import generate
from mstviz.solver.contraction.minor import whole
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.verification.boruvka_tree import boruvka_tree
from mstviz.solver.verification.path_maxima import path_maxima
from mstviz.solver.verification.verification import light_edges
from tests import oracles
from tests.graphs import TIED, graphs
from tests.solver.hard_graphs import ruler, scattered, side_by_side

pytestmark = pytest.mark.filterwarnings("error")


def searched(graph, forest, maximum=False):
    """For each edge, the heaviest edge met by a search of the forest from one end to the other, or -1."""
    w = graph.w.tolist()
    peer = nx.empty_graph(graph.n)
    peer.add_edges_from((int(graph.u[e]), int(graph.v[e]), {"id": e}) for e in forest)
    heaviest = []
    for a, b in zip(graph.u.tolist(), graph.v.tolist(), strict=True):
        path = nx.shortest_path(peer, a, b) if nx.has_path(peer, a, b) else []
        ids = [peer.edges[step]["id"] for step in nx.utils.pairwise(path)]
        heaviest.append(max(ids, key=lambda e: (-w[e] if maximum else w[e], e), default=-1))
    return heaviest


def computed(graph, forest):
    everything = whole(OrderedGraph(graph))
    return path_maxima(everything, boruvka_tree(everything, np.array(forest, np.int32), Tally()), Tally()).tolist()


def some_forest(graph, seed, share=1.0):
    """A forest that takes no notice of the weights."""
    rng = np.random.default_rng(seed)
    shuffled = Graph.from_arrays(graph.u, graph.v, rng.permutation(graph.m), graph.n)
    return [edge for edge in oracles.forest(shuffled) if rng.random() < share]


@given(graph=graphs(max_n=30, max_m=60), seed=st.integers(0, 99), share=st.sampled_from([0.7, 1]))
def test_path_maxima_and_light_edges_agree_with_a_path_search(kernel_mode, graph, seed, share):
    forest = some_forest(graph, seed, share)
    heaviest = searched(graph, forest)
    assert computed(graph, forest) == heaviest
    w = graph.w.tolist()
    light = [graph.u[e] != graph.v[e] if top < 0 else (w[e], e) <= (w[top], top) for e, top in enumerate(heaviest)]
    assert light_edges(graph, forest).tolist() == light


@pytest.mark.parametrize("weights", [3, 10**6])
def test_path_maxima_agree_with_a_path_search_in_trees_of_several_heights(kernel_mode, weights):
    graph = side_by_side(scattered(700, 1800, weights), scattered(60, 150, weights), ruler(100, 0))
    forest = some_forest(graph, 0, share=0.995)
    assert computed(graph, forest) == searched(graph, forest)


@pytest.mark.parametrize("shape", ["random", "rising", "equal", "ruler", "noisy ruler"])
def test_path_maxima_on_a_deep_path_are_the_maxima_of_its_slices(shape):
    n, queries = 2**17 + 77, 20_000
    rng = np.random.default_rng(0)
    ticks = ruler(n, 0).w
    w = {
        "random": rng.random(n - 1),
        "rising": np.arange(n - 1),
        "equal": np.zeros(n - 1),
        "ruler": ticks,
        "noisy ruler": np.log2(ticks) + 9 * rng.random(n - 1) ** 8,
    }[shape]
    a = rng.integers(n - 1, size=queries)
    b = np.minimum(a + (n ** rng.random(queries)).astype(int), n - 1)
    graph = Graph.from_arrays(np.r_[np.arange(n - 1), b], np.r_[np.arange(1, n), a], np.r_[w, np.zeros(queries)])
    backwards = w[::-1].copy()  # Of equal edges the last is the heaviest.
    expected = [j - 1 - backwards[n - 1 - j : n - 1 - i].argmax() for i, j in zip(a, b, strict=True)]
    assert computed(graph, range(n - 1)) == [*range(n - 1), *expected]


@given(graph=graphs(max_n=5, max_m=6, weights=(TIED,)), maximum=st.booleans())
def test_of_all_sets_of_edges_exactly_the_minimum_forests_pass(graph, maximum):
    best = oracles.forest(graph, maximum=maximum)
    for size in range(graph.m + 1):
        for edges in combinations(range(graph.m), size):
            spans = size == len(best) == len(oracles.forest(graph, without=set(range(graph.m)) - set(edges)))
            minimal = spans and oracles.weight(graph, edges) == oracles.weight(graph, best)
            assert bool(verify(graph, edges, maximum)) == minimal


@given(graph=graphs(max_n=12, max_m=24), seed=st.integers(0, 99), maximum=st.booleans())
def test_a_spanning_forest_is_refuted_by_the_first_edge_that_would_improve_it(kernel_mode, graph, seed, maximum):
    forest = some_forest(graph, seed)
    w = [Fraction(weight) * (-1 if maximum else 1) for weight in graph.w.tolist()]
    swaps = [(e, top) for e, top in enumerate(searched(graph, forest, maximum)) if top >= 0 and w[e] < w[top]]
    assert verify(graph, forest, maximum) == (Verdict("lighter", *swaps[0]) if swaps else Verdict())


@given(graph=graphs(max_n=12, max_m=24), data=st.data())
def test_a_cycle_or_a_gap_is_shown_by_an_edge(kernel_mode, graph, data):
    claimed = [edge for edge in range(graph.m) if data.draw(st.booleans())]
    acyclic = oracles.forest(graph, without=set(range(graph.m)) - set(claimed))
    gaps = [e for e, top in enumerate(searched(graph, acyclic)) if top < 0 and graph.u[e] != graph.v[e]]
    if acyclic != claimed:
        assert verify(graph, claimed) == Verdict("cycle", min(set(claimed) - set(acyclic)))
    if gaps:
        assert verify(graph, acyclic) == Verdict("unjoined", gaps[0])


def test_a_large_tree_passes_until_one_left_out_edge_is_made_light():
    graph = generate("delaunay", 30_000)
    tree = minimum_spanning_forest(graph)
    assert verify(graph, tree[::-1])
    outsider = int(np.setdiff1d(np.arange(graph.m), tree)[-1])
    graph.w[outsider] = -1
    (pushed_out,) = np.setdiff1d(tree, minimum_spanning_forest(graph))
    assert verify(graph, tree) == Verdict("lighter", outsider, pushed_out)


@pytest.mark.parametrize("form", [list, set, iter, np.array, lambda ids: np.array(ids, np.uint8)])
def test_ids_may_come_in_any_collection(form):
    assert verify(read("example:paper"), form([8, 0, 1, 2, 3, 4, 6]))


@pytest.mark.parametrize("n", [0, 3])
def test_no_edges_are_the_forest_of_a_graph_without_edges(kernel_mode, n):
    assert verify(Graph.from_arrays([], [], [], n), [])


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ([0, 13], r"edges\[1\] is 13, but edges are numbered from 0 to 12"),
        ([-1], r"edges\[0\] is -1"),
        ([2**32], "is 4294967296"),
        ([2**70], "edge ids"),
        ([3, 5, 3], "edge 3 is listed more than once"),
        ([0.0, 1.5], "float64"),
        ([True, False], "bool"),
        ([(0, 1), (1, 2)], "not a vertex"),
        ([(0, 1), 2], "not a vertex"),
        ("12", "edge ids"),
        (7, "flat list"),
        (None, "flat list"),
    ],
)
def test_bad_ids_are_refused_with_the_cause(edges, cause):
    with pytest.raises(InputError, match=cause):
        verify(read("example:paper"), edges)
