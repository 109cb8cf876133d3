"""A solution as Arrow tables with one edge a row."""

from collections.abc import Callable

import numpy as np
import pyarrow as pa

from mstviz.arrow import Array, Table, numbers, strings
from mstviz.graph import Graph, Ids, NumberedNames
from mstviz.solver.increases import gaps
from mstviz.weights import Weights, difference, show

_FEW_NAMES = 20_000


class Tables:
    """Makes the rows for any edges of one solution. `spelling` rewrites the names, and must leave numbers alone."""

    def __init__(self, graph: Graph, tree: Ids, replacement: Ids, spelling: Callable[[str], str] = str) -> None:
        self._graph, self._spelling = graph, spelling
        self._replacement = np.full(graph.m, -1, np.int32)
        self._replacement[tree] = replacement
        self._all_names: Array | None = None
        w = graph.w
        self._overflows = w.dtype.kind == "f" and isinstance(difference(w.max(initial=0), w.min(initial=0)), int)

    def failures(self, edges: Ids) -> Table:
        """The columns u, v, weight, replacement_u, replacement_v, replacement_weight and increase.

        The last four are null for a bridge, and for an edge outside the tree.
        """
        graph, replacement = self._graph, self._replacement[edges]
        replaced = replacement >= 0
        others = replacement[replaced]
        weight, other_weight = graph.w[edges], graph.w[others]
        spread = numbers(np.cumsum(replaced) - 1, replaced)
        columns = {
            "u": self._names(graph.u[edges]),
            "v": self._names(graph.v[edges]),
            "weight": numbers(weight),
            "replacement_u": self._names(graph.u[others]).take(spread),
            "replacement_v": self._names(graph.v[others]).take(spread),
            "replacement_weight": numbers(other_weight).take(spread),
            "increase": self._increases(weight[replaced], other_weight).take(spread),
        }
        return pa.Table.from_arrays(list(columns.values()), list(columns))

    def _increases(self, old: Weights, new: Weights) -> Array:
        """Numbers, or their digits if a float could not hold them all."""
        values = gaps(old, new)
        return strings([show(value) for value in values.tolist()]) if self._overflows else numbers(values)

    def _names(self, vertices: Ids) -> Array:
        names = self._graph.names
        if isinstance(names, NumberedNames):
            return numbers(vertices.astype(np.int64) + names.numbers.start).cast(pa.large_string())
        if self._all_names is None:
            if len(vertices) <= _FEW_NAMES:
                return strings([self._spelling(names[vertex]) for vertex in vertices.tolist()])
            self._all_names = strings(list(map(self._spelling, names)))
        return self._all_names.take(numbers(vertices))


class TablesWithRanges(Tables):
    """Makes the rows of the files that list every edge. `limits` are the edges that bound each one's range."""

    def __init__(self, graph: Graph, tree: Ids, replacement: Ids, limits: tuple[Ids, Ids]) -> None:
        super().__init__(graph, tree, replacement)
        self._limits = limits
        self._in_tree = np.zeros(graph.m, np.bool_)
        self._in_tree[tree] = True

    def everything(self, edges: Ids) -> Table:
        """The columns of `failures`, with in_tree and bridge after the weight, and the edge's range at the end.

        The forest stays optimal while the weight is between lowest_weight and highest_weight. Null is no limit.
        """
        in_tree = self._in_tree[edges]
        table = self.failures(edges).add_column(3, "in_tree", numbers(in_tree))
        table = table.add_column(4, "bridge", numbers(in_tree & (self._replacement[edges] < 0)))
        for name, limits in zip(("lowest_weight", "highest_weight"), self._limits, strict=True):
            table = table.append_column(name, numbers(self._graph.w[limits[edges]], limits[edges] >= 0))
        return table
