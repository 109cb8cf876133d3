"""A problem as HTML, shared by the sheet, its solution and its Moodle question. They differ in how a blank looks."""

import re
from collections.abc import Callable
from html import escape

from mstviz.coursework.homework.parts import Blank, Part, name_of
from mstviz.coursework.homework.sheets import Sheet

Filler = Callable[[Blank], str]

_NOTATION = {
    "edge": "Write an edge by its ends, as in x–y.",
    "set": "Write a set of vertices in alphabetical order, as in x y z.",
    "walk": "Write the vertices of a walk or a tour in their order, as in z x y.",
}


def typeset(text: str) -> str:
    """a-b gets its dash and F2 its subscript, and a vertex named in a sentence is bold."""
    dashed = re.sub(r"\b([a-z])-([a-z])\b", r"\1–\2", escape(text, quote=False))
    stressed = re.sub(r"\bthe (root|vertex) [a-z](?=[.?])", r"<b>\g<0></b>", dashed)
    return re.sub(r"\b([FGT])([123])\b", r"\1<sub>\2</sub>", stressed)


def conventions(sheet: Sheet) -> str:
    kinds = {blank.kind for part in sheet.problem.parts for blank in part.blanks}
    notation = " ".join(sentence for kind, sentence in _NOTATION.items() if kind in kinds)
    return f"<ul>{''.join(f'<li>{typeset(line)}</li>' for line in [*sheet.problem.conventions, notation] if line)}</ul>"


def edge_list(sheet: Sheet) -> str:
    """In alphabetical order."""
    text = ", ".join(f"<span>{typeset(name_of(edge))}&nbsp;({edge.weight})</span>" for edge in sheet.edges)
    forest = ", ".join(f"<span>{typeset(name_of(sheet.edges[index]))}</span>" for index in sheet.thick)
    return f'<p class="edges"><b>Edges and weights:</b> {text}.{f" <b>In F:</b> {forest}." if forest else ""}</p>'


def table(part: Part, fill: Filler, across: bool, attributes: str = "") -> str:
    """`across` turns a table's rows into columns, which saves paper."""
    grid = [part.columns, *part.rows] if part.columns else part.rows
    turned = across and bool(part.columns)
    rows = []
    for y, row in enumerate(zip(*grid, strict=True) if turned else grid):
        cells = []
        for x, cell in enumerate(row):
            if isinstance(cell, Blank):
                cells.append(f"<td>{fill(cell)}</td>")
            elif x and (y or not part.columns):
                cells.append(f"<td>{typeset(cell)}</td>")
            else:
                cells.append(f'<th scope="{"col" if x else "row"}">{typeset(cell)}</th>')
        rows.append(f"<tr>{''.join(cells)}</tr>\n")
    return f"<table {attributes}>\n{''.join(rows)}</table>"
