"""The one exception that bad input raises, and the one warning that doubtful input does."""

import inspect
import warnings
from collections.abc import Iterable


class InputError(ValueError):
    """A file, graph or argument cannot be used. The message names the cause and, where there is one, the line."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause if line is None else f"line {line}: {cause}")
        self.cause = cause
        self.line = line


class InputWarning(UserWarning):
    """Something was guessed or changed that could change the answer. The graph's `notes` hold the same sentence."""


def warn(notes: Iterable[str]) -> None:
    """Issue each note as an `InputWarning` from the line that called into mstviz."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == "mstviz":
        frame, level = frame.f_back, level + 1
    for note in notes:
        warnings.warn(note, InputWarning, stacklevel=level)
