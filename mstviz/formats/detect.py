"""Format detection: a file's contents decide which reader it goes to."""

import re
from collections.abc import Callable
from itertools import islice

from mstviz.errors import InputError
from mstviz.formats.attributed.dot_tokens import GAP
from mstviz.formats.context import Draft, Job
from mstviz.formats.numbered import metis
from mstviz.formats.numbered.numbered import words_of
from mstviz.formats.options import FORMATS
from mstviz.formats.parsing.archives import is_zip, unpack
from mstviz.formats.parsing.numbers import is_count
from mstviz.formats.parsing.text import Text, decode
from mstviz.formats.readings import _as_edges, _as_matrix, read_table
from mstviz.formats.tables.delimited import split_text
from mstviz.formats.tables.handwritten import split_typed
from mstviz.formats.tables.matrix_shape import find_shape
from mstviz.formats.tables.saved_csv import read_saved
from mstviz.formats.tables.table import CellTable

_MARKS = {
    "graphml": r"(?=\s*<).*?<(?:\w+:)?graphml[\s>]",
    "gexf": r"(?=\s*<).*?<(?:\w+:)?gexf[\s>]",
    "mtx": r"\s*%%? ?MatrixMarket",
    "json": rf"{GAP}(?:\{{\s*(?:\}}|([\"'])[^\n]*?\1\s*:)|\[\s*\{{\s*[\"'][^\n]*?[\"']\s*:|\[\s*\[ *\n)",
    "dot": rf'{GAP}(?:strict\s+)?(?:di)?graph\b{GAP}(?:"[^"]*+"|[^\s{{}}\[",;]++)?{GAP}\{{',
    "gml": rf'{GAP}(?:\w++\s++(?:"[^"]*+"|[^\s\[]++){GAP}){{0,9}}?graph\s*\[',
    "pajek": r"(?:\s++|[%#][^\n]*+)*+\*(?:vertices|network)\b",
    "steinlib": r"(?:\s++|#[^\n]*+)*+(?:33D32945|section\s+(?:graph|comments?)\s*\n)",
    "dimacs": r"(?:\s++|(?:c\b|[%#])[^\n]*+)*+p[ \t]+"
    r"(?:aux|(?:sp|edges?|col|clq|tw|td|ds|vc|cep|max|min|asn|mat)[ \t]+\d+[ \t]+\d)",
    "tsplib": r"(?=(?:[^\n]*+\n){0,40}?[ \t]*DIMENSION[ \t]*:?[ \t]*\d)"
    r".*?\n[ \t]*(?:EDGE_WEIGHT_TYPE|[A-Z_]+_SECTION)",
}


def announced_format(head: str) -> str | None:
    """None for a table, a matrix or a METIS file, which have only their shapes to go by."""
    if re.match(r"\s*<(?:!doctype html|html)", head, re.IGNORECASE):
        raise InputError("this is a web page, not a graph; download the raw file that it shows")
    for name, mark in _MARKS.items():
        if re.match(mark, head, re.IGNORECASE | re.DOTALL):
            return name
    if re.match(r"\s*<\?xml", head):
        raise InputError("this XML file is neither GraphML nor GEXF")
    return None


_METIS_GLANCE = 100
_TABLES = (None, "edges", "matrix")


def draft_of(data: bytes, filename: str, job: Job) -> Draft:
    data, filename = unpack(data, filename, job)
    if is_zip(data) or (data.startswith(b"PAR1") and b"\0" in data[:4096]):
        return _from_binary(data, job)
    text = decode(data, job)
    kind = job.asked.format or announced_format(text.head())
    if kind is None or kind in _TABLES:
        return _from_text(text, filename, job)
    job.settle(format=kind)
    return _reader(kind)(text, job)


def _reader(kind: str) -> Callable[[Text, Job], Draft]:
    """The table of readers, by the keys of `FORMATS`. Only the one that is needed is imported."""
    match kind:
        case "mtx":
            from mstviz.formats.numbered.mtx import read
        case "dimacs":
            from mstviz.formats.numbered.dimacs import read
        case "metis":
            from mstviz.formats.numbered.metis import read
        case "tsplib":
            from mstviz.formats.numbered.tsplib import read
        case "steinlib":
            from mstviz.formats.numbered.steinlib import read
        case "graphml":
            from mstviz.formats.attributed.graphml import read
        case "gml":
            from mstviz.formats.attributed.gml import read
        case "gexf":
            from mstviz.formats.attributed.gexf import read
        case "dot":
            from mstviz.formats.attributed.dot import read
        case "pajek":
            from mstviz.formats.attributed.pajek import read
        case "json":
            from mstviz.formats.attributed.node_link import read
        case _:
            raise KeyError(kind)
    return read


def _from_binary(data: bytes, job: Job) -> Draft:
    if job.asked.format not in _TABLES:
        raise InputError(f"this file holds a table, not {FORMATS[str(job.asked.format)]} text")
    if is_zip(data):
        from mstviz.formats.tables.workbook import read_sheet

        table = read_sheet(data, job)
        if table.head and all(len(cells) == 1 for _, cells in table.head):
            # A CSV file opened with the wrong separator leaves each line in one cell.
            lines = dict(table.rows())
            text = "\n".join(lines.get(line, [""])[0] for line in range(1, max(lines) + 1))
            return _from_text(Text(text.encode(errors="replace"), job.progress), "", job)
    else:
        from mstviz.formats.arrays.parquet import read_parquet

        return read_parquet(data, job)
    return read_table(table, job)


def _from_text(text: Text, filename: str, job: Job) -> Draft:
    table = split_text(text, job)
    draft = read_saved(table, job) or _as_metis(text, table, filename, job)
    # The row `B 4 - 5` of a matrix would pass for a typed edge, and `[4, 0, 5],` for a row with a label.
    if draft is None and not any(cells[0].startswith(("[", "(", "{")) for _, cells in table.head[-2:]):
        draft = _as_matrix(table, job)
    if draft is None and job.asked.separator is None and (typed := split_typed(text, job)):
        job.settle(separator=None)
        return _as_matrix(typed, job) or _as_edges(typed, job)
    return draft or _as_edges(table, job)


def _as_metis(text: Text, table: CellTable, filename: str, job: Job) -> Draft | None:
    """Lists of neighbours show themselves by adding up: 2m of them, each listed from both ends."""
    asked, rows = job.asked, list(islice(words_of(text, ("%", "#")), _METIS_GLANCE))
    header, widths = metis.Header.of(rows[0]) if rows else None, {len(words) for _, words in rows[1:]}
    if header is None or not header.m or not widths or asked.format or asked.ends or asked.header is not None:
        return None
    if len(widths) == 1 and len(rows) == _METIS_GLANCE and not header.allows_even_rows(min(widths)):
        return None
    try:
        draft = metis.read(text, job)
    except InputError:
        # Uneven rows of numbers are no edge list, so unless they are a triangle, what is wrong with the METIS stands.
        uneven = len(widths) > (1 if filename.lower().endswith((".graph", ".metis")) else 2)
        if uneven and all(is_count(word) for _, words in rows for word in words[:1]) and not find_shape(table, job):
            raise
        return None
    job.settle(format="metis", separator=None)
    if widths == {2}:
        job.note(
            "The lines were read as METIS lists of neighbours. If each is an edge, set the format option to edges."
        )
    return draft
