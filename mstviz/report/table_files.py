"""Files with one edge a row."""

from collections.abc import Callable
from io import BytesIO
from itertools import chain
from typing import BinaryIO

import numpy as np

from mstviz.arrow import Table, numbers
from mstviz.formats.version import MARK, VERSION
from mstviz.formats.writing import cells
from mstviz.formats.writing import graphml as graphml_writer
from mstviz.graph import Ids
from mstviz.report.batches import in_batches
from mstviz.solver.solution import Solution, costliest, full_rows, ranked_bridges
from mstviz.solver.tables import Tables


def write_csv(solution: Solution, file: BinaryIO) -> None:
    """Every edge, in the order of the input."""
    _write_rows(full_rows(solution), _every_edge(solution), file)


def write_parquet(solution: Solution, file: BinaryIO) -> None:
    """Every edge, in the order of the input."""
    from pyarrow import parquet

    batches = in_batches(full_rows(solution), _every_edge(solution))
    first = next(batches)
    schema = first.schema.with_metadata({MARK: str(VERSION)})
    with parquet.ParquetWriter(file, schema, use_dictionary=False) as writer:
        for table in chain([first], batches):
            writer.write_table(table)


def write_graphml(solution: Solution, file: BinaryIO) -> None:
    """The graph, with the other columns as attributes of its edges."""
    table = full_rows(solution)(_every_edge(solution))
    graphml_writer.write(solution.graph, file, table.drop_columns(["u", "v", "weight"]))


def ranking_csv(solution: Solution) -> bytes:
    """The tree edges with their replacements: bridges first, by the vertices they cut off, then by increase."""
    tables, (bridges, counts) = Tables(solution.graph, solution.tree, solution.replacement), ranked_bridges(solution)
    cut_off = np.zeros(solution.graph.m, np.int32)
    cut_off[bridges] = counts

    def rows(edges: Ids) -> Table:
        return tables.failures(edges).append_column("cuts_off", numbers(cut_off[edges], cut_off[edges] > 0))

    file = BytesIO()
    _write_rows(rows, np.concatenate([bridges, costliest(solution, len(solution.tree) - len(bridges))]), file)
    return file.getvalue()


def _every_edge(solution: Solution) -> Ids:
    return np.arange(solution.graph.m, dtype=np.int32)


def _write_rows(rows: Callable[[Ids], Table], edges: Ids, file: BinaryIO) -> None:
    def render(batch: Ids) -> bytes:
        text = BytesIO()
        cells.write_csv(rows(batch), text, header=False)
        return text.getvalue()

    cells.write_csv(rows(edges[:0]), file)
    file.writelines(in_batches(render, edges))
