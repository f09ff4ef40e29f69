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
from shiprules.common.text import Text, printable
from shiprules.vessel.read.decoding import ZIP_SIGNATURE, known_encoding
from shiprules.vessel.read.normalise.numbers import SeparatorEvidence, Separators
from shiprules.vessel.read.phrases import phrase, refusal, shown
from shiprules.vessel.read.reading import VesselSource, read_json, read_vessel, reading_file
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.tables.cells import RawRow, Unreadable
from shiprules.vessel.tables.delimited import delimited_rows
from shiprules.vessel.tables.header import Header, rows_under
from shiprules.vessel.tables.layout import Layout, columns_of
from shiprules.vessel.tables.other_rows import OtherRows
from shiprules.vessel.tables.text_lines import TextLines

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

    def placed(self, problem: Problem) -> Problem:
        return replace(problem, file=self.table, line=self.number) if self.table else problem


@dataclass(frozen=True, slots=True)
class Fleet:
    rows: Iterator[Row]
    total: int | None
    notices: tuple[Text, ...] = ()


@contextmanager
def open_fleet(source: FleetSource, encoding: str | None = None) -> Iterator[Fleet]:
    """Open the fleet. If the source as a whole is unusable, InputError is raised before any row is yielded."""
    if encoding is not None:
        known_encoding(encoding)
    if not isinstance(source, (str, PathLike)):
        if isinstance(source, (Mapping, bytes)) or not isinstance(source, Iterable):
            raise refusal("table.not_a_fleet", found=shown(source))
        rows = (Row(number, partial(read_vessel, each, encoding=encoding)) for number, each in enumerate(source, 1))
        yield Fleet(rows, len(source) if isinstance(source, Sized) else None)
        return
    path, name = Path(source), printable(str(source))
    with ExitStack() as stack:
        with reading_file(name):
            fleet = _folder(path, encoding) if path.is_dir() else _file(path, name, encoding, stack)
            if not fleet.total:
                raise refusal("table.empty")
        yield fleet


def _folder(folder: Path, encoding: str | None) -> Fleet:
    names = sorted(each.name for each in folder.iterdir() if not each.name.startswith("."))
    vessels = [name for name in names if name.lower().endswith(_VESSEL_SUFFIXES)]
    rows = (
        Row(number, partial(read_vessel, folder / name, encoding=encoding), file=printable(name))
        for number, name in enumerate(vessels, 1)
    )
    others = len(names) - len(vessels)
    return Fleet(rows, len(vessels), (phrase("folder.others", count=others),) if others else ())


def _file(path: Path, name: str, encoding: str | None, stack: ExitStack) -> Fleet:
    if not path.is_file():
        raise refusal("table.not_a_file" if path.exists() else "file.missing")
    with path.open("rb") as file:
        is_workbook = file.read(len(ZIP_SIGNATURE)) == ZIP_SIGNATURE
    if is_workbook:
        from shiprules.vessel.tables.workbook import workbook_rows

        with workbook_rows(path) as (header, rows, notices):
            return _table(header, rows, name, None, notices, stack)
    lines = TextLines(path, encoding)
    first = next((line.strip() for line in lines if isinstance(line, str) and line.strip()), "")
    if path.suffix.lower() in (".jsonl", ".ndjson") or (first.startswith("{") and first.endswith("}")):
        return Fleet(_json_rows(lines, name), sum(1 for _ in _json_rows(lines, name)), lines.notices)
    if path.suffix.lower() in _VESSEL_SUFFIXES:
        raise refusal("table.one_vessel")
    delimiter, header, rows = delimited_rows(lines)
    return _table(header, rows, name, delimiter, lines.notices, stack)


def _json_rows(lines: TextLines, name: str) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        if isinstance(line, Unreadable):
            yield Row(number, partial(_refuse, line), name)
        elif line.strip():
            yield Row(number, partial(read_json, line.rstrip()), name, size=len(line))


def _table(
    header: Header,
    rows: Iterable[RawRow],
    name: str,
    delimiter: str | None,
    notices: tuple[Text, ...],
    stack: ExitStack,
) -> Fleet:
    """The decimal mark is inferred from the whole table, so rows are buffered in a temporary file until then."""
    columns = columns_of(header)
    numeric = [column.index for column in columns if column.kind in ("number", "integer", "any")]
    spool = stack.enter_context(TemporaryFile())  # noqa: SIM115
    evidence = SeparatorEvidence()
    widths: Counter[int] = Counter()
    total = 0
    other_rows = OtherRows(columns)
    for number, cells in other_rows.without(rows_under(header, rows)):
        total += 1
        pickle.dump((number, cells), spool)
        if not isinstance(cells, Unreadable):
            widths[len(cells)] += 1
            for index in numeric:
                if index < len(cells) and isinstance(cells[index], str):
                    evidence.note(cells[index])
    # Semicolons are usual where the comma is the decimal mark, so in such a file `7.154` is ambiguous.
    separators = evidence.separators(otherwise=Separators(point=None) if delimiter == ";" else Separators())
    layout = Layout(columns, header.headings, separators, _allowed_widths(header, widths) if delimiter else None)
    return Fleet(_spooled_rows(spool, total, layout, name), total, notices + other_rows.notices)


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
        yield Row(number, reader, name, size=spool.tell() - start)


def _refuse(unreadable: Unreadable) -> Submission:
    raise InputError([Problem("", unreadable.cause)])
