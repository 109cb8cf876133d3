"""The closing chapter: KKT's comparisons against Borůvka's and Kruskal's, on this graph and on growing ones."""

from itertools import pairwise

from mstviz.lessons.scenes.agreement import forest_verdict
from mstviz.lessons.scenes.building.kings_tree import sorting_comparisons
from mstviz.lessons.scenes.building.sentences import outcome
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.topics.kkt.runs import SIZES, measured_run
from mstviz.lessons.words import listing
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars, Notes, Plot


def tell_gain(board: CallBoard) -> None:
    story, race, runs = board.story, board.race, [measured_run(n) for n in SIZES]
    plot = story.add(Plot("Measured runs: 3 phases a call, about 2n edges", "vertices n", "comparisons for each edge"))
    bars, notes = story.add(Bars("Comparisons on our graph", 0.3, snug=True)), story.add(Notes("What it gains"))
    story.chapter("Cost", top=[plot], right=[bars, notes])
    sorting = sorting_comparisons(board.top.input.edges)
    methods = (
        ("Kruskal", Mark.THIRD, sorting, [run.kruskal for run in runs]),
        ("Borůvka alone", Mark.RIVAL, race.rival, [run.boruvka for run in runs]),
        ("this algorithm", Mark.METHOD, race.method, [run.kkt for run in runs]),
    )
    for name, mark, count, line in methods:
        bars.bar(name, mark, text=name, value=f"{count:,}", end=count / max(1, sorting, race.rival, race.method))
        plot.line(name, mark, zip(SIZES, line, strict=True), name)

    before, last = runs[-2:]
    behind = max(n for n, run in zip(SIZES, runs, strict=True) if run.kkt >= run.boruvka)
    rises = listing(f"{larger.kkt - smaller.kkt:.1f}" for smaller, larger in pairwise(runs))
    plot.glow("Kruskal")
    notes.note("kruskal", "Kruskal: O(m log n)", "Sorting compares each edge about log₂ m times.")
    story.say(
        f"What do we gain? On our graph this algorithm made {race.method:,} comparisons, Borůvka alone {race.rival:,} "
        f"and Kruskal's sort {sorting:,}. The plot divides them by m on growing graphs, so a linear method bends "
        "towards level. Sorting climbs in a straight line.",
        at="against-kruskal",
        beat=True,
    )
    notes.note("boruvka", "Borůvka alone: O(m log n)", "An edge can be compared in each of up to log₂ n phases.")
    notes.note(
        "kkt",
        "This algorithm: O(n + m)",
        "Sampling cuts the edges to twice the vertices, and phases cut the vertices. It takes both.",
    )
    notes.note(
        "caveat", "Only on large, hard graphs", "On small or random graphs, Borůvka alone does as well or better."
    )
    story.say(
        "In these graphs a phase only halves the vertices, so Borůvka drags edges through ever more phases. "
        f"It keeps rising: by {last.boruvka - before.boruvka:.1f} on the last stretch. This algorithm's rises die "
        f"away: {rises}. So it is the cheaper one beyond {behind:,} vertices.",
        at="against-boruvka",
        key=True,
    )
    story.scene(top=[board.view.picture], right=[bars, notes])
    verdict = forest_verdict(board.graph, board.forest, "kkt", board.settings.seed)
    story.say(f"{outcome(board.graph, board.words, board.forest)} {verdict}", at="verdict", offer=board.offer)
