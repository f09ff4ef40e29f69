"""Opening a fleet: what kind of source it is, and its rows, each ready to be read in any process."""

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
from shiprules.vessel.read.normalise.numbers import MarkEvidence, Marks
from shiprules.vessel.read.phrases import phrase, refusal, shown
from shiprules.vessel.read.reading import VesselSource, read_json, read_vessel, reading_file
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.tables.cells import Fault, RawRow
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
    """As a spreadsheet or an editor shows it; in a folder or a sequence, the place counted from 1."""
    reader: Callable[[], Submission]
    table: str | None = None
    """The file of which this is a row or a line."""
    file: str | None = None
    """The file that it has to itself."""
    size: int = 0
    """Roughly, in bytes: what it takes to hold the row and send it."""

    def placed(self, problem: Problem) -> Problem:
        return replace(problem, file=self.table, line=self.number) if self.table else problem


@dataclass(frozen=True, slots=True)
class Fleet:
    rows: Iterator[Row]
    total: int | None
    notices: tuple[Text, ...] = ()


@contextmanager
def open_fleet(source: FleetSource, encoding: str | None = None) -> Iterator[Fleet]:
    """A source that is unusable as a whole is refused here, before its first row is given out."""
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
        if isinstance(line, Fault):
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
    """The decimal mark is decided by the whole table, so its rows wait in a temporary file until it has been read."""
    columns = columns_of(header)
    numeric = [column.index for column in columns if column.kind in ("number", "integer", "any")]
    spool = stack.enter_context(TemporaryFile())  # noqa: SIM115
    evidence = MarkEvidence()
    widths: Counter[int] = Counter()
    total = 0
    other_rows = OtherRows(columns)
    for number, cells in other_rows.without(rows_under(header, rows)):
        total += 1
        pickle.dump((number, cells), spool)
        if not isinstance(cells, Fault):
            widths[len(cells)] += 1
            for index in numeric:
                if index < len(cells) and isinstance(cells[index], str):
                    evidence.note(cells[index])
    # Semicolons are the custom where the comma is decimal, so there a point proves nothing.
    marks = evidence.marks(otherwise=Marks(point=None) if delimiter == ";" else Marks())
    layout = Layout(columns, header.headings, marks, _sound_widths(header, widths) if delimiter else None)
    return Fleet(_spooled_rows(spool, total, layout, name), total, notices + other_rows.notices)


def _sound_widths(header: Header, widths: Counter[int]) -> frozenset[int]:
    """That of the header, and that of most rows where the two differ only by delimiters at the end of the line."""
    named = max(index for index, heading in enumerate(header.headings, 1) if heading)
    usual = [width for width, rows in widths.items() if width >= named and 2 * rows > widths.total()]
    return frozenset([len(header.headings), *usual])


def _spooled_rows(spool: IO[bytes], total: int, layout: Layout, name: str) -> Iterator[Row]:
    spool.seek(0)
    for _ in range(total):
        start = spool.tell()
        number, cells = pickle.load(spool)
        reader = partial(_refuse, cells) if isinstance(cells, Fault) else partial(layout.read, cells)
        yield Row(number, reader, name, size=spool.tell() - start)


def _refuse(fault: Fault) -> Submission:
    raise InputError([Problem("", fault.cause)])
