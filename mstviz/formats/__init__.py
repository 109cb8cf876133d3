"""Bytes in, a graph and notes out. The app, the command line and `mstviz.read` all come through `load`.

Imports only the modules at the top of the package.
"""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job
from mstviz.formats.detect import draft_of
from mstviz.formats.limits import check_size
from mstviz.formats.made_weights import reweigh
from mstviz.formats.normalise import finish
from mstviz.formats.options import DISTANCE, FORMATS, RANDOM, UNIT, Progress, Reading, ReadOptions
from mstviz.formats.writing.saving import SAVED_FORMATS, dump, save
from mstviz.graph import Graph
from mstviz.paths import example_path

__all__ = [
    "DISTANCE",
    "FORMATS",
    "RANDOM",
    "SAVED_FORMATS",
    "UNIT",
    "Progress",
    "ReadOptions",
    "Reading",
    "dump",
    "load",
    "load_array",
    "load_sparse",
    "load_table",
    "read",
    "reweigh",
    "save",
]

Source = str | os.PathLike[str] | BinaryIO


def read(
    source: Source,
    weight: str | None = None,
    *,
    format: str | None = None,
    ends: tuple[str, str] | None = None,
    header: bool | None = None,
    separator: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    mirrors: bool | None = None,
    zeros: bool | None = None,
) -> Graph:
    """The graph in a path, an open binary file or `example:NAME`. A file that cannot be used raises InputError.

    The format is found from the contents. The graph's `notes` tell of each guess that could change an answer, and
    each other argument overrules one: docs/formats.md describes them.

    >>> read("example:paper")
    <Graph: 8 vertices, 13 edges>
    """
    options = ReadOptions(
        format=format,
        weight=weight,
        ends=ends,
        header=header,
        separator=separator,
        decimal=decimal,
        encoding=encoding,
        sheet=sheet,
        mirrors=mirrors,
        zeros=zeros,
    )
    return load(*contents(source), options).graph


def contents(source: Source) -> tuple[bytes, str]:
    """The bytes and the name of a path, an open file or `example:NAME`."""
    if isinstance(source, str) and source.startswith("example:"):
        source = example_path(source.removeprefix("example:"))
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        if path.is_file():
            check_size(path.stat().st_size)
            return path.read_bytes(), path.name
        with path.open("rb") as stream:
            return _drain(stream), path.name
    if not hasattr(source, "read") or not isinstance(source.read(0), bytes):
        raise InputError(f"a graph is read from a path or a file opened with 'rb', not from a {type(source).__name__}")
    return _drain(source), str(getattr(source, "name", ""))


def _drain(stream: BinaryIO) -> bytes:
    pieces, size = [], 0
    while piece := stream.read(2**24):
        pieces.append(piece)
        check_size(size := size + len(piece))
    return b"".join(pieces)


def load(
    data: bytes,
    filename: str = "",
    options: ReadOptions | None = None,
    progress: Progress | None = None,
    *,
    most_edges: int | None = None,
) -> Reading:
    """Read a file's bytes. The name is only a hint at the format: nothing is opened.

    Points whose pairs would be more than `most_edges` are joined to their Delaunay neighbours, by default.
    """
    check_size(len(data))
    return _reading(lambda job: draft_of(data, filename, job), options, progress, most_edges)


def load_array(
    values: NDArray[Any], labels: Sequence[str] | None = None, options: ReadOptions | None = None
) -> Reading:
    """Read a square array as a matrix, with its labels if given, and any other as rows of edges or points."""
    from mstviz.formats.arrays.array import read_array

    return _reading(lambda job: read_array(values, labels, job), options)


def load_sparse(matrix: Any, options: ReadOptions | None = None) -> Reading:
    """Read a SciPy sparse matrix. Vertex i is row i, and each stored entry is an edge."""
    from mstviz.formats.arrays.sparse import read_sparse

    return _reading(lambda job: read_sparse(matrix, job), options)


def load_table(table: Any, options: ReadOptions | None = None) -> Reading:
    """Read a pyarrow Table as the Parquet file of it would be read."""
    from mstviz.formats.arrays.frames import read_frame

    return _reading(lambda job: read_frame(table, job), options)


def _reading(
    read: Callable[[Job], Draft],
    options: ReadOptions | None,
    progress: Progress | None = None,
    most_edges: int | None = None,
) -> Reading:
    furthest = 0.0

    def advance(share: float) -> None:
        nonlocal furthest
        if progress and share > furthest:
            furthest = share
            progress(share)

    job = Job(options or ReadOptions(), lambda share: advance(0.9 * share), most_edges)
    try:
        reading = finish(read(job), job)
    except MemoryError:
        raise InputError("there is not enough memory to read this file") from None
    advance(1.0)
    return reading
