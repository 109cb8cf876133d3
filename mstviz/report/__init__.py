"""Solutions as tables, files and text, for the command line and the app. Imports `solver` and `formats`."""

from collections.abc import Callable
from io import BytesIO
from typing import BinaryIO

from mstviz.report.json_text import write_json
from mstviz.report.summary import summary
from mstviz.report.table_files import ranking_csv, write_csv, write_graphml, write_parquet
from mstviz.solver.solution import Solution

__all__ = ["WRITERS", "dump", "ranking_csv", "summary"]

WRITERS: dict[str, Callable[[Solution, BinaryIO], None]] = {
    "csv": write_csv,
    "json": write_json,
    "parquet": write_parquet,
    "graphml": write_graphml,
}
"""By file extension."""


def dump(solution: Solution, kind: str) -> bytes:
    """The file that `mstviz solve -o` writes for one of the `WRITERS`."""
    file = BytesIO()
    WRITERS[kind](solution, file)
    return file.getvalue()
