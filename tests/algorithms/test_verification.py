import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from mstviz.algorithms.edges import edges_of
from mstviz.algorithms.verification import judge
from mstviz.solver.verification.verification import light_edges
from tests import oracles
from tests.graphs import graphs


@given(graphs(), st.sets(st.integers(0, 17)))
def test_an_edge_is_heavy_when_lighter_edges_of_the_forest_join_its_ends(graph, left_out):
    edges, ids = edges_of(graph), oracles.forest(graph, without=left_out)
    forest = [edges[edge] for edge in ids]
    verdicts = list(judge(graph.n, forest, edges))
    assert [verdict.edge for verdict in verdicts] == [edge for edge in edges if edge not in forest]
    light = light_edges(graph, ids)
    for verdict in verdicts:
        lighter = nx.empty_graph(graph.n)
        lighter.add_edges_from((edge.u, edge.v) for edge in forest if edge < verdict.edge)
        assert verdict.heavy == nx.has_path(lighter, verdict.edge.u, verdict.edge.v) == (not light[verdict.edge.id])
