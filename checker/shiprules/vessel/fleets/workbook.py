"""The rows of the one sheet of a workbook that holds a fleet."""

import re
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from itertools import islice, repeat
from pathlib import Path
from typing import IO, Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils.cell import column_index_from_string

from shiprules.common.errors import InputError
from shiprules.vessel import limits
from shiprules.vessel.fleets.cells import Fault, RawRow, is_blank
from shiprules.vessel.fleets.header import HEADER_WITHIN, Header, find_header
from shiprules.vessel.phrases import phrase, refusal, shortened, shown

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]{1,3})([0-9]{1,7}):([A-Z]{1,3})([0-9]{1,7})\b[\"']")
_OVERLAP = 100
_MOST_MERGED_CELLS = 1_000_000


@contextmanager
def workbook_rows(path: Path) -> Iterator[tuple[Header, Iterator[RawRow]]]:
    with ExitStack() as stack, warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # Of features that it would drop on saving.
        with _refusing_damage():
            _refuse_if_vast(path)
            header, sheet = _fleet_sheet(_open(path, stack, data_only=True))
            with sheet._get_source() as xml:
                has_formulas, merged = _scan(xml)
            formulas = _open(path, stack, data_only=False)[sheet.title] if has_formulas else None
        yield header, _rows(sheet, formulas, merged)


def _open(path: Path, stack: ExitStack, *, data_only: bool) -> Any:
    # Given a file rather than a name, openpyxl does not judge by the suffix.
    file = stack.enter_context(path.open("rb"))
    return stack.enter_context(closing(load_workbook(file, read_only=True, data_only=data_only, keep_links=False)))


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """A damaged workbook fails deep inside zipfile, the XML parser or openpyxl, with an error of any type."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise refusal("workbook.damaged", detail=shortened(str(error))) from None


def _refuse_if_vast(path: Path) -> None:
    """zipfile reads no more of a part than its declared size, so the sizes can be trusted."""
    with ZipFile(path) as archive:
        sizes = [(part.filename, part.file_size) for part in archive.infolist()]
    unpacked = sum(size for _, size in sizes)
    # Sheets of real data pack about 10 to 1.
    most = min(limits.MAX_UNPACKED_BYTES, max(limits.MAX_OTHER_PART_BYTES, 100 * path.stat().st_size))
    if unpacked > most:
        raise refusal("workbook.vast", size=unpacked // limits.MB, most=most // limits.MB)
    for name, size in sizes:
        most = limits.MAX_SHARED_TEXT_BYTES if "sharedStrings" in name else limits.MAX_OTHER_PART_BYTES
        if size > most and not name.startswith(("xl/worksheets/sheet", "xl/media/", "xl/calcChain")):
            raise refusal("workbook.vast_part", name=shortened(name), most=most // limits.MB)


def _fleet_sheet(book: Any) -> tuple[Header, Any]:
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    found = [(header, sheet) for sheet in sheets if (header := find_header(_rows(sheet, None, {})))]
    if not found:
        raise refusal("table.no_header", rows=HEADER_WITHIN)
    found.sort(key=lambda each: -each[0].known)
    header, chosen = found[0]
    headed = [sheet for other, sheet in found if other.known > 1]
    fleets = [sheet.title for sheet in sheets if sheet is chosen or sheet in headed or _continues(sheet, header)]
    if len(fleets) > 1:
        raise refusal("workbook.several_fleets", sheets=", ".join(map(shortened, fleets)))
    return header, chosen


def _continues(sheet: Any, header: Header) -> bool:
    """Whether a sheet with no header starts with a row as wide as the fleet's."""
    rows = (cells for _, cells in islice(_rows(sheet, None, {}), HEADER_WITHIN) if not is_blank(cells))
    return header.could_be_a_ship(next(rows, []))


def _scan(xml: IO[bytes]) -> tuple[bool, dict[int, set[int]]]:
    """Whether the sheet has formulas, and its merged columns by row. openpyxl tells neither when it streams."""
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


def _rows(sheet: Any, formulas: Any, merged: dict[int, set[int]]) -> Iterator[RawRow]:
    """`formulas` is the same sheet, opened to show formulas in place of their results."""
    with _refusing_damage():
        # The size that a sheet declares is often wrong, and openpyxl would stop there.
        for each in filter(None, (sheet, formulas)):
            each.reset_dimensions()
        sources = formulas.iter_rows(values_only=True) if formulas else repeat(())
        area = 0
        for number, (row, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False), 1):
            area += len(row)
            if number > limits.MAX_SHEET_ROWS or area > limits.MAX_SHEET_CELLS:
                raise refusal("workbook.area", rows=limits.MAX_SHEET_ROWS, cells=limits.MAX_SHEET_CELLS)
            cells = [_value(cell) for cell in row]
            for index, written in enumerate(source):
                if written is not None and row[index].value is None and row[index].data_type == "n":
                    cells[index] = Fault(phrase("cell.not_calculated"))
            for index in sorted(merged.get(number, ())):
                cells += [""] * (index + 1 - len(cells))
                cells[index] = Fault(phrase("cell.merged"), str(cells[index]))
            yield number, cells


def _value(cell: Any) -> Any:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Fault(phrase("cell.error", found=shown(value)))
    if isinstance(value, str):
        return value.strip()
    if cell.data_type == "n" and cell.has_style and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        # The cell shows 5% and holds 0.05.
        return f"{value * 100:.12g}%"
    return value
