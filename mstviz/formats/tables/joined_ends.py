"""Edges whose two ends share a cell, as in a textbook: `AB = 7`, or a column of `A-B` beside one of weights."""

import re
from collections.abc import Iterator

from mstviz.errors import InputError
from mstviz.formats.context import Job, quoted
from mstviz.formats.tables import edge_list
from mstviz.formats.tables.fit import Fit
from mstviz.formats.tables.table import CellTable, Row

_LETTER = r"([^\W\d_]\d{0,3}['′]?)"
_ENDS = rf"(?:{_LETTER}{_LETTER}|([^-–—\t=:]{{1,100}}?) ?[-–—] ?([^-–—\t=:]{{1,100}}?))"
_EDGE = re.compile(
    rf"(?:[wdc]\(|\|)?{_ENDS}[)|]?(?:\s*+[=:]\s*+|\s++|(?=\())\(?([-+−]?\d(?:[\d.]|,(?=\d))*+(?:[eE][-+]?\d+)?"
    r"(?:\s?(?!and\b)[a-z]{1,5}\b(?!\s*[=:(\d-]))?)\)?(?:[,;.]?$|[,;]?\s++(?:and\s)?|[,;](?=\D))"
)
_OPENING = re.compile(r"(?:\d+[.)]|[-*•]|(?i:edges|weights):)\s++")
_TITLES = 2


def fit(table: CellTable, job: Job) -> Fit | None:
    if job.asked.separator or job.asked.ends:
        return None
    found = [_edges(cells) for _, cells in table.head]
    top = next((at for at, edges in enumerate(found[: _TITLES + 1]) if edges), None)
    if top is None or 5 * found[top:].count(None) > len(found) - top:
        return None
    pairs = [(first, second) for edges in found if edges for first, second, _ in edges]
    letters = {letter for pair in pairs for letter in pair}
    marked = any("=" in cell for _, cells in table.head for cell in cells)
    if not marked and (len(set(pairs)) < len(pairs) or len(letters) > len(pairs) + 2 or any(a == b for a, b in pairs)):
        return None

    def rows() -> Iterator[Row]:
        for at, (line, cells) in enumerate(table.rows()):
            if (edges := _edges(cells)) is None and at >= top:
                raise InputError(f"{quoted(' '.join(cells))} is not an edge and its weight, as the others are", line)
            yield from ((line, edge) for edge in edges or ())

    job.note(
        f"The first edge was read as one from {quoted(pairs[0][0])} to {quoted(pairs[0][1])}. "
        "If that is one name, set the separator option."
    )
    edges = edge_list.fit(CellTable(rows, holds="edges"), job)
    job.settle(separator=None, ends=None, header=None)
    job.columns = ()
    return edges


def _edges(cells: list[str]) -> list[list[str]] | None:
    line, edges = "\t".join(filter(None, cells)), []
    at = opening.end() if (opening := _OPENING.match(line)) else 0
    while at < len(line) and (edge := _EDGE.match(line, at)):
        edges.append([cell.replace("\t", " ") for cell in edge.groups() if cell])
        at = edge.end()
    return edges if at == len(line) else None
