"""A graph as CSV that other programs take for a plain edge list, and that tables/saved_csv.py reads back unchanged.

After source, target and weight come `vertices`, if the edges alone do not give all vertices in their order, and a
column named for the format's version. It repeats, as text, each weight that a spreadsheet would round.
"""

import codecs
import re
from collections import Counter
from collections.abc import Sequence
from typing import BinaryIO

import numpy as np
import pyarrow.compute as pc

from mstviz.arrow import Array, strings
from mstviz.formats.escapes import escape
from mstviz.formats.parsing.vertices import PLAIN_NUMBER, appearance_order
from mstviz.formats.tables.saved_csv import VERTICES
from mstviz.formats.version import MARK, VERSION
from mstviz.formats.writing.cells import edge_batches, end_to_end, in_quotes, joined
from mstviz.graph import Graph, NumberedNames

EXACT_EDGES = 100_000
"""Up to this size the weights are guarded against a spreadsheet's rounding. Beyond it that would double the file."""

_SHORT_NUMBER = re.compile("0|[1-9][0-9]{0,10}")
_BOOLEAN_OR_DATE = re.compile(
    r"(true|false|wahr|falsch|vrai|faux|verdadero|vero|falso|waar|onwaar)$"
    r"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mär|mrz|mai|okt|dez|ene|abr|ago|dic|fév|avr|déc).*\d",
    re.IGNORECASE,
)
_KEPT_BY_SPREADSHEETS = r"^-?(\d{1,11}|[0-9.]{0,9}[1-9])$"


def write(graph: Graph, file: BinaryIO) -> None:
    cells = graph.names if isinstance(graph.names, NumberedNames) else _name_cells(graph.names)
    if not isinstance(cells, NumberedNames) and not "".join(cells).isascii():
        file.write(codecs.BOM_UTF8)  # Without it Excel takes the file for a legacy code page.
    names, listed = strings(cells), not _edges_give_vertices(graph, cells)
    file.write(f"source,target,weight,{VERTICES + ',' if listed else ''}{MARK} {VERSION}\n".encode())
    for at, u, v, w in edge_batches(graph, names):
        vertices = [_padded(cells[at], len(w)), ","] if listed else []
        exact = _exact(w) if graph.m <= EXACT_EDGES else ""
        file.write(end_to_end(joined(u, ",", v, ",", w, ",", *vertices, exact, "\n")))
    if listed:
        file.write(end_to_end(joined(",,,", names.slice(min(graph.m, graph.n)), ",\n")))


def _padded(cells: Sequence[str], length: int) -> Array:
    return strings([*cells[:length], *[""] * (length - len(cells))])


def _exact(weights: Array) -> Array:
    return pc.if_else(pc.match_substring_regex(weights, _KEPT_BY_SPREADSHEETS), strings([""])[0], joined("'", weights))


def _name_cells(names: Sequence[str]) -> list[str]:
    """An apostrophe goes before each name that a spreadsheet would run or respell: =1+1, 007, 1-2, TRUE, MAR1."""
    seen: Counter[str] = Counter()
    cells = []
    for name in names:
        escaped = escape(name, seen[name])
        seen[name] += 1
        plain = _SHORT_NUMBER.fullmatch(name) or (name[:1].isalpha() and not _BOOLEAN_OR_DATE.match(name))
        cells.append(in_quotes(name if plain and escaped == name else "'" + escaped))
    return cells


def _edges_give_vertices(graph: Graph, cells: Sequence[str]) -> bool:
    """Whether an edge list by itself reads back with all these vertices in this order."""
    touched = np.zeros(graph.n, bool)
    touched[graph.u] = touched[graph.v] = True
    if not touched.all():
        return False
    if isinstance(cells, NumberedNames):
        return True
    if all(PLAIN_NUMBER.fullmatch(cell.removeprefix("'")) for cell in cells):
        return bool((np.diff(list(map(int, graph.names))) > 0).all())
    return bool((appearance_order(graph.u, graph.v, graph.n) == np.arange(graph.n)).all())
