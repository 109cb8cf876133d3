"""Sensitivity analysis: the heaviest tree edge on the cycle of every non-tree edge."""

from mstviz.graph import Ids
from mstviz.solver.contraction.minor import whole
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime import jit
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.verification.boruvka_tree import boruvka_tree
from mstviz.solver.verification.path_maxima import path_maxima


def last_on_paths(graph: OrderedGraph, forest: Ids) -> Ids:
    """For every edge, the last in the graph's order on the path between its ends in a forest, or -1."""
    with jit.sized_for(graph.n + graph.m):
        everything, tally = whole(graph), Tally()
        return path_maxima(everything, boruvka_tree(everything, forest, tally), tally)
