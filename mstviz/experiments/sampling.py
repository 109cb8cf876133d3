"""The sampling lemma (Lemma 5.2 in Liu's notes) over many trials, beside the distribution that bounds it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from mstviz.experiments.background import Report
from mstviz.graph import Graph
from mstviz.solver.runtime import jit
from mstviz.solver.spanning.sampling import Trials

_MOST_TRIALS, _FEWEST_TRIALS = 2000, 50
_WORK = 2 * 10**8
"""The vertices and edges that all trials together should visit."""

_WORK_AT_ONCE = 10**7
_INTERPRETED_WORK = 200_000
"""Up to here the interpreter is done before a compiler would have started."""


@dataclass(frozen=True, eq=False)
class SamplingTrials:
    n: int
    m: int
    p: float
    counts: NDArray[np.int64]
    """The number of F-light edges in each trial."""

    @property
    def bound(self) -> float:
        """The mean of the negative binomial, and so the most that the expected count can be."""
        return self.n / self.p

    def flips(self, edges: NDArray[np.int64]) -> NDArray[np.float64]:
        """For each two neighbouring `edges`, the chance that n heads take at least the first and under the second."""
        from scipy.stats import nbinom

        return np.diff(nbinom.cdf(edges - 1 - self.n, self.n, self.p))  # SciPy counts the tails only.


def sample(graph: Graph, p: float, seed: int, report: Report[SamplingTrials]) -> SamplingTrials:
    """As many trials as the graph's size allows."""
    size = graph.n + graph.m
    wanted = int(np.clip(_WORK // size, _FEWEST_TRIALS, _MOST_TRIALS))
    trials, counts = Trials(graph, p, seed), np.empty(0, np.int64)
    with jit.mode(compiled=wanted * size > _INTERPRETED_WORK):
        while len(counts) < wanted:
            report(
                len(counts) / wanted,
                f"{len(counts):,} of {wanted:,} trials",
                SamplingTrials(graph.n, graph.m, p, counts),
            )
            batch = min(max(_WORK_AT_ONCE // size, 1), wanted - len(counts))
            counts = np.concatenate([counts, trials.light_counts(batch)])
    return SamplingTrials(graph.n, graph.m, p, counts)
