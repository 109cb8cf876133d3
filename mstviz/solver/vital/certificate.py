"""The sparse certificate that a search works on, with its forests, contractions and replacement gaps."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.disjoint_sets import find, singletons, union
from mstviz.solver.runtime.jit import kernel
from mstviz.solver.units import Units

Marks = NDArray[np.bool_]
Places = NDArray[np.intp]


class Certificate(NamedTuple):
    """A multigraph without loops. Its edges are listed lightest first, and are known by their places in that list."""

    n: int
    u: Ids
    v: Ids
    ids: Ids
    """The id that each edge has in the whole graph."""
    units: Units

    @property
    def m(self) -> int:
        return len(self.ids)


class Forest(NamedTuple):
    """A network's minimum spanning forest, rooted anywhere. All arrays are indexed by vertex."""

    parent: Ids
    edge: Ids
    """The edge to the parent; -1 at a root."""
    replacement: Ids
    """That edge's replacement, or -1."""
    height: Ids
    """Any number that is greater for a parent than for its children."""


class Adjacency(NamedTuple):
    """Vertex x has the rows `first[x]` up to `first[x + 1]` of `arcs`: (edge, other end), lightest first."""

    first: Places
    arcs: Ids


def minimum_forest(network: Certificate, failed: Sequence[int] = ()) -> Forest:
    """The forest of the network without the edges `failed`, with all replacements."""
    gone = np.zeros(network.m, np.bool_)
    gone[list(failed)] = True
    return Forest(*forest_without(network.n, network.u, network.v, gone))


def gaps_in(network: Certificate, forest: Forest) -> tuple[Ids, Units]:
    """The forest's edges that are not bridges, and what the loss of each one costs."""
    replaced = forest.replacement >= 0
    edges = forest.edge[replaced]
    return edges, network.units[forest.replacement[replaced]] - network.units[edges]


def contracted(network: Certificate, fixed: Ids, gone: Ids, forests: int) -> tuple[Certificate, Ids]:
    """The `certificate` of what is left when the edges `fixed` are contracted and those `gone` are deleted.

    Also gives each vertex its new number, or -1 where no edge is left at it.
    """
    number = np.full(network.n, -1, np.int32)
    n, u, v, kept = _contract(network.u, network.v, fixed, gone, forests, singletons(network.n), number)
    return Certificate(n, u, v, network.ids[kept], network.units[kept]), number


def adjacency(network: Certificate) -> Adjacency:
    result = Adjacency(np.zeros(network.n + 2, np.intp), np.empty((2 * network.m, 2), np.int32))
    _list_arcs(network.u, network.v, *result)
    return result


@kernel
def certificate(n: int, u: Ids, v: Ids, forests: int) -> Marks:
    """Mark the minimum forest, the minimum forest of the rest, and so on, of edges that are listed lightest first.

    Whichever `forests` - 1 edges fail, the minimum forest of the others lies among these (Liang's Lemma 1).
    """
    marked = np.zeros(len(u), np.bool_)
    for _ in range(forests):
        trees = np.full(n, -1, np.int32)
        left_over = False
        for edge in range(len(u)):
            if not marked[edge] and u[edge] != v[edge]:
                marked[edge] = union(trees, u[edge], v[edge])
                left_over |= not marked[edge]
        if not left_over:
            break
    return marked


@kernel
def forest_without(n: int, u: Ids, v: Ids, gone: Marks) -> tuple[Ids, Ids, Ids, Ids]:
    """The arrays of a `Forest`. The searches need one for every set that they try, so this is all in one kernel.

    A vertex keeps the XOR of its neighbours and of its edges. When it is peeled off as a leaf, only its parent is left.
    """
    trees, degree = np.full(n, -1, np.int32), np.zeros(n, np.int32)
    parent, edge = np.zeros(n, np.int32), np.zeros(n, np.int32)
    outside, count = np.empty(len(u), np.int32), 0
    for e in range(len(u)):
        if gone[e]:
            continue
        if union(trees, u[e], v[e]):
            for a, b in ((u[e], v[e]), (v[e], u[e])):
                degree[a] += 1
                parent[a] ^= b
                edge[a] ^= e
        else:
            outside[count] = e
            count += 1
    height, peeled = np.full(n, n, np.int32), 0
    for start in range(n):
        x = start
        while degree[x] == 1:
            above = parent[x]
            degree[x], height[x] = 0, peeled
            peeled += 1
            degree[above] -= 1
            parent[above] ^= x
            edge[above] ^= edge[x]
            x = above
    edge[height == n] = -1
    return parent, edge, _replacements(u, v, outside[:count], parent, height), height


@kernel
def _replacements(u: Ids, v: Ids, outside: Ids, parent: Ids, height: Ids) -> Ids:
    """A set is a subtree whose edges all have a replacement, and is named after its top vertex."""
    replacement, subtrees = np.full(len(parent), -1, np.int32), np.full(len(parent), -1, np.int32)
    for e in outside:
        a, b = find(subtrees, u[e]), find(subtrees, v[e])
        while a != b:
            if height[a] > height[b]:
                a, b = b, a
            replacement[a], subtrees[a] = e, parent[a]
            a = find(subtrees, a)
    return replacement


@kernel
def _contract(u: Ids, v: Ids, fixed: Ids, gone: Ids, forests: int, sets: Ids, number: Ids) -> tuple[int, Ids, Ids, Ids]:
    for edge in fixed:
        union(sets, u[edge], v[edge])
    present = np.ones(len(u), np.bool_)
    present[gone] = False
    new_u, new_v, places = np.empty_like(u), np.empty_like(u), np.empty_like(u)
    n = m = 0
    for edge in range(len(u)):
        a, b = find(sets, u[edge]), find(sets, v[edge])
        if a != b and present[edge]:
            for end in (a, b):
                if number[end] < 0:
                    number[end] = n
                    n += 1
            new_u[m], new_v[m], places[m] = number[a], number[b], edge
            m += 1
    for x in range(len(sets)):
        number[x] = number[find(sets, x)]
    needed = certificate(n, new_u[:m], new_v[:m], forests)
    kept = 0
    for edge in range(m):
        new_u[kept], new_v[kept], places[kept] = new_u[edge], new_v[edge], places[edge]
        kept += int(needed[edge])
    return n, new_u[:kept], new_v[:kept], places[:kept]


@kernel
def _list_arcs(u: Ids, v: Ids, first: Places, arcs: Ids) -> None:
    for edge in range(len(u)):
        first[u[edge] + 2] += 1
        first[v[edge] + 2] += 1
    for x in range(1, len(first)):
        first[x] += first[x - 1]
    for edge in range(len(u)):
        for a, b in ((u[edge], v[edge]), (v[edge], u[edge])):
            arcs[first[a + 1], 0], arcs[first[a + 1], 1] = edge, b
            first[a + 1] += 1
