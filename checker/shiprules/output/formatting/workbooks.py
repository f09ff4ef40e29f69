"""Helpers for writing Excel workbooks. Rows stream to disk, and text is never treated as a formula."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from shiprules.common.text import FORMULA_STARTS

_RISKY_STARTS = (*FORMULA_STARTS, "#")

Cell = str | float | date | None


@contextmanager
def new_workbook(target: Path | BytesIO) -> Iterator[Workbook]:
    """It is written when the block ends without an error."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True, "default_date_format": "yyyy-mm-dd"}
        book = Workbook(target, options)
        yield book
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None


class Sheet:
    """Under bold headings that stay in view. `widths` is by heading."""

    def __init__(self, book: Workbook, title: str, widths: Mapping[str, float], *, has_filter: bool = False) -> None:
        self.rows = 1
        self._sheet = book.add_worksheet(title)
        # So marked, a text stays one even when its cell is edited.
        self._quoted = book.add_format({"quote_prefix": True})
        bold = book.add_format({"bold": True})
        for column, (heading, width) in enumerate(widths.items()):
            self._sheet.set_column(column, column, width)
            self._sheet.write_string(0, column, heading, bold)
        self._sheet.freeze_panes(1, 0)
        if has_filter:
            self._sheet.autofilter(0, 0, 0, len(widths) - 1)

    def append(self, line: Iterable[Cell]) -> None:
        for column, cell in enumerate(line):
            if isinstance(cell, str):
                self._sheet.write_string(
                    self.rows, column, cell, self._quoted if cell.startswith(_RISKY_STARTS) else None
                )
            elif isinstance(cell, date):
                self._sheet.write_datetime(self.rows, column, cell)
            elif cell is not None:
                self._sheet.write_number(self.rows, column, cell)
        self.rows += 1
