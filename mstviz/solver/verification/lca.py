"""The lowest common ancestor of two leaves of a Borůvka tree: in O(1), after O(n) preparation.

Each node gets a block of 2^k consecutive labels that starts at a multiple of 2^k and holds its children's blocks; a
leaf's block is one label. Two leaves are then under the same node exactly when their labels agree above that node's
bit k. Rounding up to a power of two at most doubles the labels at each of log2 n levels, so n² labels are enough, and
a label fits in a word.
"""

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.runtime.intrinsics import AHEAD, count_bits, highest_bit, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.verification.boruvka_tree import BoruvkaTree

Blocks = NDArray[np.int64]
"""A row a node: the first label of its block, and the sum of the sizes of its own and all its ancestors' blocks.

These sizes are different powers of two, so the sum has one bit a level.
"""

_LABEL, _SIZES = range(2)


def label_leaves(tree: BoruvkaTree, tally: Tally) -> Blocks:
    """The blocks, for `meeting_level`."""
    nodes = len(tree.parent)
    exponent, blocks = np.empty(nodes, np.int8), np.zeros((nodes + 1, 2), np.int64)
    _size_blocks(tree.parent, np.zeros(nodes + 1, np.int64), exponent)
    largest_first = np.argsort(exponent, kind="stable")[::-1]  # On bytes this is a counting sort.
    _place_blocks(largest_first, tree.parent, exponent, np.zeros(nodes + 1, np.int64), blocks)
    tally.add(8 * nodes)
    return blocks


@kernel
def meeting_level(blocks: Blocks, a: int, b: int) -> int:
    """The level of the lowest common ancestor of two leaves: 0 if they are one leaf, -1 if they are in two trees."""
    differing = highest_bit(blocks[a, _LABEL] ^ blocks[b, _LABEL]) + 1
    sizes = blocks[a, _SIZES]
    if sizes >> differing == 0:
        return -1
    return count_bits(sizes & ((1 << differing) - 1))  # The ancestors of a whose blocks are too small to reach b.


@kernel
def _size_blocks(parent: Ids, needed: NDArray[np.int64], exponent: NDArray[np.int8]) -> None:
    """Children before parents, find each node's k. Index -1, a spare place, is the parent of the roots."""
    for x in range(len(parent)):
        k = highest_bit(max(needed[x], 1) - 1) + 1
        exponent[x] = k
        needed[parent[x]] += 1 << k


@kernel
def _place_blocks(
    largest_first: NDArray[np.intp], parent: Ids, exponent: NDArray[np.int8], used: NDArray[np.int64], blocks: Blocks
) -> None:
    """Pack the blocks into their parents'. In this order a parent comes first, and every block lands aligned."""
    for i in range(len(largest_first)):
        if i + AHEAD < len(largest_first):
            prefetch(blocks, parent[largest_first[i + AHEAD]])
            prefetch(used, parent[largest_first[i + AHEAD]])
        x = largest_first[i]
        above, size = parent[x], 1 << np.int64(exponent[x])
        blocks[x, _LABEL], blocks[x, _SIZES] = blocks[above, _LABEL] + used[above], blocks[above, _SIZES] + size
        used[above] += size
