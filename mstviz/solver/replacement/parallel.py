"""Replacement edges in O(log n) synchronous rounds of O(n) processors, which threads share among them.

This is the MINIMUM-CRCW algorithm of Shen, "Improved parallel algorithms for the most vital edge of a graph with
respect to minimum spanning tree". Every replacement lies in the second forest, the minimum one of the non-tree edges.
Each end of each of its edges is a processor that labels the tree's path from there up to the lowest common ancestor.
As in the paper, building the forests is left to another algorithm; here that is Kruskal's, on one thread.

The preorder numbers are the Euler tour: x is an ancestor of t when the tour meets t between entering and leaving x.
A label at x in round j covers the 2**j edges above x. In a round, every cell that two processors share is either only
read or only lowered, atomically, so neither the number of threads nor their timing can change the outcome.
The work and the memory are O(n log d), for a tree of depth d, after the second forest.
"""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.disjoint_sets import singletons, union
from mstviz.solver.order import EdgeList
from mstviz.solver.replacement.rooting import RootedForest
from mstviz.solver.runtime.intrinsics import write_minimum
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.threads import in_shares


def parallel(forest: RootedForest, non_tree: EdgeList, threads: int | None = None) -> Ids:
    """For each vertex, the replacement of the edge to its parent, or -1."""
    n = len(forest.parent)
    second = np.empty(n, np.int32)
    second = second[: _second_forest(non_tree.u, non_tree.v, singletons(n), second)]
    # Processors 2i and 2i + 1 carry the label i, the place of their edge among the second forest's, lightest first.
    ends = np.stack([non_tree.u[second], non_tree.v[second]], axis=1)
    at, goal = ends.ravel(), ends[:, ::-1].flatten()
    labels = np.full(n, len(second), np.int32)
    for jump in reversed(_jumps(forest.parent, threads)):
        longer, labels = labels, labels.copy()
        in_shares(_split_labels, n, jump, longer, labels, len(second), threads=threads)
        in_shares(_climb, len(at), jump, forest.size, at, goal, labels, threads=threads)
    in_shares(_label_last_edges, len(at), forest.size, at, goal, labels, threads=threads)
    return np.append(non_tree.ids[second], np.int32(-1))[labels]


def _jumps(parent: Ids, threads: int | None) -> list[Ids]:
    """Pointer jumping: table j leads 2**j edges up, or to the root. The last table leads to the roots."""
    tables = [parent]
    while True:
        doubled = np.empty_like(parent)
        if not any(in_shares(_double, len(parent), tables[-1], doubled, threads=threads)):
            return tables
        tables.append(doubled)


@kernel
def _second_forest(u: Ids, v: Ids, trees: Ids, kept: Ids) -> int:
    count = 0
    for i in range(len(u)):
        if union(trees, u[i], v[i]):
            kept[count] = i
            count += 1
    return count


@kernel
def _double(start: int, stop: int, jump: Ids, doubled: Ids) -> bool:
    """Make two jumps one, and tell whether any pointer moved."""
    moved = False
    for x in range(start, stop):
        doubled[x] = jump[jump[x]]
        moved |= doubled[x] != jump[x]
    return moved


@kernel
def _split_labels(start: int, stop: int, jump: Ids, longer: Ids, labels: Ids, blank: int) -> None:
    """A label of the round before covers two of this round's jumps. Hand it to the upper; the lower has it already."""
    for x in range(start, stop):
        if longer[x] != blank:
            write_minimum(labels, jump[x], longer[x])


@kernel
def _climb(start: int, stop: int, jump: Ids, size: Ids, at: Ids, goal: Ids, labels: Ids) -> None:
    """Each processor jumps, and labels what it jumps over, unless it would land on an ancestor of its goal."""
    for processor in range(start, stop):
        above = jump[at[processor]]
        if not above <= goal[processor] < above + size[above]:
            write_minimum(labels, at[processor], processor // 2)
            at[processor] = above


@kernel
def _label_last_edges(start: int, stop: int, size: Ids, at: Ids, goal: Ids, labels: Ids) -> None:
    """A processor now stands just below the lowest common ancestor, unless it started on it."""
    for processor in range(start, stop):
        x = at[processor]
        if not x <= goal[processor] < x + size[x]:
            write_minimum(labels, x, processor // 2)
