"""The opening chapter: the problem, and the obvious way to solve it, which can fail."""

import math
from collections.abc import Sequence

from mstviz.algorithms.k_most_vital import Failure
from mstviz.lessons.topics.k_most_vital import ideas
from mstviz.lessons.topics.k_most_vital.scene import FailureScene
from mstviz.player.marks import Mark
from mstviz.player.questions import Question
from mstviz.weights import show
from mstviz.wording import counted


def tell_opening(scene: FailureScene, greedy: Sequence[Failure]) -> None:
    story, words, k, tree = scene.story, scene.words, scene.k, scene.certificate.tree
    story.chapter("Problem", top=[scene.picture], right=[scene.code])
    story.legend("edge", Mark.PLAIN, "edge, with its weight")
    story.say(
        f"A network uses only the cheapest set of edges that connects everything. Now a storm takes out k = {k} edges "
        "at once: which would add most to the cost, without splitting the network?",
        at="problem",
    )
    scene.rest(tree, Mark.TREE)
    story.legend("edge", Mark.PLAIN, "spare: a non-tree edge")
    story.say(
        f"That cheapest set is the minimum spanning {scene.noun}: {counted(len(tree), 'edge')} of total weight "
        f"{words.total(tree)}. When tree edges fail, the lightest spares that rejoin the pieces enter in their place.",
        at="tree",
        key=True,
    )
    for earlier, failure in zip([None, *greedy], greedy, strict=False):
        vital = failure.removed[-1]
        spare = next(edge for edge in failure.entering if earlier is None or edge not in earlier.entering)
        scene.fail(failure.removed, failure.entering)
        scene.light([vital, spare])
        if earlier is None:
            prompt = f"Say {words.weighed(vital)} fails, and the best spare enters. How far does the total rise?"
            idea = ideas.REPAIR
            narration = (
                "The obvious plan is greedy: take them one at a time. The most vital edge, whose loss alone adds "
                f"most, is {words.weighed(vital)}: {words.weighed(spare)} enters, and the total changes by "
                f"{scene.plus(failure)}."
            )
        else:
            prompt = f"Now {words.weighed(vital)} fails as well. How far is the total then above the first tree's?"
            idea = ideas.TOGETHER
            narration = (
                f"In the repaired tree the most vital edge is {words.weighed(vital)}, and {words.weighed(spare)} "
                f"enters. The failures together make {scene.plus(failure)}."
            )
        why = f"{words.weighed(spare)} enters. What enters, less the tree edges lost, is {scene.sum(failure)}."
        story.say(narration, at="greedy", ask=Question(prompt, show(scene.weight(failure.increase)), why, idea=idea))
    scene.fail()
    if greedy and scene.graph.m > k:
        story.say(
            "But is that the worst? Edges that are harmless alone may be each other's only cheap stand-ins. "
            f"Rebuilding the tree for all {counted(math.comb(scene.graph.m, k), scene.set)} would tell. Liang's "
            "algorithm gets the same answer with less work.",
            at="doubt",
        )
