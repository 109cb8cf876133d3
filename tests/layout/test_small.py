import networkx as nx
import numpy as np
from hypothesis import given, settings
from scipy.spatial.distance import pdist

from mstviz import Graph
from mstviz.examples import load_example
from mstviz.layout.small import readable_positions
from tests.graphs import graphs


@settings(max_examples=30)
@given(graphs())
def test_a_layout_is_the_same_each_time_and_keeps_vertices_apart(graph):
    points = readable_positions(graph)
    np.testing.assert_array_equal(points, readable_positions(graph))
    assert graph.n == 1 or pdist(points).min() > 0.05 * np.ptp(points, axis=0).max()


def test_a_grid_without_coordinates_comes_out_as_a_grid():
    graph = Graph.from_networkx(nx.grid_2d_graph(9, 12), weight=None)
    points = readable_positions(graph)
    lengths = np.linalg.norm(points[graph.u] - points[graph.v], axis=1)
    assert lengths.max() < 1.5 * lengths.min()
    assert pdist(points).min() >= lengths.min() - 1e-9


def test_roomy_coordinates_keep_their_shape():
    graph = load_example("paper")
    scales = pdist(readable_positions(graph)) / pdist(graph.positions)
    np.testing.assert_allclose(scales, scales[0])


def test_a_vertex_without_coordinates_goes_between_its_neighbours():
    path = Graph.from_arrays([0, 1], [1, 2], [1, 1])
    points = readable_positions(Graph(path.u, path.v, path.w, path.names, np.array([[0, 0], [np.nan] * 2, [8, 8]])))
    np.testing.assert_allclose(points[1], (points[0] + points[2]) / 2)
