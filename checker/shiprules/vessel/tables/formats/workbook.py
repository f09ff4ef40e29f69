"""Reads the rows of a fleet from an Excel workbook."""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from datetime import time
from functools import partial
from itertools import islice, repeat
from pathlib import Path
from typing import IO, Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils.cell import column_index_from_string
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.formula import ArrayFormula, DataTableFormula

from shiprules.common.errors import InputError
from shiprules.vessel.read import limits
from shiprules.vessel.read.phrases import phrase, refusal, shortened, shown
from shiprules.vessel.tables.cells import Percentage, RawRow, Unreadable
from shiprules.vessel.tables.columns.column_map import ColumnMap
from shiprules.vessel.tables.formats.sheet_choice import ChosenSheet, fleet_sheet

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})\b[\"']")
_WORKBOOK_PART = "xl/workbook.xml"
_STRICT_NAMESPACE = b"http://purl.oclc.org/ooxml/spreadsheetml/main"
# openpyxl cannot tell: it reports `fullCalcOnLoad` as true when the attribute is absent.
_NOT_CALCULATED = re.compile(rb"""\s(?:fullCalcOnLoad=["'](?:1|true)|calcOnSave=["'](?:0|false))""")
_ESCAPED = re.compile(r"_x(00[01][0-9A-Fa-f]|005[Ff])_")
"""How a control character, or the underscore of a text that looks like one, is stored."""
_ASIAN_DATE_FORMATS = frozenset({*range(27, 32), *range(34, 37), *range(50, 59), *range(71, 75), 77, 81})
"""Built-in Chinese, Japanese, Korean and Thai formats (ECMA-376 part 1, 18.8.30), which openpyxl does not know."""
_OVERLAP = 100
_MOST_MERGED_CELLS = 1_000_000
_ZERO = (0, time())
"""Zero as a number, and as it appears in a cell formatted as a date."""


@contextmanager
def workbook_rows(path: Path, column_map: ColumnMap) -> Iterator[tuple[ChosenSheet, Iterator[RawRow]]]:
    """The sheet that holds the fleet, and its rows."""
    with ExitStack() as stack, warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # It warns about features that it would drop on saving.
        with _refusing_damage():
            _refuse_if_too_large(path)
            settings = _workbook_xml(path)
            if _STRICT_NAMESPACE in settings:
                raise refusal("workbook.strict")
            book = _open(path, stack, data_only=True)
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            chosen = fleet_sheet({sheet.title: partial(_rows, sheet, None, {}) for sheet in visible}, column_map)
            sheet = book[chosen.title]
            with sheet._get_source() as xml:
                has_formulas, merged = _scan(xml)
            formulas = _open(path, stack, data_only=False)[sheet.title] if has_formulas else None
        uncalculated = has_formulas and bool(_NOT_CALCULATED.search(settings))
        if uncalculated:
            chosen = replace(chosen, notices=(*chosen.notices, phrase("workbook.not_calculated")))
        yield chosen, _rows(sheet, formulas, merged, uncalculated=uncalculated)


