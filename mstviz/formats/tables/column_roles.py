"""Which columns of an edge list hold the ends, the weight and the coordinates."""

import re
from collections import Counter
from dataclasses import dataclass

from mstviz.errors import InputError
from mstviz.formats.context import Job, quoted
from mstviz.formats.parsing import vocabulary
from mstviz.formats.parsing.numbers import is_count, is_number
from mstviz.formats.parsing.vocabulary import words
from mstviz.formats.tables.preamble import Preamble, column, find_preamble, is_index, is_numeric, usual_width
from mstviz.formats.tables.soundness import Sketch
from mstviz.formats.tables.table import CellTable, Row

_WIDEST = 1000
_MANY = 190
_ROW_LABELS = ("", "id", "index", "no", "nr", "edge", "link", "edge id", "link id", "unnamed 0")


@dataclass(frozen=True)
class Places:
    """The columns with the x and y of the first end, then of the second."""

    columns: tuple[int, ...]
    geographic: bool


@dataclass(frozen=True)
class Layout:
    preamble: Preamble
    width: int
    ends: tuple[int, int]
    weight: int | None
    places: Places | None


def find_layout(table: CellTable, job: Job) -> Layout:
    if not table.head:
        raise InputError("the file holds no edges")
    preamble = find_preamble(table, job)
    body, header = table.head[preamble.rows :], preamble.header
    if not body:
        if not preamble.counts:
            raise InputError("the file holds no edges" + (", only the names of the columns" if header else ""))
        return Layout(preamble, 2, (0, 1), None, None)
    width = usual_width(body)
    if header is not None:
        if width == len(header) + 1 and is_index(column(body, 0), header, job):
            header = ["", *header]  # R and pandas number the rows, and give that column no name.
        width = len(header)
    elif job.used.separator != " " and width > 2 and not _splits_decimals(body, job):
        width = max(len(cells) for _, cells in body)
    if width > _WIDEST:
        raise InputError(f"the row has {width:,} cells: too many for an edge, and not a row of a matrix", body[0][0])
    columns = _Columns(header, body, width, job)
    ends = columns.ends()
    job.settle(header=preamble.rows > 0, ends=tuple(columns.names[c] for c in ends))
    return Layout(preamble, width, ends, columns.weight(ends), columns.places(ends))


def _splits_decimals(body: list[Row], job: Job) -> bool:
    """Whether a longer row may be a number that a comma cut in two, as in a,b,1,5."""
    width = usual_width(body)
    longer = [cells for _, cells in body if len(cells) > width]
    return job.used.separator in (",", None) and any(is_number(cells[width]) for cells in longer)


