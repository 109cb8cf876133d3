"""The questions of Predict mode, and the choice of the few that a lesson asks."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Literal

from mstviz.player.panels import Json, Key, without_blanks

MOST_QUESTIONS = 15


@dataclass(frozen=True)
class Idea:
    """What a question tests, in up to about 45 characters, and the kind of moment that teaches it."""

    name: str
    at: str


@dataclass(frozen=True)
class Option:
    """An answer on offer. `why` is the reply to whoever gets it wrong. An `edge` or `vertex` can also be clicked."""

    text: str
    why: str = ""
    edge: int | None = None
    vertex: Key | None = None

    def to_json(self) -> Json:
        item = f"e{self.edge}" if self.edge is not None else None if self.vertex is None else f"v{self.vertex}"
        return without_blanks(text=self.text, why=self.why, item=item)


@dataclass(frozen=True)
class Question:
    """Asked in Predict mode before its step is shown. `why` is the reason for the answer.

    `answer` is the text of the right option, or a tuple of all the options that must be marked, which may be empty.
    With no options, it is a number to type.
    """

    prompt: str
    answer: str | tuple[str, ...]
    why: str
    options: Sequence[Option] = ()
    idea: Idea | None = None
    kind: Literal["do", "why", "cost"] = "do"
    """Whether the student does the algorithm's work, or gives the reason that it is right, or that it is fast."""

    def to_json(self, salt: int = 0) -> Json:
        """Reasons on offer are shuffled by `salt`, so that their order tells nothing."""
        texts = [option.text for option in self.options]
        right = [self.answer] if isinstance(self.answer, str) else list(self.answer)
        if texts and any(texts.count(text) != 1 for text in right):
            raise ValueError(f"each of {right} must be exactly one of the options {texts}")
        options = list(self.options)
        if self.kind != "do":
            options.sort(key=lambda option: sha256(f"{salt} {option.text!a}".encode()).digest())
        asked = without_blanks(
            prompt=self.prompt, why=self.why, options=[option.to_json() for option in options], kind=self.kind
        )
        return asked | {"answer": self.answer if isinstance(self.answer, str) else right}


def reasons(
    kind: Literal["why", "cost"], prompt: str, answer: str, why: str, wrong: Mapping[str, str], idea: Idea
) -> Question:
    """A choice of reasons. `wrong` has up to three misconceptions of up to about 80 characters, each with its reply."""
    return Question(prompt, answer, why, [Option(answer), *(Option(*pair) for pair in wrong.items())], idea, kind)


def few(questions: Mapping[int, Question]) -> list[int]:
    """The steps whose questions are asked. Reasons come first, and then the ideas take turns, earliest step first."""
    turns: defaultdict[Idea | None, int] = defaultdict(int)
    ranks = {}
    for step, question in questions.items():
        turn = 0
        if question.kind == "do":
            turn = turns[question.idea] = turns[question.idea] + 1
        ranks[step] = turn, step
    return sorted(ranks, key=ranks.__getitem__)[:MOST_QUESTIONS]
