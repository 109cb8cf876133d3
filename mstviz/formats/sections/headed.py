"""Parts without counts: vertices listed above the edges or the matrix, and a row that closes the edges."""

import re
from collections.abc import Iterator
from dataclasses import replace

from mstviz.formats.context import Draft, Job
from mstviz.formats.parsing.numbers import counts_up, is_amount, is_count, is_number
from mstviz.formats.parsing.vocabulary import named_ends
from mstviz.formats.sections.counted import ReadPart, is_closing
from mstviz.formats.tables.fit import CERTAIN, Fit
from mstviz.formats.tables.matrix_shape import is_mark
from mstviz.formats.tables.preamble import usual_width
from mstviz.formats.tables.soundness import Sketch
from mstviz.formats.tables.table import CellTable, Row, VertexList
from mstviz.formats.tables.vertex_list import is_vertex_header, places_in, vertex_list

_VERTICES = re.compile(r"[\[*]?(?:nodes|vertices|cities|points|V(?= ?[:=]))\b\]?\s*[:=]?\s*(.*)", re.IGNORECASE)
_EDGES = re.compile(
    r"[\[*]?(?:edges|links|arcs|roads|connections|matrix|distances|E(?= ?[:=]))\]?\s*[:=]?", re.IGNORECASE
)


def fit(table: CellTable, job: Job, read_part: ReadPart) -> Fit | None:
    if table.named or table.step is not None or job.asked.header is False or table.vertices:
        return None
    if table.whole is None and not _may_have_parts(table):
        return None
    rows = table.whole or list(table.rows())
    closing = rows[-1] if _closes(rows) else None
    rows = rows[:-1] if closing else rows
    found = next(filter(None, (_split(rows, at) for at in _boundaries(rows))), None)
    if found is None and closing is None:
        return None
    vertices, body, holds = found or (None, rows, None)

    def read() -> Draft:
        if closing:
            job.note(
                f"Line {closing[0]} was read as the mark that ends a judge's input, in place of further numbers of "
                "vertices and edges. If it is an edge, turn the header option off."
            )
        if vertices and vertices.positions is not None and len(rows[0][1]) == len(body[0][1]):
            job.note(
                f"The rows above line {body[0][0]} were read as the vertices and their places. "
                "If they are edges, turn the header option off."
            )
        return read_part(replace(CellTable.of(body), vertices=vertices, holds=holds), job)

    return Fit(CERTAIN, read)


def _may_have_parts(table: CellTable) -> bool:
    """Whether a large file is worth reading through: it ends in a closing row, or in rows unlike its first."""
    last = table.probe(1)
    if not last:
        return False
    first = table.head[0][1]
    headed = _VERTICES.fullmatch(" ".join(first)) or (is_vertex_header(first) and _names_vertices_only(first))
    return bool(headed) or is_closing(last[0]) or usual_width(table.head) < min(len(last[0]), 3)


def _names_vertices_only(titles: list[str]) -> bool:
    return named_ends(titles) is None and len(titles) < 3


def _closes(rows: list[Row]) -> bool:
    """Whether the last row is `-1 -1 -1` or `0 0 0`, below edges that name no such vertex."""
    last, above = rows[-1][1], rows[:-1]
    if len(above) < 2 or not is_closing(last) or usual_width(above) not in (2, 3) or len(last) > usual_width(above):
        return False
    if (last == ["0", "0"] and usual_width(above) == 2) or (len(above) == 2 and last[0] == "0"):
        return False  # The origin among points, or the last row of a small matrix.
    return all(last[0] not in cells[:2] for _, cells in above)


