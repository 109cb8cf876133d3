"""The chapter in which the largest increase is found."""

from collections.abc import Sequence

from mstviz.algorithms.parallel import Compared, Subtracted
from mstviz.lessons.scenes.increases import Increases, subtraction
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.topics.parallel import ideas
from mstviz.lessons.topics.parallel.ledger import Clock
from mstviz.lessons.words import number
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars, Code
from mstviz.player.questions import Question
from mstviz.wording import counted


def tell_maximum(
    board: Board, clock: Clock, code: Code, found: Subtracted, comparisons: Sequence[Compared], exclusive: bool
) -> None:
    story, words = board.story, board.words
    increases, bars = Increases(words, board.replacements), story.add(Bars("Increase if the edge fails", share=0.6))
    story.chapter("Maximum", top=[board.picture, bars], right=[code, clock.facts])
    board.mark([edge for edge in board.non_tree if edge not in found.replacement.values()], Mark.REJECTED)
    left = [edge for edge in board.forest.up.values() if edge in found.replacement]
    for edge in left:
        increases.show(bars, edge, Mark.COVERED)
    clock.tick(*found.processors)
    edge, spare = left[0], found.replacement[left[0]]
    bars.glow(edge.id)
    board.picture.glow(edges=[edge.id, spare.id])
    story.say(
        "In one round, every tree edge subtracts its own weight from its replacement's. That is the increase in the "
        f"total if it fails: for {words.edge(edge)}, replaced by {words.edge(spare)}, {subtraction(edge, spare)}.",
        "3a",
        at="subtract",
        beat=True,
    )

    vital = comparisons[-1].left[0] if comparisons else left[0]
    rounds = len(comparisons)
    why = f"With exclusive writes they meet in pairs, and halving {len(left)} to 1 takes {counted(rounds, 'round')}."
    prompt = f"How many rounds does it take to find the largest of these {len(left)}?"
    question = Question(prompt, str(rounds), why, idea=ideas.MAXIMUM) if exclusive else None
    for index, comparison in enumerate(comparisons):
        clock.tick(*comparison.processors)
        for edge in set(left) - set(comparison.left):
            increases.show(bars, edge, Mark.FADED)
        if not exclusive:
            narration = (
                "The memory keeps a minimum, so all edges write their increases, negated, to one cell. What stays "
                f"marks the largest, {number(found.increase[vital])}. That is one round, for {len(left)} edges or for "
                "a million."
            )
        elif index == 0:
            narration = (
                "With exclusive writes, the maximum takes a knock-out tournament. Neighbours meet in pairs and the "
                f"larger increase goes on, which leaves {len(comparison.left)} of the {len(left)}."
            )
        else:
            narration = (
                f"The winners meet in pairs again. After {index + 1} rounds, that leaves "
                f"{words.edges(comparison.left)}."
            )
        with story.folded(story.brief and 0 < index < rounds - 1):
            story.say(narration, "3b", at="compare", ask=None if index else question, beat=True)
        left = list(comparison.left)

    increases.show(bars, vital, Mark.FAILED)
    bars.glow(vital.id)
    board.picture.edge(vital.id, Mark.FAILED)
    board.picture.glow(edges=[vital.id, found.replacement[vital].id])
    story.say(increases.most_vital(vital), "3b", at="vital", key=True)
