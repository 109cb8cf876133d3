"""Replacement edges in O(m + n), on the disjoint sets of Gabow and Tarjan.

This is Algorithm 1 in the later version of Bader and Burkhardt, "A Linear Time Algorithm for Finding Minimum Spanning
Tree Replacement Edges", with vertices numbered in preorder, so that IN[x] is x. PathLabel runs first from the later
end, under plan ANC or RIGHT, whose tests need only IN. It stops at the top of the set that holds the lowest common
ancestor, and reaching that same vertex takes the place of plan LEFT's test for the walk from the earlier end.
"""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.order import EdgeList
from mstviz.solver.replacement.bridges import count_replaceable
from mstviz.solver.replacement.microsets import Unsigned, find, link, make_sets, plainly_together
from mstviz.solver.replacement.rooting import RootedForest
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch
from mstviz.solver.runtime.jit import lean_kernel


def gabow_tarjan(forest: RootedForest, non_tree: EdgeList) -> Ids:
    """For each vertex, the replacement of the edge to its parent, or -1."""
    # Counting the bridges for the early exit would take about as long as the whole scan.
    return _run(forest, non_tree, len(forest.parent), None)[0]


def counted_gabow_tarjan(forest: RootedForest, non_tree: EdgeList) -> tuple[Ids, int, int]:
    """The replacements, how often the loop of PathLabel ran, and the steps that `find` spent on merging macrosets.

    Like `counted_ripple`, it takes the early exit. A walk jumps at most once and then sets a replacement with every
    turn, so the loop runs fewer than 2m times.
    """
    return _run(forest, non_tree, count_replaceable(forest, non_tree), forest.size)


def _run(forest: RootedForest, non_tree: EdgeList, wanted: int, size: Ids | None) -> tuple[Ids, int, int]:
    replacement = np.full(len(forest.parent), -1, np.int32)
    u, v = non_tree.u.view(np.uint32), non_tree.v.view(np.uint32)
    loop_steps, set_steps = _scan(non_tree.ids, u, v, *make_sets(forest), replacement, wanted, size)
    return replacement, int(loop_steps), int(set_steps)


@lean_kernel
def _scan(
    ids: Ids,
    u: Unsigned,
    v: Unsigned,
    vertices: Unsigned,
    microsets: Unsigned,
    replacement: Ids,
    wanted: int,
    size: Ids | None,
) -> tuple[int, int]:
    """Label each edge's cycle until `wanted` replacements are found. Jumps are counted only if `size` is given."""
    found = jumps = set_steps = 0
    for i in range(len(ids)):
        if found == wanted:
            break
        if i + AHEAD < len(ids):
            prefetch(vertices, 2 * np.int64(u[i + AHEAD]))
            prefetch(vertices, 2 * np.int64(v[i + AHEAD]))
        s, t = np.int64(max(u[i], v[i])), np.int64(min(u[i], v[i]))
        right = left = -1  # If the ends are in one set, both walks jump to its top, wherever that is.
        if not plainly_together(vertices, s, t):
            (right, steps), (left, more_steps) = find(vertices, microsets, s), find(vertices, microsets, t)
            set_steps += steps + more_steps
        if size is not None:
            jumps += int(right != s and s != t) + int(left != t and s >= t + size[t])
        if left == right:
            continue
        while right > t:
            replacement[right] = ids[i]
            link(microsets, right)
            right, steps = find(vertices, microsets, right)
            found, set_steps = found + 1, set_steps + steps
        while left > right:
            replacement[left] = ids[i]
            link(microsets, left)
            left, steps = find(vertices, microsets, left)
            found, set_steps = found + 1, set_steps + steps
    return found + jumps, set_steps
