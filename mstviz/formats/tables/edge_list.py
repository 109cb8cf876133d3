"""Edge lists: a table with one edge a row."""

from array import array
from dataclasses import dataclass
from itertools import islice

import numpy as np

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.parsing.numbers import coordinate, parse_weights
from mstviz.formats.parsing.vertices import Ends, from_names
from mstviz.formats.parsing.vocabulary import is_total
from mstviz.formats.tables.column_roles import Layout, find_layout
from mstviz.formats.tables.counts import Counts, counts_among_edges, with_declared
from mstviz.formats.tables.table import CellTable, Row
from mstviz.graph import Positions
from mstviz.weights import Weights
from mstviz.wording import counted

BULK_BYTES = 2**20
"""From this size on, importing pyarrow costs less than it saves."""


@dataclass(frozen=True)
class _Edges:
    ends: Ends
    w: Weights | None
    positions: Positions | None = None


def read_edge_list(table: CellTable, job: Job) -> Draft:
    layout = find_layout(table, job)
    counts = Counts.of(layout.preamble.counts) if layout.preamble.counts else None
    size = len(table.text.data) if table.text else 0
    edges = (_in_bulk(table, layout, job) if size >= BULK_BYTES or table.columns else None) or _row_by_row(
        table, layout, counts, job
    )
    ends, w = edges.ends, edges.w
    if counts is None and layout.preamble.header is None and layout.ends == (0, 1):
        found = counts_among_edges(ends, table.head[layout.preamble.rows], job)
        if found:
            (counts, ends), w = found, None if w is None else w[1:]
    if counts is not None:
        ends = with_declared(ends, counts, size, job)
    positions = edges.positions if ends is edges.ends else None
    return Draft(ends.u, ends.v, w, ends.names, None, positions, bool(layout.places and layout.places.geographic))


def _in_bulk(table: CellTable, layout: Layout, job: Job) -> _Edges | None:
    from mstviz.formats.tables.bulk.bulk import read_edges

    found = None if layout.places else read_edges(table, layout, job)
    return found and _Edges(*found)


def _row_by_row(table: CellTable, layout: Layout, counts: Counts | None, job: Job) -> _Edges:
    (first, second), weight, width = layout.ends, layout.weight, layout.width
    index: dict[str, int] = {}
    u, v, lines, places = array("i"), array("i"), array("i"), array("d")
    weights: list[str] = []
    rows = islice(table.rows(), layout.preamble.rows, None)
    for line, cells in rows:
        if len(cells) != width or not (cells[first] and cells[second]):
            if _ends_the_edges((line, cells), layout, counts, len(u), job):
                if later := next(rows, None):
                    _check_tail(line, later, counts)
                break
            cells = _padded((line, cells), layout, job)
        u.append(index.setdefault(cells[first], len(index)))
        v.append(index.setdefault(cells[second], len(index)))
        if weight is not None:
            weights.append(cells[weight])
            lines.append(line)
        if layout.places:
            places.extend(coordinate(cells[c]) for c in layout.places.columns)
    w = None if weight is None else parse_weights(weights, lines, job)
    ends = from_names(np.array(u, np.int32), np.array(v, np.int32), list(index), job)
    return _Edges(ends, w, _positions(ends, np.array(places)) if layout.places else None)


def _ends_the_edges(row: Row, layout: Layout, counts: Counts | None, so_far: int, job: Job) -> bool:
    """Whether a row that is no edge is a spreadsheet's total, or what an exercise lists after its edges."""
    line, cells = row
    if counts is not None and counts.edges == so_far and len(cells) < layout.width:
        job.note(f"From line {line} on, after the {counted(so_far, 'declared edge')}, the file was not read.")
        return True
    words = [cell for cell in cells if cell]
    if is_total(words[0]) and len(words) < layout.width:
        job.note(f"Line {line} was skipped as a row of totals.")
        return True
    return False


def _check_tail(line: int, later: Row, counts: Counts | None) -> None:
    if counts is None:
        raise InputError(f"a row of totals stands among the edges, which go on at line {later[0]}", line)


def _padded(row: Row, layout: Layout, job: Job) -> list[str]:
    """An uneven row with all its cells, if it can only be meant in one way."""
    line, cells = row
    shown = quoted((job.used.separator or " ").join(cells))
    spaced = job.used.separator == " "
    if not all(c < len(cells) and cells[c] for c in layout.ends):
        raise InputError(f"an edge needs two vertices, but this is {shown}", line)
    if layout.weight is not None and layout.weight >= len(cells):
        raise InputError(f"the edge {shown} has no weight", line)
    if len(cells) > layout.width or spaced:
        advice = (
            "put quotes around a name with a space" if spaced else "put quotes around a cell with a separator in it"
        )
        if layout.width == 2:
            advice = "either every edge has a weight or none"
        raise InputError(f"{shown} has {len(cells)} cells where {layout.width} are expected; {advice}", line)
    return cells + [""] * (layout.width - len(cells))


def _positions(ends: Ends, places: Positions) -> Positions:
    positions = np.full((len(ends.names), 2), np.nan)
    vertices, places = np.column_stack((ends.u, ends.v)).ravel(), places.reshape(-1, 2)
    known = ~np.isnan(places).any(axis=1)
    positions[vertices[known]] = places[known]
    return positions
