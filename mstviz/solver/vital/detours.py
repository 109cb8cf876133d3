"""Ruling edges out of the search by looking only at their surroundings.

Let an edge be the last of a set to fail. It adds more than a margin only if the others have cut every *detour*: every
path between its ends whose edges weigh at most its weight plus the margin. So take the shortest detour, fail each of
its edges in turn, and look for the next. An edge that has a detour left whatever fails is ruled out, and from then on
it cannot be failed for the sake of another either.
"""

from collections.abc import Generator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.runtime.jit import lean_kernel
from mstviz.solver.vital.certificate import Certificate, Marks, Places, adjacency
from mstviz.solver.vital.problem import stretch

_FREE, _FAILED, _SAFE = range(3)
_CUT_OFF, _DISCONNECTED, _GAVE_UP = -1, -2, -3
_STAMP, _STEPS_LEFT = range(2)
_BATCH = 1 << 14


class _Scratch(NamedTuple):
    state: NDArray[np.int8]
    """Of each edge: free to fail, failed, or safe."""
    seen: NDArray[np.int64]
    """Of each vertex: the stamp of the last search that reached it, plus the side that it was reached from."""
    back: Ids
    """Of each vertex: the edge and the vertex that it was reached from."""
    queues: Ids
    trail: Ids
    """The free edges of the detours in hand, one detour after another."""
    levels: NDArray[np.int64]
    """Row d: the place on the trail of the d-th failed edge, and the end of its detour."""
    counters: NDArray[np.int64]


