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
    title: str
    """Its own, so that a sheet stays as it is when its lesson is renamed."""
    problem: Callable[[int, list[Edge], Dice], Problem | None]
    n: int
    m: int
    connectivity: int = 2


RECIPES = {
    "kruskal": Recipe("Kruskal's algorithm", building.kruskal_problem, 8, 13),
    "prim": Recipe("Prim's algorithm", building.prim_problem, 8, 13),
    "boruvka": Recipe("Borůvka's algorithm", building.boruvka_problem, 10, 17),
    "verify": Recipe("Verification: heavy edges", randomised.verify_problem, 8, 13),
    "sampling": Recipe("The sampling lemma", randomised.sampling_problem, 8, 14),
    "kkt": Recipe("Karger–Klein–Tarjan", randomised.kkt_problem, 14, 26),
    "ripple": Recipe("Replacement edges: Ripple", replacing.ripple_problem, 8, 13),
    "gabow-tarjan": Recipe("Linear time: Gabow–Tarjan", replacing.gabow_tarjan_problem, 9, 14),
    "parallel": Recipe("Replacements in parallel", replacing.parallel_problem, 10, 18),
    "most-vital": Recipe("The most vital edge", vital.most_vital_problem, 8, 12, connectivity=1),
    "k-most-vital": Recipe("The k most vital edges", vital.k_most_vital_problem, 8, 14),
}
