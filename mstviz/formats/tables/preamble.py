"""An edge list's preamble: titles, the header row, and the numbers of vertices and edges."""

import re
from collections import Counter
from dataclasses import dataclass, field

from mstviz.formats.context import Job, quoted
from mstviz.formats.parsing import vocabulary
from mstviz.formats.parsing.numbers import counts_up, is_amount, is_count, is_number
from mstviz.formats.tables.table import CellTable, Row
from mstviz.wording import counted

_LONGEST = 30
"""The most rows that may stand above the edges."""

_YEAR = re.compile(r"(19|20)\d\d")
_FAILED_NUMBER = re.compile(r"[-+]?(nan|inf|infinity|∞|n/?a|null|none|\?|#\S+|\.?\d.*)", re.IGNORECASE)


@dataclass(frozen=True)
class Preamble:
    rows: int = 0
    header: list[str] | None = None
    counts: list[Row] = field(default_factory=list)


def usual_width(rows: list[Row]) -> int:
    """The commonest number of cells, and of two that are as common, the later."""
    widths = Counter(len(cells) for _, cells in reversed(rows))
    return max(widths, key=lambda width: (width > 1, widths[width]), default=0)


def column(rows: list[Row], at: int) -> list[str]:
    """The cells of a column that are not empty."""
    return [cells[at] for _, cells in rows if at < len(cells) and cells[at]]


def is_index(cells: list[str], header: list[str], job: Job) -> bool:
    """Whether a first column without a title numbers the rows. Once they are sorted, the other titles have to tell."""
    distinct = len(set(cells)) == len(cells) and all(map(is_count, cells))
    return counts_up(cells) or (distinct and vocabulary.named_ends(header) is not None and job.used.separator == " ")


def is_numeric(cells: list[str]) -> bool:
    """Whether a column holds numbers, give or take a few slips."""
    return bool(cells) and 2 * sum(map(is_amount, cells)) >= len(cells)


def find_preamble(table: CellTable, job: Job) -> Preamble:
    head = table.head
    if table.named:
        return Preamble(1, head[0][1])
    if job.asked.header is False:
        return Preamble(0, _legend(table, 0))
    if _numbers_columns(head, job):
        job.note(
            f"Line {head[0][0]} was read as the numbers of the columns. If it is an edge, turn the header option off."
        )
        width = usual_width(head[1:])
        indexed = not head[0][1][0] or width > len(head[0][1])
        return Preamble(1, ["" if indexed and not c else str(c + 1) for c in range(width)])
    named = _named_header(head, job)
    rows = named + 1 if named is not None else max(_first_edge(head), 1 if job.asked.header else 0)
    counts = [row for row in head[:rows] if len(row[1]) <= 3 and all(map(is_count, row[1]))]
    titles = [row for row in head[:rows] if row not in counts]
    header = None
    if (
        titles
        and titles[-1] is head[rows - 1]
        and (named is not None or len(titles[-1][1]) == usual_width(head[rows:]))
    ):
        line, header = titles.pop()
        if named is None and job.asked.header is None:
            job.note(f"Line {line} was read as the names of the columns. If it is an edge, turn the header option off.")
    if titles:
        first = quoted(" ".join(filter(None, titles[0][1])))
        job.note(f"Skipped {counted(len(titles), 'line')} above the edges, starting with {first}.")
    header = header or _legend(table, rows)
    if not rows and header is None and len(head) > 3 and _may_be_header(head):
        job.note(f"Line {head[0][0]} was read as an edge. If it names the columns, turn the header option on.")
    if not rows and head[0][1] == ["0", "1", "2"] and job.used.separator == ",":
        job.note(f"Line {head[0][0]} was read as an edge. If it numbers the columns, turn the header option on.")
    return Preamble(rows, header, counts)


