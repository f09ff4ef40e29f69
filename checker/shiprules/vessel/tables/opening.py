"""Opens a fleet: detects the kind of source and yields rows that any process can read."""

import pickle
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sized
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import head_of
from shiprules.common.text import Text, printable
from shiprules.vessel.read.decoding import ZIP_SIGNATURE, known_encoding
from shiprules.vessel.read.normalise.numbers import SeparatorEvidence, Separators
from shiprules.vessel.read.phrases import phrase, refusal, shortened, shown
from shiprules.vessel.read.reading import VesselSource, read_json, read_vessel, reading_file
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.tables.cells import RawRow, Unreadable
from shiprules.vessel.tables.columns.column_map import ColumnMap
from shiprules.vessel.tables.columns.matching import Matching, match_columns
from shiprules.vessel.tables.completing import completion_of
from shiprules.vessel.tables.formats.delimited import delimited_rows
from shiprules.vessel.tables.formats.other_workbooks import is_other_workbook, other_workbook_sheets
from shiprules.vessel.tables.formats.sheet_choice import ChosenSheet, fleet_sheet
from shiprules.vessel.tables.formats.text_lines import TextLines
from shiprules.vessel.tables.header import HEADER_WITHIN, Header, rows_under
from shiprules.vessel.tables.layout import Layout, columns_of
from shiprules.vessel.tables.other_rows import OtherRows
from shiprules.vessel.tables.survey import Survey

FleetSource = str | PathLike[str] | Iterable[VesselSource]

_VESSEL_SUFFIXES = (".json", ".yaml", ".yml")


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    """The row number that a spreadsheet or editor shows. For a folder or a sequence, the position from 1."""
    reader: Callable[[], Submission]
    table: str | None = None
    """The file of which this is a row or a line."""
    file: str | None = None
    """The vessel's own file, when the fleet is a folder."""
    size: int = 0
    """The approximate size of the row in bytes, used to limit a batch."""
    name: str | None = None
    """The ship's name as the row gives it, for when the row is unusable."""

    def placed(self, problem: Problem) -> Problem:
        return replace(problem, file=self.table, line=self.number) if self.table else problem


@dataclass(frozen=True, slots=True)
class Fleet:
    rows: Iterator[Row]
    total: int | None
    notices: tuple[Text, ...] = ()
    survey: Survey | None = None
    """For a table, what was made of its columns."""
    problems: tuple[Problem, ...] = ()
    """Why a table that was opened with `to_map` cannot be checked yet."""


@contextmanager
def open_fleet(
    source: FleetSource,
    encoding: str | None = None,
    column_map: ColumnMap | None = None,
    *,
    to_map: bool = False,
    name: str | None = None,
) -> Iterator[Fleet]:
    """Open the fleet. If the source as a whole is unusable, InputError is raised before any row is yielded.

    With `to_map`, a table opens despite problems that a column map can settle, and lists them. `name` replaces the
    file's own in messages.
    """
    column_map = column_map or ColumnMap()
    if encoding is not None:
        known_encoding(encoding)
    if not isinstance(source, (str, PathLike)):
        if isinstance(source, (Mapping, bytes)) or not isinstance(source, Iterable):
            raise refusal("table.not_a_fleet", found=shown(source))
        if column_map:
            raise refusal("table.map_without_table")
        rows = (
            Row(number, partial(read_vessel, each, encoding=encoding), name=_name_in(each))
            for number, each in enumerate(source, 1)
        )
        yield Fleet(rows, len(source) if isinstance(source, Sized) else None)
        return
    path, name = Path(source), printable(name or str(source))
    with ExitStack() as stack:
        with reading_file(name):
            fleet = _folder(path, encoding) if path.is_dir() else _file(path, name, encoding, column_map, stack)
            if fleet.survey is None and (column_map or to_map):
                raise refusal("table.map_without_table")
            if fleet.problems and not to_map:
                raise InputError(fleet.problems)
            if not fleet.total and not to_map:
                raise refusal("table.empty")
        yield fleet


def _name_in(vessel: object) -> str | None:
    name = vessel.get("name") if isinstance(vessel, Mapping) else None
    return shortened(name) if isinstance(name, str) else None


def _folder(folder: Path, encoding: str | None) -> Fleet:
    names = sorted(each.name for each in folder.iterdir() if not each.name.startswith("."))
    vessels = [name for name in names if name.lower().endswith(_VESSEL_SUFFIXES)]
    rows = (
        Row(number, partial(read_vessel, folder / name, encoding=encoding), file=printable(name))
        for number, name in enumerate(vessels, 1)
    )
    others = len(names) - len(vessels)
    return Fleet(rows, len(vessels), (phrase("folder.others", count=others),) if others else ())


