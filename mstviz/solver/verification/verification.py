"""Judging a graph's edges by a forest F, in O(n + m): which are F-light, and whether F is a minimum spanning forest."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from mstviz.errors import InputError
from mstviz.graph import Graph, Ids, checked_ids
from mstviz.solver.contraction.minor import Flags, Minor, flags, whole
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime import jit
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.sorting import Keys
from mstviz.solver.verification.boruvka_tree import boruvka_tree
from mstviz.solver.verification.path_maxima import lighter, path_maxima


@dataclass(frozen=True)
class Verdict:
    """What `verify` found. It is truthy when the edges are a minimum spanning forest, and all fields are then None."""

    reason: Literal["cycle", "unjoined", "lighter"] | None = None
    """What is wrong with the witness.

    "cycle": it is a claimed edge, the heaviest on a cycle of claimed edges.
    "unjoined": it was left out, though nothing else joins its ends.
    "lighter": it was left out, though it is lighter than `replaces` (heavier, for a maximum forest).
    """
    witness: int | None = None
    """The id of the edge that proves the claim wrong."""
    replaces: int | None = None
    """For "lighter": the claimed edge, on the path between the witness's ends, that is best given up for it."""

    def __bool__(self) -> bool:
        return self.reason is None

    @property
    def graph(self) -> Graph:
        """The graph that `verify` judged. Its `ends` turns the ids into the caller's nodes."""
        if "_claim" not in vars(self):
            raise AttributeError("only a verdict that verify gave has a graph")
        return vars(self)["_claim"][0]

    def _repr_html_(self) -> str | None:
        from mstviz.notebook.cards import verdict_card

        claim = vars(self).get("_claim")
        return claim and verdict_card(claim[0], claim[1], self.reason, self.witness, self.replaces)


def verify(graph: Graph, edges: Iterable[int], maximum: bool = False) -> Verdict:
    """Whether the edges with these ids are a minimum spanning forest. `mstviz.verify` describes the verdict."""
    claimed = _distinct_ids(graph, edges)
    verdict = _judged(graph, claimed, maximum)
    vars(verdict)["_claim"] = graph, claimed  # Not fields: verdicts compare, print and convert by their findings.
    return verdict


def _judged(graph: Graph, claimed: Ids, maximum: bool) -> Verdict:
    everything, tally = whole(OrderedGraph(graph, maximum)), Tally()
    with jit.sized_for(graph.n + graph.m):
        tree = boruvka_tree(everything, claimed, tally)
        surplus = flags(everything, claimed, tally)
        surplus[tree.edge[tree.edge >= 0]] = False
        if surplus.any():
            return Verdict("cycle", int(surplus.argmax()))
        heaviest = path_maxima(everything, tree, tally)
    apart = (heaviest < 0) & (graph.u != graph.v)
    if apart.any():
        return Verdict("unjoined", int(apart.argmax()))
    better = (heaviest >= 0) & (everything.keys < everything.keys[heaviest])
    if better.any():
        witness = int(better.argmax())
        return Verdict("lighter", witness, int(heaviest[witness]))
    return Verdict()


def light_edges(graph: Graph, forest: Iterable[int]) -> Flags:
    """`f_light` for a whole graph and the ids of a forest in it."""
    with jit.sized_for(graph.n + graph.m):
        return f_light(whole(OrderedGraph(graph)), _distinct_ids(graph, forest), Tally())


def f_light(graph: Minor, forest: Ids, tally: Tally) -> Flags:
    """Flags the edges whose ends the forest does not join by lighter edges. Its own edges are light; a loop is not."""
    light = np.empty(graph.m, np.bool_)
    _compare(graph.u, graph.v, graph.keys, path_maxima(graph, boruvka_tree(graph, forest, tally), tally), light)
    tally.add(graph.m)
    return light


@jit.kernel
def _compare(u: Ids, v: Ids, keys: Keys, heaviest: Ids, light: Flags) -> None:
    for edge in range(len(u)):
        light[edge] = u[edge] != v[edge] if heaviest[edge] < 0 else not lighter(keys, heaviest[edge], edge)


def _distinct_ids(graph: Graph, edges: Iterable[int]) -> Ids:
    ids = checked_ids(graph, edges)
    seen = np.zeros(graph.m, np.bool_)
    seen[ids] = True
    if np.count_nonzero(seen) < len(ids):
        raise InputError(f"edge {np.bincount(ids).argmax()} is listed more than once")
    return ids
