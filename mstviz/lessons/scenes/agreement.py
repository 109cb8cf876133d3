"""The sentence that ends each lesson: whether the full-scale solver finds what the lesson found."""

from collections.abc import Iterable, Mapping

from mstviz.algorithms.edges import Edge
from mstviz.graph import Graph
from mstviz.solver import minimum_spanning_forest, solve


def verdict(agrees: bool, finding: str) -> str:
    """`finding` completes "finds the same ..."."""
    if agrees:
        return f"As a check, a separately written solver finds the same {finding} ✓"
    return f"The solver does not find the same {finding}. That is a fault in mstviz: please report this graph."


def forest_verdict(graph: Graph, forest: Iterable[Edge], method: str, seed: int | None = None) -> str:
    solved = minimum_spanning_forest(graph, method=method, seed=seed)
    return verdict(solved.tolist() == sorted(edge.id for edge in forest), "edges")


def replacement_verdict(graph: Graph, replacements: Mapping[Edge, Edge | None], method: str) -> str:
    """`replacements` has every tree edge, with None for a bridge."""
    solved = solve(graph, replacement=method)
    found = {edge.id: spare.id if spare else -1 for edge, spare in replacements.items()}
    same = found == dict(zip(solved.tree.tolist(), solved.replacement.tolist(), strict=True))
    return verdict(same, "tree and the same replacements")
