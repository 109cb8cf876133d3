"""What a lesson is, and what a viewer can set in one."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from mstviz.graph import Graph
from mstviz.player.story import Story

MAX_VERTICES = 200
MAX_EDGES = 1000

RANGES = {"seed": range(10_000), "phases": range(1, 4), "percent": range(5, 96), "k": range(2, 4)}
"""The values that the numeric settings take."""
MEMORIES = ("CRCW", "CREW")
PACES = ("short", "every-line")
GROUPS = ("Build the tree", "Replace an edge", "Find the weak spots")


def fits_a_lesson(graph: Graph) -> bool:
    return graph.n <= MAX_VERTICES and graph.m <= MAX_EDGES


@dataclass(frozen=True)
class Settings:
    """Each lesson reads the fields that it names. Share links hold them, so a field keeps its name and default."""

    root: int | None = None
    """The vertex at the top of the tree, or where Prim starts. None leaves it to the lesson."""
    seed: int = 1
    """For coin flips."""
    phases: int = 3
    """Borůvka phases a level of KKT."""
    percent: int = 50
    """The chance of heads, in percent."""
    forest: tuple[int, ...] | None = None
    """The edges chosen for F, which may close cycles. None leaves it to the lesson."""
    k: int = 2
    """How many edges fail at once."""
    memory: Literal["CRCW", "CREW"] = "CRCW"
    """Whether processors may write to one cell at the same time."""
    pace: Literal["short", "every-line"] = "short"
    """Whether a repeat of a case is told in one step. Every lesson takes this one."""


@dataclass(frozen=True)
class Lesson:
    title: str
    question: str
    """What it answers, in up to about 55 characters."""
    takeaway: str
    cost: str
    source: str
    beat: str
    """What the skip button goes to the next of: "edge", "phase"."""
    tell: Callable[[Story, Graph, Settings], None]
    """Fills the story. It takes any graph within the limits above that has a vertex."""
    exercised_by: Callable[[Graph, Settings], bool]
    """Whether a graph brings out all of the lesson's cases, which a new exercise must."""
    group: str
    """One of `GROUPS`."""
    builds_on: tuple[str, ...]
    """The lessons that it assumes."""
    example: str
    """The built-in graph that shows its point."""
    v1_moments: str
    """The kinds of moment, with spaces between, that a share link of version 1 counts as its steps.

    At the pace "every-line" the lesson must go on passing exactly these, in their order. New steps take new kinds.
    """
    settings: tuple[str, ...] = ()
    example_settings: Settings = field(default_factory=Settings)
    """The settings with which its own example opens."""
    exercise_size: tuple[int, int] = (8, 13)
    """The vertices and edges of a new exercise."""
    exercise_settings: Settings = field(default_factory=Settings)
    """The settings that it is made for and opens with."""

    @property
    def takes(self) -> tuple[str, ...]:
        """The names of all its settings."""
        return (*self.settings, "pace")
