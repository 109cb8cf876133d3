"""For every edge of a graph, the heaviest edge on the path between its ends in a forest, in O(n + m) altogether.

This is Komlós's method on the Borůvka tree, with sets of depths held in words as in Hagerup, "An even simpler
linear-time algorithm for verifying minimum spanning trees". The path is cut at the lowest common ancestor into two
climbs from leaves. A search from the roots down knows, at each node, the heaviest edge so far on each climb through it.
These get lighter as the climbs get shorter, so one binary search finds all that the node's own edge outweighs. Komlós
showed that the searches take O(n + m) comparisons in all.

Depth here is that of a node's edge: 0 at the highest level with edges, `height - 1` at a leaf. A climb's top is the
depth of its last edge.
"""

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.contraction.minor import Minor
from mstviz.solver.runtime.intrinsics import AHEAD, count_bits, highest_bit, lowest_bit, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.sorting import Keys
from mstviz.solver.verification.boruvka_tree import BoruvkaTree, preorder
from mstviz.solver.verification.lca import Blocks, label_leaves, meeting_level

Depths = NDArray[np.int8]

# The columns of `climbs`, a row a node: the set of the tops of the climbs through the node, and for a leaf where its
# answers start. A leaf has one answer a top, the longest climb first.
_TOPS, _START = range(2)


def path_maxima(graph: Minor, tree: BoruvkaTree, tally: Tally) -> Ids:
    """The heaviest forest edge between the ends of each edge; -1 for a loop or an edge between two trees."""
    nodes = len(tree.parent)
    top, climbs = np.empty(graph.m, np.int8), np.zeros((nodes + 1, 2), np.int32)
    _cut_paths(graph.u, graph.v, label_leaves(tree, tally), tree.height, top, climbs)
    answers = np.empty(_gather_tops(tree, climbs), np.int32)
    comparisons = _descend(tree, preorder(tree, tally), graph.keys, _medians(tree.height), climbs, answers)
    heaviest, other = np.empty(graph.m, np.int32), np.empty(graph.m, np.int32)
    _look_up(graph.u, top, climbs, answers, heaviest)
    _look_up(graph.v, top, climbs, answers, other)
    _keep_heavier(graph.keys, heaviest, other)
    tally.add(4 * graph.m + 3 * nodes + 2**tree.height + len(answers) + comparisons)
    return heaviest


@kernel
def lighter(keys: Keys, a: int, b: int) -> bool:
    """Whether edge a comes before edge b."""
    return (keys[a] < keys[b]) | ((keys[a] == keys[b]) & (a < b))


@kernel
def _cut_paths(u: Ids, v: Ids, blocks: Blocks, height: int, top: Depths, climbs: Ids) -> None:
    """Find the top that each edge's two climbs share, or -1, and note it at their leaves."""
    for edge in range(len(u)):
        if edge + AHEAD < len(u):
            for leaf in (u[edge + AHEAD], v[edge + AHEAD]):
                prefetch(blocks, leaf)
                prefetch(climbs, leaf)
        level = meeting_level(blocks, u[edge], v[edge])
        if level <= 0:
            top[edge] = -1
            continue
        top[edge] = height - level
        climbs[u[edge], _TOPS] |= 1 << (height - level)
        climbs[v[edge], _TOPS] |= 1 << (height - level)


@kernel
def _gather_tops(tree: BoruvkaTree, climbs: Ids) -> int:
    """Hand each node's climbs to its parent, but for those that end there. Returns the number of answers."""
    count = 0
    for x in range(len(tree.parent)):
        tops = climbs[x, _TOPS]
        if x < tree.leaves:
            climbs[x, _START] = count
            count += count_bits(tops)
        if tops:
            climbs[tree.parent[x], _TOPS] |= tops & ~(1 << (tree.height - 1 - int(tree.level[x])))
    return count


@kernel
def _medians(height: int) -> Depths:
    """The middle element of every set of depths. There are 2^height sets, which is at most n."""
    median = np.empty(1 << height, np.int8)
    for depths in range(1, len(median)):
        inner = depths & (depths - 1) & ~(1 << highest_bit(depths))
        median[depths] = median[inner] if inner else lowest_bit(depths)
    return median


@kernel
def _first_from(tops: int, depths: int) -> int:
    """For each top, the first of `depths` that is not above it. A carry runs from the top through the gap to it."""
    gaps = ~depths
    return depths & ((gaps + (tops & gaps)) | tops)


@kernel
def _descend(tree: BoruvkaTree, order: Ids, keys: Keys, median: Depths, climbs: Ids, answers: Ids) -> int:
    """Fill in `answers`, and count the comparisons.

    For the node at depth d on the current path, `path[d]` is its edge and `maxima[d + 1]` is the set of the depths of
    the heaviest edges on its climbs, so the answer for a top is at the first of them that is not above the top.
    """
    path, maxima = np.empty(tree.height, np.int32), np.zeros(tree.height + 1, np.int64)
    comparisons = 0
    for i in range(len(order)):
        if i + 2 * AHEAD < len(order):
            prefetch(tree.edge, order[i + 2 * AHEAD])
            prefetch(climbs, order[i + 2 * AHEAD])
            prefetch(keys, tree.edge[order[i + AHEAD]])
        x = order[i]
        if tree.edge[x] < 0:
            continue
        depth, tops = tree.height - 1 - int(tree.level[x]), int(climbs[x, _TOPS])
        path[depth] = tree.edge[x]
        heavier = undecided = _first_from(tops, maxima[depth])
        while undecided:
            middle = int(median[undecided])
            comparisons += 1
            if lighter(keys, path[middle], path[depth]):
                heavier &= (1 << middle) - 1
                undecided &= (1 << middle) - 1
            else:
                undecided &= -(2 << middle)
        maxima[depth + 1] = found = _first_from(tops, heavier | 1 << depth)
        if x < tree.leaves:
            for slot in range(climbs[x, _START], climbs[x, _START] + count_bits(tops)):
                answers[slot] = path[lowest_bit(_first_from(tops & -tops, found))]
                tops &= tops - 1
    return comparisons


@kernel
def _look_up(leaves: Ids, top: Depths, climbs: Ids, answers: Ids, found: Ids) -> None:
    """For each edge, the answer to the climb from one of its ends, or -1."""
    for edge in range(len(leaves)):
        if edge + 2 * AHEAD < len(leaves):
            prefetch(climbs, leaves[edge + 2 * AHEAD])
            prefetch(answers, climbs[leaves[edge + AHEAD], _START])
        if top[edge] < 0:
            found[edge] = -1
        else:
            longer = climbs[leaves[edge], _TOPS] & ((1 << int(top[edge])) - 1)
            found[edge] = answers[climbs[leaves[edge], _START] + count_bits(longer)]


@kernel
def _keep_heavier(keys: Keys, heaviest: Ids, other: Ids) -> None:
    for edge in range(len(heaviest)):
        if edge + AHEAD < len(heaviest):
            prefetch(keys, heaviest[edge + AHEAD])
            prefetch(keys, other[edge + AHEAD])
        a, b = heaviest[edge], other[edge]
        heaviest[edge] = a + (b - a) * int(lighter(keys, a, b))  # No branch. Two -1s stay -1.
