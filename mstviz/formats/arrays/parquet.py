"""A Parquet file, as a table."""

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import parquet

from mstviz.errors import InputError
from mstviz.formats.arrays.frames import is_plain, read_frame
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.limits import check_unpacked


def read_parquet(data: bytes, job: Job) -> Draft:
    try:
        table = _read(data)
    except InputError:
        raise
    except (pa.ArrowException, OSError, ValueError) as error:
        raise InputError(f"the Parquet file is damaged: {quoted(error)}") from None
    return read_frame(table, job)


def _read(data: bytes) -> pa.Table:
    """Text is read as a dictionary, so that what it would take when spelled out is known beforehand."""
    file = parquet.ParquetFile(pa.BufferReader(data))
    groups = [file.metadata.row_group(at) for at in range(file.num_row_groups)]
    fields = [field for field in file.schema_arrow if is_plain(field.type)]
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
