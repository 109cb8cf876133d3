"""The solver's four questions, for any graph that `as_graph` takes."""

from collections.abc import Callable, Hashable
from numbers import Integral
from typing import Any

import numpy as np

from mstviz import solver
from mstviz.api.claims import edge_ids
from mstviz.api.conversion import GraphLike, as_graph
from mstviz.errors import InputError
from mstviz.graph import Ids
from mstviz.solver import Solution, Verdict, VitalEdges


def solve(
    graph: GraphLike,
    mst: str = "kruskal",
    replacement: str = "union-find",
    seed: int | None = None,
    maximum: bool = False,
    *,
    weight: Hashable = None,
) -> Solution:
    """Find the minimum spanning forest, the replacement of each of its edges, the bridges and the most vital edge.

    Parameters
    ----------
    graph : Graph, networkx graph, dict of dicts, list of (u, v, w), DataFrame, array, sparse matrix or path
        Converted by `as_graph`.
    mst : {"kruskal", "prim", "boruvka", "kkt"}
        How the forest is built. All give the same edges: of two that weigh the same, the earlier is preferred.
    replacement : {"union-find", "ripple", "gabow-tarjan", "parallel"}
        How the replacements are found. All give the same edges.
    seed : int, optional
        Steers the running time of "kkt", and never the answer.
    maximum : bool
        Find the maximum spanning forest. An increase is then the weight lost.
    weight : str, optional
        The attribute or column that holds the weights.

    Returns
    -------
    Solution
        With `total_weight`, the edge ids `tree`, `replacement`, `bridges` and `most_vital`, and the methods
        `to_networkx` and `to_pandas`.

    Raises
    ------
    TypeError
        If `graph` is of no kind listed above.
    InputError
        If it, or another argument, cannot be used.

    Warns
    -----
    InputWarning
        For each guess about `graph` that could change the answer.

    Examples
    --------
    >>> import mstviz
    >>> result = mstviz.solve([("a", "b", 5), ("b", "c", 1), ("a", "c", 2), ("c", "d", 4)])
    >>> result.total_weight, result.graph.ends(result.bridges)
    (7, [('c', 'd')])
    >>> result.to_networkx().edges["b", "c"]
    {'weight': 1, 'replacement': ('a', 'b'), 'increase': 4}
    """
    maximum = flag(maximum, "maximum")
    return solver.solve(as_graph(graph, weight), mst, replacement, seed, maximum)


def minimum_spanning_forest(
    graph: GraphLike,
    method: str = "kruskal",
    seed: int | None = None,
    maximum: bool = False,
    *,
    weight: Hashable = None,
) -> Ids:
    """Find the minimum spanning forest alone, which is quicker than `solve`.

    Parameters
    ----------
    graph : Graph, networkx graph, dict of dicts, list of (u, v, w), DataFrame, array, sparse matrix or path
        Converted by `as_graph`, with its errors and warnings.
    method : {"kruskal", "prim", "boruvka", "kkt"}
        All give the same edges: of two that weigh the same, the earlier is preferred.
    seed : int, optional
        Steers the running time of "kkt", and never the answer.
    maximum : bool
        Find the maximum spanning forest.
    weight : str, optional
        The attribute or column that holds the weights.

    Returns
    -------
    ndarray of int32
        The ids of the forest's edges, ascending. They are positions among the edges of `as_graph(graph)`, which are
        the input's, in order, less any merged mirrors.

    Examples
    --------
    >>> import mstviz
    >>> graph = mstviz.as_graph([("a", "b", 5), ("b", "c", 1), ("a", "c", 2)])
    >>> forest = mstviz.minimum_spanning_forest(graph)
    >>> forest.tolist(), graph.ends(forest)
    ([1, 2], [('b', 'c'), ('a', 'c')])
    """
    maximum = flag(maximum, "maximum")
    return solver.minimum_spanning_forest(as_graph(graph, weight), method, seed, maximum)


def verify(graph: GraphLike, edges: Any, maximum: bool = False, *, weight: Hashable = None) -> Verdict:
    """Check in linear time whether some edges are a minimum spanning forest. Where weights tie, any one will do.

    Parameters
    ----------
    graph : Graph, networkx graph, dict of dicts, list of (u, v, w), DataFrame, array, sparse matrix or path
        Converted by `as_graph`, with its errors and warnings.
    edges : iterable, networkx graph, DataFrame or sparse matrix
        The claimed forest, as edge ids or as `(u, v)`. A third part, the key or the weight, picks one of several
        parallel edges; without it the best is meant.
    maximum : bool
        Check for a maximum spanning forest.
    weight : str, optional
        The attribute or column that holds the weights.

    Returns
    -------
    Verdict
        True if the claim holds. Otherwise it has a `reason` and a `witness`, the edge that proves the claim wrong:
        a cycle comes before a gap before a lighter edge, and then the lowest id.

    Examples
    --------
    >>> import mstviz
    >>> triangle = [("a", "b", 5), ("b", "c", 1), ("a", "c", 2)]
    >>> bool(mstviz.verify(triangle, [("b", "c"), ("c", "a")]))
    True
    >>> mstviz.verify(triangle, [0, 1])
    Verdict(reason='lighter', witness=2, replaces=0)
    """
    maximum = flag(maximum, "maximum")
    converted = as_graph(graph, weight)
    return solver.verify(converted, edge_ids(converted, edges, maximum), maximum)


def most_vital_edges(
    graph: GraphLike,
    k: int = 2,
    method: str = "branch-and-bound",
    progress: Callable[[float, VitalEdges], bool | None] | None = None,
    *,
    maximum: bool = False,
    weight: Hashable = None,
) -> VitalEdges:
    """Find the worst k edges to lose: those that make the minimum spanning forest heaviest, and those that split it.

    Parameters
    ----------
    graph : Graph, networkx graph, dict of dicts, list of (u, v, w), DataFrame, array, sparse matrix or path
        Converted by `as_graph`, with its errors and warnings.
    k : int
        How many edges may fail. The time can grow as the number of vertices to the power k.
    method : {"branch-and-bound", "liang"}
        Both are exact and give the same answer. The first is far faster.
    progress : callable, optional
        `progress(done, best)` is called ten times a second, on the caller's thread, with a rough fraction from 0 to 1
        and the result so far. If it returns True, that result is returned at once.
    maximum : bool
        Find the edges whose loss makes the maximum spanning forest lightest. The increase is then the weight lost.
    weight : str, optional
        The attribute or column that holds the weights.

    Returns
    -------
    VitalEdges
        `removed` is the worst set of at most k edges that disconnects nothing, and `increase` its cost. `cut` is a
        smallest set that does disconnect something, or None if that takes more than k.

    Notes
    -----
    Of equally bad sets, the answer is the one with the fewest edges, and then with the lowest ids. The exception is a
    set of more than six edges that leaves only a maximum spanning forest to choose: nothing is worse, so it is
    returned without a search for its equals.

    Examples
    --------
    >>> import mstviz
    >>> worst = mstviz.most_vital_edges("example:paper", k=2)
    >>> worst.graph.ends(worst.removed), worst.increase
    ([('a', 'd'), ('c', 'd')], 21)
    """
    maximum = flag(maximum, "maximum")
    return solver.most_vital_edges(as_graph(graph, weight), k, method, progress, maximum)


def flag(value: object, name: str) -> bool:
    """Text such as "no" would count as true."""
    if value is not None and not isinstance(value, Integral | np.bool_):
        raise InputError(f"{name} is {value!r:.60}, but must be True or False")
    return bool(value)