class _Columns:
    def __init__(self, header: list[str] | None, body: list[Row], width: int, job: Job) -> None:
        self.header, self.job, self.first = header or [], job, body[0]
        self.cells = [column(body, c) for c in range(width)]
        uses = Counter(self.header)
        self.names = [header[c] if header and header[c] and uses[header[c]] == 1 else str(c + 1) for c in range(width)]
        self.filled = [c for c in range(width) if self.cells[c] or self._title(c)]
        self.numeric = [c for c in self.filled if is_numeric(self.cells[c])]
        job.columns = tuple(self.names[c] for c in self.filled)

    def _title(self, at: int) -> str:
        return self.header[at] if self.header else ""

    def _find(self, asked: str) -> int:
        if asked not in self.names and is_count(asked) and 1 <= int(asked) <= len(self.names):
            return int(asked) - 1
        return vocabulary.find_name(asked, self.names, "column")

    def ends(self) -> tuple[int, int]:
        if self.job.asked.ends:
            first, second = (self._find(str(name)) for name in self.job.asked.ends)
            if first == second:
                raise InputError("the ends option needs two different columns")
            return first, second
        if named := vocabulary.named_ends(self.header):
            return named
        free = [c for c in self.filled if not vocabulary.is_weight(self._title(c))]
        if len(free) < 2:
            raise InputError(
                f"an edge needs two vertices, but this is {quoted(' '.join(self.first[1]))}", self.first[0]
            )
        if self._is_cross_table():
            raise InputError(
                "this looks like a matrix, but its rows and columns are not the same vertices", self.first[0]
            )
        if len(self.filled) == 2 and free[1] in self.numeric and free[0] not in self.numeric:
            self.job.note(
                f"{quoted(' '.join(self.first[1]))} was read as an edge between two vertices. "
                "A weight goes in a third column."
            )
        usual = free[:2]
        if len(free) > 2 and (self._labels_rows(free[0]) or self._weighs_first(*free[:3]) or self._is_tag(free)):
            del free[0]
            while len(free) > 3 and self.header and self._labels_rows(free[0]):
                del free[0]  # Each time that pandas saves a table, it adds an index.
        elif len(free) == 3 and self._weighs_between(*free):
            del free[1]
        elif self._may_weigh_first(free):
            self.job.note(
                "The third column was read as the weight. If it is the first, set the ends option to 2 and 3."
            )
        if free[:2] != usual:
            taken = " and ".join(quoted(self.names[c]) for c in free[:2])
            self.job.note(f"The vertices were taken from the columns {taken}. The ends option takes others.")
        return free[0], free[1]

    def _is_cross_table(self) -> bool:
        first, *rest = self.filled
        return bool(self.header) and not self._title(first) and len(rest) > 2 and self.numeric == rest

    def _graph(self, first: int, second: int) -> Sketch:
        return Sketch.of(list(zip(self.cells[first], self.cells[second], strict=False)))

    def _is_tag(self, free: list[int]) -> bool:
        """Whether the rows are `e 1 2 7`, and not the edges of a star about e."""
        if self.header or len(free) != 4 or len(set(self.cells[free[0]])) > 1 or free[0] in self.numeric:
            return False
        later = self._graph(free[1], free[2])
        return later.m > 2 and len(set(self.cells[free[1]])) < later.m and not (later.scattered or later.loops)

    def _may_weigh_first(self, free: list[int]) -> bool:
        """Whether three columns of whole numbers make a sound graph only as `w u v`."""
        if self.header or len(free) != 3 or len(self.cells[free[0]]) < 5 or not self._whole(*free):
            return False
        usual, later = self._graph(*free[:2]), self._graph(*free[1:])
        return later.dense and later.connected and not later.loops and (usual.n > later.n + 1 or usual.loops)

    def _has_fractions(self, at: int) -> bool:
        return any(re.search("[.,]0*[1-9]", cell) for cell in self.cells[at])

    def _labels_rows(self, at: int) -> bool:
        """Whether a column only numbers the rows, like the index that pandas writes."""
        cells = self.cells[at]
        titled = bool(self.header) and " ".join(words(self._title(at))) in _ROW_LABELS
        if len(set(cells)) < len(cells):
            return False
        return len(self.filled) > 3 - (not self._title(at)) if titled else self._numbers_edges(at)

    def _numbers_edges(self, at: int) -> bool:
        """Whether the rows are `number u v w`: the first cells count, and the next two make the likelier graph."""
        if len(self.filled) != 4 or at != self.filled[0] or self.filled[3] not in self.numeric:
            return False
        ids, first, second = (self.cells[c] for c in self.filled[:3])
        if self.filled[2] not in self.numeric:
            return not set(first).isdisjoint(second) and set(ids).isdisjoint(first + second)
        numbers = [re.sub(r"^\D+|\D$", "", cell) for cell in ids]
        if len(ids) < 3 or not len(ids) == len(first) == len(second) or not self._whole(*self.filled[1:3]):
            return False
        if len(set(second)) == 1 or all(is_count(a) and int(b) == int(a) + 1 for a, b in zip(ids, first, strict=True)):
            return False  # Equal weights, or a path, with a further column.
        later, usual = self._graph(*self.filled[1:3]), self._graph(*self.filled[:2])
        if not all(map(is_count, numbers)) or max(map(int, numbers)) - min(map(int, numbers)) >= len(ids):
            sound = later.dense and later.connected and not later.loops and later.m >= later.n
            return not later.scattered if numbers != ids else sound and not (usual.dense or usual.connected)
        if len(ids) >= _MANY:  # Only the top of the file is known, so go by the ranges of the two columns.
            tops = sorted(max(map(int, cells)) for cells in (first, second))
            return not (usual.one_way and usual.dense and later.scattered) and (
                tops[1] < 2 * tops[0] or first == sorted(first, key=int)
            )
        tree = usual.connected and not usual.loops
        return later.dense and not later.loops and (later.connected or not tree) and (later.n <= usual.n or not tree)

    def _weighs_between(self, first: int, second: int, third: int) -> bool:
        """Whether the rows are `u w v`, as in a 4 b."""
        shared = not set(self.cells[first]).isdisjoint(self.cells[third])
        return shared and len(self.filled) == 3 and self.numeric == [second]

    def _weighs_first(self, first: int, second: int, third: int) -> bool:
        """Whether the rows are `w u v`, as in 4 a b or 0.35 4 5."""
        if first not in self.numeric or len(self.filled) > 3:
            return False
        if second not in self.numeric and third not in self.numeric:
            return True
        return self._whole(second, third) and self._has_fractions(first)

    def _whole(self, *columns: int) -> bool:
        return all(is_count(cell) for c in columns for cell in self.cells[c])

    def weight(self, ends: tuple[int, int]) -> int | None:
        job = self.job
        others = [c for c in self.filled if c not in ends and not (c < min(ends) and self._labels_rows(c))]
        job.weights = tuple(self.names[c] for c in others if c in self.numeric)
        if job.makes_weights:
            return None
        if job.asked.weight is not None:
            taken = self._find(job.asked.weight)
            if taken in ends:
                raise InputError(f"the column {quoted(job.asked.weight)} holds vertices, so it cannot be the weight")
        else:
            usable = [c for c in others if c in self.numeric and not vocabulary.is_no_weight(self._title(c))]
            titles = {
                self._title(c): c for c in reversed(others) if c in usable or vocabulary.is_weight(self._title(c))
            }
            if named := vocabulary.likeliest_weight(list(titles)[::-1]):
                taken = titles[named]
            elif usable and (self.header or usable[0] == others[0] or job.used.separator != " "):
                taken = usable[0]
                if ((not self._title(taken).isdecimal() and self.header) or taken != others[0]) and len(
                    job.weights
                ) == 1:
                    job.note(f"The column {quoted(self.names[taken])} was taken as the weight.")
                if not self.header and job.used.separator == "," and usable == [2, 3] and self._whole(2, 3):
                    job.note("If columns 3 and 4 are one number with a decimal comma, put quotes around each.")
            elif others and not self.header:
                taken = others[0]  # Not numbers, so this is refused by line rather than passed over.
            else:
                return None
        vocabulary.note_weight(self.names[taken], "column", job)
        return taken

    def places(self, ends: tuple[int, int]) -> Places | None:
        """Columns such as x1, y1, x2, y2 or from_lat, from_lon, to_lat, to_lon."""
        groups: dict[tuple[str, ...], dict[int, int]] = {}
        geographic = False
        for c in self.numeric:
            parts = words(self._title(c))
            for word in parts:
                if (axis := vocabulary.axis(word)) is not None and len(parts) > 1 and c not in ends:
                    groups.setdefault(tuple(part for part in parts if part != word), {})[axis] = c
                    geographic = len(word) > 1
        whole = {" ".join(("node", *owner)): axes for owner, axes in groups.items() if len(axes) == 2}
        order = vocabulary.named_ends(list(whole))
        if order is None:
            return None
        first, second = (list(whole.values())[at] for at in order)
        if vocabulary.named_ends(self.header) == ends[::-1]:
            first, second = second, first
        return Places((first[0], first[1], second[0], second[1]), geographic)
