import networkx as nx
from hypothesis import given

from mstviz import solve
from mstviz.solver.cut_off import cut_off
from tests.graphs import graphs


@given(graph=graphs(max_n=16, max_m=16))
def test_a_bridge_cuts_off_the_smaller_side_of_its_own_component(kernel_mode, graph):
    solution, ends = solve(graph), list(zip(graph.u.tolist(), graph.v.tolist(), strict=True))
    expected = []
    for bridge in solution.bridges.tolist():
        rest = nx.Graph(ends[:bridge] + ends[bridge + 1 :])
        rest.add_nodes_from(ends[bridge])
        expected.append(min(len(nx.node_connected_component(rest, end)) for end in ends[bridge]))
    assert cut_off(graph, solution.tree, solution.bridges).tolist() == expected
