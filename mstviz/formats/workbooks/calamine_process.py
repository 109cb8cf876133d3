"""A script: an .xls or .ods workbook on standard input, and its sheets as JSON on standard output.

calamine takes memory for every cell between a sheet's corners, and ends the whole process if it cannot have it.
So it runs in a process of its own, with a bound on its memory.
"""

import json
import sys
from datetime import time, timedelta
from io import BytesIO


def _plain(value: object) -> object:
    """A duration becomes a list of its seconds, and a date its text."""
    if isinstance(value, time):
        return [3600 * value.hour + 60 * value.minute + value.second + value.microsecond / 1e6]
    return [value.total_seconds()] if isinstance(value, timedelta) else str(value)


def main(most_bytes: int) -> None:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    if sys.platform == "linux":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        resource.setrlimit(resource.RLIMIT_DATA, (most_bytes if soft < 0 else min(soft, most_bytes), hard))
    book, sheets = CalamineWorkbook.from_filelike(BytesIO(sys.stdin.buffer.read())), {}
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            merges = [(top + 1, bottom + 1, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()]
            sheets[about.name] = about.visible == SheetVisibleEnum.Visible, sheet.to_python(False), merges
    sys.stdout.write(json.dumps(sheets, default=_plain))


if __name__ == "__main__":
    main(int(sys.argv[1]))
