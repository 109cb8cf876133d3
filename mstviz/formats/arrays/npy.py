"""numpy's .npy and .npz files, and SciPy's sparse .npz. Pickled objects are never loaded."""

import math
import zipfile
import zlib
from io import BytesIO
from tokenize import TokenError
from typing import Any

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

from mstviz.errors import InputError
from mstviz.formats.arrays.array import read_array
from mstviz.formats.arrays.sparse import read_sparse
from mstviz.formats.context import Draft, Job, listed, quoted
from mstviz.formats.limits import check_vertices

Arrays = dict[str, NDArray[Any]]


def read_npy(data: bytes, job: Job) -> Draft:
    return _read_arrays({"array": _array(data)}, job)


def read_npz(data: bytes, job: Job) -> Draft:
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            members = {name.removesuffix(".npy"): archive.read(name) for name in archive.namelist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise InputError(f"the archive is damaged or cut short: {error}") from None
    arrays = {name: _array(member) for name, member in members.items()}
    if {"format", "shape", "data"} <= set(arrays):
        return read_sparse(_sparse(arrays, len(data)), job)
    return _read_arrays(arrays, job)


def _array(data: bytes) -> NDArray[Any]:
    """A view of the file's own bytes, so that a header cannot ask for more memory than the file has."""
    file = BytesIO(data)
    try:
        header = npy.read_array_header_1_0 if npy.read_magic(file) == (1, 0) else npy.read_array_header_2_0
        shape, by_columns, kind = header(file)
        if kind.hasobject:
            raise InputError("the array holds pickled objects, which are never loaded; save it with a numeric dtype")
        values = np.frombuffer(data, kind, math.prod(shape), file.tell())
        return values.reshape(shape, order="F" if by_columns else "C").astype(kind.newbyteorder("="), copy=False)
    except InputError:
        raise
    except (ValueError, TypeError, SyntaxError, OverflowError, TokenError) as error:
        raise InputError(f"the numpy file is damaged or cut short: {quoted(error)}") from None


def _read_arrays(arrays: Arrays, job: Job) -> Draft:
    """A two-dimensional array, perhaps with its labels beside it; or else one array for each column."""
    tables = [values for values in arrays.values() if values.ndim == 2]
    columns = {name: values for name, values in arrays.items() if values.ndim == 1}
    if tables:
        values = tables[job.pick_graph(len(tables))]
        names = (each for each in columns.values() if each.dtype.kind == "U" and values.shape == each.shape * 2)
        return read_array(values, next((each.tolist() for each in names), None), job)
    if len(columns) == 1 and (records := next(iter(columns.values()))).dtype.names:
        columns = {name: records[name] for name in records.dtype.names or ()}
    if len(columns) < 2 or len({each.shape for each in columns.values()}) > 1:
        shapes = listed([str(values.shape) for values in arrays.values()])
        raise InputError(f"a graph is a matrix or rows of edges, but the shape of the array is {shapes}")
    from mstviz.formats.arrays.frames import read_columns

    return read_columns(columns, job)


def _sparse(arrays: Arrays, size: int) -> Any:
    """As `scipy.sparse.save_npz` writes it. Every index is checked, since SciPy's own code trusts them."""
    from scipy import sparse

    try:
        layout, data = arrays["format"].astype(str).item(), arrays["data"]
        shape = tuple(int(length) for length in arrays["shape"])
        check_vertices(max(shape), size, None)
        if layout == "coo":
            ends = tuple(arrays["coords"]) if "coords" in arrays else (arrays["row"], arrays["col"])
            return sparse.coo_array((data, ends), shape)
        if layout == "dia":
            return sparse.dia_array((data, arrays["offsets"]), shape)
        build = {"csr": sparse.csr_array, "csc": sparse.csc_array, "bsr": sparse.bsr_array}[layout]
        matrix = build((data, arrays["indices"], arrays["indptr"]), shape)
        if (np.diff(matrix.indptr) < 0).any():
            raise ValueError("indptr must not fall")
        matrix.check_format(full_check=True)
    except InputError:
        raise
    except (KeyError, ValueError, TypeError, OverflowError, ZeroDivisionError) as error:
        raise InputError(f"the sparse matrix is damaged: {quoted(error)}") from None
    return matrix
