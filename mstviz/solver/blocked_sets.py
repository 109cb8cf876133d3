"""Union-find a block of edges at a time, and a filter for the edges inside the largest component.

`up` points each element towards the top of its set, and the top at itself. A search for the top is a chain of loads
of unknown length, so searches cannot overlap. `shortlist` takes a fixed number of steps for a whole block of edges,
which can, and leaves the exact search only the edges that it could not rule out, with their memory in the cache.

Elements are unsigned, which spares numba a test for a negative index at every step.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.order import EdgeList
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.threads import in_shares

Elements = NDArray[np.uint32]

BLOCK = 256


@kernel
def top(up: Elements, x: int) -> int:
    """The top of x's set. Halves the path on the way."""
    while up[x] != x:
        above = up[up[x]]
        up[x] = above
        x = above
    return x


@kernel
def shortlist(start: int, u: Elements, v: Elements, up: Elements, rows: Elements) -> int:
    """List those of the `BLOCK` edges from `start` on whose ends may be in different sets, and count them.

    A row is the edge's position and, for each of its ends, an element of the same set.
    """
    stop = min(start + BLOCK, len(u))
    for i in range(start, stop):
        if i + 2 * AHEAD < len(u):
            prefetch(up, u[i + 2 * AHEAD])
            prefetch(up, v[i + 2 * AHEAD])
        prefetch(up, up[u[i]])
        prefetch(up, up[v[i]])
    count = 0
    for i in range(start, stop):
        a, b = up[up[up[u[i]]]], up[up[up[v[i]]]]
        up[u[i]], up[v[i]] = a, b
        rows[count, 0], rows[count, 1], rows[count, 2] = i, a, b
        count += int(a != b)
    return count


Stage = tuple[Ids, Elements, Elements]

_EDGES_AN_ELEMENT = (0.8, 1.3, 2, 4)
"""Where stages end. There are few, since each may cost a pass over the elements."""
_SAMPLES = 64
_GIANT_SHARE = 0.75


def in_stages(edges: EdgeList, up: Elements) -> Iterator[Stage]:
    """The edges in order, without many whose ends `up` has joined. Scan each stage before taking the next.

    Late in a scan nearly all edges lie inside the largest component. Whether an element is in it takes one bit, so the
    test stays in the cache where the sets themselves do not, and it can run on all cores. Both scans keep `up[x] <= x`,
    so one pass in order finds every element's top.
    """
    ids, u, v = edges.ids, edges.u.view(np.uint32), edges.v.view(np.uint32)
    ends = sorted({0, len(ids), *(min(len(ids), int(len(up) * share)) for share in _EDGES_AN_ELEMENT)})
    for start, stop in pairwise(ends):
        stage = ids[start:stop], u[start:stop], v[start:stop]
        giant = _giant(up) if start else None
        if giant is None:
            yield stage
            continue
        inside = np.zeros(len(up) // 8 + 1, np.uint8)
        _mark_members(up, giant, inside)
        yield from in_shares(_not_inside, stop - start, stage, inside)


def _giant(up: Elements) -> int | None:
    """The top of a set that holds most of a sample of the elements."""
    tops = np.empty(_SAMPLES, np.int64)
    _sample_tops(up, tops)
    middle = int(np.sort(tops)[_SAMPLES // 2])
    return middle if np.mean(tops == middle) >= _GIANT_SHARE else None


def _not_inside(start: int, stop: int, stage: Stage, inside: NDArray[np.uint8]) -> Stage:
    ids, u, v = stage
    ids, u, v = ids[start:stop], u[start:stop], v[start:stop]
    positions = np.empty(stop - start, np.int32)
    kept = positions[: _list_outsiders(u, v, inside, positions)]
    return ids.take(kept), u.take(kept), v.take(kept)


@kernel
def _sample_tops(up: Elements, tops: NDArray[np.int64]) -> None:
    for i in range(len(tops)):
        tops[i] = top(up, up[i * len(up) // len(tops)])


@kernel
def _mark_members(up: Elements, giant: int, inside: NDArray[np.uint8]) -> None:
    for x in range(len(up)):
        up[x] = up[up[x]]
        inside[x >> 3] |= int(up[x] == giant) << (x & 7)


@kernel
def _list_outsiders(u: Elements, v: Elements, inside: NDArray[np.uint8], positions: Ids) -> int:
    """List the edges that have an end outside the giant set, and count them."""
    count = 0
    for i in range(len(u)):
        positions[count] = i
        count += 1 - int((inside[u[i] >> 3] >> (u[i] & 7)) & (inside[v[i] >> 3] >> (v[i] & 7)) & 1)
    return count
