"""The closing chapter: every tree edge with its replacement and increase, and the most vital edge."""

from collections.abc import Sequence
from dataclasses import replace

from mstviz.algorithms.edges import Edge
from mstviz.lessons.scenes.agreement import replacement_verdict
from mstviz.lessons.scenes.increases import Increases, subtraction
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.words import label
from mstviz.player.marks import Mark
from mstviz.player.panels import Panel, Table
from mstviz.player.questions import Idea
from mstviz.weights import exact_difference

RESULT_MOMENTS = "table increase all-bridges verdict"


def tell_result(board: Board, method: str, right: Sequence[Panel]) -> None:
    """`method` is the solver's method that checks the lesson, and `right` what stays in the right-hand column."""
    story, words = board.story, board.words
    table = story.add(Table("If a tree edge fails", ["tree edge", "replacement", "increase"]))
    story.chapter("Result", top=[board.picture, table], right=right)
    board.tidy_tree()
    increases = Increases(words, board.replacements)
    repairs = increases.replacement

    def fill(edge: Edge, known: bool) -> None:
        increase = f"+{label(increases.of[edge])}" if known else "?"
        table.row(edge.id, [words.weighed(edge), words.weighed(repairs[edge]), increase], Mark.COVERED)

    for edge in increases.bridges:
        table.row(edge.id, [words.weighed(edge), "none: a bridge", "disconnects"], Mark.BRIDGE)
    if repairs:
        example = next(iter(repairs))
        for edge in repairs:
            fill(edge, known=edge == example)
        table.glow(example.id)
        board.picture.glow(edges=[example.id, repairs[example].id])
        story.say(
            f"Here is every tree edge with its replacement. A failure raises the total of {words.total(board.tree)} by "
            f"the difference of their weights, the increase: for {words.edge(example)}, "
            f"{subtraction(example, repairs[example])}."
            + (" Losing a bridge is worse than any increase." if increases.bridges else ""),
            at="table",
        )

        vital = max(repairs, key=lambda edge: (exact_difference(repairs[edge].weight, edge.weight), -edge.id))
        for edge in repairs:
            fill(edge, known=True)
        question = increases.question(vital)
        board.picture.edge(vital.id, Mark.FAILED)
        board.picture.glow(edges=[vital.id, repairs[vital].id])
        table.glow(vital.id)
        story.say(
            f"The larger its increase, the more vital an edge is. {increases.most_vital(vital)}",
            ask=question and replace(question, idea=Idea("An increase is the repair less the failed edge", "table")),
            key=True,
            at="increase",
        )
        board.picture.edge(vital.id, Mark.COVERED)
    elif increases.bridges:
        story.say(
            "Every tree edge is a bridge: whichever fails, nothing can join its two sides again.", at="all-bridges"
        )
    story.say(
        f"One pass over the spares has answered “what if this edge fails?” for the whole {board.noun}. "
        + replacement_verdict(board.graph, board.replacements, method),
        at="verdict",
    )
