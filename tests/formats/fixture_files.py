"""A small file of each format, and the binary ones made on the spot. Each kite is the same graph."""

import zipfile
from io import BytesIO
from pathlib import Path

import numpy as np
import openpyxl
import pyarrow as pa
from pyarrow import parquet

KITE = [("1", "2", 4), ("1", "3", 2), ("2", "3", 5), ("3", "4", 7), ("4", "5", 0)]


def workbook(**sheets):
    book, file = openpyxl.Workbook(), BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def zipped(**files):
    file = BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def parquet_file(**columns):
    file = BytesIO()
    parquet.write_table(pa.table(columns), file)
    return file.getvalue()


def npy_file(array, **options):
    file = BytesIO()
    np.save(file, array, **options)
    return file.getvalue()


FIXTURES = {path.name: path.read_bytes() for path in sorted((Path(__file__).parent / "fixtures").iterdir())}
FIXTURES["kite.xlsx"] = workbook(Roads=[("From", "To", "km"), *((int(u), v, w) for u, v, w in KITE)])
FIXTURES["kite.npy"] = npy_file(np.array(KITE, np.int64))
FIXTURES["kite.parquet"] = parquet_file(**dict(zip(("src", "dst", "cost"), zip(*KITE, strict=True), strict=True)))
