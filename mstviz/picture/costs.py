"""What losing an edge costs, in the forms that pictures and their tables need."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.graph import Graph, Ids
from mstviz.lessons.words import label
from mstviz.solver import Solution
from mstviz.solver.increases import gaps
from mstviz.weights import Weight

_LARGEST = np.finfo(np.float64).max / 8


def edge_name(graph: Graph, edge: int) -> str:
    return f"{graph.names[int(graph.u[edge])]}–{graph.names[int(graph.v[edge])]}"


def amount(cost: Weight) -> str:
    """A cost in a few digits, to follow a sign."""
    return label(cost).removeprefix("≈")


def as_floats(costs: NDArray[Any]) -> NDArray[np.float64]:
    """For drawing only: a cost beyond the range of a float is cut short."""
    return (np.minimum(costs, _LARGEST) if costs.dtype.kind != "u" else costs).astype(np.float64)


def standing(solution: Solution, edges: Ids) -> tuple[NDArray[np.bool_], Ids, NDArray[Any]]:
    """For each of the edges: whether it is in the tree, its replacement or -1, and what the replacement adds."""
    tree, w = solution.tree, solution.graph.w
    at = np.searchsorted(tree, edges)
    in_tree = at < len(tree)
    in_tree[in_tree] = tree[at[in_tree]] == edges[in_tree]
    others = np.full(len(edges), -1, np.int32)
    others[in_tree] = solution.replacement[at[in_tree]]
    return in_tree, others, gaps(w[edges], w[np.where(others < 0, edges, others)])
