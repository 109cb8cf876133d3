"""The questions in which the student picks the weight at which the tree changes."""

from collections.abc import Sequence

from mstviz.algorithms.most_vital import Limited
from mstviz.lessons.scenes.building.choices import fit_a_line
from mstviz.lessons.scenes.replacing.board import Board
from mstviz.lessons.words import label
from mstviz.player.questions import Idea, Option, Question
from mstviz.weights import Weight

_MOST_OFFERED = 12


def ceiling_question(board: Board, limit: Limited, first: bool) -> Question | None:
    """For a tree edge that gets heavier."""
    words, crossing = board.words, board.crossing(limit.edge)
    name, swap = words.edge(limit.edge), words.weighed(limit.swap)
    wrong = [(limit.margin, "That is how far it can rise, not the weight that it then has.")]
    for edge in sorted([*board.non_tree, *board.tree], key=lambda edge: (edge in board.replacements, edge)):
        if edge in crossing:
            wrong.append((edge.weight, f"{words.weighed(edge)} could replace it, but {swap} is passed first."))
        elif edge != limit.edge:
            wrong.append(
                (edge.weight, f"{words.weighed(edge)} does not join the two sides of {name}, so it is no rival.")
            )
    prompt = f"{words.weighed(limit.edge)} gets heavier and heavier. Past which weight does the tree change?"
    why = f"Its cheapest rival is its replacement, {swap}."
    return _pick(prompt, limit, why, wrong, first, Idea("A tree edge stays up to its replacement", "ceiling"))


def floor_question(board: Board, limit: Limited, first: bool) -> Question | None:
    """For a non-tree edge that gets lighter."""
    words, cycle = board.words, board.forest.path(limit.edge.u, limit.edge.v)
    name, swap = words.edge(limit.edge), words.weighed(limit.swap)
    wrong = [(on.weight, f"{words.weighed(on)} is on its cycle, but {name} passes {swap} first.") for on in cycle]
    wrong += [
        (edge.weight, f"{words.weighed(edge)} is not on the cycle of {name}, so {name} cannot push it out.")
        for edge in reversed(board.tree)
    ]
    wrong += [
        (edge.weight, f"{words.weighed(edge)} is not in the tree, so it cannot be pushed out.")
        for edge in board.non_tree
        if edge != limit.edge
    ]
    prompt = f"{words.weighed(limit.edge)} gets lighter and lighter. Below which weight does the tree change?"
    why = f"The heaviest tree edge on its cycle, {swap}, is the first to give way."
    return _pick(prompt, limit, why, wrong, first, Idea("Another edge enters below its cycle's heaviest", "floor"))


def _pick(
    prompt: str, limit: Limited, why: str, wrong: Sequence[tuple[Weight, str]], first: bool, idea: Idea
) -> Question | None:
    """The `first` of a kind offers weights, with a reply for each. Later, a whole number is typed."""
    if not first and isinstance(limit.swap.weight, int):
        return Question(prompt, str(limit.swap.weight), why, idea=idea)
    answer = label(limit.swap.weight)
    offered = {answer: (limit.swap.weight, "")}
    for weight, reply in wrong:
        if len(offered) < 3 or (len(offered) < _MOST_OFFERED and fit_a_line([*offered, label(weight)])):
            offered.setdefault(label(weight), (weight, reply))
    options = [Option(text, reply) for text, (_, reply) in sorted(offered.items(), key=lambda item: item[1])]
    return Question(prompt, answer, why, options, idea) if options[1:] else None
