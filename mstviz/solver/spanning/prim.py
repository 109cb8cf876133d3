"""Prim's algorithm: grow a tree by the lightest edge that leaves it. A heap of vertices makes that O(m log n)."""

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.contraction.arcs import ARC, FAR_END, KEY, Arcs
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch
from mstviz.solver.runtime.jit import kernel, lean_kernel
from mstviz.solver.sorting import Keys

Offsets = NDArray[np.int64]

# What `place` holds for a vertex that is not in the heap.
_UNSEEN, _IN_TREE = -1, -2
_CHILDREN = 4
"""The children of a heap node, which then fill about one cache line."""


def prim(graph: OrderedGraph, seed: int | None = None) -> Ids:
    """The edges of the minimum spanning forest, in the order in which its trees grow from their lowest vertices."""
    starts, arcs = np.zeros(graph.n + 1, np.int64), np.empty((2 * graph.m, 2), np.int64)
    _list_neighbours(graph.u, graph.v, graph.keys, starts, arcs)
    tree, heap = np.empty(graph.n, np.int32), np.empty((graph.n, 2), np.int64)
    return tree[: _grow(starts, arcs, heap, np.full(graph.n, _UNSEEN, np.int32), tree)]


@kernel
def _list_neighbours(u: Ids, v: Ids, keys: Keys, starts: Offsets, arcs: Arcs) -> None:
    """Put the arcs out of x in `arcs[starts[x] : starts[x + 1]]`."""
    for edge in range(len(u)):
        starts[u[edge]] += 1
        starts[v[edge]] += 1
    for x in range(1, len(starts)):
        starts[x] += starts[x - 1]
    for edge in range(len(u)):
        if edge + 2 * AHEAD < len(u):
            for far, near in ((u[edge + 2 * AHEAD], u[edge + AHEAD]), (v[edge + 2 * AHEAD], v[edge + AHEAD])):
                prefetch(starts, far)
                prefetch(arcs, starts[near] - 1)
        for a, b in ((u[edge], v[edge]), (v[edge], u[edge])):
            starts[a] -= 1
            arcs[starts[a], KEY], arcs[starts[a], ARC] = keys[edge], edge << 32 | np.int64(b)


@lean_kernel
def _grow(starts: Offsets, arcs: Arcs, heap: Arcs, place: Ids, tree: Ids) -> int:
    """Fill in `tree` and count its edges. The heap holds the lightest known arc to each vertex beside the tree."""
    count = size = 0
    for root in range(len(place)):
        x = root
        while place[x] != _IN_TREE:
            place[x] = _IN_TREE
            for i in range(starts[x], starts[x + 1]):
                key, arc = arcs[i, KEY], arcs[i, ARC]
                at = place[arc & FAR_END]
                if at == _UNSEEN:
                    prefetch(starts, arc & FAR_END)
                    _lift(heap, place, size, key, arc)
                    size += 1
                elif at >= 0 and _before(key, arc, heap, at):
                    _lift(heap, place, at, key, arc)
            if size:
                tree[count], x = heap[0, ARC] >> 32, heap[0, ARC] & FAR_END
                prefetch(arcs, starts[x])
                count += 1
                size -= 1
                _sink(heap, place, size, heap[size, KEY], heap[size, ARC])
    return count


@lean_kernel
def _before(key: int, arc: int, heap: Arcs, at: int) -> bool:
    return (key < heap[at, KEY]) | ((key == heap[at, KEY]) & (arc < heap[at, ARC]))


@lean_kernel
def _put(heap: Arcs, place: Ids, at: int, key: int, arc: int) -> None:
    heap[at, KEY], heap[at, ARC], place[arc & FAR_END] = key, arc, at


@lean_kernel
def _lift(heap: Arcs, place: Ids, at: int, key: int, arc: int) -> None:
    """Put an arc in the heap at `at`, or above it as far as it belongs."""
    while at > 0:
        above = (at - 1) // _CHILDREN
        if not _before(key, arc, heap, above):
            break
        _put(heap, place, at, heap[above, KEY], heap[above, ARC])
        at = above
    _put(heap, place, at, key, arc)


@lean_kernel
def _sink(heap: Arcs, place: Ids, size: int, key: int, arc: int) -> None:
    """Put an arc in the place of the heap's top, or below it as far as it belongs."""
    at = 0
    while _CHILDREN * at + 1 < size:
        least = _CHILDREN * at + 1
        for child in range(least + 1, min(least + _CHILDREN, size)):
            if _before(heap[child, KEY], heap[child, ARC], heap, least):
                least = child
        if _before(key, arc, heap, least):
            break
        _put(heap, place, at, heap[least, KEY], heap[least, ARC])
        at = least
    _put(heap, place, at, key, arc)
