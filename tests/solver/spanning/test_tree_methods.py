import networkx as nx
import numpy as np
import pytest

from mstviz import Graph, minimum_spanning_forest
from mstviz.generators import generate
from mstviz.solver.order import OrderedGraph
from tests import oracles
from tests.solver.hard_graphs import ruler, scattered, side_by_side

pytestmark = [pytest.mark.filterwarnings("error"), pytest.mark.parametrize("method", ["prim", "boruvka", "kkt"])]


@pytest.mark.parametrize("maximum", [False, True])
def test_a_tied_graph_of_many_components_gives_the_brute_force_forest(kernel_mode, method, maximum):
    graph = side_by_side(ruler(256, 400), scattered(500, 700, weights=3), scattered(40, 15, weights=2))
    expected = oracles.forest(graph, maximum=maximum)
    for seed in range(3):
        assert minimum_spanning_forest(graph, method, seed, maximum).tolist() == expected


@pytest.mark.parametrize("weights", [1, 5, 2**62])
@pytest.mark.parametrize("m", [30_000, 150_000])
def test_every_seed_gives_kruskals_edges_on_a_large_multigraph(method, m, weights):
    graph = side_by_side(scattered(40_000, m, weights), ruler(2**13, m // 4))
    for maximum in (False, True):
        expected = minimum_spanning_forest(graph, "kruskal", maximum=maximum)
        for seed in (None, 0, 1) if method == "kkt" else (None,):
            assert np.array_equal(minimum_spanning_forest(graph, method, seed, maximum), expected)


def test_a_delaunay_graph_gives_the_edges_that_networkx_finds(method):
    graph = generate("delaunay", 8000)
    peer = nx.Graph()
    peer.add_edges_from((graph.u[e], graph.v[e], {"weight": graph.w[e], "id": e}) for e in range(graph.m))
    expected = sorted(data["id"] for *_, data in nx.minimum_spanning_edges(peer))
    assert minimum_spanning_forest(graph, method, 0).tolist() == expected


@pytest.mark.parametrize("direction", [1, -1])
def test_a_ring_of_a_million_steadily_heavier_edges_loses_the_heaviest(method, direction):
    n = 10**6
    graph = Graph.from_arrays(np.arange(n), (np.arange(n) + 1) % n, direction * np.arange(n))
    assert np.array_equal(minimum_spanning_forest(graph, method, 0), np.delete(np.arange(n), graph.w.argmax()))


def test_the_edges_are_neither_sorted_nor_changed(method, monkeypatch):
    monkeypatch.delattr(OrderedGraph, "by_weight")
    graph, twin = ruler(128, 300), ruler(128, 300)
    assert minimum_spanning_forest(graph, method, 0).tolist() == list(range(127))
    assert all(np.array_equal(getattr(graph, array), getattr(twin, array)) for array in "uvw")


@pytest.mark.parametrize("n", [0, 3])
def test_a_graph_without_edges_has_an_empty_forest(kernel_mode, method, n):
    assert len(minimum_spanning_forest(Graph.from_arrays([], [], [], n), method)) == 0
