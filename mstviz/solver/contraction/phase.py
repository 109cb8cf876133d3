"""One Borůvka phase in O(n + m): every vertex marks its lightest edge, and the marked edges are contracted."""

from typing import NamedTuple

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.contraction.arcs import ARC, FAR_END, KEY, Arcs
from mstviz.solver.contraction.minor import Minor
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.sorting import Keys


class Contraction(NamedTuple):
    """The outcome of a phase. A vertex with no edge to another vertex is dropped, and has -1 in both arrays."""

    marked: Ids
    """The id of the lightest edge at each vertex."""
    merged_into: Ids
    """The vertex of `rest` that each vertex has become part of."""
    contracted: Ids
    """The ids of the marked edges, each once."""
    rest: Minor
    """At most half of the vertices, and the edges between them. It has no loops, but may have parallel edges."""


_UNSEEN = -2


def contract(graph: Minor, tally: Tally) -> Contraction:
    """Run one phase."""
    n, m = graph.n, graph.m
    lightest = np.empty((n, 2), np.int64)
    _mark_lightest(graph.u, graph.v, graph.keys, lightest)
    marked, target, merged_into, contracted = (np.empty(n, np.int32) for _ in range(4))
    groups, count = _choose_leaders(lightest, graph.ids, marked, target, merged_into, contracted)
    hops = _follow_marks(target, merged_into)
    rest = np.empty(m, np.int32), np.empty(m, np.int32), np.empty(m, np.int64), np.empty(m, np.int32)
    left = _rename_ends(graph.u, graph.v, graph.keys, graph.ids, merged_into, *rest)
    tally.add(3 * n + 2 * m + hops)
    u, v, keys, ids = rest
    return Contraction(
        marked, merged_into, contracted[:count], Minor(groups, u[:left], v[:left], keys[:left], ids[:left])
    )


@kernel
def _mark_lightest(u: Ids, v: Ids, keys: Keys, lightest: Arcs) -> None:
    """Find the lightest edge at each vertex, loops apart. The scan runs backwards, so the earlier edge wins a tie."""
    for x in range(len(lightest)):
        lightest[x, KEY], lightest[x, ARC] = 2**63 - 1, -1
    for edge in range(len(u) - 1, -1, -1):
        if edge >= AHEAD:
            prefetch(lightest, u[edge - AHEAD])
            prefetch(lightest, v[edge - AHEAD])
        a, b, key = np.int64(u[edge]), np.int64(v[edge]), keys[edge]
        if a != b:
            _offer(lightest, a, key, edge << 32 | b)
            _offer(lightest, b, key, edge << 32 | a)


@kernel
def _offer(lightest: Arcs, x: np.int64, key: np.int64, arc: np.int64) -> None:
    """Mark an edge at x unless x knows a lighter one. No branch, since none could be predicted."""
    known_key, known_arc = lightest[x, KEY], lightest[x, ARC]
    take = -np.int64(key <= known_key)
    lightest[x, KEY], lightest[x, ARC] = min(key, known_key), (arc & take) | (known_arc & ~take)


@kernel
def _choose_leaders(
    lightest: Arcs, ids: Ids, marked: Ids, target: Ids, merged_into: Ids, contracted: Ids
) -> tuple[int, int]:
    """Number the groups, and list the marked edges. Returns how many there are of each.

    In each group exactly one edge is marked from both ends. Its smaller end leads the group, and gets the number.
    """
    groups = count = 0
    for x in range(len(lightest)):
        if x + AHEAD < len(lightest):
            prefetch(lightest, lightest[x + AHEAD, ARC] & FAR_END)
            prefetch(ids, lightest[x + AHEAD, ARC] >> 32)
        arc = lightest[x, ARC]
        if arc < 0:
            marked[x] = merged_into[x] = -1
            continue
        edge, other = arc >> 32, arc & FAR_END
        leads = int((x < other) & (lightest[other, ARC] >> 32 == edge))
        marked[x] = contracted[count] = ids[edge]
        target[x], merged_into[x] = other, groups if leads else _UNSEEN
        groups += leads
        count += 1 - leads
    return groups, count


@kernel
def _follow_marks(target: Ids, merged_into: Ids) -> int:
    """Walk along marked edges to a vertex that knows its group, and tell all on the way. Counts the hops: under 2n."""
    hops = 0
    for start in range(len(target)):
        if start + AHEAD < len(target):
            prefetch(merged_into, target[start + AHEAD])
            prefetch(target, target[start + AHEAD])
        known = start
        while merged_into[known] == _UNSEEN:
            known = target[known]
        x = start
        while x != known:
            merged_into[x] = merged_into[known]
            x = target[x]
            hops += 2
    return hops


@kernel
def _rename_ends(
    u: Ids, v: Ids, keys: Keys, ids: Ids, merged_into: Ids, new_u: Ids, new_v: Ids, new_keys: Keys, new_ids: Ids
) -> int:
    """Copy the edges that join two groups, and count them. A loop is written too, and overwritten: no branch."""
    count = 0
    for edge in range(len(u)):
        if edge + AHEAD < len(u):
            prefetch(merged_into, u[edge + AHEAD])
            prefetch(merged_into, v[edge + AHEAD])
        a, b = merged_into[u[edge]], merged_into[v[edge]]
        new_u[count], new_v[count], new_keys[count], new_ids[count] = a, b, keys[edge], ids[edge]
        count += int(a != b)
    return count
