"""What every workbook that we write shares."""

from collections.abc import Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter


def headed_sheet(book: Workbook, title: str, widths: Mapping[str, float]) -> Any:
    """A new sheet of a write-only workbook, under bold headings that stay in view. `widths` is by heading."""
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    headings = []
    for index, (heading, width) in enumerate(widths.items(), 1):
        sheet.column_dimensions[get_column_letter(index)].width = width
        headings.append(WriteOnlyCell(sheet, heading))
        headings[-1].font = Font(bold=True)
    sheet.append(headings)
    return sheet