def _open(path: Path, stack: ExitStack, *, data_only: bool) -> Any:
    # Given an open file rather than a name, openpyxl does not check the suffix.
    file = stack.enter_context(path.open("rb"))
    book: Any = stack.enter_context(closing(load_workbook(file, read_only=True, data_only=data_only, keep_links=False)))
    dates = (index for index, style in enumerate(book._cell_styles) if style.numFmtId in _ASIAN_DATE_FORMATS)
    book._date_formats = {*book._date_formats, *dates}
    return book


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """A damaged workbook fails deep inside zipfile, the XML parser or openpyxl, with an error of any type."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        raise refusal("workbook.damaged", detail=shortened(str(error))) from None


def _refuse_if_too_large(path: Path) -> None:
    """Reject a zip bomb. zipfile reads no more of a part than its declared size, so the sizes can be trusted."""
    with ZipFile(path) as archive:
        sizes = [(part.filename, part.file_size) for part in archive.infolist()]
    unpacked = sum(size for _, size in sizes)
    # Sheets of real data compress about 10 to 1.
    most = min(limits.MAX_UNPACKED_BYTES, max(limits.MAX_OTHER_PART_BYTES, 100 * path.stat().st_size))
    if unpacked > most:
        raise refusal("workbook.vast", size=unpacked // limits.MB, most=most // limits.MB)
    for name, size in sizes:
        most = limits.MAX_SHARED_TEXT_BYTES if "sharedStrings" in name else limits.MAX_OTHER_PART_BYTES
        if size > most and not name.startswith(("xl/worksheets/sheet", "xl/media/", "xl/calcChain")):
            raise refusal("workbook.vast_part", name=shortened(name), most=most // limits.MB)


def _workbook_xml(path: Path) -> bytes:
    with ZipFile(path) as archive:
        return archive.read(_WORKBOOK_PART) if _WORKBOOK_PART in archive.namelist() else b""


def _scan(xml: IO[bytes]) -> tuple[bool, dict[int, set[int]]]:
    """Whether the sheet has formulas, and its merged columns by row. In read-only mode openpyxl reports neither."""
    has_formulas, ranges, window = False, set(), b""
    for chunk in iter(partial(xml.read, limits.MB), b""):
        window = window[-_OVERLAP:] + chunk
        has_formulas = has_formulas or bool(_FORMULA.search(window))
        ranges.update(_MERGE.findall(window))
    cells = (
        (row, column)
        for left, top, right, bottom in ranges
        for row in range(int(top), int(bottom) + 1)
        for column in range(column_index_from_string(left.decode()) - 1, column_index_from_string(right.decode()))
    )
    merged: dict[int, set[int]] = {}
    for row, column in islice(cells, _MOST_MERGED_CELLS):
        merged.setdefault(row, set()).add(column)
    if next(cells, None):
        raise refusal("workbook.merged", most=_MOST_MERGED_CELLS)
    return has_formulas, merged


def _rows(sheet: Any, formulas: Any, merged: dict[int, set[int]], *, uncalculated: bool = False) -> Iterator[RawRow]:
    """`formulas` is the same sheet, opened to show formulas in place of their results.

    A program that writes formulas without calculating them stores 0 for each, and marks the workbook `uncalculated`.
    """
    with _refusing_damage():
        # The size that a sheet declares is often wrong, and openpyxl would stop there.
        for each in filter(None, (sheet, formulas)):
            each.reset_dimensions()
        sources = formulas.iter_rows(values_only=True) if formulas else repeat(())
        area = 0
        array_ends: dict[int, int] = {}
        for number, (row, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False), 1):
            area += len(row)
            if number > limits.MAX_SHEET_ROWS or area > limits.MAX_SHEET_CELLS:
                raise refusal("workbook.area", rows=limits.MAX_SHEET_ROWS, cells=limits.MAX_SHEET_CELLS)
            cells = [_value(cell) for cell in row]
            for index in _formula_columns(number, source, array_ends):
                if row[index].value is None and row[index].data_type == "n":
                    cells[index] = Unreadable(phrase("cell.not_calculated"))
                elif uncalculated and row[index].value in _ZERO:
                    cells[index] = Unreadable(phrase("cell.zero_not_calculated"))
            for index in sorted(merged.get(number, ())):
                cells += [""] * (index + 1 - len(cells))
                cells[index] = Unreadable(phrase("cell.merged"), str(cells[index]))
            yield number, cells


def _formula_columns(number: int, source: Sequence[Any], array_ends: dict[int, int]) -> Iterator[int]:
    """An array formula is stored only in its first cell, so `array_ends` keeps its last row in each column."""
    for index, written in enumerate(source):
        if isinstance(written, (ArrayFormula, DataTableFormula)):
            left, _, right, bottom = CellRange(written.ref).bounds
            array_ends.update(dict.fromkeys(range(left - 1, min(right, len(source))), bottom))
        if array_ends.get(index, 0) >= number or (isinstance(written, str) and written.startswith("=")):
            yield index


def _value(cell: Any) -> Any:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(phrase("cell.error", found=shown(value)))
    if isinstance(value, str):
        if "_x" in value:
            value = _ESCAPED.sub(lambda escape: chr(int(escape[1], 16)), value)
        return value.replace("\r\n", "\n").replace("\r", "\n").strip()
    if cell.data_type == "n" and cell.has_style and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        # The cell shows 5% and holds 0.05.
        return Percentage(f"{value * 100:.12g}%")
    return value
