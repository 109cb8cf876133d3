"""How many vertices each bridge cuts off, and the bridges ranked by that count."""

import numpy as np

from mstviz.graph import Graph, Ids
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.rooting import root_forest
from mstviz.solver.runtime import jit


def cut_off(graph: Graph, tree: Ids, bridges: Ids) -> Ids:
    """For each bridge, the number of vertices on its smaller side, in O(n + m). `tree` is any spanning forest."""
    if not len(bridges):
        return np.empty(0, np.int32)
    with jit.sized_for(graph.n + graph.m):
        forest = root_forest(OrderedGraph(graph), tree)
    below = np.maximum(forest.number[graph.u[bridges]], forest.number[graph.v[bridges]])
    roots = np.flatnonzero(forest.edge < 0)
    whole = forest.size[roots[np.searchsorted(roots, below) - 1]]  # In preorder a tree follows its root.
    return np.minimum(forest.size[below], whole - forest.size[below])


def worst_first(counts: Ids) -> Ids:
    """The positions of the counts, the largest first, ties to the lowest position."""
    return np.argsort(-counts, kind="stable").astype(np.int32)
