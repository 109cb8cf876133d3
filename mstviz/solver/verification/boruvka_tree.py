"""King's Borůvka tree of a forest: a shallow stand-in with the same heaviest edge between any two vertices.

Run Borůvka's phases on the forest. Level 0 holds its vertices, and level i + 1 the groups that phase i makes. A node
hangs from its group by the edge that it marked. So every leaf is at level 0, every other node has two children or
more, there are under 2n nodes, and no level is above log2 n. See King, "A simpler minimum spanning tree verification
algorithm".
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.contraction.minor import Minor, flags, subgraph
from mstviz.solver.contraction.phase import contract
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.tally import Tally


class BoruvkaTree(NamedTuple):
    """Nodes are numbered level by level, so the forest's vertices keep their numbers and a parent follows its children.

    A forest of several trees has several roots, at any levels.
    """

    leaves: int
    height: int
    """The number of levels that have edges up to a parent."""
    parent: Ids
    """-1 at a root."""
    edge: Ids
    """The position in the graph of the edge that a node hangs by; -1 at a root."""
    level: NDArray[np.int8]


def boruvka_tree(graph: Minor, forest: Ids, tally: Tally) -> BoruvkaTree:
    """The tree of the edges at the positions `forest`, in O(n + m), as each phase at least halves the forest.

    Should the edges hold cycles, this is the tree of their minimum spanning forest, and the others are left out.
    """
    parents: list[Ids] = []
    edges, nodes = [], 0
    rest = subgraph(graph, flags(graph, forest, tally), tally)  # The flags put the edges in order without a sort.
    while not parents or rest.n:
        phase = contract(rest, tally)
        nodes += rest.n
        phase.merged_into[phase.merged_into >= 0] += nodes
        parents.append(phase.merged_into)
        edges.append(phase.marked)
        rest = phase.rest
    level = np.repeat(np.arange(len(parents), dtype=np.int8), [len(row) for row in parents])
    tally.add(7 * nodes)
    return BoruvkaTree(graph.n, len(parents) - 1, np.concatenate(parents), np.concatenate(edges), level)


def preorder(tree: BoruvkaTree, tally: Tally) -> Ids:
    """The nodes in the order of a depth-first search."""
    order = np.empty(len(tree.parent), np.int32)
    _place_subtrees(tree.parent, np.ones(len(order) + 1, np.int32), order)
    tally.add(3 * len(order))
    return order


@kernel
def _place_subtrees(parent: Ids, size: Ids, order: Ids) -> None:
    """Give each subtree the next free range in its parent's. Index -1, a spare place, is the parent of the roots."""
    for x in range(len(parent)):
        size[parent[x]] += size[x]
    free = size  # A node's size is last needed when it is placed, which is before its children are.
    free[-1] = 0
    for x in range(len(parent) - 1, -1, -1):
        own = free[parent[x]]
        free[parent[x]] += size[x]
        order[own], free[x] = x, own + 1
