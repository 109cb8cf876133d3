"""Text split into Arrow columns, and columns turned into numbers. Each function returns None at the first oddity.

Arrays cross to numpy by their buffers, because pyarrow's own conversions import pandas.
"""

from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray
from pyarrow import csv

from mstviz.formats.parsing.vertices import Numbers
from mstviz.weights import Weights

Column = Any
"""A pyarrow ChunkedArray of strings."""

BLOCK = 2**22
"""The bytes that one thread parses at a time."""


def split_columns(data: bytes, start: int, separator: str, width: int, wanted: list[int]) -> list[Column] | None:
    """Some columns of the text from an offset on, if every row has `width` cells."""
    if separator != " ":
        return _parse(pa.py_buffer(data).slice(start), separator, width, wanted, data.find(b'"', start) >= 0)
    if data.find(b'"', start) >= 0 or not (data.isascii() or data[start:].isascii()):
        return None
    if any(data.find(blank, start) >= 0 for blank in b"\x0b\x0c\x1c\x1d\x1e\x1f"):
        return None
    every = list(range(width))
    columns = None if data.find(b"\t", start) >= 0 else _parse(pa.py_buffer(data).slice(start), " ", width, every)
    if columns is None or any(map(_has_gaps, columns)):
        columns = _parse(pa.py_buffer(_single_spaced(data[start:])), " ", width, every)
    return columns and [columns[c] for c in wanted]


def _single_spaced(data: bytes) -> bytes:
    data = data.replace(b"\t", b" ")
    while b"  " in data:
        data = data.replace(b"  ", b" ")
    return data.replace(b" \n", b"\n").replace(b"\n ", b"\n").strip(b" ")


def _parse(buffer: Any, separator: str, width: int, wanted: list[int], quotes: bool = False) -> list[Column] | None:
    names = [str(c) for c in range(width)]
    try:
        table = csv.read_csv(
            pa.BufferReader(buffer),
            csv.ReadOptions(column_names=names, block_size=BLOCK, use_threads=buffer.size > BLOCK),
            csv.ParseOptions(delimiter=separator, quote_char=quotes and '"'),
            csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()),
                include_columns=[names[c] for c in wanted],
                check_utf8=False,
            ),
        )
    except pa.ArrowInvalid:
        return None
    return table.columns if table.num_rows else None


def _parts(chunk: Any) -> tuple[NDArray[np.int32], NDArray[np.uint8]]:
    """Where each string of an array starts, with one more offset for the end, and the bytes that they index."""
    _, offsets, data = chunk.buffers()
    starts = np.frombuffer(offsets, np.int32, len(chunk) + 1, 4 * chunk.offset)
    return starts, np.frombuffer(data or b"", np.uint8, starts[-1])


def chunks(cells: Column) -> list[Any]:
    return [chunk for chunk in cells.chunks if len(chunk)]


def _has_gaps(cells: Column) -> bool:
    return not all(np.diff(_parts(chunk)[0]).all() for chunk in chunks(cells))


def to_numpy(values: Column, dtype: type) -> NDArray[Any]:
    """A column without nulls, cast a chunk at a time so that only the result needs fresh memory."""
    result: NDArray[Any] = np.empty(len(values), dtype)
    start = 0
    for chunk in chunks(values):
        numbers = chunk.cast(pa.from_numpy_dtype(dtype))
        stop = start + len(numbers)
        result[start:stop] = np.frombuffer(numbers.buffers()[1], dtype, len(numbers), result.itemsize * numbers.offset)
        start = stop
    return result


def plain_numbers(cells: Column) -> Numbers | None:
    """The column as numbers, if each cell is one that spells its number back exactly."""
    longest = 0
    for chunk in chunks(cells):
        starts, data = _parts(chunk)
        lengths = np.diff(starts)
        longest = max(longest, lengths.max())
        if not lengths.all() or longest > 18 or data.min() < ord("0") or data.max() > ord("9"):
            return None
        if ((data[starts[:-1]] == ord("0")) & (lengths > 1)).any():
            return None
    return to_numpy(cells, np.int32 if longest <= 9 else np.int64)


def weights(cells: Column, stored: bool = False) -> Weights | None:
    """The column as int64 or float64, if each cell is a finite number in Python's spelling."""
    whole = all(
        _parts(chunk)[1].max(initial=0) <= ord("9") and ord(".") not in _parts(chunk)[1] for chunk in chunks(cells)
    )
    if not whole:
        return floats(cells, stored)
    try:
        return to_numpy(cells, np.int64)
    except pa.ArrowInvalid:
        return None


def floats(cells: Column, stored: bool = False) -> Weights | None:
    """The column as float64, if each cell is a number too small to have lost a whole digit on the way.

    Numbers that were `stored` as floats have none to lose.
    """
    try:
        w = to_numpy(cells, np.float64)
    except pa.ArrowInvalid:
        return None
    bound = np.inf if stored else 2**53
    return w if w.min() > -bound and w.max() < bound else None


def letters(cells: Column) -> bytes:
    """All cells end to end."""
    return b"".join(_parts(chunk)[1].tobytes() for chunk in chunks(cells))
