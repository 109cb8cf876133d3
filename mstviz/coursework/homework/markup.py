"""A problem as HTML, shared by the sheet, its solution and its Moodle question. They differ in how a blank looks."""

import re
from collections.abc import Callable
from html import escape

from mstviz.coursework.homework.parts import Blank, Part, name_of
from mstviz.coursework.homework.sheets import Sheet

Filler = Callable[[Blank], str]


def typeset(text: str) -> str:
    """a-b gets its dash and F2 its subscript, and the vertex to start from is bold."""
    dashed = re.sub(r"\b([a-z])-([a-z])\b", r"\1–\2", escape(text, quote=False))
    stressed = re.sub(r"\bthe (root|vertex) [a-z](?=\.)", r"<b>\g<0></b>", dashed)
    return re.sub(r"\b([FGT])([123])\b", r"\1<sub>\2</sub>", stressed)


def conventions(sheet: Sheet) -> str:
    notation = "Write an edge by its ends, as in x–y."
    if any(cell.kind == "set" for part in sheet.problem.parts for cell in part.blanks):
        notation += " Write a set of vertices in alphabetical order, as in x y z."
    return f"<ul>{''.join(f'<li>{typeset(line)}</li>' for line in [*sheet.problem.conventions, notation])}</ul>"


def edge_list(sheet: Sheet) -> str:
    """In alphabetical order."""
    thick = sheet.problem.settings.forest or ()
    text = ", ".join(f"<span>{typeset(name_of(edge))}&nbsp;({edge.weight})</span>" for edge in sheet.edges)
    forest = ", ".join(f"<span>{typeset(name_of(sheet.edges[index]))}</span>" for index in thick)
    return f'<p class="edges"><b>Edges and weights:</b> {text}.{f" <b>In F:</b> {forest}." if thick else ""}</p>'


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
