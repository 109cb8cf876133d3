"""A smallest set of edges that disconnects something, if it has at most k.

The vertices of a component are taken in turn, and each sends flow to all those before it. The first vertex on the far
side of a smallest cut gets no more through than that cut has edges. As in Hao and Orlin, "A faster algorithm for
finding the minimum cut in a directed graph", the flow is never cleared: what went the long way round for one vertex
gives the next a short way. That is O(k n m) at worst, and close to O(k m) on meshes, rings and random graphs.
"""

from collections.abc import Generator

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.runtime.jit import lean_kernel
from mstviz.solver.vital.certificate import Certificate, Marks, Places, adjacency
from mstviz.solver.vital.problem import stretch

Flow = NDArray[np.int8]
"""For each edge: 1 towards its higher end, -1 towards its lower end, or 0."""


def smallest_cut(network: Certificate, parent: Ids, k: int) -> Generator[float, None, Ids | None]:
    """The ids of the cut, or None. `parent` is a spanning forest in whose preorder the vertices are numbered."""
    lists, flow = adjacency(network), np.zeros(network.m, np.int8)
    seen, queue = np.zeros(network.n, np.bool_), np.empty((network.n, 3), np.int32)
    cut, fewest, x = None, min(k, network.m) + 1, 0
    while x < network.n and fewest > 1:
        x, stuck = _send(x, fewest, stretch(), parent, *lists, flow, seen, queue)
        if stuck:
            cut = np.sort(network.ids[seen[network.u] != seen[network.v]])
            fewest = len(cut)
            seen[:] = False
        yield 0.0
    return cut


@lean_kernel
def _send(
    x: int, wanted: int, steps: int, parent: Ids, first: Places, arcs: Ids, flow: Flow, seen: Marks, queue: Ids
) -> tuple[int, bool]:
    """From x on, let each vertex send `wanted` units, for about so many steps. Returns the next vertex to try.

    If one is stuck, `seen` is left marking all that it still reaches.
    """
    while x < len(parent) and steps > 0:
        for _ in range(wanted if parent[x] != x else 0):
            taken = _augment(x, first, arcs, flow, seen, queue)
            if taken == 0:
                return x + 1, True
            steps -= taken
        x += 1
    return x, False


@lean_kernel
def _augment(x: int, first: Places, arcs: Ids, flow: Flow, seen: Marks, queue: Ids) -> int:
    """Send one unit from x to the nearest lower vertex and count the steps, or return 0 if there is no way.

    A row of the queue holds a vertex, the edge by which it was reached, and the row that it was reached from.
    """
    queue[0, 0], seen[x] = x, True
    head, tail, steps = 0, 1, 0
    while head < tail:
        a = queue[head, 0]
        for arc in range(first[a], first[a + 1]):
            edge, b = arcs[arc, 0], arcs[arc, 1]
            steps += 1
            if seen[b] or flow[edge] == (1 if a < b else -1):
                continue
            queue[tail, 0], queue[tail, 1], queue[tail, 2] = b, edge, head
            if b < x:
                row = tail
                while row > 0:
                    flow[queue[row, 1]] += 1 if queue[queue[row, 2], 0] < queue[row, 0] else -1
                    row = queue[row, 2]
                for row in range(tail):
                    seen[queue[row, 0]] = False
                return steps
            seen[b] = True
            tail += 1
        head += 1
    return 0
