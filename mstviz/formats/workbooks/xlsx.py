"""The sheets of an .xlsx workbook, through openpyxl."""

import re
import warnings
from collections.abc import Iterator
from functools import partial
from io import BytesIO
from itertools import islice
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.reader.workbook import WorkbookParser
from openpyxl.utils import column_index_from_string

from mstviz.formats.workbooks.sheet import Merge, Sheet

_LAST_ROW = 2**20
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})""")

# openpyxl warns of each style and extension that it drops, and only the values matter here.
warnings.filterwarnings("ignore", module="openpyxl")


def open_sheets(data: bytes) -> dict[str, Sheet]:
    book = load_workbook(BytesIO(data), read_only=True, data_only=True, keep_links=False)
    return {
        sheet.title: Sheet(
            sheet.sheet_state == "visible",
            partial(_values, sheet),
            partial(_merges, data, sheet.title),
            sheet.max_row or _LAST_ROW,
        )
        for sheet in book.worksheets
    }


def _values(sheet: Any) -> Iterator[tuple[object, ...]]:
    sheet.reset_dimensions()  # Some programs declare the wrong size.
    return islice(sheet.iter_rows(values_only=True), _LAST_ROW)


def _merges(data: bytes, title: str) -> Iterator[Merge]:
    """Reading a row at a time, openpyxl does not tell them."""
    with ZipFile(BytesIO(data)) as archive:
        parser = WorkbookParser(archive, "xl/workbook.xml", keep_links=False)
        parser.parse()
        xml = archive.read(next(part.target for sheet, part in parser.find_sheets() if sheet.name == title))
    for letters, first, last in _MERGE.findall(xml):
        yield int(first), int(last), column_index_from_string(letters.decode()) - 1
