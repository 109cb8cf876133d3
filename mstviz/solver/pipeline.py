"""From a graph to its solution: sort, build the tree, root it, find the replacements, rank them."""

from numbers import Integral

import numpy as np

from mstviz.errors import InputError
from mstviz.graph import Graph, Ids
from mstviz.solver.methods import REPLACEMENT_METHODS, TREE_METHODS, ReplacementMethod, chosen
from mstviz.solver.order import OrderedGraph
from mstviz.solver.replacement.rooting import non_tree_edges, root_forest
from mstviz.solver.runtime import jit
from mstviz.solver.runtime.threads import gather, scatter
from mstviz.solver.runtime.timing import phase
from mstviz.solver.solution import Solution, ranked
from mstviz.weights import total


def minimum_spanning_forest(
    graph: Graph, method: str = "kruskal", seed: int | None = None, maximum: bool = False
) -> Ids:
    """The ids, ascending, of the edges of the minimum spanning forest. Of equal edges, the earlier is preferred.

    Every method gives the same edges; `seed` steers only the running time of a randomised one.

    >>> minimum_spanning_forest(Graph.from_arrays([0, 1, 0], [1, 2, 2], [5, 1, 2])).tolist()
    [1, 2]
    """
    ordered = OrderedGraph(graph, maximum)
    with jit.sized_for(graph.n + graph.m):
        return _build_tree(ordered, method, seed)


def solve(
    graph: Graph,
    mst: str = "kruskal",
    replacement: str = "union-find",
    seed: int | None = None,
    maximum: bool = False,
) -> Solution:
    """The minimum spanning forest, the replacement of each of its edges, the bridges and the most vital edge.

    >>> result = solve(Graph.from_arrays([0, 1, 0, 2], [1, 2, 2, 3], [5, 1, 2, 4]))
    >>> result.tree.tolist(), result.replacement.tolist(), result.total_weight, result.most_vital
    ([1, 2, 3], [0, 0, -1], 7, 1)
    """
    find_replacements = chosen(REPLACEMENT_METHODS, replacement, "replacement method")
    ordered = OrderedGraph(graph, maximum)
    with jit.sized_for(graph.n + graph.m):
        tree = _build_tree(ordered, mst, seed)
        stand_ins = _replace(ordered, tree, find_replacements)
    del ordered  # Frees the sorted edges.
    with phase("rank"):
        top = ranked(graph, tree, stand_ins, 1)
        weight = total(gather(graph.w, tree))
        most_vital = int(tree[top[0]]) if len(top) else None
        return Solution(graph, bool(maximum), tree, stand_ins, weight, tree[stand_ins < 0], most_vital)


def warm_up() -> None:
    """Compile the kernels of the default methods, or load them from the cache, so that no large graph waits later."""
    with jit.mode(compiled=True):
        solve(Graph.from_arrays([0, 1, 2] * 3, [1, 2, 0] * 3, [3, 1, 2] * 3))  # Enough edges for a second stage.


def _build_tree(graph: OrderedGraph, method: str, seed: int | None) -> Ids:
    if seed is not None and (not isinstance(seed, Integral) or seed < 0):
        raise InputError(f"the seed is {seed!r}, but must be a whole number, 0 or more")
    build = chosen(TREE_METHODS, method, "spanning tree method")
    with phase("tree"):
        in_tree = np.zeros(graph.m, np.bool_)
        scatter(in_tree, build(graph, seed), True)
        return np.flatnonzero(in_tree).astype(np.int32)


def _replace(graph: OrderedGraph, tree: Ids, method: ReplacementMethod) -> Ids:
    """The replacements, aligned with `tree`."""
    if len(tree) == graph.m:
        return np.full(len(tree), -1, np.int32)
    with phase("root"):
        forest = root_forest(graph, tree)
        non_tree = non_tree_edges(graph, tree, forest)
    with phase("replace"):
        by_vertex = method(forest, non_tree)
    del non_tree
    with phase("rank"):
        by_edge = np.empty(graph.m + 1, np.int32)  # The spare place at the end takes the roots' edge, -1.
        scatter(by_edge, forest.edge, by_vertex)
        return gather(by_edge, tree)
