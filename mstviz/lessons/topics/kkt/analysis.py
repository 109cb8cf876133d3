"""The closing chapter: why the expected work is linear, in the numbers of this run."""

import math
from collections import Counter
from itertools import islice

from mstviz.algorithms.kkt import Returned, expected_level_bounds
from mstviz.lessons.scenes.agreement import forest_verdict
from mstviz.lessons.scenes.building.sentences import outcome
from mstviz.lessons.topics.kkt.board import CallBoard, against
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars, Table
from mstviz.player.questions import Option, Question
from mstviz.wording import counted

_MOST_WEIGHTS = 30
"""The picture is small in this chapter."""

_BOUNDS = {1: "2m + n + 3n log₂ n", 2: "4n + 2m", 3: "2(n + m)"}

_BOTH_SIZES = {
    1: ("n", "m/2 + n", "2n + m/2"),
    2: ("n/2", "m/2 + n/2", "n + m/2"),
    3: ("n/4", "m/2 + n/4", "(n + m)/2"),
}

_BOTH_CALLS = {
    1: "With 1 phase the two calls can have all n vertices between them, so a level of the recursion need not be "
    "smaller than the one above. And there can be log₂ n levels.",
    2: "With 2 phases the two calls have at most n/2 vertices between them, so the vertices halve at each level of the "
    "recursion. Their edges, m/2 + n/2 on average, shrink along with them.",
    3: "Add them up: n/8 + m/2 + n/8 + n/4 = (n + m)/2. On average, the two calls together are at most half the size "
    "of their caller. The same holds for every call, all the way down.",
}

_SUM = {
    1: "The bound is then 2m + n + 3n log₂ n, which is not linear in n. This argument needs at least 2 phases.",
    2: "The levels add up to at most 4n + 2m on average: still linear. With 3 phases it is 2(n + m).",
    3: "So each level of the recursion, a row of boxes, has at most half the bound of the level above. As 1 + ½ + ¼ + "
    "… stays below 2, all levels together cost at most 2(n + m) on average. That is linear.",
}


