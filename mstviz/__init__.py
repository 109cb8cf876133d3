"""Minimum spanning trees, and what happens when their edges fail. The names in `__all__` are the public interface."""

from mstviz.errors import InputError, InputWarning
from mstviz.formats import read
from mstviz.graph import Graph
from mstviz.solver import Solution, Verdict, VitalEdges, minimum_spanning_forest, most_vital_edges, solve, verify

__all__ = [
    "Graph",
    "InputError",
    "InputWarning",
    "Solution",
    "Verdict",
    "VitalEdges",
    "minimum_spanning_forest",
    "most_vital_edges",
    "read",
    "solve",
    "verify",
]