def _file(path: Path, name: str, encoding: str | None, column_map: ColumnMap, stack: ExitStack) -> Fleet:
    if not path.is_file():
        raise refusal("table.not_a_file" if path.exists() else "file.missing")
    if head_of(path).startswith(b"%PDF-"):
        raise refusal("table.pdf")
    if is_other_workbook(path):
        sheets = other_workbook_sheets(path)
        sheet = fleet_sheet({title: each.__iter__ for title, each in sheets.items()}, column_map)
        sheet = replace(sheet, notices=(*sheet.notices, phrase("workbook.other_format")))
        return _table(sheet, sheets[sheet.title], name, None, column_map, stack)
    if head_of(path).startswith(ZIP_SIGNATURE):
        from shiprules.vessel.tables.formats.workbook import workbook_rows

        with workbook_rows(path, column_map) as (sheet, rows):
            return _table(sheet, rows, name, None, column_map, stack)
    lines = TextLines(path, encoding)
    first = next((line.strip() for line in lines if isinstance(line, str) and line.strip()), "")
    if path.suffix.lower() in (".jsonl", ".ndjson") or (first.startswith("{") and first.endswith("}")):
        return Fleet(_json_rows(lines, name), sum(1 for _ in _json_rows(lines, name)), lines.notices)
    if path.suffix.lower() in _VESSEL_SUFFIXES:
        raise refusal("table.one_vessel")
    delimiter, header, rows = delimited_rows(lines, column_map)
    return _table(ChosenSheet("", header, lines.notices), rows, name, delimiter, column_map, stack)


def _json_rows(lines: TextLines, name: str) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        if isinstance(line, Unreadable):
            yield Row(number, partial(_refuse, line), name)
        elif line.strip():
            yield Row(number, partial(read_json, line.rstrip()), name, size=len(line))


def _table(
    sheet: ChosenSheet,
    rows: Iterable[RawRow],
    name: str,
    delimiter: str | None,
    column_map: ColumnMap,
    stack: ExitStack,
) -> Fleet:
    """The decimal mark is inferred from the whole table, so rows are buffered in a temporary file until then."""
    header = sheet.header
    if header.has_ships_in_columns:
        raise refusal("table.ships_in_columns", line=header.row)
    matching = match_columns(header, column_map)
    columns, name_column = columns_of(matching), matching.name_column or 0
    survey = Survey(matching, columns, (sheet.title, *sheet.rivals) if sheet.title else ())
    numeric = [column.index for column in columns if column.kind in ("number", "integer", "any")]
    spool = stack.enter_context(TemporaryFile())  # noqa: SIM115
    evidence = SeparatorEvidence()
    widths: Counter[int] = Counter()
    total = 0
    other_rows = OtherRows(columns, name_column)
    for number, cells in other_rows.without(rows_under(header, rows)):
        total += 1
        pickle.dump((number, cells), spool)
        if not isinstance(cells, Unreadable):
            widths[len(cells)] += 1
            survey.note(cells)
            for index in numeric:
                if index < len(cells) and isinstance(cells[index], str):
                    evidence.note(cells[index])
    layout = Layout(
        tuple(replace(column, day_first=survey.day_first(column)) for column in columns),
        header.headings,
        _separators(evidence, delimiter, is_owners=matching.is_owners),
        _allowed_widths(header, widths) if delimiter else None,
        name_column,
        completion_of(matching) if matching.is_owners else None,
    )
    notices = (*sheet.notices, *survey.notices(), *other_rows.notices)
    return Fleet(_spooled_rows(spool, total, layout, name), total, notices, survey, _problems(sheet, matching))


def _problems(sheet: ChosenSheet, matching: Matching) -> tuple[Problem, ...]:
    if not sheet.header.known and not any(each.is_read for each in matching.matches):
        return (Problem("", phrase("table.no_header", rows=HEADER_WITHIN), phrase("fix.write_map")),)
    if sheet.rivals and not matching.column_map.sheet:
        titles = ", ".join(map(shortened, (sheet.title, *sheet.rivals)))
        return (Problem("", phrase("workbook.several_fleets", sheets=titles), phrase("fix.map_sheet")),)
    return tuple(matching.problems())


def _separators(evidence: SeparatorEvidence, delimiter: str | None, *, is_owners: bool) -> Separators:
    # An owner who writes 14.43 for the draught means thousands by 82,000.
    if is_owners and evidence.only_decimal_mark_is("."):
        return Separators(comma="thousands")
    if is_owners and evidence.only_decimal_mark_is(","):
        return Separators(comma="decimal", point="thousands")
    # Semicolons are usual where the comma is the decimal mark, so in such a file `7.154` is ambiguous.
    return evidence.separators(otherwise=Separators(point=None) if delimiter == ";" else Separators())


def _allowed_widths(header: Header, widths: Counter[int]) -> frozenset[int]:
    """The allowed row widths: the header's, and that of most rows if they differ only by trailing delimiters."""
    named = max(index for index, heading in enumerate(header.headings, 1) if heading)
    usual = [width for width, rows in widths.items() if width >= named and 2 * rows > widths.total()]
    return frozenset([len(header.headings), *usual])


def _spooled_rows(spool: IO[bytes], total: int, layout: Layout, name: str) -> Iterator[Row]:
    spool.seek(0)
    for _ in range(total):
        start = spool.tell()
        number, cells = pickle.load(spool)
        reader = partial(_refuse, cells) if isinstance(cells, Unreadable) else partial(layout.read, cells)
        ship = None if isinstance(cells, Unreadable) else layout.name_in(cells)
        yield Row(number, reader, name, size=spool.tell() - start, name=ship)


def _refuse(unreadable: Unreadable) -> Submission:
    raise InputError([Problem("", unreadable.cause)])
