"""What a numpy array holds: a matrix if it is square, and otherwise an edge or a point in each row."""

from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.formats.arrays.dense import is_hollow, read_square
from mstviz.formats.context import Draft, Job

_WIDEST = 1000


def read_array(values: NDArray[Any], labels: Sequence[str] | None, job: Job) -> Draft:
    if values.ndim != 2 or not values.size:
        raise InputError(f"a graph is a matrix or rows of edges, but this array has the shape {values.shape}")
    (n, width), asked = values.shape, job.asked
    if labels is not None and not len(labels) == n == width:
        raise InputError(f"{len(labels):,} labels do not fit a matrix of the shape {values.shape}")
    if n == width and asked.format in (None, "matrix") and not asked.ends and values.dtype.kind not in "OUS":
        if labels is not None or asked.format or n != 3:
            return read_square(values, labels, job)
        if is_hollow(values) or (values == values.T).all():
            if not (values == values.T).all():
                job.note("The rows were read as a matrix. If each is an edge, set the format option to edges.")
            return read_square(values, None, job)
        job.note("The rows were read as edges. If they are a matrix, set the format option to matrix.")
    if not 1 < width <= _WIDEST:
        raise InputError(f"an array of the shape {values.shape} is neither a square matrix nor rows of edges or points")
    from mstviz.formats.arrays.frames import read_rows

    return read_rows(values, job)
