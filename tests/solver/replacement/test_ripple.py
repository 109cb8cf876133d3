from mstviz import Graph, minimum_spanning_forest
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.ripple import counted_ripple
from mstviz.solver.replacement.rooting import non_tree_edges, root_forest


def steps(graph):
    ordered, tree = OrderedGraph(graph), minimum_spanning_forest(graph)
    forest = root_forest(ordered, tree)
    return counted_ripple(forest, non_tree_edges(ordered, tree, forest))[1]


def test_a_second_walk_jumps_over_the_first(kernel_mode):
    # The path 0-1-2-3-4. The edge 4-1 walks three steps; 4-0 jumps to 1 and takes one more.
    assert steps(Graph.from_arrays([0, 1, 2, 3, 4, 4], [1, 2, 3, 4, 1, 0], [1, 1, 1, 1, 2, 3])) == 3 + 2


def test_the_scan_stops_once_all_but_the_bridges_have_a_replacement(kernel_mode):
    # The same path, but 0-1 is a bridge, so after 4-1 the edges 4-2 and 3-1 are never walked.
    assert steps(Graph.from_arrays([0, 1, 2, 3, 4, 4, 3], [1, 2, 3, 4, 1, 2, 1], [1, 1, 1, 1, 2, 3, 4])) == 3
