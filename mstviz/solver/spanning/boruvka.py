"""Borůvka's algorithm: at most log2 n phases of O(n + m) each, and no sort."""

import numpy as np

from mstviz.graph import Ids
from mstviz.solver.contraction.minor import Minor, whole
from mstviz.solver.contraction.phase import contract
from mstviz.solver.contraction.simplification import simplify
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.tally import Tally


def boruvka(graph: OrderedGraph, seed: int | None = None) -> Ids:
    """The edges of the minimum spanning forest, phase by phase."""
    return run_phases(whole(graph), graph.n.bit_length(), Tally())[0]


def run_phases(graph: Minor, phases: int, tally: Tally) -> tuple[Ids, Minor]:
    """The ids of the edges that some phases contract, and the simple graph that they leave."""
    contracted = [np.empty(0, np.int32)]
    for _ in range(phases):
        if graph.m == 0:
            break
        phase = contract(graph, tally)
        contracted.append(phase.contracted)
        graph = simplify(phase.rest, tally)
    tally.add(sum(map(len, contracted)))
    return np.concatenate(contracted), graph
