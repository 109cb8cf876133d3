"""The sheet of a workbook that holds the graph, as a table."""

from collections.abc import Callable
from dataclasses import replace
from itertools import islice

from mstviz.errors import InputError
from mstviz.formats.context import Job, listed, quoted
from mstviz.formats.parsing import vocabulary
from mstviz.formats.parsing.numbers import is_number
from mstviz.formats.tables.table import CellTable, Row
from mstviz.formats.tables.vertex_list import is_vertex_header, vertex_list
from mstviz.formats.workbooks.sheet import Sheet, fill_merged, rows_of

_GLANCE = 40


def read_sheet(open_sheets: Callable[[bytes], dict[str, Sheet]], data: bytes, job: Job) -> CellTable:
    """A sheet called Nodes or Vertices adds its labels and places, if it lists every vertex."""
    try:
        sheets = open_sheets(data)
        name = _choose(sheets, job)
        rows = _rows(sheets[name], job)
        nodes = next((_rows(sheets[other], job) for other in sheets if other != name and _names_vertices(other)), [])
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part makes its parsers raise.
        raise InputError(f"the workbook is damaged: {quoted(error)}") from None
    job.settle(sheet=name)
    listing = len(nodes) > 1 and is_vertex_header(nodes[0][1])
    return replace(CellTable.of(rows), vertices=replace(vertex_list(nodes), optional=True) if listing else None)


def _rows(sheet: Sheet, job: Job) -> list[Row]:
    rows = rows_of(sheet.values(), sheet.height, job)
    fill_merged(rows, sheet.merges())
    return rows


def _names_vertices(name: str) -> bool:
    return not {"nodes", "vertices"}.isdisjoint(vocabulary.words(name))


def _choose(sheets: dict[str, Sheet], job: Job) -> str:
    """The sheet that was asked for, else the first of those that look most like edges."""
    job.sheets = names = tuple(sheets)
    if job.asked.sheet is not None:
        return names[vocabulary.find_name(job.asked.sheet, names, "sheet")]
    glances = ((name, rows_of(islice(sheet.values(), _GLANCE), 1, job.fork())) for name, sheet in sheets.items())
    tops = {name: top for name, top in glances if top}
    if not tops:
        raise InputError("the workbook is empty")

    def likeness(name: str) -> tuple[bool, ...]:
        rows = [[cell for cell in cells if cell] for _, cells in tops[name]]
        return (
            sheets[name].visible,
            any(map(vocabulary.named_ends, rows[:5])),
            not {"edges", "links", "arcs", "matrix"}.isdisjoint(vocabulary.words(name)),
            not _names_vertices(name),
            any(len(cells) > 2 and any(map(is_number, cells)) for cells in rows),
            any(len(cells) > 1 for cells in rows),
        )

    chosen = max(tops, key=likeness)
    if others := [name for name in tops if name != chosen]:
        job.note(f"The sheet {quoted(chosen)} was read. The sheet option can take {listed(others)} instead.")
    return chosen
