"""Filter-Kruskal, extended to replacement edges: sort only the edges that can still matter.

After Osipov, Sanders and Singler, "The Filter-Kruskal Minimum Spanning Tree Algorithm". The edges are taken in
batches, lightest first, and each batch is filtered by what the earlier ones have joined before it is sorted.

The tree is the first of a row of forests, each the minimum one of the edges that those before it leave. Every
replacement lies in the second (Shen's lemma), so `solve` grows two, and the tree alone needs one.
"""

from functools import partial
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.blocked_sets import BLOCK, Elements, shortlist, top
from mstviz.solver.order import EdgeList, OrderedGraph
from mstviz.solver.runtime.intrinsics import highest_bit
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.threads import in_shares, together
from mstviz.solver.runtime.timing import phase
from mstviz.solver.sorting import Keys, sort_edges

_Place = tuple[int, int]
"""A place in the order of edges: a key, and an id to break its ties."""

_Forests = NDArray[np.int8]

_FIRST: _Place = (-(2**63), -1)
_LAST: _Place = (2**63 - 1, 2**31)

_DENSE = 8
"""The edges a vertex from which filtering pays."""
_FIRST_BATCH = 2
"""Edges a vertex."""
_SMALLEST_BATCH = 1 / 128
"""As a share of all edges. Each batch costs a pass over all keys, and sorting fewer than this costs less."""
_LARGEST_BATCH = 1 / 4
"""This bounds the memory where the filter drops little."""
_GROWTH = 3
_SAMPLES = 4096
_CHUNK = 1 << 16
_WORD = 64


def is_dense(graph: OrderedGraph) -> bool:
    """Whether filtering is quicker than sorting all edges. It never is in the interpreter, where NumPy sorts."""
    return graph.m >= _DENSE * graph.n > 0 and _list_survivors.runs_compiled


def lightest_forests(graph: OrderedGraph, count: int) -> list[EdgeList]:
    """The first `count` minimum forests, each with its lightest edge first.

    Invariant: the forests are those of the edges up to `done`, and vertices that one forest joins are joined by all
    before it. So the last forest joins only vertices that `count` edge-disjoint paths of such edges connect. A later
    edge between them is the heaviest on a cycle even after `count` - 1 failures, and is dropped unsorted.
    """
    keys, u, v = graph.keys, graph.u, graph.v
    sets = [np.arange(graph.n, dtype=np.uint32) for _ in range(count)]
    tops, batches = sets[-1], []
    done, size = _FIRST, max(int(_FIRST_BATCH * graph.n), int(_SMALLEST_BATCH * graph.m))
    while done != _LAST:
        with phase("sort"):
            limit = _pivot(keys, u, v, tops, done, size)
            ids, *batch = _collect(in_shares(_survivors, graph.m, keys, u, v, tops, done, limit), keys, u, v)
            order, some_u, some_v = sort_edges(*batch)
            del batch
        forest = _grow(sets, some_u.view(np.uint32), some_v.view(np.uint32))
        batches.append(together([partial(_pick, forest, i, ids, order, some_u, some_v) for i in range(count)]))
        done, size = _LAST if _flatten(tops) == 1 else limit, min(size * _GROWTH, int(_LARGEST_BATCH * graph.m))
    return [EdgeList(*map(np.concatenate, zip(*parts, strict=True))) for parts in zip(*batches, strict=True)]


def _grow(sets: list[Elements], u: Elements, v: Elements) -> _Forests:
    """Offer each edge to one forest after another, and tell which took it, or -1.

    The forests work side by side, each a chunk of edges behind the one before it.
    """
    forest = np.full(len(u), -1, np.int8)
    for first in range(0, len(u) + (len(sets) - 1) * _CHUNK, _CHUNK):
        chunks = [(i, slice(at, at + _CHUNK)) for i in range(len(sets)) if 0 <= (at := first - i * _CHUNK) < len(u)]
        together([partial(_take_joining_edges, u[c], v[c], sets[i], forest[c], i) for i, c in chunks])
    return forest


def _pick(forest: _Forests, which: int, ids: Ids, order: Ids, u: Ids, v: Ids) -> EdgeList:
    at = np.flatnonzero(forest == which)
    return EdgeList(ids.take(order.take(at)), u.take(at), v.take(at))


