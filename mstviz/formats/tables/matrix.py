"""Adjacency and distance matrices: the cell in row u and column v is the weight of that edge."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.parsing.numbers import parse_weights
from mstviz.formats.parsing.vertices import tidy
from mstviz.formats.parsing.vocabulary import is_total, own_weight
from mstviz.formats.tables.matrix_shape import NO_EDGE, UNKNOWN, MatrixShape, is_mark, is_zero
from mstviz.formats.tables.table import CellTable
from mstviz.graph import NumberedNames
from mstviz.wording import counted


@dataclass(frozen=True)
class _Line:
    number: int
    label: str
    cells: list[str]
    start: int
    """The column of the first cell."""


@dataclass(frozen=True)
class _Axes:
    """The names of the vertices, and the vertex of each row and of each column."""

    names: Sequence[str]
    rows: list[int]
    columns: list[int]


def read_matrix(table: CellTable, shape: MatrixShape, job: Job) -> Draft:
    job.settle(format="matrix", header=shape.header is not None)
    own_weight(job)
    axes = _Survey(table, shape, job).axes()
    if shape.header is None and not shape.labelled and len(axes.names) <= 3 and job.asked.format is None:
        job.note("The rows were read as a matrix. If each is an edge, set the format option to edges.")
    zeros = _zeros_are_edges(table, shape, axes, job)
    u, v, lines = array("i"), array("i"), array("i")
    weights: list[str] = []
    for row, line in zip(axes.rows, _lines(table, shape), strict=True):
        for column, cell in zip(axes.columns[line.start : line.start + len(line.cells)], line.cells, strict=False):
            if (cell == "0" and not zeros) or cell.lower() in NO_EDGE:
                continue
            if cell.lower() in UNKNOWN:
                if row != column:
                    job.note(f"The cells that hold {quoted(cell)} were read as no edge.")
            elif not is_zero(cell) or (zeros and row != column):
                u.append(row)
                v.append(column)
                weights.append(cell)
                lines.append(line.number)
    w = parse_weights(weights, lines, job)
    return Draft(np.array(u, np.int32), np.array(v, np.int32), w, axes.names, arcs=True)


def _lines(table: CellTable, shape: MatrixShape) -> Iterator[_Line]:
    for number, cells in islice(table.rows(), shape.skip, None):
        label = tidy("".join(cells[shape.margin : shape.margin + shape.labelled]))
        cells = cells[shape.margin + shape.labelled :]
        yield _Line(number, label, cells, max((shape.size or 0) - len(cells), 0) if shape.slope < 0 else 0)


class _Survey:
    """A first pass over the rows, which checks that they fit together."""

    def __init__(self, table: CellTable, shape: MatrixShape, job: Job) -> None:
        self.shape, self.job = shape, job
        self.numbers, self.labels, self.widths, self.upper = [], [], [], True
        for row, line in enumerate(_lines(table, shape)):
            self.numbers.append(line.number)
            self.labels += [line.label] if shape.labelled else []
            self.widths.append(len(line.cells))
            self.upper = self.upper and not any(line.cells[: max(row + 1 - line.start, 0)])
        self.size = shape.size or max(len(self.widths) + shape.first_row, *self.widths)
        self.header = [tidy(name) for name in shape.header or ()]
        _check_labels(self.header, [table.head[shape.skip - 1][0]] * len(self.header))
        _check_labels(self.labels, self.numbers)
        self._check_widths()

    def _check_widths(self) -> None:
        """Between blanks, and in a triangle, a missing cell would shift the others."""
        slope = self.shape.slope
        for at, (line, width) in enumerate(zip(self.numbers, self.widths, strict=True)):
            expected = self.widths[0] + slope * at if slope else self.size
            if width > self.size or (width != expected and (slope < 0 or self.job.used.separator == " ")):
                cause = f"this row of the matrix has {counted(width, 'cell')}, not {min(expected, self.size):,}"
                raise InputError(cause, line)

    def axes(self) -> _Axes:
        return self._by_name() if self.shape.by_name else self._by_place()

    def _by_name(self) -> _Axes:
        """A triangle may lack its first column and its last row, or the other way round."""
        header, labels = self.header, self.labels
        no_row, no_column = sorted(set(header) - set(labels)), sorted(set(labels) - set(header))
        if len(no_row) > 1 and len(no_column) < 2:
            raise InputError(f"the matrix has no row for {quoted(no_row[0])}; is it cut short?", self.numbers[-1])
        for lone, lacks in ((no_row, "a column but no row"), (no_column, "a row but no column")):
            if lone and is_total(lone[0]):
                raise InputError(f"the matrix has sums under {quoted(lone[0])}; take them out", self.numbers[-1])
            if lone:
                self.job.note(f"{quoted(lone[0])} has {lacks} in the matrix.")
        names = list(dict.fromkeys(header + labels if labels[0] in header else labels + header))
        index = {name: vertex for vertex, name in enumerate(names)}
        return _Axes(names, [index[label] for label in labels], [index[name] for name in header])

    def _by_place(self) -> _Axes:
        header, labels, size = self.header, self.labels, self.size
        rows = list(range(self.shape.first_row, self.shape.first_row + len(self.numbers)))
        if len(rows) < size and not labels and self.numbers[-1] - self.numbers[0] == size - 1:
            rows = [number - self.numbers[0] for number in self.numbers]  # Empty rows were dropped on the way here.
        # The last row of an upper triangle without its diagonal has nothing in it, and may be left out.
        if not size - 1 - self.upper <= rows[-1] < size:
            cause = f"the matrix has {counted(size, 'column')} but {counted(len(rows), 'row')}"
            raise InputError(cause, self.numbers[-1])
        if labels and len(labels) < size and not header:
            raise InputError("one vertex of this triangle has no name; give it a row of its own", self.numbers[0])
        if labels and header and labels != header[: len(labels)]:
            self.job.note("The rows and the columns are labelled differently. They were matched in order.")
        return _Axes(labels if len(labels) == size else header or NumberedNames(size), rows, list(range(size)))


def _check_labels(names: list[str], lines: list[int]) -> None:
    seen = set()
    for name, line in zip(names, lines, strict=False):
        if name in seen or not name:
            raise InputError(f"the matrix has two labels {quoted(name)}" if name else "this row has no label", line)
        seen.add(name)


def _zeros_are_edges(table: CellTable, shape: MatrixShape, axes: _Axes, job: Job) -> bool:
    """They are if the matrix has another way to say that there is no edge. An unused triangle says nothing."""
    zero = marked = False
    blank, used = [False, False], [False, False]
    columns, ordered = np.array(axes.columns), sorted(axes.columns)
    for row, line in zip(axes.rows, _lines(table, shape), strict=True):
        places, cells = columns[line.start : line.start + len(line.cells)], np.array(line.cells, object)
        room = bisect_left(ordered, row), len(ordered) - bisect_right(ordered, row)
        for side, beside in enumerate((np.less, np.greater)):
            listed = cells[beside(places, row)].tolist()
            filled = set(listed) - {""}
            blank[side] |= len(listed) - listed.count("") < room[side]
            used[side] |= bool(filled)
            marked = marked or any(map(is_mark, filled))
            zero = zero or any(map(is_zero, filled))
    zeros = marked or any(map(min, blank, used)) if job.asked.zeros is None else job.asked.zeros
    job.settle(zeros=zeros)
    if zero and job.asked.zeros is None:
        job.note(
            "A 0 was read as an edge that weighs nothing, since the matrix marks missing edges in another way. "
            "Turn the zeros option off if it means no edge."
            if zeros
            else "A 0 in the matrix was read as no edge. Turn the zeros option on if it is an edge that weighs nothing."
        )
    return zeros
