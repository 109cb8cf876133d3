"""The problem that each lesson sets. A recipe takes a weighted graph and gives None unless it brings out every case.

Answers come from `algorithms`, never from a lesson's words. A recipe also fixes how long the work is, so that all
sheets are alike. What a recipe accepts, asks and draws from the dice is part of `sheets.GENERATOR`.
"""

from collections.abc import Callable
from typing import NamedTuple

from mstviz.algorithms.edges import Edge
from mstviz.coursework.dice import Dice
from mstviz.coursework.homework.parts import Problem
from mstviz.coursework.homework.recipes import building, randomised, replacing, vital


class Recipe(NamedTuple):
    problem: Callable[[int, list[Edge], Dice], Problem | None]
    n: int
    m: int
    connectivity: int = 2


RECIPES = {
    "kruskal": Recipe(building.kruskal_problem, 8, 13),
    "prim": Recipe(building.prim_problem, 8, 13),
    "boruvka": Recipe(building.boruvka_problem, 10, 17),
    "verify": Recipe(randomised.verify_problem, 8, 13),
    "sampling": Recipe(randomised.sampling_problem, 8, 14),
    "kkt": Recipe(randomised.kkt_problem, 14, 26),
    "ripple": Recipe(replacing.ripple_problem, 8, 13),
    "gabow-tarjan": Recipe(replacing.gabow_tarjan_problem, 9, 14),
    "parallel": Recipe(replacing.parallel_problem, 10, 18),
    "most-vital": Recipe(vital.most_vital_problem, 8, 12, connectivity=1),
    "k-most-vital": Recipe(vital.k_most_vital_problem, 8, 14),
}
