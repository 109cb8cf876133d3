"""Questions that offer as many edges as fit on a line, so that guessing seldom pays."""

from collections.abc import Collection, Mapping, Sequence

from mstviz.algorithms.edges import Edge
from mstviz.lessons.words import Words
from mstviz.player.questions import Idea, Option, Question

_LINE = 66
"""In characters. A button takes three more than its text."""


def fit_a_line(texts: Sequence[str]) -> bool:
    return sum(len(text) + 3 for text in texts) <= _LINE


def one_edge(
    words: Words, prompt: str, answer: Edge, why: str, wrong: Sequence[tuple[Edge, str]], idea: Idea
) -> Question | None:
    """`wrong` has the most tempting edges first, each with its reply. None if there is nothing to choose from."""
    replies = {answer: ""}
    for edge, reply in wrong:
        if len(replies) < 3 or fit_a_line([words.edge(offered) for offered in (*replies, edge)]):
            replies.setdefault(edge, reply)
    if len(replies) < 2:
        return None
    return Question(f"{prompt} Click it.", words.edge(answer), why, _options(words, replies), idea)


def some_edges(
    words: Words, prompt: str, answer: Collection[Edge], why: str, replies: Mapping[Edge, str], idea: Idea
) -> Question | None:
    """Mark all that apply among `replies`. None if they do not fit a line, or if all of them apply."""
    if len(replies) <= len(answer) or not fit_a_line([words.edge(edge) for edge in replies]):
        return None
    return Question(prompt, tuple(sorted(map(words.edge, answer))), why, _options(words, replies), idea)


def _options(words: Words, replies: Mapping[Edge, str]) -> list[Option]:
    return [Option(words.edge(edge), replies[edge], edge.id) for edge in sorted(replies, key=words.edge)]
