"""Counting bridges in O(m + n), after Tarjan, "A note on finding the bridges of a graph"."""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.order import EdgeList
from mstviz.solver.replacement.rooting import RootedForest
from mstviz.solver.runtime.jit import kernel


def count_replaceable(forest: RootedForest, non_tree: EdgeList) -> int:
    """The number of tree edges that are not bridges. A scan that has found so many replacements can stop."""
    lowest = np.arange(len(forest.parent), dtype=np.int32)
    return _count_escapes(non_tree.u, non_tree.v, forest.parent, forest.size, lowest, lowest.copy())


@kernel
def _count_escapes(u: Ids, v: Ids, parent: Ids, size: Ids, lowest: Ids, highest: Ids) -> int:
    """Count the subtrees from which some edge leads to a number outside the subtree's own range."""
    for i in range(len(u)):
        a, b = min(u[i], v[i]), max(u[i], v[i])
        highest[a] = max(highest[a], b)
        lowest[b] = min(lowest[b], a)
    count = 0
    for x in range(len(parent) - 1, -1, -1):
        if lowest[x] < x or highest[x] >= x + size[x]:
            count += 1
        lowest[parent[x]] = min(lowest[parent[x]], lowest[x])
        highest[parent[x]] = max(highest[parent[x]], highest[x])
    return count
