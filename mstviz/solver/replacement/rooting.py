"""Rooting a forest and numbering its vertices in preorder, in O(n) and without adjacency lists."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.order import EdgeList, OrderedGraph
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.threads import in_shares


class RootedForest(NamedTuple):
    """A forest with its vertices renumbered in preorder. All arrays but `number` are indexed by the new numbers.

    The subtree of x is the range from x up to, but without, x + size[x], so a parent is smaller than its children.
    The graph's vertex 0 is a root; the roots of other trees are arbitrary.
    """

    number: Ids
    """The new number of each of the graph's vertices."""
    parent: Ids
    """A root is its own parent."""
    size: Ids
    edge: Ids
    """The id of the edge to the parent; -1 at a root."""


def root_forest(graph: OrderedGraph, tree: Ids) -> RootedForest:
    """Root the forest of the edges `tree`, which must hold no cycle."""
    nodes = np.zeros((graph.n, 4), np.int32)
    order = np.empty(graph.n, np.int32)
    forest = RootedForest(*(np.empty(graph.n, np.int32) for _ in RootedForest._fields))
    _count_neighbours(tree, graph.u, graph.v, nodes)
    _number(nodes, order[: _peel_leaves(nodes, order)])
    in_shares(_file_by_number, graph.n, nodes, *forest)
    return forest


def non_tree_edges(graph: OrderedGraph, tree: Ids, forest: RootedForest) -> EdgeList:
    """The edges outside `tree`, self-loops included, lightest first, with their ends in the forest's numbers."""
    edges = drop_tree(graph.take_by_weight(), tree)
    renumber(edges, forest)
    return edges


def drop_tree(edges: EdgeList, tree: Ids) -> EdgeList:
    """All of a graph's edges but those of `tree`, moved together in place. One thread does it while another roots."""
    count = _keep_others(tree, *edges, np.zeros(len(edges.ids) // 8 + 1, np.uint8))
    return EdgeList(*(column[:count] for column in edges))


def renumber(edges: EdgeList, forest: RootedForest) -> None:
    """Change the edges' ends to the forest's numbers, in place."""
    in_shares(_renumber, len(edges.ids), edges.u, edges.v, forest.number)


@kernel
def _keep_others(tree: Ids, ids: Ids, u: Ids, v: Ids, in_tree: NDArray[np.uint8]) -> int:
    """As bits, the flags of a large graph's edges still fit the cache."""
    for edge in tree:
        in_tree[edge >> 3] |= 1 << (edge & 7)
    count = 0
    # Moving every edge and overwriting the unwanted ones avoids a branch that no processor can guess.
    for i in range(len(ids)):
        edge = ids[count] = ids[i]
        u[count], v[count] = u[i], v[i]
        count += 1 - ((int(in_tree[edge >> 3]) >> int(edge & 7)) & 1)
    return count


@kernel
def _renumber(start: int, stop: int, u: Ids, v: Ids, number: Ids) -> None:
    for i in range(start, stop):
        if i + AHEAD < stop:
            prefetch(number, u[i + AHEAD])
            prefetch(number, v[i + AHEAD])
        u[i], v[i] = number[u[i]], number[v[i]]


# The columns of `nodes`. A vertex's fields lie side by side, so that visiting it costs one cache miss.
_DEGREE, _NEIGHBOUR, _EDGE, _BELOW = range(4)
# Once a vertex is numbered, three of them hold its number, its parent's, and the first that is free for its next child.
_NUMBER, _PARENT, _FREE = _DEGREE, _NEIGHBOUR, _BELOW


@kernel
def _count_neighbours(tree: Ids, u: Ids, v: Ids, nodes: Ids) -> None:
    """Give each vertex its degree and the XOR of its neighbours and of its edges: at a leaf, the only ones."""
    for i, edge in enumerate(tree):
        if i + AHEAD < len(tree):
            prefetch(nodes, u[tree[i + AHEAD]])
            prefetch(nodes, v[tree[i + AHEAD]])
        for a, b in ((u[edge], v[edge]), (v[edge], u[edge])):
            nodes[a, _DEGREE] += 1
            nodes[a, _NEIGHBOUR] ^= b
            nodes[a, _EDGE] ^= edge


@kernel
def _peel_leaves(nodes: Ids, order: Ids) -> int:
    """Remove leaves until only roots remain, list them in `order`, children before parents, and count them.

    A removed vertex is left with its parent, its edge to the parent and its number of descendants.
    """
    queued = 0
    for x in range(1, len(nodes)):
        order[queued] = x
        queued += int(nodes[x, _DEGREE] == 1)
    seen = peeled = 0
    while seen < queued:
        if seen + 2 * AHEAD < queued:
            prefetch(nodes, order[seen + 2 * AHEAD])
            prefetch(nodes, nodes[order[seen + AHEAD], _NEIGHBOUR])
        x = order[seen]
        seen += 1
        if nodes[x, _DEGREE] == 0:
            continue
        order[peeled] = x
        peeled += 1
        parent = nodes[x, _NEIGHBOUR]
        nodes[parent, _DEGREE] -= 1
        nodes[parent, _NEIGHBOUR] ^= x
        nodes[parent, _EDGE] ^= nodes[x, _EDGE]
        nodes[parent, _BELOW] += nodes[x, _BELOW] + 1
        order[queued] = parent
        queued += int((nodes[parent, _DEGREE] == 1) & (parent != 0))
    return peeled


@kernel
def _number(nodes: Ids, order: Ids) -> None:
    """Parents before children, hand each subtree the next free range of numbers inside its parent's."""
    free = 0
    for x in range(len(nodes)):
        if nodes[x, _DEGREE] == 0:
            size = nodes[x, _BELOW] + 1
            nodes[x, _NUMBER], nodes[x, _PARENT], nodes[x, _EDGE], nodes[x, _FREE] = free, free, -1, free + 1
            free += size
    for i in range(len(order) - 1, -1, -1):
        if i >= 2 * AHEAD:
            prefetch(nodes, order[i - 2 * AHEAD])
            prefetch(nodes, nodes[order[i - AHEAD], _NEIGHBOUR])
        x = order[i]
        above = nodes[x, _NEIGHBOUR]
        own = nodes[above, _FREE]
        nodes[above, _FREE] += nodes[x, _BELOW] + 1
        nodes[x, _NUMBER], nodes[x, _PARENT], nodes[x, _FREE] = own, nodes[above, _NUMBER], own + 1


@kernel
def _file_by_number(start: int, stop: int, nodes: Ids, number: Ids, parent: Ids, size: Ids, edge: Ids) -> None:
    """With all its children numbered, a vertex's next free number is the end of its subtree."""
    for x in range(start, stop):
        if x + AHEAD < stop:
            prefetch(parent, nodes[x + AHEAD, _NUMBER])
            prefetch(size, nodes[x + AHEAD, _NUMBER])
            prefetch(edge, nodes[x + AHEAD, _NUMBER])
        own = number[x] = nodes[x, _NUMBER]
        parent[own], size[own], edge[own] = nodes[x, _PARENT], nodes[x, _FREE] - own, nodes[x, _EDGE]
