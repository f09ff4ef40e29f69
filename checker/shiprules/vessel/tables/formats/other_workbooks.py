"""Reads the visible sheets of an .xls or .ods workbook, in a process of its own."""

import json
import sys
from datetime import date, datetime
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from shiprules.common.system.files import head_of, read_at_most
from shiprules.common.system.limited_process import limit_this_process, run_module
from shiprules.vessel.read.limits import MAX_OTHER_WORKBOOK_BYTES, MAX_OTHER_WORKBOOK_CELLS, MB
from shiprules.vessel.read.phrases import phrase, refusal
from shiprules.vessel.tables.cells import RawRow, Unreadable

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument.spreadsheet"
_SECONDS = 30
_MEMORY_BYTES = 1024 * MB


def is_other_workbook(path: Path) -> bool:
    if head_of(path).startswith(_OLD_OFFICE):
        return True
    try:
        with ZipFile(path) as archive, archive.open("mimetype") as part:
            return part.read(len(_OPEN_DOCUMENT)) == _OPEN_DOCUMENT
    except Exception:  # zipfile reports damage with errors of many types, and the reader of .xlsx explains them.
        return False


def other_workbook_sheets(path: Path) -> dict[str, list[RawRow]]:
    content = read_at_most(path, MAX_OTHER_WORKBOOK_BYTES)
    try:
        if len(content) > MAX_OTHER_WORKBOOK_BYTES:
            raise MemoryError
        answer = json.loads(run_module(__name__, "", content, _SECONDS))
    except (TimeoutError, MemoryError):
        answer = "other_too_large"
    if isinstance(answer, str):
        raise refusal(f"workbook.{answer}", size=MAX_OTHER_WORKBOOK_BYTES // MB, cells=MAX_OTHER_WORKBOOK_CELLS)
    return {title: [(at, list(map(_cell, row))) for at, row in enumerate(rows, 1)] for title, rows in answer.items()}


def _cell(sent: Any) -> Any:
    if not isinstance(sent, dict):
        return sent
    return date.fromisoformat(sent["date"]) if "date" in sent else Unreadable(phrase("cell.merged"), sent["merged"])


def _sheets(content: bytes) -> dict[str, list[list[Any]]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book, sheets, cells = CalamineWorkbook.from_filelike(BytesIO(content)), {}, 0
    for each in book.sheets_metadata:
        if each.visible == SheetVisibleEnum.Visible and each.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(each.name)
            last_row, last_column = sheet.end or (0, 0)
            if (cells := cells + (last_row + 1) * (last_column + 1)) > MAX_OTHER_WORKBOOK_CELLS:
                raise MemoryError
            rows = sheets[each.name] = [list(map(_sent, row)) for row in sheet.to_python(skip_empty_area=False)]
            for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
                for row in rows[top : bottom + 1]:
                    row[left : right + 1] = [{"merged": str(cell)} for cell in row[left : right + 1]]
    return sheets


def _sent(value: Any) -> Any:
    """The cell as JSON can carry it. Every number arrives as a float, so an IMO number or a year is made whole."""
    if isinstance(value, date):
        return {"date": str(value.date() if isinstance(value, datetime) else value)}
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return value if isinstance(value, (int, float)) else str(value).strip()


def _main() -> None:
    from python_calamine import PasswordError

    limit_this_process(_SECONDS, _MEMORY_BYTES)
    answer: object
    try:
        answer = _sheets(sys.stdin.buffer.read())
    except PasswordError:
        answer = "encrypted"
    except MemoryError:
        answer = "other_too_large"
    except BaseException:  # Damage shows as an error of any type, and a panic in Rust is not even an Exception.
        answer = "other_damaged"
    print(json.dumps(answer))


if __name__ == "__main__":
    _main()
