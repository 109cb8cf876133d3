"""The seeded search for a set of different sheets."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mstviz.algorithms.edges import Edge
from mstviz.coursework.dice import Dice
from mstviz.coursework.homework.parts import LETTERS, Problem
from mstviz.coursework.homework.plane import Point, plane_graph
from mstviz.coursework.homework.recipes import RECIPES
from mstviz.graph import Graph

GENERATOR = 1
"""Under one number, the same lesson and seed give the same graphs, questions and answers for ever."""

_WEIGHINGS = 25
"""How many sets of weights are tried on one drawing."""


@dataclass(frozen=True)
class Sheet:
    lesson: str
    number: int
    points: list[Point]
    edges: list[Edge]
    problem: Problem

    @property
    def name(self) -> str:
        return f"{self.number:03}"

    @property
    def title(self) -> str:
        return RECIPES[self.lesson].title

    @property
    def thick(self) -> tuple[int, ...]:
        """The edges that the problem gives as a forest."""
        return self.problem.settings.forest or ()

    @property
    def graph(self) -> Graph:
        weights, _, u, v = zip(*self.edges, strict=True)
        plain = Graph.from_arrays(u, v, weights)
        return Graph(plain.u, plain.v, plain.w, list(LETTERS[: plain.n]), np.array(self.points, float) * [1, -1])


def sheets(lesson: str, count: int, seed: int) -> Iterator[Sheet]:
    """No two have the same answers. A larger count only adds sheets at the end."""
    taken = set()
    for number in range(1, count + 1):
        for sheet in _candidates(lesson, number, Dice(f"{GENERATOR} {lesson} {seed} {number}")):
            answers = tuple(blank for part in sheet.problem.parts for blank in part.blanks)
            if answers not in taken:
                taken.add(answers)
                yield sheet
                break


def _candidates(lesson: str, number: int, dice: Dice) -> Iterator[Sheet]:
    """Weights are distinct, so every forest is unique."""
    _, problem_on, n, m, connectivity = RECIPES[lesson]
    while True:
        points, pairs = plane_graph(dice, n, m, connectivity)
        for _ in range(_WEIGHINGS):
            weights = dice.sample(range(1, 2 * m + 1), m)
            edges = [Edge(weight, index, *pairs[index]) for index, weight in enumerate(weights)]
            if problem := problem_on(n, edges, dice):
                yield Sheet(lesson, number, points, edges, problem)