def _boundaries(rows: list[Row]) -> Iterator[int]:
    """The rows at which the edges may begin: a heading, a header, or the first row of another width."""
    for at, (_, cells) in enumerate(rows[1:], 1):
        if len(cells) <= 2 and _EDGES.fullmatch(" ".join(cells)):
            yield at
            return
        if (
            1 < len(cells) < 20
            and not cells[-1][-1:].isdecimal()
            and not any(map(is_amount, cells))
            and _is_header(cells)
        ):
            yield at
            break
    width = len(rows[0][1])
    yield next((at for at, (_, cells) in enumerate(rows) if len(cells) != width), 0)
    yield next((at for at, (_, cells) in enumerate(rows) if len(cells) > 2 and is_amount(cells[-1])), 0)
    yield _after_places(rows)


def _after_places(rows: list[Row]) -> int:
    """The number of rows `name x y` at the top, if the rows below are edges among just those names."""
    keys: set[str] = set()
    block = []
    for _, cells in rows:
        if cells[0] in keys:
            break
        keys.add(cells[0])
        block.append(cells)
    at = len(block)
    if not 2 < at <= len(rows) - at + 1 or any(len(cells) != 3 or not is_number(cells[1]) for cells in block):
        return 0
    if not any(map(is_number, keys)):
        return at
    apart = rows[at][0] > rows[at - 1][0] + 1 and rows[at - 1][0] - rows[0][0] == at - 1
    return at if apart or not Sketch.of([(cells[0], cells[1]) for cells in block]).dense else 0


def _is_header(cells: list[str]) -> bool:
    return len(cells[0]) + len(cells[1]) > 2 and named_ends(cells) is not None


def _split(rows: list[Row], at: int) -> tuple[VertexList, list[Row], str] | None:
    """The vertices above a row and the edges from it on, if the first account for the second."""
    block, body = rows[:at], rows[at:]
    if not block:
        return None
    if heading := _VERTICES.fullmatch(" ".join(block[0][1])):
        names = re.findall(r"[^\s,;{}\[\]()]+", heading[1])
        block = ([(block[0][0], names)] if names else []) + block[1:]
    titled = bool(_EDGES.fullmatch(" ".join(body[0][1])))
    body = body[titled:]
    if len(block) == 1:
        block = [(block[0][0], [cell]) for cell in block[0][1]]
        keys = [cells[0] for _, cells in block]
        weights = any(map(is_number, keys)) and not counts_up(keys)
        if not (heading or titled) and (weights or usual_width(body) >= len(block)):
            return None  # A header, the labels of a matrix, or neighbours with their weights.
    if len(block) < 2 or not body or (len(block) < 3 and is_count(block[0][1][0]) and not heading):
        return None
    vertices = vertex_list(block)
    if len(set(vertices.keys or range(vertices.count))) < vertices.count:
        return None
    if _is_square(body, vertices.count) and (len(block[0][1]) != len(body[0][1]) or titled):
        return vertices, body, "matrix"
    edges = body[len(body[0][1]) > 1 and _is_header(body[0][1]) :]
    if not edges or any(len(cells) < 2 or not cells[0] for _, cells in edges):
        return None
    ends = list({end for _, cells in edges for end in cells[:2]})
    marked = bool(heading) or titled or len(edges) < len(body)
    if not marked and not (set(ends) <= set(vertices.keys or ()) and _is_no_edge_list(block, edges)):
        return None
    return (vertices, body, "edges") if places_in(vertices, ends) is not None else None


def _is_square(body: list[Row], n: int) -> bool:
    cells = [cells for _, cells in body]
    if len(cells) != n or any(len(row) != n for row in cells):
        return False
    return all(is_mark(row[at]) or row[at] in ("0", "0.0", "-1") for at, row in enumerate(cells))


def _is_no_edge_list(block: list[Row], edges: list[Row]) -> bool:
    """Rows of two names above rows of three cells may be edges that lack their weights, which is a fault."""
    keys = {cells[0] for _, cells in block}
    even = len({len(cells) for _, cells in edges}) == 1
    among = [cells[1] in keys for _, cells in block if len(cells) > 1]
    return even and (2 * sum(among) < len(among) if len(block[0][1]) == len(edges[0][1]) == 3 else not any(among))
