"""Why the sizes of all the calls add up to O(n + m) on average, and what holds with fewer phases."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from mstviz.algorithms.kkt import expected_level_bounds, expected_work_bound
from mstviz.lessons.topics.kkt.board import CallBoard
from mstviz.lessons.topics.kkt.calls import Call
from mstviz.lessons.topics.kkt.questions import WHY_LINEAR
from mstviz.lessons.topics.kkt.runs import SIZES, measured_run
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars, Network, Notes, Point, Table
from mstviz.wording import counted

_BOUNDS = {3: ("n/4", "2(n + m)"), 2: ("n/2", "4n + 2m"), 1: ("n", "2m + n + 3n log₂ n")}
"""For each number of phases, the vertices of a call's two calls together, and the average size of all calls."""


def _against(size: int, bound: float) -> str:
    return f"{size:,} of {math.ceil(bound):,}"


def tell_analysis(board: CallBoard) -> None:
    story, calls = board.story, measured_run(SIZES[-1]).calls
    top = calls[0]
    n, m = top.input.n, len(top.input.edges)
    boxes = story.add(Network(f"A large run with 3 phases: n = {n:,} and m = {m:,}", boxes=True))
    levels = story.add(Bars(""))
    table = story.add(
        Table("Bounds (next n: both calls together)", ["phases", "next n", "size of all calls"], share=0.55)
    )
    notes = story.add(Notes("Where each factor comes from"))
    story.chapter("Why linear", top=[boxes], bottom=[levels], right=[notes, table])

    def show(call: Call, at: Point, bound: str = "") -> None:
        size = f"{call.input.n:,} + {len(call.input.edges):,} = {call.input.size:,}"
        boxes.vertex(call.number, at=at, text=f"{call.role}: {bound}\nhere {size}" if bound else size)
        if call.parent:
            boxes.edge(call.number, ends=(call.parent.number, call.number))
        boxes.glow(vertices=[call.number])

    show(top, (0.5, 0), "n + m")
    _show_levels(levels, "The large run", calls, 3, with_bounds=False)
    notes.note("own", "A call: n + m", "Its own work is in proportion to its size.")
    story.say(
        "So a call's own work goes with its size, n + m. What do the sizes of all calls add up to? Take the real "
        f"algorithm, with 3 phases, on a graph large enough to need them: n = {n:,} and m = {m:,}.",
        at="sizes",
        beat=True,
    )
    show(top.children[0], (1 / 6, 0.5), "n/8 + m/2")
    notes.note("sample", "n/8 and m/2", "Three phases halve the vertices three times. The coins halve the edges.")
    story.say(
        "Each phase at least halves the vertices, and the coins halve the edges. So the call on the sample gets at "
        "most n/8 vertices and, on average, m/2 edges. Here it got fewer, as the phases use up edges too.",
        at="sample-size",
    )
    show(top.children[1], (5 / 6, 0.5), "n/8 + n/4")
    notes.note("light", "n/4", "The sampling lemma: 2 light edges for each of n/8 vertices.")
    story.say(
        "The call on the light edges also gets at most n/8 vertices, and by the sampling lemma twice that many edges "
        f"on average, however large m is: n/4 = {n // 4:,}. This one run got {len(top.children[1].input.edges):,}.",
        at="light-size",
    )
    for side, child in enumerate(top.children):
        for column, call in enumerate(child.children, 2 * side):
            show(call, (column / 3, 1))
    boxes.dim()
    boxes.glow(vertices=[call.number for call in top.children])
    table.row(3, [3, _BOUNDS[3][0], ""])
    table.glow(3)
    story.say(
        "Add them up: n/8 + m/2 + n/8 + n/4 = (n + m)/2. On average, the two calls together are at most half the size "
        "of their caller. The same holds for every call, all the way down.",
        at="both-sizes",
        ask=WHY_LINEAR,
        key=True,
    )
    table.row(3, [3, *_BOUNDS[3]])
    table.glow(3)
    _show_levels(levels, "The large run", calls, 3, with_bounds=True)
    notes.note("levels", "The factor 2", "With 3 phases, each level is at most half the one above: 1 + ½ + ¼ + … < 2.")
    story.say(
        "So each level of the recursion has at most half the bound of the level above. As 1 + ½ + ¼ + … stays below 2, "
        f"all calls together average at most 2(n + m), on every graph. That is linear. Here: {_total(calls, 3)}.",
        at="levels",
        key=True,
    )
    with story.folded(story.brief):
        story.say(
            "In one formula, the average work is T(n, m) ≤ n + m + T(n/8, m/2) + T(n/8, n/4): a call's own, then that "
            "of its two calls. This gives T(n, m) ≤ 2(n + m).",
            at="recurrence",
        )
    _tell_phases(board, table, levels, notes)


def _tell_phases(board: CallBoard, table: Table, levels: Bars, notes: Notes) -> None:
    story, phases = board.story, board.settings.phases
    for fewer in 2, 1:
        table.row(fewer, [fewer, *_BOUNDS[fewer]])
        table.glow(fewer)
    board.tree.draw(board.top)
    story.scene(top=[board.tree.panel], bottom=[levels], right=[notes, table])
    _show_levels(levels, "Our own run", board.calls, phases, with_bounds=True)
    notes.note("one", "With 1 phase: 3n a level", "All n vertices stay. The m edges go to m/2 + n, settling at 2n.")
    story.say(
        f"Fewer phases shrink less, and our own run had {phases}. With 2, the vertices still halve from level to "
        "level: linear. With 1, the two calls can have all n vertices between them, and n light edges, at each of log₂ "
        "n levels: O(m + n log n), not linear.",
        at="fewer-phases",
    )
    with story.folded(story.brief):
        story.say(
            "Both tools are needed. Borůvka phases alone could drag most of the m edges through phase after phase. "
            "Sampling cuts the edges only down to twice the vertices, so the phases must cut those.",
            at="both-tools",
        )
        table.glow(phases)
        story.say(
            f"With {counted(phases, 'phase')} a call, the bound is {_BOUNDS[phases][-1]}. Over our "
            f"{counted(len(board.calls), 'call')} the sizes add up to {_total(board.calls, phases)}. The bound is on "
            "the average over the coins: a single run may exceed it.",
            at="work",
        )


def _total(calls: Sequence[Call], phases: int) -> str:
    top = calls[0].input
    bound = expected_work_bound(top.n, len(top.edges), phases)
    return f"{sum(call.input.size for call in calls):,}, against a bound of {math.ceil(bound):,}"


def _show_levels(levels: Bars, run: str, calls: Sequence[Call], phases: int, with_bounds: bool) -> None:
    """The sizes at each depth. The bounds go on as deep as a run could, up to 4 levels, so that the trend shows."""
    sizes = Counter[int]()
    for call in calls:
        sizes[len(call.lineage) - 1] += call.input.size
    top = calls[0].input
    deepest = min(4, 1 + (top.n.bit_length() - 1) // phases) if with_bounds else 0
    bounds = list(islice(expected_level_bounds(top.n, len(top.edges), phases), max(deepest, len(sizes))))
    width = 1.05 * max(*bounds, *sizes.values())
    levels.clear()
    levels.retitle(f"{run}: n + m at each level of calls{' (notch: the bound on its average)' * with_bounds}")
    for depth, bound in enumerate(bounds):
        text = f"level {depth}" if depth else "top"
        levels.bar(depth, Mark.METHOD, text=text, value=f"{sizes[depth]:,}", end=sizes[depth] / width, order=depth)
        if with_bounds:
            levels.bar(depth, value=_against(sizes[depth], bound), tick=bound / width)
            levels.glow(depth)
