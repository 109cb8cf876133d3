"""Kruskal's algorithm, in O(m log n)."""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.blocked_sets import BLOCK, Elements, in_stages, shortlist, top
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.jit import kernel


def kruskal(graph: OrderedGraph, seed: int | None = None) -> Ids:
    """The edges of the minimum spanning forest, lightest first."""
    tree = np.empty(min(graph.m, max(graph.n - 1, 0)), np.int32)
    up = np.arange(graph.n, dtype=np.uint32)
    count = 0
    for stage in in_stages(graph.by_weight, up):
        count += _keep_joining_edges(*stage, up, tree[count:])
        if count == len(tree):
            break
    return tree[:count]


@kernel
def _keep_joining_edges(ids: Ids, u: Elements, v: Elements, up: Elements, kept: Ids) -> int:
    """Put in `kept` each edge that joins two trees, until it is full, and count them.

    The higher top goes under the lower. That is quicker than union by rank on large graphs: there are no ranks to
    fetch, and the tops gather at the start of the array. Path halving alone keeps a search to O(log n), amortised.
    """
    count, rows = 0, np.empty((BLOCK, 3), np.uint32)
    for start in range(0, len(ids), BLOCK):
        if count == len(kept):
            break
        for row in range(shortlist(start, u, v, up, rows)):
            a, b = top(up, rows[row, 1]), top(up, rows[row, 2])
            if a != b:
                up[max(a, b)] = min(a, b)
                kept[count] = ids[rows[row, 0]]
                count += 1
    return count
