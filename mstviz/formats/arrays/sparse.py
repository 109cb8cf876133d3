"""A SciPy sparse matrix: each stored entry is an edge, as in Matrix Market."""

from typing import Any

import numpy as np

from mstviz.errors import InputError
from mstviz.formats.arrays.dense import as_weights
from mstviz.formats.context import Draft, Job
from mstviz.formats.parsing.vocabulary import own_weight
from mstviz.graph import MAX_IDS, NumberedNames


def read_sparse(matrix: Any, job: Job) -> Draft:
    """Entries stored twice are parallel edges, and are not summed."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1] or matrix.shape[0] > MAX_IDS:
        raise InputError(f"the matrix of a graph is square, but this has the shape {matrix.shape}")
    if job.asked.format not in (None, "matrix"):
        raise InputError(f"a sparse matrix cannot be read in the format {job.asked.format}")
    entries = matrix.tocoo()
    u, v, w = entries.row.astype(np.int32), entries.col.astype(np.int32), as_weights(entries.data)
    if (faults := np.flatnonzero(np.isnan(w) | np.isneginf(w))).size:
        at = faults[0]
        raise InputError(f"the weight in row {u[at]}, column {v[at]} is {w[at]}, not a finite number")
    # These two layouts fill their blocks and diagonals up with zeros.
    zeros = matrix.format not in ("bsr", "dia") if job.asked.zeros is None else job.asked.zeros
    job.settle(format="matrix", zeros=zeros)
    own_weight(job)
    kept = np.isfinite(w) & ((w != 0) | (zeros & (u != v)))
    if job.asked.zeros is None and (w[kept] == 0).any():
        job.note("A stored 0 was read as an edge that weighs nothing. Turn the zeros option off if it means no edge.")
    return Draft(u[kept], v[kept], w[kept], NumberedNames(matrix.shape[0]), arcs=True)
