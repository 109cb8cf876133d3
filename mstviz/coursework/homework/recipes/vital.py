"""Problems on the most vital edge, and on the most vital pair."""

from itertools import combinations

from mstviz.algorithms.edges import Edge
from mstviz.algorithms.k_most_vital import Certificate, liang
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.most_vital import Limited, non_tree_edge_limits, ranked, tree_edge_limits
from mstviz.algorithms.rooting import RootedForest
from mstviz.coursework.dice import Dice
from mstviz.coursework.homework.parts import (
    Blank,
    Part,
    Problem,
    a_number,
    a_word,
    an_edge,
    name_of,
    numbered,
    questions,
    total_weight,
)
from mstviz.lessons.lesson import Settings


def _clear_ranking(n: int, edges: list[Edge]) -> list[Limited]:
    """The tree edges that are not bridges, the most vital first. Empty if two tie for the first place."""
    tree, non_tree = forest_and_rest(n, edges)
    ranking = ranked(tree_edge_limits(RootedForest(n, tree), non_tree))
    return ranking if ranking[0].margin > ranking[1].margin else []


def most_vital_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """One bridge, and a clear most vital edge that is neither the lightest nor the heaviest of the others."""
    ranking = [limit.edge for limit in _clear_ranking(n, edges)]
    if len(ranking) != n - 2 or not min(ranking) < ranking[0] < max(ranking):
        return None
    tree, non_tree = forest_and_rest(n, edges)
    forest = RootedForest(n, tree)
    rows = [
        (an_edge(limit.edge), an_edge(limit.swap), a_word(limit.margin))
        if isinstance(limit, Limited)
        else (an_edge(limit.edge), a_word("none"), a_word("none"))
        for limit in tree_edge_limits(forest, non_tree)
    ]
    failures = Part(
        "When a tree edge fails",
        "Give the edges of the minimum spanning tree, lightest first. For a bridge, write “none” twice.",
        ("Number", "Tree edge", "Replacement", "Increase"),
        numbered(rows),
    )
    limits = [limit for limit in non_tree_edge_limits(forest, non_tree) if isinstance(limit, Limited)]
    ranges = Part(
        "When another edge gets lighter",
        "Give the other edges, lightest first. Below which weight does each enter the tree, and which edge leaves?",
        ("Number", "Edge", "Enters below", "Pushes out"),
        numbered((an_edge(limit.edge), a_number(limit.swap.weight), an_edge(limit.swap)) for limit in limits),
    )
    last = questions(
        "The result", total_weight(tree), ("Bridges aside, which edge is the most vital?", an_edge(ranking[0]))
    )
    conventions = [
        "When an edge of the minimum spanning tree fails, its replacement is the lightest other edge that joins the "
        "two halves. A bridge has none.",
        "The increase is what the failure adds to the tree's total weight. The most vital edge has the largest.",
        "Only one edge fails or changes at a time.",
    ]
    return Problem(conventions, [failures, ranges, last], Settings())


def k_most_vital_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """A third forest, and one worst pair, which taking one edge at a time misses. No tie troubles either method."""
    certificate = Certificate(n, edges, 2)
    if not certificate.forests[2] or not (ranking := _clear_ranking(n, edges)):
        return None
    *_, greedy = certificate.one_at_a_time()
    *_, end = liang(certificate)
    worst = end.worst
    if len(worst.removed) < 2 or worst.increase <= greedy.increase:
        return None
    if not _clear_ranking(n, [edge for edge in edges if edge != ranking[0].edge]):
        return None
    if sum(f.increase == worst.increase for f in map(certificate.failure, combinations(edges, 2)) if f) > 1:
        return None
    level = {edge: str(number) for number, forest in enumerate(certificate.forests, 1) for edge in forest}
    peeling = Part(
        "The three forests",
        "Write 1, 2 or 3 for the forest that holds each edge, or “none”.",
        ("Edge", "Forest"),
        [(name_of(edge), Blank("choice", level.get(edge, "none"), ("1", "2", "3", "none"))) for edge in edges],
    )
    spares = [[*map(an_edge, certificate.replacements_of(edge)), a_word("none")][:2] for edge in certificate.tree]
    replacing = Part(
        "Replacements",
        "Give the edges of T1, lightest first, each with the two lightest other edges across its cut. Write “none” if "
        "there is no second one.",
        ("Number", "Edge of T1", "Lightest", "Next lightest"),
        numbered((an_edge(edge), *pair) for edge, pair in zip(certificate.tree, spares, strict=True)),
    )
    one_by_one = questions(
        "One edge at a time",
        total_weight(certificate.tree),
        ("Which single edge is the most vital?", an_edge(greedy.removed[0])),
        ("With that edge gone, which is then the most vital?", an_edge(greedy.removed[1])),
        ("What is the increase when those two fail?", a_number(int(greedy.increase))),
    )
    pair = questions(
        "The worst pair",
        ("Which is the lighter edge of the worst pair?", an_edge(min(worst.removed))),
        ("Which is the heavier?", an_edge(max(worst.removed))),
        ("What is the increase when the worst pair fails?", a_number(int(worst.increase))),
    )
    conventions = [
        "The increase is what a failure adds to the weight of the minimum spanning tree. The most vital edge is the "
        "edge with the largest increase, and the worst pair is the k = 2 edges that have it when they fail together.",
        "Failures that would disconnect the graph do not count, in any part.",
        "T1 is the minimum spanning tree. T2 is the minimum spanning forest of the other edges, and T3 that of the "
        "edges in neither. The cut of an edge of T1 parts the two halves into which T1 falls without it.",
    ]
    return Problem(conventions, [peeling, replacing, one_by_one, pair], Settings(k=2))
