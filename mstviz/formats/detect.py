"""Format detection: a file's contents decide which reader it goes to."""

import re
from collections.abc import Callable

from mstviz.errors import InputError
from mstviz.formats.attributed.dot_tokens import GAP
from mstviz.formats.attributed.tgf import is_tgf
from mstviz.formats.context import Draft, Job, listed, quoted
from mstviz.formats.options import FORMATS, TABLE_FORMATS, ReadOptions
from mstviz.formats.parsing.archives import File, binary_kind, unpack
from mstviz.formats.parsing.text import Text, decode
from mstviz.formats.parsing.vocabulary import named_ends, words
from mstviz.formats.plain_text import read_text
from mstviz.formats.readings import read_table
from mstviz.formats.tables.delimited import split_text
from mstviz.formats.tables.saved_csv import saved_separator
from mstviz.formats.tables.table import CellTable
from mstviz.formats.tables.vertex_list import is_vertex_header, vertex_list, with_vertices
from mstviz.formats.workbooks.workbook import read_sheet

_MARKS = {
    "graphml": r"(?=\s*<).*?<(?:\w+:)?graphml[\s>]",
    "gexf": r"(?=\s*<).*?<(?:\w+:)?gexf[\s>]",
    "mtx": r"\s*%%? ?MatrixMarket",
    "json": rf"{GAP}(?:\{{\s*(?:\}}|([\"'])[^\n]*?\1\s*:)|\[\s*\{{\s*[\"'][^\n]*?[\"']\s*:"
    r"|\[\s*\[(?: *\n|[-\d\s.]*+,[-\d\s.,]{400}|(?:[^\]]*+\],\s*\[){200}))",
    "dot": rf'{GAP}(?:strict\s+)?(?:di)?graph\b{GAP}(?:"[^"]*+"|[^\s{{}}\[",;=]++)?{GAP}\{{',
    "mermaid": r"(?:\s++|%%[^\n]*+|---\n.*?\n---)*+(?:(?:graph|flowchart)[ \t]++(?:TB|TD|BT|RL|LR)\b(?!\s*[{\[])|"
    r"(?:graph|flowchart)[ \t]*+[;\n](?=[^\n]*?(?:-->|---)))",
    "tntp": r"(?:\s++|~[^\n]*+)*+<(?:NUMBER OF|FIRST THRU|ORIGINAL HEADER)",
    "gml": rf'{GAP}(?:\w++\s++(?:"[^"]*+"|[^\s\[]++){GAP}){{0,9}}?graph\s*\[(?![^\]\n]*+\]\s*[\[=.])',
    "pajek": r"(?:\s++|[%#][^\n]*+)*+\*(?:vertices|network)\b",
    "steinlib": r"(?:\s++|#[^\n]*+)*+(?:33D32945|section\s+(?:graph|comments?)\s*\n)",
    "dimacs": r"(?:\s++|(?:c\b|[%#])[^\n]*+)*+p[ \t]+"
    r"(?:aux|(?:sp|edges?|col|clq|tw|td|ds|vc|cep|max|min|asn|mat)[ \t]+\d+[ \t]+\d)",
    "tsplib": r"(?=(?:[^\n]*+\n){0,40}?[ \t]*DIMENSION[ \t]*:?[ \t]*\d)"
    r".*?\n[ \t]*(?:EDGE_WEIGHT_TYPE|[A-Z_]+_SECTION)",
}


def announced_format(text: Text) -> str | None:
    """None for a table, a matrix or a METIS file, which have only their shapes to go by."""
    head = text.head()
    if re.match(r"\s*<(?:!doctype html|html)", head, re.IGNORECASE):
        raise InputError("this is a web page, not a graph; download the raw file that it shows")
    for name, mark in _MARKS.items():
        if re.match(mark, head, re.IGNORECASE | re.DOTALL):
            return name
    return "tgf" if is_tgf(text) else None


