"""The chapter on Lemma 6: sets of k tree edges, of which the last is the most vital edge of a rebuilt tree."""

from collections.abc import Sequence

from mstviz.algorithms.k_most_vital import Rebuilt, Tried
from mstviz.lessons.scenes.increases import Increases
from mstviz.lessons.topics.k_most_vital.search import Scoreboard
from mstviz.lessons.words import label, listing
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars
from mstviz.player.questions import Question
from mstviz.weights import show
from mstviz.wording import counted


def tell_rebuilding(search: Scoreboard, stage: Sequence[Tried]) -> None:
    scene, story = search.scene, search.scene.story
    bars = story.add(Bars("", share=0.8))
    story.chapter("Tree only", top=[scene.picture, bars], right=[scene.code, search.facts, search.bars])
    scene.fail()
    _show_increases(search, bars, "One failure alone adds", scene.certificate.rebuild(()))
    story.say(
        f"That leaves the sets of {scene.k} tree edges. We need not try them all. Fail all but one and repair the "
        "tree: the worst last edge has the largest increase, and one pass finds it. That makes "
        f"{counted(scene.certificate.case_count(scene.k), 'case')}.",
        6,
        at="tree-only",
        beat=True,
    )
    for tried in search.playing(scene.k, stage, 6):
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
    fails = f"{listing(map(words.weighed, case.failed))} {'fail' if case.failed[1:] else 'fails'}"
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
    increases = _show_increases(search, bars, "One more failure then adds", case)
    enters = f"{listing(map(words.weighed, case.entering))} {'enter' if case.entering[1:] else 'enters'}"
    story.say(
        f"{fails}, and {enters}. In this repaired tree, the other tree edges get their replacements anew. Each bar "
        "shows what losing that edge as well would add.",
        7,
        at="rebuild",
        beat=True,
    )

    if case.cut and (tried.cut is case.cut or case.worst is None):
        scene.fail(case.cut)
        scene.light(case.cut)
        bars.glow(case.cut[-1].id)
        search.show_cut(tried)
        if case.worst is None:
            search.record(tried)
        story.say(
            f"Now nothing can replace {words.edge(case.cut[-1])}. So {words.edges(case.cut)} split the network: they "
            "are a cut, which is reported apart from the worst set.",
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
    story.say(
        f"The largest increase is {label(increases.of[last])}, for {words.weighed(last)}, which {words.weighed(spare)} "
        f"replaces. In all, the total rises by {scene.sum(case.worst)}. {standing}",
        8,
        at="last",
        ask=Question(prompt, show(scene.weight(case.worst.increase)), why),
        key=case.worst is tried.worst,
    )