def _numbers_columns(head: list[Row], job: Job) -> bool:
    """Whether the first row is the `0,1,2` that pandas writes above columns without names."""
    first, below = head[0][1], head[1:]
    numbers = first[not first[0] :]
    if len(numbers) < 2 or numbers != [str(c) for c in range(len(numbers))]:
        return False
    if usual_width(below) != len(first):
        return usual_width(below) == len(first) + 1 and counts_up(column(below, 0))
    if not first[0] or (job.asked.header and len(first) > 2):
        return True
    if len(first) == 3 and job.used.separator == "," and len(below) > 3 and _is_no_edge_of(below):
        return True
    whole = [all(map(is_count, column(below, c))) for c in (0, 1)]
    return not any(whole) and {"0", "1"}.isdisjoint(column(below, 0) + column(below, 1))


def _is_no_edge_of(rows: list[Row]) -> bool:
    """Whether 0,1,2 would be the only whole weight among these edges, or the only edge that is there twice."""
    pairs = {frozenset(cells[:2]) for _, cells in rows}
    twice = len(pairs) == len(rows) and frozenset("01") in pairs
    return twice or all("." in cell for cell in column(rows, 2))


def _legend(table: CellTable, rows: int) -> list[str] | None:
    """The names of the columns in a comment, as in `# source target weight`."""
    cells = table.legend[1] if table.legend else []
    return cells if len(cells) == usual_width(table.head[rows:]) and vocabulary.named_ends(cells) else None


def _recurs(head: list[Row], at: int) -> bool:
    """Whether a row starts with a name that comes again further down, as a vertex's does."""
    names = {cell for cell in head[at][1][:2] if cell and not is_number(cell)}
    return any(not names.isdisjoint(cells[:2]) for _, cells in head[at + 1 :])


def _may_be_header(head: list[Row]) -> bool:
    first = head[0][1]
    return not any(map(is_amount, first)) and not _recurs(head, 0)


def _named_header(head: list[Row], job: Job) -> int | None:
    """The row that has the words of a header: source and target, or weight above a column of numbers."""
    for at, (_, cells) in enumerate(head[:_LONGEST]):
        below = head[at + 1 :]
        spread = job.used.separator == " " and below and not 0 <= usual_width(below) - len(cells) <= 1
        if len(cells) > 1 and not spread and not any(map(is_amount, cells)):
            weights = [c for c, name in enumerate(cells) if vocabulary.suggests_weight(name)]
            if vocabulary.named_ends(cells) and (weights or not _recurs(head, at)):
                return at
            if len(cells) > 2 and any(is_numeric(column(below, c)) for c in weights[:8]):
                return at
            if len(cells) == 3 and vocabulary.is_weight(cells[2]) and usual_width(below) in (0, 3):
                return at
        if _recurs(head, at) or (len(cells) > 2 and is_number(cells[2])):
            break
    return None


def _is_edge_with_spaces(cells: list[str]) -> bool:
    """New York Boston 4 is an edge that lacks its quotes, but European road lengths 2024 is a title."""
    return is_number(cells[-1]) and not _YEAR.fullmatch(cells[-1]) and all(cell[:1].isalpha() for cell in cells[:-1])


def _first_edge(head: list[Row]) -> int:
    """The first row that has numbers where the others have them, or a name that they have."""
    width = usual_width(head)
    full = [row for row in head if len(row[1]) == width]
    numeric = [c for c in range(min(width, 50)) if is_numeric(column(full[len(full) > 1 :], c))]
    for at, (_, cells) in enumerate(head[:_LONGEST]):
        if len(cells) != width and len(cells) <= 3 and all(map(is_count, cells)):
            continue
        if cells[1:2] == ["="]:
            continue
        if len(cells) > 1 and _recurs(head, at):
            return at
        if len(cells) != width:
            if len(cells) > 2 and (is_number(cells[2]) or _is_edge_with_spaces(cells)):
                return at
        elif width == 1:
            if not is_count(cells[0]) or at == 2:
                return at
        elif not numeric or any(is_amount(cells[c]) or _FAILED_NUMBER.fullmatch(cells[c]) for c in numeric):
            return at
    return len(head) if len(head) <= 2 else 0
