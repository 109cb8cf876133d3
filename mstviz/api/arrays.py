"""numpy arrays, sparse matrices and DataFrames. `formats` reads them, and this keeps the caller's own vertices."""

import math
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mstviz import formats
from mstviz.api.records import ROWS, lines_as, without_merge_note
from mstviz.coercion import NUMBERS, as_weights
from mstviz.errors import InputError
from mstviz.formats import Reading, ReadOptions
from mstviz.graph import Graph, NumberedNames, with_origin
from mstviz.origin import Origin, names_of


def is_matrix(rows: Any) -> bool:
    """Whether lists of numbers are a matrix. Two or three may be edges, and are unless the diagonal is empty."""
    n = len(rows) if isinstance(rows, list) else 0
    kinds = ROWS if n > 3 else (list, np.ndarray)
    if n < 2 or not all(isinstance(row, kinds) and len(row) == n for row in rows):
        return False
    if not all(cell is None or isinstance(cell, NUMBERS) for row in rows for cell in row):
        return False
    return n > 3 or all(rows[at][at] == 0 or not _is_finite(rows[at][at]) for at in range(n))


def from_array(values: NDArray[Any], options: ReadOptions) -> Graph:
    values, notes = _narrowed(values if np.ma.isMaskedArray(values) else np.asarray(values))
    with lines_as("row {}".format):
        graph = _graph(formats.load_array(values, None, options), notes)
    return with_origin(graph, Origin(_numbers(graph.names) if values.dtype.kind not in "US" else graph.names))


def from_sparse(matrix: Any, options: ReadOptions) -> Graph:
    notes: list[str] = []
    if matrix.dtype == np.longdouble:
        matrix = matrix.tocoo(copy=True)
        matrix.data, notes = _narrowed(matrix.data)
    graph = _graph(formats.load_sparse(matrix, options), notes)
    return with_origin(graph, Origin(range(graph.n)))


def from_frame(frame: Any, options: ReadOptions) -> Graph:
    with lines_as(lambda at: f"row {frame.index[at : at + 1].tolist()[0]!r:.60}"):
        return _from_frame(frame, options)


def _from_frame(frame: Any, options: ReadOptions) -> Graph:
    import pandas as pd

    if not len(frame):
        return Graph.from_arrays([], [], [])
    if frame.columns.equals(pd.RangeIndex(3)) and len(frame) != 3 and options == ReadOptions():
        frame = frame.set_axis(["u", "v", "weight"], axis=1)
    columns = [(str(label), frame.iloc[:, at]) for at, label in enumerate(frame.columns)]
    if not (frame.index.name is None and frame.index.equals(pd.RangeIndex(len(frame)))):
        levels = [frame.index] if frame.index.equals(frame.columns) else _levels(frame.index)
        columns += [(str(level.name or f"__index_level_{at}__"), level) for at, level in enumerate(levels)]
    if options.ends:
        options = replace(options, ends=(str(options.ends[0]), str(options.ends[1])))
    reading = formats.load_table(_table(columns), options)
    graph, used = _graph(reading, []), list(reading.used.ends or ())
    places = [at for end in used for at, (name, _) in enumerate(columns) if name.strip() == end]
    if len(places) != 2:
        labels = {str(label).strip(): label for label in (*frame.index[: graph.n], *frame.columns)}
        return with_origin(graph, Origin([labels.get(name, name) for name in graph.names]))
    ends = [columns[at][1] for at in places]
    kinds = {pd.api.types.infer_dtype(getattr(end.dtype, "categories", end)) for end in ends}
    if kinds == {"string"}:
        return graph
    if kinds <= {"integer", "floating"} and _are_whole(graph.names):
        return with_origin(graph, Origin(_numbers(graph.names)))
    # Text cannot tell 1 from "1", nor be turned back into a tuple. So the vertices are numbered, and read again.
    try:
        codes, nodes = pd.factorize(np.column_stack([end.to_numpy(object) for end in ends]).ravel())
    except TypeError as error:
        raise InputError(f"the columns {used[0]!r} and {used[1]!r} must hold vertices, but hold an {error}") from None
    for at, numbers in zip(places, codes.reshape(-1, 2).T, strict=True):
        columns[at] = columns[at][0], pd.Series(numbers, dtype="Int64").mask(numbers < 0)
    graph = _graph(formats.load_table(_table(columns), replace(options, ends=reading.used.ends)), [])
    own = nodes[np.array(_numbers(graph.names), np.intp)].tolist()
    return with_origin(replace(graph, names=names_of(own)), Origin(own))


def _levels(index: Any) -> list[Any]:
    return [index.get_level_values(at) for at in range(index.nlevels)]


def _table(columns: list[tuple[str, Any]]) -> Any:
    """Objects that Arrow has no plain type for go as text, and other such columns are left out."""
    import pyarrow as pa

    named = []
    for name, cells in columns:
        if cells.dtype == np.longdouble or str(cells.dtype).startswith("Sparse"):
            cells = _narrowed(np.asarray(cells))[0]
        elif cells.dtype == "category" and cells.dtype.categories.dtype == object:
            cells = cells.astype(object)
        array = None
        with suppress(pa.ArrowException, OverflowError, TypeError):
            array = pa.array(cells, from_pandas=True)
        if (array is None or pa.types.is_nested(array.type)) and cells.dtype == object:
            array = pa.array([None if cell is None or cell is np.nan else str(cell) for cell in cells], pa.string())
        if array is not None:
            named.append((name, array))
    return pa.Table.from_arrays([array for _, array in named], [name for name, _ in named])


def _graph(reading: Reading, notes: list[str]) -> Graph:
    graph = without_merge_note(reading.graph) if reading.used.format == "matrix" else reading.graph
    return replace(graph, notes=(*notes, *graph.notes))


def _are_whole(names: Sequence[str]) -> bool:
    return isinstance(names, NumberedNames) or all(map(str.isdecimal, names))


def _numbers(names: Sequence[str]) -> Sequence[Hashable]:
    """The numbers that these names spell, if all do."""
    if isinstance(names, NumberedNames):
        return names.numbers
    try:
        return [int(name) if name.lstrip("-").isdecimal() else float(name) for name in names]
    except ValueError:
        return names


def _is_finite(cell: Any) -> bool:
    return cell is not None and cell == cell and abs(cell) != math.inf


def _narrowed(values: NDArray[Any]) -> tuple[NDArray[Any], list[str]]:
    """Long doubles and Python's numbers in 64 bits, by the rules for weights. None is NaN."""
    if values.dtype != object and values.dtype != np.longdouble:
        return values, []
    finite = np.vectorize(_is_finite, [bool])(values) if values.dtype == object else np.isfinite(values)
    w, notes = as_weights(values[finite], lambda at: f"the entry {np.argwhere(finite)[at].tolist()}")
    if finite.all():
        return w.reshape(values.shape), notes
    if w.dtype.kind == "i" and len(w) and max(-int(w.min()), int(w.max())) > 2**53:
        raise InputError("integers beyond 2**53 cannot stand beside NaN or infinity; write 0 for a missing edge")
    cells = np.where(finite, 0, values).astype(np.float64)
    cells[finite] = w
    return cells, notes
