"""The one order of edges that every method follows: by weight, then by position in the input."""

from typing import NamedTuple

import numpy as np

from mstviz.graph import Graph, Ids
from mstviz.solver.runtime.timing import phase
from mstviz.solver.sorting import Keys, sort_edges


class EdgeList(NamedTuple):
    """Some edges with their ends: edge `ids[i]` of the graph joins `u[i]` and `v[i]`."""

    ids: Ids
    u: Ids
    v: Ids


class OrderedGraph:
    """A graph as the kernels see it. Edge a is lighter than edge b when `(keys[a], a) < (keys[b], b)`.

    The keys hide whether weights are integers or floats, and whether the forest is a minimum or a maximum one.
    """

    def __init__(self, graph: Graph, maximum: bool = False) -> None:
        self.n, self.m, self.u, self.v = graph.n, graph.m, graph.u, graph.v
        self._weights, self._maximum = graph.w, maximum
        # Not `cached_property`: in Python 3.11 its one lock would make a visitor wait for another's sort.
        self._keys: Keys | None = None
        self._sorted: EdgeList | None = None

    @property
    def keys(self) -> Keys:
        """One int64 an edge, anywhere in that type's range. Not to be written to."""
        if self._keys is None:
            self._keys = self._make_keys()
        return self._keys

    @property
    def by_weight(self) -> EdgeList:
        """All edges, lightest first. They are sorted when first asked for."""
        if self._sorted is None:
            with phase("sort"):
                keys = self._make_keys() if self._keys is None else self._keys  # Not kept: 8 bytes an edge.
                self._sorted = EdgeList(*sort_edges(keys, self.u, self.v))
        return self._sorted

    def take_by_weight(self) -> EdgeList:
        """`by_weight` for the caller to change or free. Asked for again, it is sorted again."""
        edges, self._sorted = self.by_weight, None
        return edges

    def _make_keys(self) -> Keys:
        keys = self._weights.view(np.int64)
        if self._weights.dtype.kind == "f" and keys.min(initial=0) < 0:
            # A float is a sign and a magnitude whose bits are in order already. Both zeros get the key 0.
            sign = keys >> 63
            keys = keys & (2**63 - 1)
            keys ^= sign
            keys -= sign
        return ~keys if self._maximum else keys
