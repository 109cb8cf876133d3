"""The chapter on Lemma 6: sets of k tree edges, of which the last is the most vital edge of a rebuilt tree."""

from collections.abc import Sequence

from mstviz.algorithms.k_most_vital import Rebuilt, Tried
from mstviz.lessons.scenes.increases import Increases
from mstviz.lessons.topics.k_most_vital import ideas
from mstviz.lessons.topics.k_most_vital.scene import FailureScene
from mstviz.lessons.topics.k_most_vital.search import Scoreboard
from mstviz.lessons.words import label
from mstviz.player.marks import Glow, Mark
from mstviz.player.panels import Bars, Notes
from mstviz.player.questions import Question
from mstviz.weights import show
from mstviz.wording import counted


def tell_rebuilding(search: Scoreboard, stage: Sequence[Tried]) -> None:
    scene, story, k = search.scene, search.scene.story, search.scene.k
    bars, lemma = story.add(Bars("", share=0.8)), story.add(Notes("Sets of tree edges"))
    story.chapter("Tree only", top=[scene.picture, bars], right=[scene.code, lemma, search.bars])
    scene.fail()
    _show_increases(search, bars, "One failure alone adds", scene.certificate.rebuild(()))
    lemma.note(
        "lemma",
        "Lemma 6",
        f"With {counted(k - 1, 'tree edge')} out, the worst one to lose next is the most vital in the repaired tree.",
    )
    story.say(
        f"That leaves the sets of {k} tree edges. Liang's Lemma 6 says that we need not try them all. Fail all but "
        "one and repair the tree: one pass then finds the worst last edge. That makes "
        f"{counted(scene.certificate.case_count(k), 'case')}. Here is why.",
        6,
        at="tree-only",
        beat=True,
    )
    for tried in search.playing(k, stage, 6):
        assert isinstance(tried.case, Rebuilt)
        _tell_case(search, bars, tried, tried.case)
        _show_increases(search, bars, "One failure alone adds", scene.certificate.rebuild(()))


def _show_increases(search: Scoreboard, bars: Bars, title: str, case: Rebuilt) -> Increases:
    increases = Increases(search.scene.words, case.repairs)
    bars.clear()
    bars.retitle(title)
    for order, (edge, spare) in enumerate(case.repairs.items(), start=1):
        increases.show(bars, edge, Mark.TREE if spare else Mark.BRIDGE, order)
    return increases


def _tell_case(search: Scoreboard, bars: Bars, tried: Tried, case: Rebuilt) -> None:
    scene, story, words = search.scene, search.scene.story, search.scene.words
    fails = scene.fails(case.failed)
    if len(case.entering) < len(case.failed):
        scene.fail(case.failed)
        scene.light(case.failed)
        search.record(tried)
        story.say(
            f"{fails}. That splits the network already, so there is no tree to rebuild.", 7, at="split", beat=True
        )
        return
    scene.fail(case.failed, case.entering)
    scene.light([*case.failed, *case.entering])
    first = story.first_time("a rebuilt tree")
    opening = f"{fails}, and {scene.enters(case.entering)}. "
    if first and any(case.repairs.values()):
        _tell_pass(search, bars, case, opening)
        narration = (
            "So it goes on, until each old tree edge is priced. (Losing the spare that entered was the last chapter.) "
            "A union-find merges the ends of each priced edge, so a later spare skips a whole run of them at once. One "
            "pass prices all."
        )
    else:
        narration = f"{opening}One pass finds what losing each other tree edge as well would add."
    increases = _show_increases(search, bars, "One more failure then adds", case)
    with story.folded(story.brief and not first):
        story.say(narration, 7, at="rebuild", beat=not first)
    opening *= story.brief and not first
    if first:
        _tell_anew(scene, bars, case, increases)
        _tell_adding(scene, bars, case, increases)

    cut_shown = bool(case.cut) and (tried.cut is case.cut or case.worst is None)
    if case.cut and cut_shown:
        scene.fail(case.cut, case.entering)
        scene.light(case.cut)
        bars.glow(case.cut[-1].id)
        if case.worst is None:
            search.record(tried)
        story.say(
            f"{opening}Now nothing can replace {words.edge(case.cut[-1])}. So {words.edges(case.cut)} split the "
            "network: they are a cut, which is reported apart from the worst set.",
            8,
            at="last-cut",
        )
    if case.worst is None:
        return
    last, spare = case.worst.removed[-1], case.worst.entering[-1]
    scene.fail(case.worst.removed, case.worst.entering)
    scene.light([last, spare])
    increases.show(bars, last, Mark.FAILED)
    bars.glow(last.id)
    standing = search.record(tried)
    prompt = "One more tree edge fails, short of a split. How far can all these failures together raise the total?"
    why = f"{words.edge(last)} has the largest increase. What enters less what is lost: {scene.sum(case.worst)}."
    question = Question(prompt, show(scene.weight(case.worst.increase)), why, idea=ideas.LEMMA_6)
    story.say(
        f"{'' if cut_shown else opening}The largest increase is {label(increases.of[last])}, for "
        f"{words.weighed(last)}, which {words.weighed(spare)} replaces. In all, the total rises by "
        f"{scene.sum(case.worst)}. {standing}",
        8,
        at="last",
        ask=None if opening or cut_shown else question,
        key=case.worst is tried.worst,
        beat=bool(opening) and not cut_shown,
    )
    if first:
        bars.glow(*(edge.id for edge in case.repairs))
        story.say(
            f"That one case settled {counted(len(case.repairs), scene.set)}. It looks like the greedy plan, but that "
            f"tries only one start. Here every {'tree edge' if scene.k == 2 else 'pair of tree edges'} gets its turn "
            f"as the start, so no {scene.set} of tree edges is missed.",
            6,
            at="every-start",
        )