def _pivot(keys: Keys, u: Ids, v: Ids, tops: Elements, done: _Place, size: int) -> _Place:
    """The place up to which about `size` edges after `done` pass the filter, or the end if not many more do."""
    ids = np.sort(np.random.default_rng(size).integers(len(keys), size=_SAMPLES))
    later = (keys[ids] > done[0]) | ((keys[ids] == done[0]) & (ids > done[1]))
    ids = ids[later & (tops[u[ids]] != tops[v[ids]])]
    wanted = size * _SAMPLES // len(keys)
    if len(ids) <= 1.5 * wanted:
        return _LAST
    edge = ids[np.argsort(keys[ids], kind="stable")[wanted]]
    return int(keys[edge]), int(edge)


def _survivors(start: int, stop: int, keys: Keys, u: Ids, v: Ids, tops: Elements, done: _Place, limit: _Place) -> Ids:
    ids = np.empty(stop - start, np.uint32)  # Only the pages that are written take memory.
    count = _list_survivors(start, stop, keys, u.view(np.uint32), v.view(np.uint32), tops, done, limit, ids)
    return ids[:count].view(np.int32)


def _collect(parts: list[Ids], keys: Keys, u: Ids, v: Ids) -> list[NDArray[Any]]:
    """The ids, keys and ends of the edges that the parts list, as four columns."""
    ends = list(accumulate(map(len, parts), initial=0))
    columns: list[NDArray[Any]] = [np.empty(ends[-1], like.dtype) for like in (parts[0], keys, u, v)]
    places = [[column[a:b] for column in columns] for a, b in pairwise(ends)]
    together([partial(_copy, part, keys, u, v, *place) for part, place in zip(parts, places, strict=True)])
    return columns


@kernel
def _copy(ids: Ids, keys: Keys, u: Ids, v: Ids, to_ids: Ids, to_keys: Keys, to_u: Ids, to_v: Ids) -> None:
    for i in range(len(ids)):
        edge = np.uint32(ids[i])
        to_ids[i], to_keys[i], to_u[i], to_v[i] = edge, keys[edge], u[edge], v[edge]


@kernel
def _list_survivors(
    start: int,
    stop: int,
    keys: Keys,
    u: Elements,
    v: Elements,
    tops: Elements,
    done: _Place,
    limit: _Place,
    ids: Elements,
) -> int:
    """List the edges after `done` and up to `limit` whose ends have different tops, and count them.

    A block's verdicts are the bits of one word, which lets the compiler test many edges in one instruction.
    """
    count = 0
    for first in range(start, stop, _WORD):
        last = min(first + _WORD, stop)
        block, some_u, some_v = keys[first:last], u[first:last], v[first:last]
        passed = 0
        for i in range(len(block)):
            passed |= int(_is_after(block[i], first + i, done) > _is_after(block[i], first + i, limit)) << i
        if passed and done[1] >= 0:  # Before the first batch nothing is joined.
            apart = 0
            for i in range(len(block)):
                apart |= int(tops[some_u[i]] != tops[some_v[i]]) << i
            passed &= apart
        while passed:
            ids[count] = first + highest_bit(passed & -passed)
            count += 1
            passed &= passed - 1
    return count


@kernel
def _is_after(key: int, edge: int, place: _Place) -> bool:
    return (key > place[0]) | ((key == place[0]) & (edge > place[1]))


@kernel
def _take_joining_edges(u: Elements, v: Elements, up: Elements, forest: _Forests, own: int) -> None:
    """Kruskal's scan of the edges that no earlier forest has taken."""
    start, rows = 0, np.empty((BLOCK, 3), np.uint32)
    while start < len(u):
        if up[u[start]] == up[v[start]]:  # Where the filter drops little, long runs of edges end here.
            start += 1
            continue
        for row in range(shortlist(start, u, v, up, rows)):
            if forest[rows[row, 0]] < 0:
                a, b = top(up, rows[row, 1]), top(up, rows[row, 2])
                up[max(a, b)] = min(a, b)
                forest[rows[row, 0]] = own if a != b else -1
        start += BLOCK


@kernel
def _flatten(up: Elements) -> int:
    """Point every element straight at its top, and count the sets. One pass does, since `up[x] <= x`."""
    sets = 0
    for x in range(len(up)):
        up[x] = up[up[x]]
        sets += int(up[x] == x)
    return sets