def tell_analysis(board: CallBoard) -> None:
    story, top, phases = board.story, board.top, board.settings.phases
    n, m, r = top.input.n, len(top.input.edges), 2**phases
    light = f"n/{r // 2}" if r > 2 else "n"
    sizes = story.add(Table("At most, on average", ["call", "vertices", "edges", "sum"]))
    bars = story.add(Bars("n + m in this run, against the bound on its average (the notch)"))
    levels = story.add(Bars("n + m at each level of the recursion"))
    story.chapter(
        "Why linear" if phases > 1 else "The cost",
        top=[board.view.picture, board.tree.panel],
        bottom=[bars],
        right=[sizes, levels],
    )
    _show_levels(board, levels, with_bounds=False)
    if board.graph.m > _MOST_WEIGHTS:
        for edge in top.input.edges:
            board.view.picture.edge(edge.id, text="")
    board.tree.draw_all()
    sampled, filtered = [call.input.size for call in top.children] or [0, 0]

    def bar(text: str, size: int, bound: float | None = None) -> None:
        value = f"{size:,}" if bound is None else against(size, bound)
        bars.bar(text, Mark.SAMPLED, text=text, value=value, end=size / board.width, tick=bound and bound / board.width)
        bars.glow(text)

    def row(*cells: str) -> None:
        sizes.row(cells[0], cells)
        sizes.glow(cells[0])

    def here(index: int) -> str:
        if not top.children:
            return "Here no such call was needed."
        call = top.children[index]
        board.tree.panel.glow(vertices=[call.number])
        return f"Here it got {call.input.n} vertices and {counted(len(call.input.edges), 'edge')}."

    bar("the top call", top.input.size)
    row("top", "n", "m", "n + m")
    board.tree.panel.glow(vertices=[top.number])
    story.say(
        "Apart from its two calls, a call makes only a few passes over its n vertices and m edges. So we count its "
        f"own work as n + m: {n:,} + {m:,} = {n + m:,} for the top call.",
        at="own-work",
        beat=True,
    )
    story.say(
        "Are a few passes enough to find the heavy edges? Walking each edge's path, the simple way, takes longer. But "
        "there is a cleverer method that finds them all in time proportional to n + m, and the solver uses it.",
        at="verifier",
    )
    row("sample", f"n/{r}", "m/2", f"n/{r} + m/2")
    bar("call on the sample", sampled, n / r + m / 2)
    story.say(
        f"Each phase at least halves the vertices, and the coins halve the edges. So the call on the sample gets "
        f"at most n/{r} vertices and, on average, m/2 edges. {here(0)}",
        at="sample-size",
    )
    why = f"By the sampling lemma, at most twice as many edges are light as G₁ has vertices: {light} on average."
    options = [
        Option("the vertices of G₁"),
        Option("the edges of G₁", "Give G₁ more edges, and more turn out heavy. The bound stays the same."),
        Option("the weights", "Only the order of the weights matters, and the lemma holds for every order."),
    ]
    row("light", f"n/{r}", light, f"n/{r} + {light}")
    bar("call on the light edges", filtered, 3 * n / r)
    story.say(
        f"The call on the light edges also gets at most n/{r} vertices, and by the sampling lemma at most twice "
        f"that many edges on average, however large m is: {light} edges. {here(1)}",
        at="light-size",
        ask=Question("What limits the number of light edges?", options[0].text, why, options),
        key=True,
    )
    row("both", *_BOTH_SIZES[phases])
    bar("both calls together", sampled + filtered, 4 * n / r + m / 2)
    halves = [
        Option("(n + m)/8", "That fits the vertices of one call, but the sample alone has up to m/2 edges."),
        Option("(n + m)/2"),
        Option("n + m", "It is less: the terms in n are n/8 + n/8 + n/4, and the only term in m is m/2."),
    ]
    question = Question(
        "What do n/8 + m/2 and n/8 + n/4 add up to?",
        halves[1].text,
        "The terms in n make n/2, and m/2 stays: half the size of the caller.",
        halves,
    )
    story.say(_BOTH_CALLS[phases], at="both-sizes", ask=question if phases == 3 else None, key=True)
    _show_levels(board, levels, with_bounds=True)
    story.say(_SUM[phases], at="levels", key=True)
    story.say(
        f"In one formula, the average work is T(n, m) ≤ n + m + T(n/{r}, m/2) + T(n/{r}, {light}): a call's own, then "
        f"that of its two calls. This gives T(n, m) ≤ {_BOUNDS[phases]}.",
        at="recurrence",
    )
    story.say(
        "Both tools are needed. Borůvka phases alone could drag nearly all m edges through each of log₂ n phases. "
        "Sampling cuts the edges only down to twice the vertices, so the phases must cut those.",
        at="both-tools",
    )
    bar("all calls", board.work, board.bound)
    story.say(
        f"This run's work was {board.work:,} in {counted(len(board.calls), 'call')}, against a bound of "
        f"{math.ceil(board.bound):,}. The bound is on the average over the coins, for every graph. Bad luck can "
        "make a run slower but never wrong: only useless edges are ever dropped.",
        at="work",
    )
    result = board.events[-1]
    assert isinstance(result, Returned)
    forest = result.C + result.F3
    verdict = forest_verdict(board.graph, forest, "kkt", board.settings.seed)
    story.say(f"{outcome(board.graph, board.words, forest)} {verdict}", at="verdict", offer=board.offer)


def _show_levels(board: CallBoard, levels: Bars, with_bounds: bool) -> None:
    """The work at each depth. The bounds go on for a few levels more than this run needed, so that the trend shows."""
    work = Counter[int]()
    for call in board.calls:
        work[len(call.lineage) - 1] += call.input.size
    top = board.top.input
    bounds = list(islice(expected_level_bounds(top.n, len(top.edges), board.settings.phases), max(6, len(work))))
    width = 1.05 * max(*bounds, *work.values())
    for depth, bound in enumerate(bounds if with_bounds else bounds[: len(work)]):
        text = f"level {depth}" if depth else "top"
        levels.bar(depth, Mark.SAMPLED, text=text, value=f"{work[depth]:,}", end=work[depth] / width)
        if with_bounds:
            levels.bar(depth, value=against(work[depth], bound), tick=bound / width)
            levels.glow(depth)
