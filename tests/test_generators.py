import math

import networkx as nx
import numpy as np
import pytest

from mstviz import InputError, minimum_spanning_forest
from mstviz.generators import KINDS, generate
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.ripple import counted_ripple
from mstviz.solver.replacement.rooting import non_tree_edges, root_forest
from mstviz.solver.runtime import jit


def edges(graph):
    return list(zip(graph.u.tolist(), graph.v.tolist(), graph.w.tolist(), strict=True))


@pytest.mark.parametrize("kind", KINDS)
def test_graphs_are_connected_and_simple_at_every_size(kind):
    sizes = (4, 8, 64, 2048) if kind == "ripple-worst" else (*range(KINDS[kind].fewest_vertices, 20), 200, 1500)
    for n in sizes:
        graph = generate(kind, n, seed=n)
        simple = nx.Graph((u, v) for u, v, _ in edges(graph) if u != v)
        assert sorted(simple) == list(range(n)) == list(range(graph.n))
        assert nx.is_connected(simple)
        assert simple.number_of_edges() == graph.m <= KINDS[kind].edge_factor * n


@pytest.mark.parametrize("kind", KINDS)
def test_the_seed_decides_the_graph(kind):
    assert edges(generate(kind, 32, seed=1)) == edges(generate(kind, 32, seed=1)) != edges(generate(kind, 32, seed=2))


def test_small_graphs_have_small_distinct_whole_weights_and_large_ones_floats():
    small, large = generate("delaunay", 12), generate("delaunay", 1000)
    assert small.w.dtype == np.int64
    assert len(set(small.w.tolist())) == small.m
    assert 1 <= small.w.min() <= small.w.max() < 100
    assert large.w.dtype == np.float64
    assert 0.45 < large.w.mean() < 0.55


@pytest.mark.parametrize("n", [30, 400])
def test_delaunay_is_planar_and_holds_the_euclidean_minimum_spanning_tree(n):
    graph = generate("delaunay", n)
    mesh = nx.Graph((u, v) for u, v, _ in edges(graph))
    complete = nx.complete_graph(n)
    for u, v, data in complete.edges(data=True):
        data["weight"] = math.dist(graph.positions[u], graph.positions[v])
    assert nx.is_planar(mesh)
    assert all(mesh.has_edge(*edge) for edge in nx.minimum_spanning_tree(complete, algorithm="prim").edges)


def test_grid_edges_join_neighbouring_points():
    graph = generate("grid", 23)
    assert graph.m == 36
    assert (np.abs(graph.positions[graph.u] - graph.positions[graph.v]).sum(axis=1) == 1).all()


def test_rmat_has_hubs_and_a_random_graph_has_none():
    def largest_degree(kind):
        graph = generate(kind, 4096, edge_factor=8)
        assert graph.m > 7 * 4096
        return np.bincount(np.concatenate([graph.u, graph.v])).max()

    assert largest_degree("rmat") > 10 * largest_degree("random")


@pytest.mark.parametrize(("n", "factor", "m"), [(10, 1.5, 15), (6, 100, 15), (7, math.inf, 21), (500, 3, 1500)])
def test_a_random_graph_has_as_many_edges_as_asked_for_and_as_fit(n, factor, m):
    assert generate("random", n, edge_factor=factor).m == m


@pytest.mark.parametrize(("n", "steps", "twice_m"), [(64, 192, 190), (8192, 53_248, 24_574)])
def test_the_worst_case_makes_ripple_exceed_its_published_bound(n, steps, twice_m):
    graph = generate("ripple-worst", n)
    ordered, tree = OrderedGraph(graph), minimum_spanning_forest(graph)
    with jit.mode(compiled=False):
        forest = root_forest(ordered, tree)
        assert counted_ripple(forest, non_tree_edges(ordered, tree, forest))[1] == steps
    assert 2 * graph.m == twice_m


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"kind": "torus", "n": 9}, "choose from delaunay"),
        ({"kind": "delaunay", "n": 2}, "3 or more"),
        ({"kind": "path", "n": 2.5}, "whole number"),
        ({"kind": "path", "n": 10**400}, "too large"),
        ({"kind": "rmat", "n": 1000, "max_edges": 10_000}, "10,000 edges"),
        ({"kind": "grid", "n": 9, "edge_factor": 4}, "no edge factor"),
        ({"kind": "random", "n": 9, "edge_factor": math.nan}, "1 or more"),
        ({"kind": "random", "n": 9, "seed": -1}, "seed"),
        ({"kind": "ripple-worst", "n": 100}, "64 or 128"),
    ],
)
def test_bad_arguments_are_refused_with_the_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        generate(**arguments)
