from dataclasses import replace

import numpy as np
from hypothesis import assume, given
from scipy.spatial import Delaunay, procrustes

from mstviz import Graph
from mstviz.generators import generate
from mstviz.layout.large import rough_positions
from tests.graphs import graphs


def test_a_grid_without_coordinates_is_drawn_as_a_grid():
    grid = generate("grid", 900)
    *_, disparity = procrustes(grid.positions, rough_positions(replace(grid, positions=None)))
    assert disparity < 0.02


def test_coordinates_are_kept():
    mesh = generate("delaunay", 300)
    assert np.array_equal(rough_positions(mesh), mesh.positions)


@given(graphs(max_n=30, max_m=40))
def test_every_vertex_of_any_graph_gets_a_place_of_its_own(graph):
    assume(graph.n > 2)
    positions = rough_positions(graph)
    assert np.isfinite(positions).all()
    assert len(np.unique(positions, axis=0)) == graph.n


def test_roads_are_laid_out_by_their_lengths_where_a_ring_road_would_fold_the_town():
    rng = np.random.default_rng(0)
    places = rng.normal(size=(800, 2))
    places *= np.hypot(*places.T)[:, None]  # Crowded in the middle, with long roads round the outside.
    u, v = np.unique(np.sort(Delaunay(places).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0).T
    by_length = Graph.from_arrays(u, v, np.hypot(*(places[u] - places[v]).T))
    by_count = replace(by_length, w=np.ones(len(u)))
    ours, plain = (procrustes(places, rough_positions(graph))[2] for graph in (by_length, by_count))
    assert ours < 0.2 < plain


def test_a_few_vertices_without_coordinates_go_among_their_neighbours():
    grid = generate("grid", 100)
    gappy = grid.positions.copy()
    gappy[[34, 66]] = np.nan
    assert np.allclose(rough_positions(replace(grid, positions=gappy)), grid.positions)


def test_a_main_component_keeps_most_of_the_picture_beside_many_fragments():
    grid = generate("grid", 900)
    x, y = rough_positions(Graph.from_arrays(grid.u, grid.v, grid.w, 1200)).T
    assert x[:900].max() < x[900:].min()
    assert np.ptp(x[:900]) > 0.55 * np.ptp(x)
    assert np.ptp(y[:900]) == np.ptp(y)
