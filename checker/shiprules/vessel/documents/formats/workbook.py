"""Reads the visible sheets of an .xlsx, .xls or .ods workbook."""

from collections.abc import Iterator
from datetime import datetime
from io import BytesIO

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from shiprules.vessel.documents.formats.cells import Cell, Row, Sheet, cell_count, tidy, within_limit
from shiprules.vessel.documents.formats.limits import DocumentRefusedError


def workbook_sheets(content: bytes) -> list[Sheet]:
    try:
        book = CalamineWorkbook.from_filelike(BytesIO(content))
    except PasswordError:
        raise DocumentRefusedError("encrypted") from None
    sheets: list[Sheet] = []
    for each in book.sheets_metadata:
        if each.visible == SheetVisibleEnum.Visible and each.typ == SheetTypeEnum.WorkSheet:
            rows = within_limit(_rows(book.get_sheet_by_name(each.name)), cell_count(sheets))
            sheets.append(Sheet(tidy(each.name), rows))
    return sheets


def _rows(sheet: CalamineSheet) -> Iterator[Row]:
    title = tidy(sheet.name)
    for number, values in enumerate(sheet.to_python(skip_empty_area=False), 1):
        yield [
            Cell(text, at, at + 1, f"{title}!{_column_name(at)}{number}", True, type(value) in (int, float))
            for at, value in enumerate(values)
            if value != "" and (text := _text(value))
        ]


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return tidy(str(value.date() if isinstance(value, datetime) else value))


def _column_name(index: int) -> str:
    return (_column_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
