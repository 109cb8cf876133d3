"""A graph minor: what is left after some edges are deleted and others contracted."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Ids
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.sorting import Keys

Flags = NDArray[np.bool_]


class Minor(NamedTuple):
    """Edge i joins `u[i]` and `v[i]`, two of n vertices, and is edge `ids[i]` of the graph that this one came from.

    Edges never change their order, so in every minor edge a is lighter than b when `(keys[a], a) < (keys[b], b)`.
    """

    n: int
    u: Ids
    v: Ids
    keys: Keys
    ids: Ids

    @property
    def m(self) -> int:
        return len(self.ids)


def whole(graph: OrderedGraph) -> Minor:
    """The graph itself."""
    return Minor(graph.n, graph.u, graph.v, graph.keys, np.arange(graph.m, dtype=np.int32))


def subgraph(graph: Minor, kept: Flags, tally: Tally) -> Minor:
    """All the vertices and the flagged edges. Its ids are positions in `graph`."""
    at = np.flatnonzero(kept)
    tally.add(graph.m + 4 * len(at))
    return Minor(graph.n, graph.u[at], graph.v[at], graph.keys[at], at.astype(np.int32))


def flags(graph: Minor, edges: Ids, tally: Tally) -> Flags:
    """One flag an edge of the graph, raised at the positions `edges`."""
    raised = np.zeros(graph.m, np.bool_)
    raised[edges] = True
    tally.add(graph.m + len(edges))
    return raised
