"""Long repetition is summarised."""

import math
from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")

_SMALLEST_BATCH = 5


def paced(items: Sequence[T], singly: int, batches: int = 10) -> list[Sequence[T]]:
    """The first `singly` items one at a time, and the others in up to `batches` runs."""
    size = max(_SMALLEST_BATCH, math.ceil((len(items) - singly) / batches))
    runs = [items[start : start + size] for start in range(singly, len(items), size)]
    return [[item] for item in items[:singly]] + runs
