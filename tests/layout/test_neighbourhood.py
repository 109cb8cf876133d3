import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from mstviz.layout.neighbourhood import piece_around
from tests.graphs import graphs


def as_networkx(graph):
    result = nx.empty_graph(graph.n, nx.MultiGraph)
    result.add_edges_from(zip(graph.u.tolist(), graph.v.tolist(), strict=True))
    return result


@given(graphs(), st.integers(1, 9), st.integers(1, 18))
def test_a_piece_is_connected_within_the_limits_and_made_of_the_nearest_vertices(graph, max_vertices, max_edges):
    piece = piece_around(graph, [0], max_vertices, max_edges)
    assert piece.graph.n <= max_vertices
    assert piece.graph.m <= max_edges
    assert nx.is_connected(as_networkx(piece.graph))
    assert piece.vertices[piece.graph.u].tolist() == graph.u[piece.edges].tolist()
    assert piece.graph.w.tolist() == graph.w[piece.edges].tolist()
    distances = nx.single_source_shortest_path_length(as_networkx(graph), 0)
    assert [distances[v] for v in piece.vertices.tolist()] == sorted(distances.values())[: piece.graph.n]
    if max_edges >= graph.m:
        assert piece.graph.n == min(max_vertices, len(distances))
