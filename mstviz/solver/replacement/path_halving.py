"""Replacement edges by union-find with path halving: a tree edge is contracted as soon as it has one.

The sets are subtrees named by their top vertex. They are joined upwards and searched with path halving, which is
O((m + n) log n) at worst and close to linear in practice.
"""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.blocked_sets import BLOCK, Elements, in_stages, shortlist, top
from mstviz.solver.order import EdgeList
from mstviz.solver.replacement.rooting import RootedForest
from mstviz.solver.runtime.intrinsics import prefetch
from mstviz.solver.runtime.jit import kernel


def union_find(forest: RootedForest, non_tree: EdgeList) -> Ids:
    """For each vertex, the replacement of the edge to its parent, or -1."""
    parent = forest.parent.view(np.uint32)
    up = np.arange(len(parent), dtype=np.uint32)
    replacement = np.full(len(parent), -1, np.int32)
    for stage in in_stages(non_tree, up):
        _contract_cycles(*stage, parent, up, replacement)
    return replacement


@kernel
def _contract_cycles(ids: Ids, u: Elements, v: Elements, parent: Elements, up: Elements, replacement: Ids) -> None:
    """Give each edge to the tree edges on its cycle that have none yet: those above the tops of the sets on it.

    Of two different tops, the later in preorder lies below the cycle's highest vertex, so its edge is on the cycle.
    """
    rows = np.empty((BLOCK, 3), np.uint32)
    for start in range(0, len(ids), BLOCK):
        listed = shortlist(start, u, v, up, rows)
        for row in range(listed):
            for x in (rows[row, 1], rows[row, 2]):
                prefetch(parent, x)
                prefetch(replacement, x)
        for row in range(listed):
            a, b = top(up, rows[row, 1]), top(up, rows[row, 2])
            while a != b:
                a, b = max(a, b), min(a, b)
                replacement[a] = ids[rows[row, 0]]
                up[a] = parent[a]
                a = top(up, parent[a])
