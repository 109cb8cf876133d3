"""Counting rounds, processors and work, and the steps of a single processor."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.most_vital import replacements
from mstviz.algorithms.parallel import (
    Compared,
    Doubled,
    Event,
    Reduced,
    Split,
    Spread,
    Subtracted,
    Toured,
    parallel_mve,
)
from mstviz.algorithms.rooting import RootedForest
from mstviz.player.panels import Facts
from mstviz.player.story import Story

PHASES = {
    Toured: "Euler tour",
    Split: "LCAs",
    Doubled: "Labels",
    Spread: "Labels",
    Reduced: "Labels",
    Subtracted: "Maximum",
    Compared: "Maximum",
}


class Clock:
    """The rounds so far, and the processors at work in them."""

    def __init__(self, story: Story) -> None:
        self.facts = story.add(Facts("The machine"))
        self.facts.show({"rounds": 0, "busy now": 0, "most at once": 0, "work": 0})
        self._so_far: list[int] = []

    def tick(self, *processors: int) -> None:
        """One round for each number."""
        self._so_far += processors
        rounds, most, work = Cost.of_rounds(self._so_far)
        self.facts.show(
            {"rounds": rounds, "busy now": f"{processors[-1]:,}", "most at once": f"{most:,}", "work": f"{work:,}"}
        )


class Cost(NamedTuple):
    """`most` is the most processors in any round, and `work` adds up the processors of all rounds."""

    rounds: int
    most: int
    work: int

    @classmethod
    def of_rounds(cls, processors: Sequence[int]) -> "Cost":
        return cls(len(processors), max(processors, default=0), sum(processors))

    @classmethod
    def of(cls, events: Iterable[Event]) -> "Cost":
        return cls.of_rounds([processors for event in events for processors in event.processors])


def run(forest: RootedForest, second: Sequence[Edge], memory: str) -> list[Event]:
    """The tree's edges go in as they are drawn, so that the tour passes them from left to right."""
    roots = [vertex for vertex in forest.preorder if vertex not in forest.up]
    return list(parallel_mve(len(forest.P), list(forest.up.values()), roots, second, exclusive=memory == "CREW"))


def steps_alone(forest: RootedForest, second: Sequence[Edge]) -> dict[str, int]:
    """What one processor does in each phase, given the same two forests, if a union-find call is one step.

    It enters and leaves each vertex, takes up each edge of T′, labels each tree edge once, and compares the increases.
    """
    found = replacements(forest, second)
    return {"Euler tour": len(forest.visits), "LCAs": 0, "Labels": len(second) + len(found), "Maximum": len(found)}
