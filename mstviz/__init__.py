"""Minimum spanning trees, and what happens when their edges fail. The names in `__all__` are the public interface.

Start with `solve`, which takes a networkx graph, a DataFrame, a matrix or a file, or with `lesson` in a notebook.
"""

from typing import TYPE_CHECKING

from mstviz.api.conversion import as_graph, read
from mstviz.api.solving import minimum_spanning_forest, most_vital_edges, solve, verify
from mstviz.api.teaching import lesson
from mstviz.errors import InputError, InputWarning
from mstviz.graph import Graph
from mstviz.solver import Solution, Verdict, VitalEdges

if TYPE_CHECKING:
    from mstviz.coursework.checking import check
else:

    def __getattr__(name: str) -> object:
        """`check` is imported on first use, so that solving never waits for it."""
        if name != "check":
            raise AttributeError(f"module 'mstviz' has no attribute {name!r}")
        from mstviz.coursework.checking import check

        return check

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = [
    "Graph",
    "InputError",
    "InputWarning",
    "Solution",
    "Verdict",
    "VitalEdges",
    "as_graph",
    "check",
    "lesson",
    "minimum_spanning_forest",
    "most_vital_edges",
    "read",
    "solve",
    "verify",
]