def draft_of(data: bytes, job: Job) -> Draft:
    files = unpack(File(job.filename, data), job)
    if len(files) == 1:
        return _from_file(files[0], job)
    tables = [_cells_of(file, Job(ReadOptions(encoding=job.asked.encoding), job.progress)) for file in files]
    likeness = [_lists_vertices(file, table) for file, table in zip(files, tables, strict=True)]
    if likeness[0] == likeness[1] or not any(max(likeness)):
        names = listed([file.name for file in files])
        raise InputError(f"the archive should hold one graph, or its nodes and its edges, but holds {names}")
    at = likeness.index(max(likeness))
    nodes, edges = files[at], files[1 - at]
    try:
        draft = _from_file(edges, job)
    except InputError as error:
        raise InputError(f"{quoted(edges.name)}: {error}") from None
    job.note(f"The edges are those of {quoted(edges.name)}, and the vertices those of {quoted(nodes.name)}.")
    return with_vertices(draft, vertex_list(list(tables[at].rows())), job)


def _cells_of(file: File, job: Job) -> CellTable:
    kind = binary_kind(file.data)
    if kind in ("xlsx", "xls", "ods"):
        return _sheet(kind, file.data, job)
    return CellTable.of([]) if kind else split_text(decode(file.data, job), job)


def _lists_vertices(file: File, table: CellTable) -> tuple[bool, ...]:
    """The signs that a file of two is the one with the vertices, from the surest on."""
    titles, name = table.head[0][1] if table.head else [], words(file.name)
    if not titles or named_ends(titles) or not {"edges", "edge", "links", "arcs"}.isdisjoint(name):
        return (False,)
    return not {"nodes", "node", "vertices", "coords"}.isdisjoint(name), is_vertex_header(titles), len(titles) == 1


def _from_file(file: File, job: Job) -> Draft:
    job.filename = file.name
    if kind := binary_kind(file.data):
        return _from_binary(kind, file.data, job)
    text = decode(file.data, job)
    asked = job.asked.format
    if asked in (None, "edges") and (separator := saved_separator(text)):
        return read_table(split_text(text, job, separator), job)  # Its names may look like any other form.
    announced = announced_format(text) if asked is None or asked in TABLE_FORMATS else asked
    if announced is None or (asked in TABLE_FORMATS and announced != "json"):
        return read_text(text, job)
    job.settle(format=announced)
    return _reader(announced)(text, job)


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
        case "json" | "geojson":
            from mstviz.formats.pasted.json_text import read
        case "mermaid":
            from mstviz.formats.attributed.mermaid import read
        case "tgf":
            from mstviz.formats.attributed.tgf import read
        case "tntp":
            from mstviz.formats.numbered.tntp import read
        case _:
            raise KeyError(kind)
    return read


def _from_binary(kind: str, data: bytes, job: Job) -> Draft:
    if job.asked.format not in (None, *TABLE_FORMATS):
        raise InputError(f"this file holds a table, not {FORMATS[str(job.asked.format)]} text")
    if kind == "parquet":
        from mstviz.formats.arrays.parquet import read_parquet

        return read_parquet(data, job)
    if kind in ("npy", "npz"):
        from mstviz.formats.arrays.npy import read_npy, read_npz

        return (read_npy if kind == "npy" else read_npz)(data, job)
    table = _sheet(kind, data, job)
    if table.head and all(len(cells) == 1 for _, cells in table.head):
        # A CSV file opened with the wrong separator leaves each line in one cell.
        lines = dict(table.rows())
        text = "\n".join(lines.get(line, [""])[0] for line in range(1, max(lines) + 1))
        return read_text(Text(text.encode(errors="replace"), job.progress), job)
    return read_table(table, job)


def _sheet(kind: str, data: bytes, job: Job) -> CellTable:
    if kind == "xlsx":
        from mstviz.formats.workbooks.xlsx import open_sheets
    else:
        from mstviz.formats.workbooks.xls_ods import open_sheets
    return read_sheet(open_sheets, data, job)
