"""What both searches start from, and the answer that they improve."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mstviz.graph import Graph, Ids
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.rooting import root_forest
from mstviz.solver.runtime import jit
from mstviz.solver.units import in_units
from mstviz.solver.vital.certificate import Certificate, certificate
from mstviz.weights import Weight, show

Steps = Iterator[float]
"""A search. Between short stretches of work it yields how far it has come, from 0 to 1, and can be abandoned."""


@dataclass(frozen=True, eq=False, repr=False)
class VitalEdges:
    """The result of `most_vital_edges`. Edges are given by their ids, ascending."""

    removed: Ids
    """The worst set of at most k edges that disconnects nothing. Empty if no such set makes the forest heavier."""
    increase: Weight
    """How much heavier the minimum spanning forest is without them."""
    cut: Ids | None
    """A smallest set of edges that disconnects something; None if that takes more than k."""
    proven: bool
    """False if the search was stopped. There may then be a worse set, and a cut that was not found."""
    graph: Graph = None  # type: ignore[assignment]  # The default is for callers that make one without.
    """Its `ends` turns the ids into the caller's nodes."""

    def __repr__(self) -> str:
        removed, cut = _listed(self.removed), None if self.cut is None else _listed(self.cut)
        remark = "" if self.proven else ", not proven"
        return f"<VitalEdges: removed {removed}, increase {show(self.increase)}, cut {cut}{remark}>"

    def _repr_html_(self) -> str | None:
        from mstviz.notebook.cards import vital_card

        if self.graph is None:
            return None
        return vital_card(self.graph, self.removed, self.increase, self.cut, self.proven)


def _listed(edges: Ids) -> str:
    return str(edges.tolist()) if len(edges) <= 12 else f"{len(edges):,} edges"


class Loss(NamedTuple):
    """Edges that can fail together, by their ids, and the units by which the forest then gains weight."""

    gain: int = 0
    removed: tuple[int, ...] = ()

    def plus(self, edge: int, gap: int) -> "Loss":
        return Loss(self.gain + int(gap), (*self.removed, int(edge)))


class Problem:
    """A graph cut down to its certificate for k failures, with its vertices in the preorder of its minimum forest."""

    def __init__(self, graph: Graph, k: int) -> None:
        ordered = OrderedGraph(graph)
        ids, u, v = ordered.by_weight
        tree = ids[certificate(graph.n, u, v, 1)]
        self.forest = root_forest(ordered, tree)
        self.k = min(k, int(np.count_nonzero(u != v)) - len(tree))
        """No more edges than lie outside the forest can fail and disconnect nothing."""
        u, v = self.forest.number[u], self.forest.number[v]
        needed = certificate(graph.n, u, v, self.k + 1)
        units, self.unit = in_units(graph.w[ids[needed]], self.k + 2)
        self.network = Certificate(graph.n, u[needed], v[needed], ids[needed], units)
        self.worst = Loss()

    def offer(self, gain: int, removed: Iterable[int]) -> None:
        """Keep the set if it gains more, or as much with fewer edges, or with as many and lower ids."""
        edges, worst = tuple(sorted(removed)), self.worst
        if (-gain, len(edges), edges) < (-worst.gain, len(worst.removed), worst.removed):
            self.worst = Loss(gain, edges)


def stretch() -> int:
    """How many simple steps a kernel may take before it reports back: some hundredths of a second's worth."""
    return 2_000_000 if jit.is_compiled() else 20_000
