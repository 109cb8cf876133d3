"""The algorithm of Karger, Klein and Tarjan: the minimum spanning forest in expected O(n + m), with no sort.

The steps are those of Algorithm 6.1 in Liu, "Minimum Spanning Trees".
"""

from typing import NamedTuple

import numpy as np

from mstviz.graph import Graph, Ids
from mstviz.solver.contraction.minor import Minor, subgraph, whole
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime import jit
from mstviz.solver.runtime.tally import Tally
from mstviz.solver.spanning.boruvka import run_phases
from mstviz.solver.verification.verification import f_light

PHASES = 3


class Work(NamedTuple):
    """What a run cost, in the operations that a `Tally` counts."""

    boruvka: int
    """Steps 1 and 6: the phases, their simplification, and putting the forest together."""
    sampling: int
    verification: int
    calls: int
    size: int
    """The vertices and edges of all calls together. In expectation that is at most twice the graph's."""

    @property
    def operations(self) -> int:
        return self.boruvka + self.sampling + self.verification


def kkt(graph: OrderedGraph, seed: int | None = None) -> Ids:
    """The edges of the minimum spanning forest. The seed decides only how long it takes to find them."""
    return _Run(seed).forest(whole(graph))


def counted_kkt(graph: Graph, seed: int | None = None) -> Work:
    """Run the algorithm, and give its cost."""
    run = _Run(seed)
    with jit.sized_for(graph.n + graph.m):
        run.forest(whole(OrderedGraph(graph)))
    return Work(run.boruvka.operations, run.sampling.operations, run.verification.operations, run.calls, run.size)


class _Run:
    """The coins and the accounts that all calls share."""

    def __init__(self, seed: int | None) -> None:
        self.coins = np.random.default_rng(seed)
        self.boruvka, self.sampling, self.verification = Tally(), Tally(), Tally()
        self.calls = self.size = 0

    def forest(self, graph: Minor) -> Ids:
        """The ids of the graph's forest. Each level has an eighth of the vertices, so calls nest 11 deep at most."""
        self.calls += 1
        self.size += graph.n + graph.m
        contracted, rest = run_phases(graph, PHASES, self.boruvka)
        if rest.m == 0:
            return contracted
        heads = self.coins.integers(2, size=rest.m, dtype=np.bool_)
        self.sampling.add(rest.m)
        sample_forest = self.forest(subgraph(rest, heads, self.sampling))
        light = f_light(rest, sample_forest, self.verification)
        light_forest = self.forest(subgraph(rest, light, self.verification))
        self.boruvka.add(len(contracted) + 2 * len(light_forest))
        return np.concatenate([contracted, rest.ids[light_forest]])
