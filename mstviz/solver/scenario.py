"""A graph with some edges failed or reweighed, and what that does to its forest."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.graph import Graph, Ids
from mstviz.solver import Solution
from mstviz.solver.disjoint_sets import find, singletons, union
from mstviz.solver.runtime import jit
from mstviz.weights import Weight, exact

_EXACT_IN_A_FLOAT = 2**53


@dataclass(frozen=True)
class Scenario:
    graph: Graph
    failed: tuple[int, ...] = ()
    weights: tuple[tuple[int, Weight], ...] = ()
    """The edges whose weight differs from the graph's, each with its new weight."""

    @property
    def changed(self) -> bool:
        return bool(self.failed or self.weights)

    def toggled(self, edge: int) -> "Scenario":
        """With the edge failed, or restored if it had failed."""
        others = tuple(other for other in self.failed if other != edge)
        return replace(self, failed=others if edge in self.failed else (*others, edge))

    def reweighed(self, edge: int, weight: Weight) -> "Scenario":
        """With the edge at a new weight. Refused if that weight, or any other, would have to be rounded."""
        w, others = self.graph.w, tuple(pair for pair in self.weights if pair[0] != edge)
        changed = [value for _, value in others]
        if w.dtype.kind == "i" and isinstance(weight, float):
            if weight.is_integer() and abs(weight) < _EXACT_IN_A_FLOAT:
                weight = int(weight)
            elif any(isinstance(x, int) and abs(x) > _EXACT_IN_A_FLOAT for x in (int(w.max()), int(w.min()), *changed)):
                raise InputError("this graph's weights are too large to mix with fractions; give a whole number")
        in_floats = w.dtype.kind == "f" or any(isinstance(value, float) for value in changed)
        if in_floats and exact(float(weight)) != exact(weight):
            raise InputError(f"{weight} has too many digits to mix with this graph's fractions; give at most 15")
        return replace(self, weights=others if weight == w[edge].item() else (*others, (edge, weight)))

    def network(self) -> Graph:
        """The graph to solve. A failed edge becomes a self-loop, which no forest uses, so every edge keeps its id."""
        graph = self.graph
        if self.failed:
            v, failed = graph.v.copy(), list(self.failed)
            v[failed] = graph.u[failed]
            graph = replace(graph, v=v)
        if self.weights:
            edges, values = zip(*self.weights, strict=True)
            w = graph.w.astype(np.result_type(graph.w, np.array(values)))
            w[list(edges)] = values
            graph = replace(graph, w=w)
        return graph

    def survivors(self) -> Graph:
        """The network with no trace of the failed edges, for saving."""
        graph = self.network()
        u, v, w = (np.delete(column, list(self.failed)) for column in (graph.u, graph.v, graph.w))
        return replace(graph, u=u, v=v, w=w)


def only_in(one: Solution, other: Solution) -> list[int]:
    """The edges of one forest that the other lacks."""
    in_other = np.zeros(one.graph.m, np.bool_)
    in_other[other.tree] = True
    return one.tree[~in_other[one.tree]].tolist()


@dataclass(frozen=True, eq=False)
class Separation:
    apart: NDArray[np.bool_]
    """For each vertex, whether it is in one of the smaller sides."""
    smaller: int
    larger: int


def split(graph: Graph, forest: Ids, lost: list[int]) -> Separation:
    """The sides that the lost edges joined, where `forest` is all that holds the vertices together without them."""
    kept = forest[~np.isin(forest, lost)]
    labels = np.empty(graph.n, np.int32)
    with jit.sized_for(graph.n):
        _label_trees(graph.u[kept], graph.v[kept], singletons(graph.n), labels)
    sides = np.unique(labels[np.concatenate([graph.u[lost], graph.v[lost]])])
    sizes = np.bincount(labels)[sides]
    apart = np.isin(labels, np.delete(sides, sizes.argmax()))
    return Separation(apart, int(sizes.sum() - sizes.max()), int(sizes.max()))


@jit.kernel
def _label_trees(u: Ids, v: Ids, trees: Ids, labels: Ids) -> None:
    for i in range(len(u)):
        union(trees, u[i], v[i])
    for vertex in range(len(labels)):
        labels[vertex] = find(trees, vertex)
