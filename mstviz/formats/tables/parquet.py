"""A Parquet file, as a table."""

from collections.abc import Iterator

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import parquet

from mstviz.errors import InputError
from mstviz.formats.context import Job, quoted
from mstviz.formats.limits import check_unpacked
from mstviz.formats.parsing.numbers import Stored
from mstviz.formats.parsing.text import trim
from mstviz.formats.tables.bulk.columns import Column
from mstviz.formats.tables.table import CellTable, Row, without_empty_tail

_BATCH = 4096


def read_table(data: bytes, job: Job) -> CellTable:
    """Columns of lists, records and raw bytes are left out. A row's number stands for its line."""
    try:
        stored = _read(data)
        columns = [_as_text(column) for column in stored.columns]
    except InputError:
        raise
    except (pa.ArrowException, OSError, ValueError) as error:
        raise InputError(f"the Parquet file is damaged: {quoted(error)}") from None
    spellings = [Stored if _is_number(column.type) else trim for column in stored.columns]
    names, count = [trim(name) for name in stored.column_names], stored.num_rows

    def rows() -> Iterator[Row]:
        yield 0, names
        for start in range(0, count, _BATCH):
            cells = [
                [spell(cell or "") for cell in column.slice(start, _BATCH).to_pylist()]
                for column, spell in zip(columns, spellings, strict=True)
            ]
            for line, row in enumerate(zip(*cells, strict=True), start + 1):
                if any(row):
                    yield line, without_empty_tail(list(row))
            job.progress(start / count)

    return CellTable(rows, named=True, columns=columns)


def _is_number(kind: pa.DataType) -> bool:
    return pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind)


def _read(data: bytes) -> pa.Table:
    """Text is read as a dictionary, so that what it would take when spelled out is known beforehand."""
    file = parquet.ParquetFile(pa.BufferReader(data))
    groups = [file.metadata.row_group(at) for at in range(file.num_row_groups)]
    fields = [field for field in file.schema_arrow if _is_plain(field.type) and not field.name.startswith("__index")]
    if len(fields) < 2:
        raise InputError("a Parquet file needs two columns of vertices")
    check_unpacked(sum(group.total_byte_size for group in groups), len(data))
    check_unpacked(4 * len(fields) * sum(group.num_rows for group in groups), len(data))
    names = [field.name for field in fields]
    table = parquet.ParquetFile(pa.BufferReader(data), read_dictionary=names).read(names, use_pandas_metadata=False)
    table.validate(full=True)
    chunks = [chunk for column in table.columns for chunk in column.chunks if pa.types.is_dictionary(chunk.type)]
    lengths = (pc.binary_length(chunk.dictionary.cast(pa.string())).take(chunk.indices) for chunk in chunks)
    check_unpacked(sum(pc.sum(each).as_py() or 0 for each in lengths), len(data))
    return table


def _is_plain(kind: pa.DataType) -> bool:
    if pa.types.is_dictionary(kind):
        kind = kind.value_type
    return _is_number(kind) or kind in (pa.string(), pa.large_string(), pa.string_view(), pa.bool_())


def _as_text(column: Column) -> Column:
    return column.cast(pa.string())
