"""The k most vital edges: the set whose loss makes the forest heaviest. Imports the rest of `solver`."""

from mstviz.solver.vital.problem import VitalEdges
from mstviz.solver.vital.search import VITAL_METHODS, most_vital_edges

__all__ = ["VITAL_METHODS", "VitalEdges", "most_vital_edges"]
