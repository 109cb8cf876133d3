import networkx as nx
from hypothesis import given

from mstviz import minimum_spanning_forest
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.bridges import count_replaceable
from mstviz.solver.replacement.rooting import non_tree_edges, root_forest
from tests.graphs import graphs


def rooted(graph):
    ordered, tree = OrderedGraph(graph), minimum_spanning_forest(graph)
    forest = root_forest(ordered, tree)
    return tree.tolist(), forest, non_tree_edges(ordered, tree, forest)


@given(graph=graphs(max_n=14))
def test_every_subtree_is_a_range_of_numbers_and_every_tree_edge_leads_to_a_parent(kernel_mode, graph):
    tree, (number, parent, size, edge), _ = rooted(graph)
    assert sorted(number.tolist()) == list(range(graph.n))
    assert parent[number[0]] == number[0]
    assert sorted(edge[edge >= 0].tolist()) == tree
    downwards = nx.empty_graph(graph.n, nx.DiGraph)
    downwards.add_edges_from((above, x) for x, above in enumerate(parent.tolist()) if above != x)
    for x in range(graph.n):
        assert nx.descendants(downwards, x) == set(range(x + 1, x + size[x]))
        ends = {number[graph.u[edge[x]]], number[graph.v[edge[x]]]} if edge[x] >= 0 else {x}
        assert ends == {x, parent[x]}


@given(graph=graphs())
def test_non_tree_edges_come_lightest_first_in_the_new_numbers(kernel_mode, graph):
    tree, forest, (ids, u, v) = rooted(graph)
    assert ids.tolist() == sorted(set(range(graph.m)) - set(tree), key=lambda edge: (graph.w[edge], edge))
    assert (u.tolist(), v.tolist()) == (forest.number[graph.u[ids]].tolist(), forest.number[graph.v[ids]].tolist())


@given(graph=graphs(max_n=14))
def test_the_count_of_replaceable_edges_leaves_out_the_bridges_that_networkx_finds(kernel_mode, graph):
    tree, forest, non_tree = rooted(graph)
    bridges = list(nx.bridges(nx.MultiGraph(zip(graph.u.tolist(), graph.v.tolist(), strict=True))))
    assert count_replaceable(forest, non_tree) == len(tree) - len(bridges)
