"""The work of the scan's methods on generated graphs, for the plots of both lessons."""

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.ripple import ripple
from mstviz.algorithms.rooting import RootedForest
from mstviz.lessons.scenes.replacing.walks import Spare, spares_of

PROMISE = 2
"""Moves an edge, by Claim 4 of the early version."""


def rooted(n: int, edges: list[Edge]) -> tuple[RootedForest, list[Edge]]:
    """The minimum spanning forest, hung from vertex 0, and the spares."""
    tree, non_tree = forest_and_rest(n, edges)
    return RootedForest(n, tree), non_tree


def ripple_scan(n: int, edges: list[Edge]) -> list[Spare]:
    forest, non_tree = rooted(n, edges)
    return spares_of(forest, ripple(forest, non_tree))


def ripple_moves(n: int, edges: list[Edge]) -> float:
    """For each edge of the graph."""
    return sum(spare.moves for spare in ripple_scan(n, edges)) / len(edges)


def full_walk_moves(n: int, edges: list[Edge]) -> float:
    """For each edge of the graph, if the same scan climbs every cycle edge by edge."""
    return sum(len(spare.cycle) for spare in ripple_scan(n, edges)) / len(edges)
