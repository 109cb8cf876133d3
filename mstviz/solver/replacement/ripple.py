"""Replacement edges by the Ripple tree, in O((m + n) log n).

This is Algorithm 1 in the early version of Bader and Burkhardt, "A Linear Time Algorithm for Finding Minimum Spanning
Tree Replacement Edges". With vertices numbered in preorder, IN[x] is x and OUT[x] lies just before x + size[x].
"""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.order import EdgeList
from mstviz.solver.replacement.bridges import count_replaceable
from mstviz.solver.replacement.rooting import RootedForest
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch
from mstviz.solver.runtime.jit import lean_kernel


def ripple(forest: RootedForest, non_tree: EdgeList) -> Ids:
    """For each vertex, the replacement of the edge to its parent, or -1."""
    return counted_ripple(forest, non_tree)[0]


def counted_ripple(forest: RootedForest, non_tree: EdgeList) -> tuple[Ids, int]:
    """The replacements, and how often the loop of PathLabel ran."""
    replacement = np.full(len(forest.parent), -1, np.int32)
    wanted = count_replaceable(forest, non_tree)
    return replacement, _scan(*non_tree, forest.size, forest.parent.copy(), replacement, wanted)


@lean_kernel
def _scan(ids: Ids, u: Ids, v: Ids, size: Ids, ripple_tree: Ids, replacement: Ids, wanted: int) -> int:
    """Label both sides of each edge's cycle until `wanted` replacements are found, and count the steps."""
    steps = 0
    for i in range(len(ids)):
        if wanted == 0:
            break
        if i + AHEAD < len(ids):
            for end in (u[i + AHEAD], v[i + AHEAD]):
                prefetch(size, end)
                prefetch(ripple_tree, end)
                prefetch(replacement, end)
        for s, t in ((u[i], v[i]), (v[i], u[i])):
            walked, found = _path_label(s, t, ids[i], size, ripple_tree, replacement)
            steps += walked
            wanted -= found
    return steps


@lean_kernel
def _path_label(s: int, t: int, edge: int, size: Ids, ripple_tree: Ids, replacement: Ids) -> tuple[int, int]:
    """Walk up from s to an ancestor of t, and point the vertices passed at it. Returns (steps, replacements set).

    Each of the plans ANC, LEFT and RIGHT ends its walk at the first vertex whose interval holds t, so one test serves
    for all three. A pointer moves only after its vertex has a replacement, so one test serves for lines 14 and 16.
    """
    steps = found = 0
    top = s
    while not top <= t < top + size[top]:
        if replacement[top] < 0:
            replacement[top] = edge
            found += 1
        top = ripple_tree[top]
        steps += 1
    while s != top:  # Walking again takes the place of the list L.
        above = ripple_tree[s]
        ripple_tree[s] = top
        s = above
    return steps, found
