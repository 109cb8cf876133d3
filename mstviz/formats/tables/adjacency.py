"""Adjacency lists: each row has a vertex and then its neighbours, each perhaps with a weight."""

from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.parsing.numbers import is_amount, is_count, is_number, parse_weights
from mstviz.formats.parsing.vertices import from_names
from mstviz.formats.parsing.vocabulary import named_ends, own_weight
from mstviz.formats.tables.counts import Counts, with_declared
from mstviz.formats.tables.fit import CERTAIN, FITS, LIKELY, Fit
from mstviz.formats.tables.table import CellTable, Row

Listing = tuple[int, str, list[str], list[str]]
"""A line number, a vertex, its neighbours, and their weights if they have any."""


@dataclass(frozen=True)
class _Spelling:
    step: int
    """2 if a weight follows each neighbour, else 1."""
    counted: bool = False
    """Whether the number of neighbours stands before them."""
    first: int | None = None
    """If a row does not start with its vertex: the number of the first row's."""
    closed: bool = False
    """Whether each row ends with -1 or 0."""
    turned: bool = False
    """Whether a weight stands before its neighbour."""

    def listings(self, rows: Iterable[Row]) -> Iterator[Listing]:
        headed = self.first is None
        for at, (line, cells) in enumerate(rows, self.first or 0):
            rest = cells[headed + self.counted : len(cells) - self.closed]
            miscounted = self.counted and cells[headed : headed + 1] != [str(len(rest) // self.step)]
            if len(rest) % self.step or miscounted or not all(cells) or (self.closed and cells[-1] not in ("-1", "0")):
                what = "its neighbours" if self.step == 1 else "a weight after each of its neighbours"
                raise InputError(f"{quoted(' '.join(cells))} is not a vertex with {what}", line or None)
            weights = rest[not self.turned :: 2] if self.step == 2 else []
            yield line, cells[0] if headed else str(at), rest[self.turned :: self.step], weights


_SPELLINGS = (
    _Spelling(2, counted=True),
    _Spelling(2, counted=True, first=0),
    _Spelling(2, counted=True, first=1),
    _Spelling(2),
    _Spelling(2, closed=True),
    _Spelling(2, turned=True),
    _Spelling(1, counted=True),
    _Spelling(1),
)


def fit(table: CellTable, job: Job) -> Fit | None:
    told = table.step is not None or job.asked.format is not None
    head = table.head
    if job.asked.ends or (not told and (table.named or _is_plain_table(head))):
        return None
    rows = table.whole or head
    skip = _rows_above(rows, job)
    spellings = [spelling for spelling in _SPELLINGS if table.step in (None, 0, spelling.step)]
    shares = [_share(spelling, rows[skip:], table.whole is not None, told) for spelling in spellings]
    best = spellings[shares.index(max(shares))] if any(shares) else _Spelling(table.step or 2)
    if not any(shares) and not told:
        return _nearly(rows[skip:], table.whole is not None)

    def read() -> Draft:
        counts = [row for row in rows[:skip] if all(map(is_count, row[1]))]
        if titles := [row for row in rows[:skip] if row not in counts]:
            job.note(f"Skipped {quoted(' '.join(titles[0][1]))} above the lists.")
        declared = Counts(counts[0][0], int(counts[0][1][0]), None) if counts else None
        return read_listings(best.listings(islice(table.rows(), skip, None)), job, declared)

    share = max(shares) or (CERTAIN if table.step or job.asked.format else FITS)
    return Fit(min(share, CERTAIN), read)


def _is_plain_table(head: list[Row]) -> bool:
    top = head[0][1]
    top_is_list = len(top) > 3 and len(top) % 2 == 1 and all(map(is_amount, top[2::2]))
    widths = {len(cells) for _, cells in head[len(head) > 2 and not top_is_list :]}
    return (
        max(widths) < 3
        or widths == {3}
        or any(named_ends(cells) for _, cells in head[:1] if len(set(cells)) > 2 and _is_header(cells, head))
    )


def _is_header(cells: list[str], head: list[Row]) -> bool:
    return not any(map(is_amount, cells)) and {row[0] for _, row in head[1:]}.isdisjoint(cells)


def _rows_above(rows: list[Row], job: Job) -> int:
    """The number of rows with a title, the names of the columns, or the numbers of vertices and edges."""
    if job.asked.header is not None:
        return int(job.asked.header)
    for at, (_, cells) in enumerate(rows[:3]):
        below = rows[at + 1 :]
        names = {cell for _, others in below[:200] for cell in others}
        phrase = len(cells) > 1 or (" " in cells[0] and not any(" " in name for name in names))
        words = phrase and not any(map(is_amount, cells)) and names.isdisjoint(cells)
        counts = len(cells) <= 2 and all(map(is_count, cells)) and _counts_vertices(cells, below)
        if not below or not (words or counts):
            return at
    return 0


def _counts_vertices(cells: list[str], below: list[Row]) -> bool:
    n, heads = int(cells[0]), {row[0] for _, row in below}
    if len(cells) == 2:
        return n >= len(below) and (cells[0] in heads or n == len(below) or not all(map(is_count, heads)))
    neighbour = (
        cells[0] not in heads
        and len(heads) == len(below)
        and any(cells[0] in row[1::2] for _, row in below if len(row) % 2)
    )
    return (n == len(below) and not neighbour) or (
        n > len(below) and (cells[0] in heads or not all(map(is_count, heads)))
    )


def _share(spelling: _Spelling, rows: list[Row], whole: bool, told: bool) -> float:
    """Lists show themselves by their uneven lengths, and by neighbours that have lists of their own.

    Above 1 for lists that name each edge from both ends, which settles the spelling too.
    """
    try:
        lists = list(spelling.listings(rows))
    except InputError:
        return 0
    heads = {vertex for _, vertex, _, _ in lists}
    arcs = {(vertex, other) for _, vertex, others, _ in lists for other in others}
    weights = [weight for _, _, _, each in lists for weight in each]
    if not arcs or 5 * sum(map(is_amount, weights)) < 4 * len(weights) or (len(heads) < len(lists) and not told):
        return 0
    degrees = {len(others) for _, _, others, _ in lists}
    simple = len(arcs) >= 0.9 * sum(len(others) for _, _, others, _ in lists) and all(a != b for a, b in arcs)
    firsts = heads.union(others[0] for _, _, others, _ in lists if others)
    later = [other for _, _, others, _ in lists for other in others[1:]]
    known = sum(other in firsts for other in later) / len(later) if later else 0
    if simple and mirrored_share(lists) > 0.9 and later:
        return CERTAIN + 0.1
    if spelling.turned and any(is_amount(other) for _, other in arcs):
        return 0
    if spelling.first == 0 and str(len(lists)) in {b for _, b in arcs}:
        return 0
    if told:
        named = sum(other in heads for _, other in arcs) / len(arcs)
        weighed = spelling.step == 2 and (len(degrees) > 1 or max(degrees) > 1)
        return (
            CERTAIN if weighed or named >= 0.5 or len(degrees) > 1 or not all(is_number(b) for _, b in arcs) else FITS
        )
    if not later or (not simple and len(degrees) < 3):
        return 0
    if spelling.counted:
        return CERTAIN if len(degrees) > 1 and len(lists) > 2 else 0
    if spelling.step == 1:
        if any(is_amount(other) for _, other in arcs):
            return CERTAIN if len(degrees) > 2 and (all(b in heads for _, b in arcs) or not whole) and simple else 0
        return CERTAIN if len(degrees) > 1 and known >= 0.5 else 0
    if len(degrees) > 2 or (len(degrees) > 1 and known >= 0.5):
        return CERTAIN
    alike = len({is_amount(name) for arc in arcs for name in arc}) == 1
    telling = not is_amount(later[0]) and (len(set(later)) == len(later) or known > 0.3)
    return 0 if not alike else LIKELY if len(degrees) > 1 or telling or known > 0.9 else FITS if known > 0.5 else 0


def mirrored_share(lists: list[Listing]) -> float:
    """The share of the edges that are listed from both ends."""
    arcs = {(vertex, other) for _, vertex, others, _ in lists for other in others}
    return sum((b, a) in arcs for a, b in arcs) / max(len(arcs), 1)


def _nearly(rows: list[Row], whole: bool) -> Fit | None:
    """Lists with one slip in them are refused by its line, and not read as edges with cells to spare."""
    sound = [row for row in rows if len(row[1]) % 2 and all(row[1])]
    if len(rows) > 3 and len(sound) == len(rows) - 1 and _share(_Spelling(2), sound, whole, False) >= CERTAIN:
        try:
            list(_Spelling(2).listings(rows))
        except InputError as error:
            return Fit.failing(CERTAIN, error)
    return None


def read_listings(lists: Iterable[Listing], job: Job, declared: Counts | None = None) -> Draft:
    job.settle(format="adjacency")
    index: dict[str, int] = {}
    u, v, lines = array("i"), array("i"), array("i")
    weights: list[str] = []
    for line, name, neighbours, weighed in lists:
        vertex = index.setdefault(name, len(index))
        u.extend([vertex] * len(neighbours))
        v.extend([index.setdefault(other, len(index)) for other in neighbours])
        lines.extend([line] * len(neighbours))
        weights += weighed
        if weights and len(weights) != len(u):
            raise InputError(f"some neighbours have weights and others none, as those of {quoted(name)}", line or None)
    # A loop at each vertex keeps those without neighbours, and is dropped again.
    every, m = np.arange(len(index), dtype=np.int32), len(u)
    ends = from_names(
        np.append(np.array(u, np.int32), every), np.append(np.array(v, np.int32), every), list(index), job
    )
    if declared and declared.vertices != len(ends.names):
        ends = with_declared(ends, declared, 0, job)
    if weights:
        own_weight(job)
    w = parse_weights(weights, lines if all(lines) else None, job) if weights and not job.makes_weights else None
    return Draft(ends.u[:m], ends.v[:m], w, ends.names, arcs=True)
