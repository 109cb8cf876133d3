"""The result of `solve`."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Graph, Ids
from mstviz.solver.increases import gaps, widest_gaps
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.threads import gather
from mstviz.solver.sensitivity import last_on_paths
from mstviz.weights import Weight, show


@dataclass(frozen=True, eq=False, repr=False)
class Solution:
    """A graph's minimum spanning forest, and what stands in for each of its edges. Edges are given by their ids."""

    graph: Graph
    maximum: bool
    """Whether this is the maximum spanning forest. An increase is then the weight lost."""
    tree: Ids
    """The forest's edges, in ascending order of id."""
    replacement: Ids
    """`replacement[i]` reconnects the forest most cheaply when `tree[i]` fails; -1 where no edge can."""
    total_weight: Weight
    bridges: Ids
    """The edges that have no replacement."""
    most_vital: int | None
    """The tree edge whose replacement adds the most weight, bridges apart. The lowest id wins a tie."""

    @property
    def components(self) -> int:
        """The number of trees in the forest. A vertex with no edges is one."""
        return self.graph.n - len(self.tree)

    @cached_property
    def ranges(self) -> NDArray[Any]:
        """For every edge of the graph, the lowest and highest weight it can have while this forest stays optimal.

        One row an edge, with an infinity where there is no limit. The rows hold floats, or Python numbers if the
        weights are integers too large for floats.
        """
        w = self.graph.w
        exact_as_floats = w.dtype.kind == "f" or -(2**53) <= w.min(initial=0) <= w.max(initial=0) <= 2**53
        ranges = np.empty((len(w), 2), np.float64 if exact_as_floats else object)
        for side, (edges, unlimited) in enumerate(zip(limiting_edges(self), (-np.inf, np.inf), strict=True)):
            ranges[:, side] = w[edges]
            ranges[edges < 0, side] = unlimited
        return ranges

    def __repr__(self) -> str:
        return f"<Solution: {len(self.tree)} tree edges, weight {show(self.total_weight)}, {len(self.bridges)} bridges>"


def swaps(solution: Solution) -> Ids:
    """For every edge, the edge that it would trade places with; -1 for a bridge or a self-loop.

    A tree edge stays until it outweighs its replacement, and any other stays out until it is lighter than the heaviest
    tree edge on its cycle. So the weight of the swap is the one finite end of an edge's range.
    """
    result = last_on_paths(OrderedGraph(solution.graph, solution.maximum), solution.tree)
    result[solution.tree] = solution.replacement
    return result


def limiting_edges(solution: Solution) -> tuple[Ids, Ids]:
    """For every edge, the edges whose weights are the lower and the upper end of its range; -1 for no limit."""
    for_others = swaps(solution)
    for_tree = np.full_like(for_others, -1)
    for_tree[solution.tree], for_others[solution.tree] = solution.replacement, -1
    return (for_tree, for_others) if solution.maximum else (for_others, for_tree)


def increases(solution: Solution) -> NDArray[Any]:
    """What the failure of each tree edge costs, as `gaps` gives it. A bridge has 0 here."""
    w, tree, replacement = solution.graph.w, solution.tree, solution.replacement
    return gaps(w[tree], w[np.where(replacement < 0, tree, replacement)])


def ranked(graph: Graph, tree: Ids, replacement: Ids, count: int) -> NDArray[np.intp]:
    """The positions in `tree` of the `count` most vital edges that are not bridges, the most vital first."""
    replaced = np.flatnonzero(replacement >= 0)
    return replaced[widest_gaps(gather(graph.w, tree[replaced]), gather(graph.w, replacement[replaced]), count)]
