"""What stands about a matrix and is no part of it: remarks, an index, a footer, and labels out of their usual place."""

import re
from collections.abc import Callable, Iterator

from mstviz.formats.context import Job, listed, quoted
from mstviz.formats.parsing.numbers import counts_up, is_amount
from mstviz.formats.parsing.vocabulary import is_total
from mstviz.formats.tables.matrix_shape import find_shape, is_mark
from mstviz.formats.tables.preamble import column
from mstviz.formats.tables.table import CellTable, Row, without_empty_tail

View = tuple[CellTable, str | None]
"""The table as a plain matrix would have it, and a note on what was left out."""

_REMARKS = 3
_REMARK = re.compile(r"(?:remarks?|notes?|comments?|bemerkung(?:en)?)$", re.IGNORECASE)


def views(table: CellTable, job: Job) -> Iterator[View]:
    """Each way in which the table might be a matrix. The table as it stands comes last."""
    yield from _without_last_columns(table, job)
    yield from _by_labels(table)
    yield from _labelled_on_the_diagonal(table)
    yield table, None


def _without_last_columns(table: CellTable, job: Job) -> Iterator[View]:
    """With a last column of labels moved to the front, or with remarks left out."""
    head = table.head
    width = end = max(len(cells) for _, cells in head)
    while end > max(width - _REMARKS, 2) and _holds_words(column(head, end - 1)):
        end -= 1
    if end == width:
        return
    bare, words = _rearranged(table, lambda cells: cells[:end] + cells[width:], width), column(head, end)
    shape = find_shape(bare, job) if bare.head else None
    if len(set(words)) == len(words) >= len(head) - 1 and not (shape and shape.labelled) and end > 2:
        yield _rearranged(table, lambda cells: [cells[end], *cells[:end], *cells[width:]], width), None
    if shape and (shape.labelled or end > 3):
        yield bare, f"The column that starts with {quoted(words[0])} is no part of the matrix, and was left out."


def _holds_words(cells: list[str]) -> bool:
    words = [cell for cell in cells[1:] if not is_mark(cell) and not is_amount(cell)]
    titled = bool(cells) and bool(_REMARK.match(cells[0]))
    return titled or (len(words) > (len(cells) > 2) and not any(map(is_amount, cells)))


def _rearranged(table: CellTable, change: Callable[[list[str]], list[str]], width: int) -> CellTable:
    def rows() -> Iterator[Row]:
        for line, cells in table.rows():
            if changed := without_empty_tail(change(cells + [""] * (width - len(cells)))):
                yield line, changed

    return CellTable(rows)


def _by_labels(table: CellTable) -> Iterator[View]:
    """Where some column repeats the header: that column, and those that it names, without any lines of text below."""
    (line, titles), *body = table.head
    footer = []
    while body and len(body[-1][1]) == 1 and body[-1][1][0] not in titles and len(body) >= len(titles):
        footer.append(body.pop()[1][0])
    if not table.complete or len(body) < 3 or not len(body) < len(titles) <= len(body) + 1 + _REMARKS:
        return
    for at, title in enumerate(titles):
        labels = column(body, at)
        is_value = is_amount(title) or (at > 0 and is_mark(title) and all(map(is_amount, labels)))
        if len(set(labels) & set(titles)) == len(body) and not is_value and title not in labels:
            kept = [at, *(c for c, name in enumerate(titles) if name in labels)]
            strays = [c for c in range(len(titles)) if c not in kept]
            even = all(len(cells) <= len(titles) for _, cells in body)
            if even and (at or strays or footer) and all(_is_aside(titles[c], column(body, c), labels) for c in strays):
                rows = [(number, [(cells + [""] * len(titles))[c] for c in kept]) for number, cells in body]
                rows = [(line, ["", *(titles[c] for c in kept[1:])]), *rows]
                aside = [*filter(None, (titles[c] for c in strays)), *reversed(footer)]
                note = f"Left out as no part of the matrix: {listed(aside)}." if aside else None
                yield CellTable.of([(number, without_empty_tail(cells)) for number, cells in rows]), note
            return


def _is_aside(title: str, cells: list[str], labels: list[str]) -> bool:
    """Whether a column without a row is something else than a vertex whose row was left out."""
    unlike = len(title) > 3 and len(set(map(len, labels))) == 1 and len(title) > len(labels[0]) + 2
    return _holds_words([title, *cells]) or (not title and counts_up(cells)) or (unlike and not is_total(title))


def _labelled_on_the_diagonal(table: CellTable) -> Iterator[View]:
    """A road atlas's triangle, in which each town's name ends its row."""
    head = table.head
    if len(head) > 2 and all(len(cells) == at and _is_name(cells[-1]) for at, (_, cells) in enumerate(head, 1)):
        yield _rearranged(table, lambda cells: [cells[-1], *cells[:-1], "0"], 0), None


def _is_name(cell: str) -> bool:
    return not is_mark(cell) and not is_amount(cell)
