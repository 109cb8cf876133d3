"""Problems on the way to Karger–Klein–Tarjan: heavy edges, the sampling lemma, and the algorithm itself."""

from random import Random

from mstviz.algorithms.boruvka import boruvka
from mstviz.algorithms.edges import Edge
from mstviz.algorithms.kkt import Filtered, Returned, Sampled, kkt
from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.algorithms.rooting import RootedForest
from mstviz.algorithms.sampling import sample
from mstviz.algorithms.verification import judge
from mstviz.coursework.dice import Dice
from mstviz.coursework.homework.parts import (
    LETTERS,
    Part,
    Problem,
    a_number,
    an_edge,
    either,
    name_of,
    numbered,
    questions,
    total_weight,
)
from mstviz.coursework.homework.recipes.building import OLD_NAMES, PHASE
from mstviz.lessons.lesson import Settings

_SEEDS = 10_000


def _heavy(forest: str) -> str:
    return (
        f"An edge is {forest}-heavy if {forest} joins its ends by a path of lighter edges only. "
        f"Any other edge is {forest}-light, and so are those of {forest} itself."
    )


def verify_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """F is one swap short of minimal. Its one light edge has a long path, and does not come early."""
    tree, others = forest_and_rest(n, edges)
    spare = dice.pick(others)
    missing = dice.pick(RootedForest(n, tree).path(spare.u, spare.v))
    forest = [spare, *(edge for edge in tree if edge != missing)]
    verdicts = list(judge(n, forest, edges))
    light = [verdict for verdict in verdicts if not verdict.heavy]
    if len(light) != 1 or len(light[0].path or ()) < 3 or light[0] in verdicts[:2]:
        return None
    if not 18 <= sum(len(verdict.path or ()) for verdict in verdicts) <= 22:
        return None
    paths = Part(
        "The edges outside F",
        "Give the heaviest edge on the path in F between each edge's ends. Then write “heavy” or “light”.",
        ("Edge", "Path maximum", "Heavy or light"),
        [(name_of(v.edge), an_edge(max(v.path or ())), either("heavy", "light", v.heavy)) for v in verdicts],
    )
    swap = questions(
        "One swap makes F minimal",
        ("Which edge enters F?", an_edge(missing)),
        ("Which edge leaves F?", an_edge(spare)),
        total_weight(tree),
    )
    conventions = ["The thick edges are a spanning tree F, which is said to be minimal. Check that claim.", _heavy("F")]
    return Problem(conventions, [paths, swap], Settings(forest=tuple(sorted(edge.id for edge in forest))))


def sampling_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """Light and heavy edges each meet heads and tails, and three to five are heavy."""
    seed = dice.below(_SEEDS)
    flips = list(sample(n, edges, 1 / 2, Random(seed)))
    light = sum(flip.light for flip in flips)
    if len({(flip.light, flip.heads) for flip in flips}) < 4 or not 3 <= len(edges) - light <= 5:
        return None
    if sum(flip.light and not flip.heads for flip in flips) < 3:
        return None
    rows = [
        (
            name_of(flip.edge),
            "H" if flip.heads else "T",
            either("yes", "no", flip.light),
            either("yes", "no", flip.joins),
        )
        for flip in flips
    ]
    scan = Part(
        "The scan",
        "The edges stand lightest first, each with its coin. Write “yes” or “no”.",
        ("Edge", "Coin", "F-light", "Joins F"),
        rows,
    )
    counts = questions(
        "What the sample rules out",
        ("How many edges are F-light?", a_number(light)),
        ("How many of those show heads?", a_number(sum(flip.joins for flip in flips))),
        ("However the coins fall, at most how many F-light edges can show heads?", a_number(n - 1)),
        total_weight(forest_and_rest(n, edges)[0]),
    )
    conventions = [
        "The coins have been flipped for you, in part 1. An edge is in the sample if its coin shows heads (H), and "
        "not if it shows tails (T).",
        "F is the minimum spanning forest of the sample. Grow it as Kruskal's algorithm does. The minimum spanning "
        "tree is that of the whole graph, whatever the coins show.",
        _heavy("F"),
    ]
    return Problem(conventions, [scan, counts], Settings(seed=seed, percent=50))


def kkt_problem(n: int, edges: list[Edge], dice: Dice) -> Problem | None:
    """One phase leaves five vertices and eight edges. The filter drops two or more, and keeps one that has a path."""
    phase = next(boruvka(edges))
    if phase.groups != 5 or len(phase.rest) != 8:
        return None
    for _ in range(30):
        seed = dice.below(_SEEDS)
        events = list(kkt(n, edges, 1, Random(seed)))
        sampled = next(event for event in events if isinstance(event, Sampled))
        filtered = next(e for e in events if isinstance(e, Filtered) and len(e.F2) + len(e.verdicts) == len(phase.rest))
        heavy = {verdict.edge for verdict in filtered.verdicts if verdict.heavy}
        kept = any(verdict.path and not verdict.heavy for verdict in filtered.verdicts)
        if kept and len(heavy) >= 2 and heavy - set(sampled.G2):
            break
    else:
        return None
    result = events[-1]
    assert isinstance(result, Returned)
    last = {edge.id for edge in result.F3}
    contract = Part(
        "Contract",
        "Give the edge that each vertex marks in step 1.",
        ("Vertex", "Marks"),
        [(LETTERS[vertex], an_edge(phase.choices[vertex])) for vertex in range(n)],
    )
    rows = [
        (
            "H" if edge in sampled.G2 else "T",
            an_edge(edges[edge.id]),
            either("yes", "no", edge in filtered.F2),
            either("yes", "no", edge in heavy),
            either("yes", "no", edge.id in last),
        )
        for edge in sampled.G1
    ]
    recurse = Part(
        "Sample, filter and recurse",
        "List the edges of G1 in alphabetical order, so that each gets its coin. Then write “yes” or “no”.",
        ("Number", "Coin", "Edge of G1", "In F2", "F2-heavy", "In F3"),
        numbered(rows),
    )
    conventions = [
        "Follow the top call of Karger–Klein–Tarjan, with one Borůvka phase a call. You may find the forests of the "
        "two recursive calls by any method.",
        f"Step 1: run the phase, and call what is left G1. {PHASE} {OLD_NAMES}",
        "Steps 2 and 3: G2 has the edges of G1 whose coin shows heads (H). F2 is the minimum spanning forest of G2.",
        f"Step 4: G3 is G1 without its F2-heavy edges. {_heavy('F2')}",
        "Steps 5 and 6: F3 is the minimum spanning forest of G3. The tree is F3 with the edges marked in step 1.",
    ]
    parts = [contract, recurse, questions("The result", total_weight(result.C + result.F3))]
    return Problem(conventions, parts, Settings(seed=seed, phases=1))
