"""The chapter on cost: edges looked at, against trying every set and against taking one edge at a time."""

import math
from collections.abc import Sequence

from mstviz.algorithms.k_most_vital import Tried
from mstviz.lessons.scenes.cost import Race, measured
from mstviz.lessons.topics.k_most_vital import effort, ideas
from mstviz.lessons.topics.k_most_vital.scene import FailureScene
from mstviz.player.marks import Mark
from mstviz.player.panels import Notes, Plot, Table
from mstviz.player.questions import reasons
from mstviz.wording import counted

SIZES = (4, 8, 16, 32)

_WHAT_GROWS = reasons(
    "cost",
    "With k = 2, a graph gets twice the vertices and twice the edges. What happens to Liang's work?",
    "4 times: twice the cases, and each pass is twice as long",
    "There are about n cases of each kind, and each is a pass over a certificate of fewer than 3n edges.",
    {
        "8 times: 4 times the pairs, and a longer pass for each": (
            "That is the simple way. Here one pass settles many pairs."
        ),
        "2 times: it only ever looks at 3 forests": "It does, but it goes through them again for every tree edge.",
        "It is squared: there are 2ᵐ sets of edges to try": (
            "Only sets of k edges count. With k fixed, that is a power of m."
        ),
    },
    ideas.GROWTH,
)


def tell_cost(scene: FailureScene, tried: Sequence[Tried], skipped: int) -> None:
    story, certificate, k, m = scene.story, scene.certificate, scene.k, scene.graph.m
    sets, working = math.comb(m, k), max(m - k, 0)
    mixed, last = [each.case for each in tried if each.i < k], [each.case for each in tried if each.i == k]
    looks = effort.peeling(certificate), effort.searching(certificate, mixed), effort.searching(certificate, last)
    race = Race(story, "Edges looked at", "Liang", f"every {scene.set}", max(sets * working, sum(looks)))
    factors = story.add(Notes("The bounds, for n vertices and m edges"))
    table = story.add(Table("The work on this graph", ["part", "how many", "edges looked at"], share=0.95))
    story.chapter("Cost", top=[scene.picture, table], right=[race.bars, factors])
    scene.fail()

    def count(part: str, many: str, looked: int, mark: Mark = Mark.METHOD) -> None:
        table.row(part, [part, many, f"{looked:,}"], mark)
        table.glow(part)
        race.add(*((looked, 0) if mark is Mark.METHOD else (0, looked)))

    count(f"Every {scene.set}", counted(sets, scene.set), sets * working, Mark.RIVAL)
    factors.note("every", "Every set: mᵏ × m", "About mᵏ sets, and a pass for each.", Mark.RIVAL)
    story.say(
        f"We count each look at an edge, and leave sorting out. The simple way rebuilds the tree for each of "
        f"{counted(sets, scene.set)}, by one pass of Kruskal's algorithm over the other {counted(working, 'edge')}: "
        f"{sets * working:,} looks.",
        at="every-set",
        beat=True,
    )

    count("Forests", counted(k + 1, "pass", "passes"), looks[0])
    scene.light(certificate.rest)
    factors.note(
        "forests",
        "m shrinks to n",
        "One sort and k + 1 passes over all m edges leave k + 1 forests of under n edges each.",
    )
    story.say(
        f"Liang first peels {k + 1} forests, a pass for each: {looks[0]:,} looks. That keeps "
        f"{m - len(certificate.rest)} of the {m} edges. Each forest has under n edges, so from here on a pass "
        "costs under (k + 1)n, however dense the graph. With k fixed, that is O(n).",
        at="forests-cost",
    )

    count("Spares", counted(len(mixed), "case"), looks[1])
    scene.light(certificate.tree)
    factors.note("cases", "n choices for a failure", "Only tree edges are chosen, and there are under n.")
    factors.note("tiny", "The multigraph: O(1)", "At most k nodes, and k edges between any two, however large n is.")
    kept = m - len(certificate.rest)
    story.say(
        f"By Lemma 5 we choose just tree edges, never spares: {counted(len(mixed), 'case')}. In each, one pass over "
        f"the {kept} edges finds the lightest between the pieces: its list. Trying every way to fail those few takes "
        f"work that depends on k alone. Together: {len(mixed):,} × {kept} + {looks[1] - len(mixed) * kept:,} = "
        f"{looks[1]:,} looks.",
        at="spares-cost",
    )

    count("Tree only", counted(len(last), "case"), looks[2])
    scene.light(certificate.tree)
    factors.note("cases", "nᵏ⁻¹ cases", "At most k − 1 edges are chosen, each from under n tree edges.")
    factors.note("pass", "× n for each case", "One or two passes over the certificate.")
    if skipped:
        outcome = f"The {counted(skipped, 'case')} left to the solver would add to that."
    else:
        outcome = f"In all, {race.method:,} against {race.rival:,}."
        outcome += " So small a graph is as quickly done the simple way." * (race.rival <= race.method)
    story.say(
        f"By Lemma 6 the last tree edge need not be chosen either, which saves a factor of n. That made "
        f"{counted(len(last), 'case')}, each with one pass to rebuild and one to price, over the {kept - k + 1} "
        f"edges left: {looks[2]:,} looks. {outcome}",
        at="tree-cost",
        key=True,
    )
    _tell_growth(scene, factors)


def _tell_growth(scene: FailureScene, factors: Notes) -> None:
    story = scene.story
    every, liang, greedy = (
        measured(work, "random", SIZES) for work in (effort.every_pair, effort.liang_s_pair, effort.greedy_pair)
    )
    title = "Measured for k = 2, on random graphs with up to 2n edges"
    plot = story.add(Plot(title, "vertices", "edges looked at", share=1.5, log_y=True))
    plot.line("every", Mark.RIVAL, every, "every pair")
    plot.line("liang", Mark.METHOD, liang, "Liang")
    story.scene(top=[plot], right=[factors])
    factors.note(
        "bound", "Liang: O(nᵏ α)", "after the forests. A look is a union-find call, at nearly constant cost α."
    )
    story.say(
        f"Trying every pair wins at {SIZES[0]} vertices, but grows like n³: {every[-1][1] / every[-2][1]:.0f} times "
        f"from {SIZES[-2]} to {SIZES[-1]}. Liang's work grows {liang[-1][1] / liang[-2][1]:.0f} times, like n²: n "
        "cases, times a pass of n. Each further failure adds one factor of n.",
        at="growth",
        ask=_WHAT_GROWS,
        key=True,
        beat=True,
    )

    plot.line("greedy", Mark.THIRD, greedy, "one at a time")
    plot.glow("greedy")
    factors.note("greedy", "One at a time: k × m", "Cheapest, but it can miss the worst set.", Mark.THIRD)
    story.say(
        f"One at a time is cheaper still, because it tries just one first edge. But of {effort.TRIALS} random road "
        f"maps with {effort.TRIAL_SIZE} vertices, it misses the worst pair on {effort.greedy_misses()}. Liang's extra "
        "factor of n buys an answer that is always right.",
        at="greedy-cost",
    )
    story.scene(top=[scene.picture, plot], right=[factors])
