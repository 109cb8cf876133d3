"""The context of one reading (its options, guesses and notes), and the draft graph that a reader returns."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz.formats.options import DISTANCE, RANDOM, UNIT, Progress, ReadOptions
from mstviz.graph import Ids, Positions
from mstviz.weights import Weights


@dataclass
class Job:
    """The options that were asked for, and the guesses and notes gathered so far."""

    asked: ReadOptions
    progress: Progress
    most_edges: int | None = None
    """How many edges the caller can use, if that is a concern."""
    used: ReadOptions = field(default_factory=ReadOptions)
    notes: list[str] = field(default_factory=list)
    columns: tuple[str, ...] = ()
    weights: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()

    def settle(self, **guesses: Any) -> None:
        """Record the values that options turned out to have."""
        self.used = replace(self.used, **guesses)

    def note(self, sentence: str) -> None:
        if sentence not in self.notes:
            self.notes.append(sentence)

    @property
    def makes_weights(self) -> bool:
        """Whether the file's own weights, if it has any, are to be passed over."""
        return (self.asked.weight or "").partition("=")[0] in (UNIT, DISTANCE, RANDOM)


@dataclass(frozen=True)
class Draft:
    """A graph as its file lists it, before mirrors are merged and missing weights are made."""

    u: Ids
    v: Ids
    w: Weights | None
    names: Sequence[str]
    arcs: bool | NDArray[np.bool_] | None
    """Whether the edges are directions, for all or for each. None where the file does not say."""
    positions: Positions | None = None
    geographic: bool = False
    """Whether the positions are longitudes and latitudes."""
    saved: bool = False
    """Whether mstviz wrote the file, so that nothing in it is open to doubt."""


def quoted(text: object) -> str:
    """A piece of the user's file, short enough and safe to stand in a message."""
    shown = str(text)
    return repr(shown if len(shown) <= 60 else shown[:57] + "...")


def listed(texts: Sequence[str]) -> str:
    """The first few of several names, for a message."""
    return ", ".join(map(quoted, texts[:8])) + (", ..." if len(texts) > 8 else "")
