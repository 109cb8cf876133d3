"""The full-scale answers, from kernels on flat arrays.

Imports the modules at the top of the package, and `notebook` when a result is displayed.
"""

from mstviz.solver.pipeline import minimum_spanning_forest, solve, warm_up
from mstviz.solver.solution import Solution
from mstviz.solver.verification.verification import Verdict, verify
from mstviz.solver.vital import VitalEdges, most_vital_edges

__all__ = [
    "Solution",
    "Verdict",
    "VitalEdges",
    "minimum_spanning_forest",
    "most_vital_edges",
    "solve",
    "verify",
    "warm_up",
]
