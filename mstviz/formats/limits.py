"""How much a file may ask for. Each limit is checked before the memory is spent. docs/formats.md states them."""

from mstviz.errors import InputError

MAX_BYTES = 2 * 2**30
"""Of a file, and of what an archive unpacks to."""

FREE_UNPACKING = 64 * 2**20
MAX_PACKING_RATIO = 200
"""Past `FREE_UNPACKING` bytes, an archive may unpack to this many times its size. Real graphs stay under 50."""

FREE_VERTICES = 10_000_000
"""A header may declare this many vertices, or one for each byte of its file."""

MAX_IMPLIED_EDGES = 30_000_000
"""Edges that a file does not list one by one, such as those between all cities of a TSPLIB file."""

MAX_GROUP_EDGES = 1_000_000
"""Edges that a DOT file implies between groups, as in {a b} -- {c d}."""

MAX_ATTRIBUTES = 32
"""Possible weights that are carried along for each edge, where a file can name them once for all its edges."""

MAX_MATRIX_CELLS = 400_000_000
MAX_SHEET_CELLS = 50_000_000
MAX_ARCHIVES = 3
MAX_NESTING = 100
MAX_COLUMNS = 100_000


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"the file is larger than the limit of {MAX_BYTES // 2**30} GB")


def check_vertices(declared: int, file_size: int, line: int | None) -> None:
    if declared > max(FREE_VERTICES, file_size - 1):
        raise InputError(
            f"the file declares {declared:,} vertices; the limit is {FREE_VERTICES:,}, or one for each of its bytes",
            line,
        )


def check_implied_edges(count: int, line: int | None) -> None:
    if count > MAX_IMPLIED_EDGES:
        raise InputError(f"the file implies {count:,} edges; the limit is {MAX_IMPLIED_EDGES:,}", line)


def check_matrix_cells(count: int) -> None:
    if count > MAX_MATRIX_CELLS:
        raise InputError(f"the matrix has {count:,} cells; the limit is {MAX_MATRIX_CELLS:,}")


def check_unpacked(unpacked: int, packed: int) -> None:
    if unpacked > MAX_BYTES:
        raise InputError(f"the file unpacks to more than the limit of {MAX_BYTES // 2**30} GB")
    if unpacked > max(FREE_UNPACKING, MAX_PACKING_RATIO * packed):
        raise InputError(
            f"the file unpacks to more than the limit of {MAX_PACKING_RATIO} times its size; "
            "if it is a graph, unpack it first"
        )


def check_nesting(depth: int, line: int | None) -> None:
    if depth > MAX_NESTING:
        raise InputError(f"the file is nested deeper than the limit of {MAX_NESTING} levels", line)
