"""The worst that can happen to a graph: only a maximum spanning forest is left to choose."""

import numpy as np

from mstviz.graph import Graph
from mstviz.solver.order import OrderedGraph
from mstviz.solver.pipeline import minimum_spanning_forest
from mstviz.solver.sensitivity import last_on_paths
from mstviz.solver.vital.certificate import minimum_forest
from mstviz.solver.vital.problem import Loss, Problem


def forcing_the_heaviest(graph: Graph, problem: Problem) -> Loss | None:
    """The edges that could lighten a maximum spanning forest, if there are no more than k of them."""
    rivals = last_on_paths(OrderedGraph(graph), minimum_spanning_forest(graph, maximum=True))
    removed = np.flatnonzero((rivals >= 0) & (graph.w < graph.w[rivals]))
    if len(removed) > problem.k:
        return None
    network = problem.network
    totals = []
    for gone in ([], np.flatnonzero(np.isin(network.ids, removed)).tolist()):
        edges = minimum_forest(network, gone).edge
        totals.append(sum(network.units[edges[edges >= 0]].tolist()))
    return Loss(totals[1] - totals[0], tuple(removed.tolist()))
