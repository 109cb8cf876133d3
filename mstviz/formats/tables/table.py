"""Rows of cells, whether they come from text, a workbook or a Parquet file."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mstviz.formats.parsing.text import Text

Row = tuple[int, list[str]]
"""A line number and its trimmed cells, up to the last that is not empty. There is at least one."""

_HEAD_ROWS = 200
_HEAD_CELLS = 200_000


@dataclass(frozen=True)
class CellTable:
    rows: Callable[[], Iterator[Row]]
    """Starts from the top at each call."""
    text: Text | None = None
    """The text that the rows were split from, if a plain separator is all it took."""
    legend: Row | None = None
    """The last comment above the rows, split as they are. It may name the columns."""
    named: bool = False
    """Whether the first row is known to hold the names of the columns."""
    columns: list[Any] | None = None
    """The rows below the names as pyarrow columns of text, if they came that way."""

    @cached_property
    def head(self) -> list[Row]:
        """The first rows, from which the layout is guessed."""
        rows: list[Row] = []
        cells = 0
        for row in self.rows():
            rows.append(row)
            cells += len(row[1])
            if len(rows) == _HEAD_ROWS or (cells > _HEAD_CELLS and len(rows) > 8):
                break
        return rows


def without_empty_tail(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells
