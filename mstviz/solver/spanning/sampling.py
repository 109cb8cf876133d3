"""Trials of the sampling lemma: F is the forest of a random sample of the edges; how many edges are F-light?"""

import numpy as np
from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.graph import Graph, Ids
from mstviz.solver.contraction.minor import Flags
from mstviz.solver.disjoint_sets import find, union
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime import jit
from mstviz.solver.runtime.intrinsics import AHEAD, prefetch

_COINS_AT_ONCE = 1 << 20


class Trials:
    """An endless, seeded series of trials, each of which samples every edge with probability p.

    >>> Trials(Graph.from_arrays([0, 1, 0], [1, 2, 2], [5, 1, 2]), p=1).light_counts(3).tolist()
    [2, 2, 2]
    """

    def __init__(self, graph: Graph, p: float, seed: int | None = 0) -> None:
        if not 0 < p <= 1:
            raise InputError(f"p is {p}, but must be above 0 and at most 1")
        self._graph, self._p, self._coins = OrderedGraph(graph), p, np.random.default_rng(seed)

    def light_counts(self, trials: int) -> NDArray[np.int64]:
        """The number of F-light edges in each of the next trials. The series is the same however it is cut up."""
        graph, counts = self._graph, np.empty(trials, np.int64)
        at_once = max(1, _COINS_AT_ONCE // max(1, graph.m))
        with jit.sized_for(trials * (graph.n + graph.m)):
            _, u, v = graph.by_weight
            for start in range(0, trials, at_once):
                batch = counts[start : start + at_once]
                heads = self._coins.random((len(batch), graph.m)) < self._p
                _count_light(u, v, heads, np.empty(graph.n, np.int32), batch)
        return counts


@jit.kernel
def _count_light(u: Ids, v: Ids, heads: Flags, trees: Ids, counts: NDArray[np.int64]) -> None:
    """As in the lemma's proof, grow F lightest edge first: an edge is F-light when it joins two trees at its turn."""
    for trial in range(len(counts)):
        trees[:] = -1
        light = 0
        for i in range(len(u)):
            if i + AHEAD < len(u):
                prefetch(trees, u[i + AHEAD])
                prefetch(trees, v[i + AHEAD])
            a, b = find(trees, u[i]), find(trees, v[i])
            if a != b:
                light += 1
                if heads[trial, i]:
                    union(trees, a, b)
        counts[trial] = light
