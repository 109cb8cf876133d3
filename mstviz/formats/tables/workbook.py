"""One sheet of an Excel workbook, as a table."""

import warnings
from io import BytesIO
from itertools import islice
from typing import Any

from mstviz.errors import InputError
from mstviz.formats.context import Job, listed, quoted
from mstviz.formats.limits import MAX_SHEET_CELLS
from mstviz.formats.parsing import vocabulary
from mstviz.formats.parsing.numbers import Stored, is_number
from mstviz.formats.parsing.text import trim
from mstviz.formats.tables.delimited import is_comment
from mstviz.formats.tables.table import CellTable, Row, without_empty_tail

_LAST_ROW = 2**20
_GLANCE = 40

# openpyxl warns of each style and extension that it drops, and only the values matter here.
warnings.filterwarnings("ignore", module="openpyxl")


def read_sheet(data: bytes, job: Job) -> CellTable:
    from openpyxl import load_workbook

    try:
        book = load_workbook(BytesIO(data), read_only=True, data_only=True, keep_links=False)
        sheets = {sheet.title: sheet for sheet in book.worksheets}
        name = _choose(sheets, job)
        rows = _rows(sheets[name], job)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part makes its parsers raise.
        raise InputError(f"the workbook is damaged: {quoted(error)}") from None
    job.settle(sheet=name)
    return CellTable(lambda: iter(rows))


def _choose(sheets: dict[str, Any], job: Job) -> str:
    """The sheet that was asked for, else the first of those that look most like edges."""
    job.sheets = names = tuple(sheets)
    if job.asked.sheet is not None:
        return names[vocabulary.find_name(job.asked.sheet, names, "sheet")]
    tops = {name: top for name, sheet in sheets.items() if (top := _rows(sheet, job, _GLANCE))}
    if not tops:
        raise InputError("the workbook is empty")

    def likeness(name: str) -> tuple[bool, ...]:
        rows = [[cell for cell in cells if cell] for _, cells in tops[name]]
        return (
            sheets[name].sheet_state == "visible",
            any(map(vocabulary.named_ends, rows[:5])),
            not {"edges", "links", "arcs", "matrix"}.isdisjoint(vocabulary.words(name)),
            {"nodes", "vertices"}.isdisjoint(vocabulary.words(name)),
            any(len(cells) > 2 and any(map(is_number, cells)) for cells in rows),
            any(len(cells) > 1 for cells in rows),
        )

    chosen = max(tops, key=likeness)
    if others := [name for name in tops if name != chosen]:
        job.note(f"The sheet {quoted(chosen)} was read. The sheet option can take {listed(others)} instead.")
    return chosen


def _rows(sheet: Any, job: Job, last: int = _LAST_ROW) -> list[Row]:
    expected = sheet.max_row or _LAST_ROW
    sheet.reset_dimensions()  # Some programs declare the wrong size.
    rows, cells_seen = [], 0
    for line, values in enumerate(islice(sheet.iter_rows(values_only=True), last), 1):
        cells_seen += len(values)
        if cells_seen > MAX_SHEET_CELLS:
            raise InputError(f"the sheet spans more than the limit of {MAX_SHEET_CELLS:,} cells", line)
        cells = without_empty_tail(["" if value is None else _text(value) for value in values])
        if len(cells) > 1 or (cells and not is_comment(cells[0])):
            rows.append((line, cells))
        if not line % 4096:
            job.progress(min(line / expected, 1))
    return rows


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        value = int(value)
    return Stored(value) if type(value) in (int, float) else trim(str(value))
