from dataclasses import replace

import numpy as np
from hypothesis import assume, given
from scipy.spatial import procrustes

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
