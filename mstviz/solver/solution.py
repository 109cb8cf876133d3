"""The result of `solve`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Graph, Ids, origin_of
from mstviz.solver.cut_off import cut_off, worst_first
from mstviz.solver.increases import gaps, widest_gaps
from mstviz.solver.order import OrderedGraph
from mstviz.solver.runtime.threads import gather
from mstviz.solver.sensitivity import last_on_paths
from mstviz.weights import Weight, show
from mstviz.wording import counted


@dataclass(frozen=True, eq=False, repr=False)
class Solution:
    """A graph's minimum spanning forest, and what stands in for each of its edges.

    Edges are given by their ids, which `graph.ends` turns into the caller's nodes. `to_networkx` and `to_pandas` give
    the whole answer without ids.
    """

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

    def to_networkx(self) -> Any:
        """The forest as a networkx graph on the caller's own nodes.

        Returns
        -------
        networkx.Graph or networkx.MultiGraph
            A multigraph, with the caller's keys, if the input was one. It has every node, and shallow copies of the
            attributes of the graph, its nodes and its edges. Each edge also has its weight; `replacement`, which is
            `(u, v)` or `(u, v, key)`; and `increase`. Both are None for a bridge.

        Examples
        --------
        >>> import mstviz
        >>> mstviz.solve("example:paper").to_networkx().edges["a", "d"]
        {'weight': 2, 'replacement': ('a', 'b'), 'increase': 10}
        """
        import networkx as nx

        graph, origin = self.graph, origin_of(self.graph)
        forest = nx.Graph() if origin.keys is None else nx.MultiGraph()
        forest.graph.update(origin.graph_data)
        forest.add_nodes_from(zip(origin.nodes, origin.node_data or [{}] * graph.n, strict=True))
        outcomes = zip(graph.ends(self.replacement.clip(min=0)), increases(self).tolist(), strict=True)
        weighed = zip(self.tree.tolist(), graph.ends(self.tree), graph.w[self.tree].tolist(), strict=True)
        edges = []
        for (edge, ends, weight), outcome, bridge in zip(weighed, outcomes, self.replacement < 0, strict=True):
            data = dict(origin.edge_data[edge]) if origin.edge_data else {}
            if data.get(origin.weight) != weight:  # Missing, made, read from text, or changed since.
                data[origin.weight] = weight
            data["replacement"], data["increase"] = (None, None) if bridge else outcome
            edges.append((*ends, data))
        forest.add_edges_from(edges)
        return forest

    def to_pandas(self) -> Any:
        """The table that `mstviz solve -o` writes.

        Returns
        -------
        pandas.DataFrame
            One row for every edge of the graph, indexed by its id, with the columns u, v, weight, in_tree, bridge,
            replacement_u, replacement_v, replacement_weight, increase, lowest_weight and highest_weight. Vertices
            are given by their names. Whole weights stay exact, in pandas's nullable integers.

        Examples
        --------
        >>> import mstviz
        >>> mstviz.solve("example:paper").to_pandas().nlargest(2, "increase")[["u", "v", "increase"]]
           u  v  increase
        1  a  d        10
        3  c  d         8
        """
        import pandas as pd
        import pyarrow as pa

        table = full_rows(self)(np.arange(self.graph.m, dtype=np.int32))
        frame = table.to_pandas(types_mapper={pa.int64(): pd.Int64Dtype(), pa.uint64(): pd.UInt64Dtype()}.get)
        if frame["increase"].dtype == "UInt64" and not (frame["increase"] >= 2**63).any():
            frame["increase"] = frame["increase"].astype("Int64")  # Unsigned numbers wrap when they are subtracted.
        return frame.astype({"weight": self.graph.w.dtype})

    def __repr__(self) -> str:
        edges, bridges = counted(len(self.tree), "tree edge"), counted(len(self.bridges), "bridge")
        return f"<Solution: {edges}, weight {show(self.total_weight)}, {bridges}>"

    def _repr_html_(self) -> str:
        from mstviz.notebook.cards import ROWS, solution_card

        top = ranked(self.graph, self.tree, self.replacement, ROWS)
        worst = list(zip(self.tree[top].tolist(), self.replacement[top].tolist(), strict=True))
        return solution_card(self.graph, self.maximum, self.tree, ranked_bridges(self)[0], self.total_weight, worst)


def full_rows(solution: Solution) -> Callable[[Ids], Any]:
    """What makes the Arrow table of `mstviz solve -o` for any edges."""
    from mstviz.solver.tables import TablesWithRanges

    return TablesWithRanges(solution.graph, solution.tree, solution.replacement, limiting_edges(solution)).everything


def swaps(solution: Solution) -> Ids:
    """For every edge, the edge that it would trade places with; -1 for a bridge or a self-loop.

    A tree edge stays until it outweighs its replacement, and any other stays out until it is lighter than the heaviest
    tree edge on its cycle. So the weight of the swap is the one finite end of an edge's range.
    """
    on_cycles = solution.tree[solution.replacement >= 0]  # No cycle passes a bridge.
    result = last_on_paths(OrderedGraph(solution.graph, solution.maximum), on_cycles)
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


def costliest(solution: Solution, count: int) -> Ids:
    """The `count` tree edges with the largest increases, the most vital first. Bridges have none."""
    return solution.tree[ranked(solution.graph, solution.tree, solution.replacement, count)]


def ranked_bridges(solution: Solution) -> tuple[Ids, Ids]:
    """The bridges, and how many vertices each cuts off: the most first, and the lowest id on a tie."""
    counts = cut_off(solution.graph, solution.tree, solution.bridges)
    order = worst_first(counts)
    return solution.bridges[order], counts[order]
