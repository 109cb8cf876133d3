"""The readings of a table of cells."""

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job
from mstviz.formats.tables.edge_list import read_edge_list
from mstviz.formats.tables.matrix import read_matrix
from mstviz.formats.tables.matrix_shape import find_shape
from mstviz.formats.tables.saved_csv import read_saved
from mstviz.formats.tables.table import CellTable


def read_table(table: CellTable, job: Job) -> Draft:
    return read_saved(table, job) or _as_matrix(table, job) or _as_edges(table, job)


def _as_matrix(table: CellTable, job: Job) -> Draft | None:
    shape = None if job.asked.format == "edges" or job.asked.ends else find_shape(table, job)
    return None if shape is None else read_matrix(table, shape, job)


def _as_edges(table: CellTable, job: Job) -> Draft:
    if job.asked.format == "matrix":
        line = table.head[0][0] if table.head else None
        raise InputError("the rows from here on form neither a square of numbers nor a triangle", line)
    job.settle(format="edges")
    return read_edge_list(table, job)