def _tell_pass(search: Scoreboard, bars: Bars, case: Rebuilt, opening: str) -> None:
    """The first two spares that replace anything in the repaired tree, each with its path."""
    scene, story, words = search.scene, search.scene.story, search.scene.words
    increases, repaired = Increases(words, case.repairs), scene.repaired(case)
    bars.clear()
    bars.retitle("One more failure then adds")
    story.legend_glow(Glow.PATH, "its path in the tree")
    for index, spare in enumerate(sorted(set(increases.replacement.values()))[:2]):
        claimed = [edge for edge, other in increases.replacement.items() if other == spare]
        for edge in claimed:
            increases.show(bars, edge, Mark.TREE, list(case.repairs).index(edge) + 1)
        bars.glow(*(edge.id for edge in claimed))
        scene.picture.dim()
        scene.picture.glow(Glow.PATH, edges=[edge.id for edge in repaired.path(spare.u, spare.v)])
        scene.light([spare])
        if index:
            narration = (
                f"Next, {words.weighed(spare)} replaces those blue edges on its path that no lighter spare has taken: "
                f"{words.edges(claimed)}. Each bar is the replacement's weight less the edge's own."
            )
        else:
            narration = (
                f"{opening}What would each other tree edge now cost? A spare can replace just the edges on the tree's "
                f"path between its ends. So take the spares lightest first: {words.weighed(spare)} is the best for "
                f"{words.edges(claimed)}."
            )
        story.say(narration, 7, at="pass", beat=not index)


def _tell_anew(scene: FailureScene, bars: Bars, case: Rebuilt, increases: Increases) -> None:
    """An edge whose replacement the repair has changed, if there is one."""
    words = scene.words
    alone = Increases(words, scene.certificate.rebuild(()).repairs)
    changed = [edge for edge, spare in increases.replacement.items() if spare != alone.replacement[edge]]
    if not changed:
        return
    edge = max(changed, key=increases.of.__getitem__)
    before, after = alone.replacement[edge], increases.replacement[edge]
    scene.story.legend_glow(Glow.PATH, "its replacement now")
    scene.picture.glow(Glow.PATH, edges=[after.id])
    scene.light([edge])
    bars.glow(edge.id)
    side = scene.cut_off(scene.repaired(case), edge)
    for vertex in side:
        scene.picture.vertex(vertex, Mark.APART)
    reason = "is already in use" if before in case.entering else "no longer joins its two sides"
    options = scene.options(scene.certificate.spares, lambda spare: f"That one {reason}." * (spare == before))
    prompt = f"In the repaired tree, which spare would replace {words.weighed(edge)}? Click it."
    why = f"{words.weighed(after)} is the lightest unused spare that joins its two sides in the repaired tree."
    scene.story.say(
        f"Why not use the lists? A repair changes the tree, and so the two sides of an edge. Alone, {words.edge(edge)} "
        f"adds {label(alone.of[edge])}, with {words.weighed(before)}. Now it cuts off {words.vertices(side)}, and the "
        f"lightest spare across is {words.weighed(after)}: it adds {label(increases.of[edge])}.",
        7,
        at="anew",
        ask=Question(prompt, words.edge(after), why, options, ideas.ANEW) if options else None,
    )
    for vertex in side:
        scene.picture.vertex(vertex, Mark.PLAIN)


def _tell_adding(scene: FailureScene, bars: Bars, case: Rebuilt, increases: Increases) -> None:
    so_far = scene.certificate.failure(case.failed)
    if not so_far or not increases.of:
        return
    edge = sorted(increases.of, key=increases.of.__getitem__)[(len(increases.of) - 1) // 2]
    scene.light([edge])
    bars.glow(edge.id)
    paid, both = label(scene.weight(so_far.increase)), scene.certificate.failure((*case.failed, edge))
    assert both
    prompt = f"If {scene.words.weighed(edge)} failed next, how far would all these failures together raise the total?"
    why = f"Its bar, {label(increases.of[edge])}, is added to the {paid} of the repair so far."
    scene.story.say(
        f"Losing {scene.words.edges(case.failed)} has added {paid}, whatever fails next. The last edge adds its bar to "
        f"that: {scene.words.edge(edge)} would make {paid} + {label(increases.of[edge])}. So the longest bar makes the "
        "worst set, with no more trees to rebuild.",
        8,
        at="adds",
        ask=Question(prompt, show(scene.weight(both.increase)), why, idea=ideas.LEMMA_6),
        key=True,
    )
