"""What a reading says of a table before the best one is chosen."""

from collections.abc import Callable
from dataclasses import dataclass

from mstviz.errors import InputError
from mstviz.formats.context import Draft

CERTAIN = 1.0
"""The reading explains every cell and gives a graph that people bring. No later reading is asked."""
LIKELY = 0.85
FAIR = 0.7
DOUBTFUL = 0.6
FITS = 0.5
"""The least share with which a reading is taken, or is named as another way to read the file."""
POOR = 0.4


@dataclass(frozen=True)
class Fit:
    share: float
    """How much of the file the reading explains, from 0 to 1."""
    read: Callable[[], Draft]
    """May raise: a reading can fit a file that has a fault on one line."""
    doubt: str = ""
    """What speaks against the reading, for a note or a refusal."""
    rival: str | None = None
    """A format that is to be named beside this one, whatever its own share."""

    @classmethod
    def failing(cls, share: float, error: InputError) -> "Fit":
        def read() -> Draft:
            raise error

        return cls(share, read)
