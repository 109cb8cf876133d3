"""Deleting all but the lightest of parallel edges, in O(n + m): by buckets, with no sorting and no hashing."""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.contraction.arcs import ARC, FAR_END, KEY, Arcs
from mstviz.solver.contraction.minor import Flags, Minor
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.sorting import Keys


def simplify(graph: Minor, tally: Tally) -> Minor:
    """The graph with only the lightest edge between each two vertices. It takes over the arrays of `graph`."""
    n, u, v, keys, ids = graph
    ends, arcs, kept = np.zeros(n, np.int32), np.empty((graph.m, 2), np.int64), np.ones(graph.m, np.bool_)
    _bucket_by_smaller_end(u, v, keys, ends, arcs)
    _drop_heavier(ends, arcs, np.full(n, -1, np.int32), kept)
    left = _close_gaps(kept, u, v, keys, ids)
    tally.add(4 * n + 5 * graph.m)
    return Minor(n, u[:left], v[:left], keys[:left], ids[:left])


@kernel
def _bucket_by_smaller_end(u: Ids, v: Ids, keys: Keys, ends: Ids, arcs: Arcs) -> None:
    """Lay the buckets side by side in `arcs`, each with its edges in their order. Bucket x stops at `ends[x]`."""
    for edge in range(len(u)):
        ends[min(u[edge], v[edge])] += 1
    start = 0
    for x in range(len(ends)):
        ends[x], start = start, start + ends[x]
    for edge in range(len(u)):
        if edge + 2 * AHEAD < len(u):
            prefetch(ends, min(u[edge + 2 * AHEAD], v[edge + 2 * AHEAD]))
            prefetch(arcs, ends[min(u[edge + AHEAD], v[edge + AHEAD])])
        a, b = min(u[edge], v[edge]), max(u[edge], v[edge])
        arcs[ends[a], KEY], arcs[ends[a], ARC] = keys[edge], edge << 32 | np.int64(b)
        ends[a] += 1


@kernel
def _drop_heavier(ends: Ids, arcs: Arcs, best: Ids, kept: Flags) -> None:
    """`best[b]` is the lightest arc so far to the vertex b. One before the bucket's start is stale."""
    start = 0
    for end in ends:
        for i in range(start, end):
            if i + AHEAD < len(arcs):
                prefetch(best, arcs[i + AHEAD, ARC] & FAR_END)
            b = arcs[i, ARC] & FAR_END
            rival = best[b]
            if rival < start:
                best[b] = i
            elif arcs[i, KEY] < arcs[rival, KEY]:
                best[b], kept[arcs[rival, ARC] >> 32] = i, False
            else:
                kept[arcs[i, ARC] >> 32] = False
        start = end


@kernel
def _close_gaps(kept: Flags, u: Ids, v: Ids, keys: Keys, ids: Ids) -> int:
    """Move the kept edges to the front, and count them."""
    count = 0
    for edge in range(len(u)):
        u[count], v[count], keys[count], ids[count] = u[edge], v[edge], keys[edge], ids[edge]
        count += int(kept[edge])
    return count
