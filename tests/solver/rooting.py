"""What a replacement method is given."""

from mstviz import minimum_spanning_forest
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.rooting import non_tree_edges, root_forest


def rooted(graph):
    ordered, tree = OrderedGraph(graph), minimum_spanning_forest(graph)
    forest = root_forest(ordered, tree)
    return forest, non_tree_edges(ordered, tree, forest)
