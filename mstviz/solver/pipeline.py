"""From a graph to its solution: sort, build the tree, root it, find the replacements, rank them."""

from functools import partial
from numbers import Integral

import numpy as np
from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.graph import Graph, Ids
from mstviz.solver.filtering import is_dense, lightest_forests
from mstviz.solver.methods import REPLACEMENT_METHODS, TREE_METHODS, ReplacementMethod, TreeMethod, chosen
from mstviz.solver.order import EdgeList, OrderedGraph
from mstviz.solver.replacement.rooting import drop_tree, renumber, root_forest
from mstviz.solver.runtime import jit
from mstviz.solver.runtime.notices import nobody_waiting
from mstviz.solver.runtime.threads import both, gather, scatter, together
from mstviz.solver.runtime.timing import phase
from mstviz.solver.solution import Solution, ranked
from mstviz.solver.sorting import ascending
from mstviz.solver.total import total_of
from mstviz.weights import nearest

_PIECE = 60_000
"""The tree is ranked so many edges at a time, which fit the cache and take no memory to speak of."""


def minimum_spanning_forest(
    graph: Graph, method: str = "kruskal", seed: int | None = None, maximum: bool = False
) -> Ids:
    """The ids, ascending, of the edges of the minimum spanning forest. Of equal edges, the earlier is preferred.

    Every method gives the same edges; `seed` steers only the running time of a randomised one.

    >>> minimum_spanning_forest(Graph.from_arrays([0, 1, 0], [1, 2, 2], [5, 1, 2])).tolist()
    [1, 2]
    """
    build, ordered = _tree_method(method, seed), OrderedGraph(graph, maximum)
    with jit.sized_for(graph.n + graph.m), phase("tree"):
        filtering = method == "kruskal" and is_dense(ordered)
        return ascending(lightest_forests(ordered, 1)[0].ids if filtering else build(ordered, seed), graph.m)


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
    return _solve(graph, mst, replacement, seed, maximum, filtering=mst == "kruskal")


def solve_unfiltered(graph: Graph, mst: str, replacement: str, seed: int | None) -> Solution:
    """`solve` with every edge sorted and handed to the methods, for measuring them as their papers do."""
    return _solve(graph, mst, replacement, seed, maximum=False, filtering=False)


def _solve(graph: Graph, mst: str, replacement: str, seed: int | None, maximum: bool, filtering: bool) -> Solution:
    find_replacements = chosen(REPLACEMENT_METHODS, replacement, "replacement method")
    build = _tree_method(mst, seed)
    ordered = OrderedGraph(graph, maximum)
    with jit.sized_for(graph.n + graph.m):
        with phase("tree"):
            forests = lightest_forests(ordered, 2) if filtering and is_dense(ordered) else None
            tree = ascending(forests[0].ids if forests else build(ordered, seed), graph.m)
        replace = partial(_replace, ordered, tree, forests[1] if forests else None, find_replacements)
        # The walks through the tree leave a core free for adding it up.
        stand_ins, total = both(replace, partial(total_of, graph.w, tree))
    del ordered, forests, replace
    with phase("rank"):
        most_vital, weight = _most_vital(graph, tree, stand_ins), nearest(total, whole=graph.w.dtype.kind == "i")
        return Solution(graph, bool(maximum), tree, stand_ins, weight, tree[stand_ins < 0], most_vital)


def _most_vital(graph: Graph, tree: Ids, stand_ins: Ids) -> int | None:
    """The most vital edges of all the pieces, found on threads, meet in a final."""

    def winner(start: int) -> NDArray[np.intp]:
        return start + ranked(graph, tree[start : start + _PIECE], stand_ins[start : start + _PIECE], 1)

    best = np.concatenate(together([partial(winner, start) for start in range(0, len(tree) + 1, _PIECE)]))
    return next(iter(tree[best[ranked(graph, tree[best], stand_ins[best], 1)]].tolist()), None)


def warm_up() -> None:
    """Compile the kernels of the default methods, or load them from the cache, so that no large graph waits later."""
    with jit.mode(compiled=True), nobody_waiting():
        solve(_triangles(3))
        solve(_triangles(9))  # Dense.


def load_cached() -> None:
    """Load those of the default kernels for sparse graphs that are cached, and compile none."""
    with jit.mode("if cached"):
        solve(_triangles(3))


def _triangles(count: int) -> Graph:
    """Three are enough edges for a second stage."""
    return Graph.from_arrays([0, 1, 2] * count, [1, 2, 0] * count, [3.5, 1.5, 2.5] * count)


def _tree_method(name: str, seed: int | None) -> TreeMethod:
    if seed is not None and (not isinstance(seed, Integral) or seed < 0):
        raise InputError(f"the seed is {seed!r}, but must be a whole number, 0 or more")
    return chosen(TREE_METHODS, name, "spanning tree method")


def _replace(graph: OrderedGraph, tree: Ids, second: EdgeList | None, method: ReplacementMethod) -> Ids:
    """The replacements, aligned with `tree`. They are sought in the `second` forest, or else among all other edges."""
    if len(tree) == graph.m:
        return np.full(len(tree), -1, np.int32)
    with phase("root"):
        if second is None:
            forest, non_tree = both(partial(root_forest, graph, tree), partial(drop_tree, graph.take_by_weight(), tree))
        else:
            forest, non_tree = root_forest(graph, tree), second
        renumber(non_tree, forest)
    with phase("replace"):
        by_vertex = method(forest, non_tree)
    del non_tree  # Frees the sorted edges.
    with phase("rank"):
        by_edge = np.empty(graph.m + 1, np.int32)  # The spare place at the end takes the roots' edge, -1.
        scatter(by_edge, forest.edge, by_vertex)
        return gather(by_edge, tree)
