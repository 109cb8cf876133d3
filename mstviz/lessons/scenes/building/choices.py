"""Questions that offer as many edges as fit on a line, so that guessing seldom pays."""

from collections.abc import Collection, Mapping, Sequence
from zlib import crc32

from mstviz.algorithms.edges import Edge
from mstviz.lessons.words import Words
from mstviz.player.questions import Idea, Option, Question

_LINE = 60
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
    scrambled = sorted(replies, key=lambda edge: crc32(ascii((prompt, edge)).encode()))
    options = [Option(words.edge(edge), replies[edge], edge.id) for edge in scrambled]
    return Question(f"{prompt} Click it.", words.edge(answer), why, options, idea)


def some_edges(
    words: Words, prompt: str, answer: Collection[Edge], why: str, replies: Mapping[Edge, str], idea: Idea
) -> Question | None:
    """Mark all that apply among `replies`. None if they do not fit a line, or if all of them apply."""
    if len(replies) <= len(answer) or not fit_a_line([words.edge(edge) for edge in replies]):
        return None
    options = [Option(words.edge(edge), replies[edge], edge.id) for edge in sorted(replies, key=words.edge)]
    return Question(prompt, tuple(sorted(map(words.edge, answer))), why, options, idea)


def cycle_edges(words: Words, edge: Edge, path: Sequence[Edge], tree: Sequence[Edge]) -> Question | None:
    """Which edges of the tree are on `path`, the rest of the cycle that `edge` closes."""
    way = f"the way from {words.vertex(edge.u)} to {words.vertex(edge.v)}"
    replies = {kept: f"{words.edge(kept)} is {'' if kept in path else 'not '}on {way}." for kept in tree}
    prompt = f"{words.weighed(edge)} would close a cycle. Mark every tree edge on that cycle."
    idea = Idea("An edge within one tree closes a cycle", "cycle")
    return some_edges(words, prompt, path, f"They are {way}.", replies, idea) if path else None
