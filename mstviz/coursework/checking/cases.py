"""One input to a student's program, and what came of running the program on it."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from mstviz.algorithms.edges import Edge

Triple = tuple[int, int, int]
Slip = Literal["wrong answer", "unreadable output", "crash", "hang", "endless output"]


class Case(NamedTuple):
    n: int
    edges: tuple[Triple, ...]

    @property
    def text(self) -> str:
        """As the program reads it."""
        return f"{self.n} {len(self.edges)}\n" + "".join(f"{u} {v} {w}\n" for u, v, w in self.edges)

    @property
    def records(self) -> list[Edge]:
        return [Edge(w, index, u, v) for index, (u, v, w) in enumerate(self.edges)]


class Fault(NamedTuple):
    slip: Slip
    reason: str


@dataclass(frozen=True)
class Run:
    output: str
    messages: str
    """The end of the standard error, or of what a function printed and raised."""
    seconds: float
    fault: Fault | None = None
    """Why the run did not end in good order."""