def may_matter(
    network: Certificate, edges: Ids, others: int, margin: int, done: float
) -> Generator[float, None, Marks]:
    """For each of `edges`, False if it cannot add more than `margin`, whichever `others` more edges have failed.

    That assumes that the others must all pass this test too. An edge that takes too long to settle passes.
    """
    units, passed = network.units, np.zeros(len(edges), np.bool_)
    light = int(np.searchsorted(units, units[-1] - margin))
    doubtful = np.flatnonzero(edges < light)
    if not len(doubtful):
        return passed
    # Few steps a test while there are many to make, and never far more than branching on the edge would take.
    effort = max(50 * stretch() // len(doubtful), 200 * (others + 1))
    effort = min(effort, 10 * (others + 1) * network.m, 10 * stretch())
    lists = adjacency(network)
    scratch = _Scratch(
        np.full(network.m, _SAFE, np.int8),
        np.zeros(network.n, np.int64),
        np.empty((network.n, 2), np.int32),
        np.empty((2, network.n), np.int32),
        np.empty(effort + 1, np.int32),
        np.zeros((others + 1, 2), np.int64),
        np.zeros(2, np.int64),
    )
    scratch.state[:light] = _FREE
    for start in range(0, len(doubtful), _BATCH):
        batch = doubtful[start : start + _BATCH]
        tested = edges[batch]
        limits = np.searchsorted(units, units[tested] + margin, side="right")
        at = 0
        while at < len(batch):
            at = _test(at, tested, limits, others, effort, stretch(), network.u, network.v, *lists, scratch)
            yield done
        passed[batch] = scratch.state[tested] == _FREE
    return passed


@lean_kernel
def _test(
    at: int,
    edges: Ids,
    limits: Places,
    others: int,
    effort: int,
    steps: int,
    u: Ids,
    v: Ids,
    first: Places,
    arcs: Ids,
    scratch: _Scratch,
) -> int:
    """From `at` on, leave each edge free or make it safe, for about so many steps. Returns where to go on."""
    while at < len(edges) and steps > 0:
        edge = edges[at]
        scratch.state[edge], scratch.counters[_STEPS_LEFT] = _FAILED, effort
        exposed = _can_cut_off(u[edge], v[edge], limits[at], others, first, arcs, scratch)
        scratch.state[edge] = _FREE if exposed else _SAFE
        steps -= 2 * (effort - scratch.counters[_STEPS_LEFT]) + 10
        at += 1
    return at


@lean_kernel
def _can_cut_off(s: int, t: int, limit: int, others: int, first: Places, arcs: Ids, scratch: _Scratch) -> bool:
    """Whether so many `others` may cut all detours, the paths from s to t below the place `limit`, yet not all paths.

    The edges before a failed one on its detour have been tried, and count as safe.
    """
    state, trail, levels = scratch.state, scratch.trail, scratch.levels
    depth = 0
    while True:
        start = levels[depth, 1]
        end = _detour(s, t, limit, start, first, arcs, scratch)
        if end in (_CUT_OFF, _GAVE_UP):
            for level in range(depth):
                for place in range(levels[level, 1], levels[level + 1, 0] + 1):
                    state[trail[place]] = _FREE
            return True
        if end > start and not _has_more_detours(s, t, limit, others - depth, start, end, first, arcs, scratch):
            depth += 1
            levels[depth, 0], levels[depth, 1] = start, end
        else:
            while depth > 0 and levels[depth, 0] + 1 == levels[depth, 1]:
                for place in range(levels[depth - 1, 1], levels[depth, 1]):
                    state[trail[place]] = _FREE
                depth -= 1
            if depth == 0:
                return False
            state[trail[levels[depth, 0]]] = _SAFE
            levels[depth, 0] += 1
        state[trail[levels[depth, 0]]] = _FAILED


@lean_kernel
def _has_more_detours(
    s: int, t: int, limit: int, count: int, start: int, end: int, first: Places, arcs: Ids, scratch: _Scratch
) -> bool:
    """Whether `count` more detours turn up that share no free edge with the one in hand, or with each other."""
    blocked = start
    while count > 0 and end > blocked:
        for place in range(blocked, end):
            scratch.state[scratch.trail[place]] = _FAILED
        blocked, end = end, _detour(s, t, limit, end, first, arcs, scratch)
        count -= 1
    for place in range(start, blocked):
        scratch.state[scratch.trail[place]] = _FREE
    return end >= 0


@lean_kernel
def _detour(s: int, t: int, limit: int, end: int, first: Places, arcs: Ids, scratch: _Scratch) -> int:
    """Add the free edges of a short detour to the trail at `end`, and return its new end, or why there is none.

    The search spreads from both s and t, always on the side that will then have cost less, so it keeps clear of hubs.
    """
    state, seen, back, queues, trail, _, counters = scratch
    stamp = counters[_STAMP] = counters[_STAMP] + 2
    seen[s], seen[t], queues[0, 0], queues[1, 0] = stamp, stamp + 1, s, t
    side, head, tail, cost, other_head, other_tail, other_cost = 0, 0, 1, 0, 0, 1, 0
    while head < tail:
        a, b = queues[side, head], queues[1 - side, other_head]
        if cost + first[a + 1] - first[a] > other_cost + first[b + 1] - first[b]:
            side, a, cost, other_cost = 1 - side, b, other_cost, cost
            head, tail, other_head, other_tail = other_head, other_tail, head, tail
        head += 1
        for arc in range(first[a], first[a + 1]):
            edge, b = arcs[arc, 0], arcs[arc, 1]
            if edge >= limit:
                break
            cost += 1
            if cost + other_cost > counters[_STEPS_LEFT]:
                return _GAVE_UP
            if state[edge] == _FAILED or seen[b] == stamp + side:
                continue
            if seen[b] < stamp:
                seen[b], back[b, 0], back[b, 1], queues[side, tail] = stamp + side, edge, a, b
                tail += 1
                continue
            counters[_STEPS_LEFT] -= cost + other_cost
            trail[end] = edge
            end += int(state[edge] == _FREE)
            for x in (a, b):
                while x != s and x != t:
                    trail[end] = back[x, 0]
                    end += int(state[back[x, 0]] == _FREE)
                    x = back[x, 1]
            return end
    counters[_STEPS_LEFT] -= cost + other_cost
    for a in queues[side, :tail]:
        for arc in range(first[a], first[a + 1]):
            if state[arcs[arc, 0]] != _FAILED and seen[arcs[arc, 1]] != stamp + side:
                return _CUT_OFF
    return _DISCONNECTED
