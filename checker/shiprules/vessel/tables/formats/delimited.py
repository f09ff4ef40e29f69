"""Reads the rows of a CSV file and detects its delimiter."""

import csv
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import count, islice

from shiprules.vessel.read.phrases import phrase, refusal
from shiprules.vessel.tables.cells import Cells, RawRow, Unreadable
from shiprules.vessel.tables.columns.column_map import ColumnMap
from shiprules.vessel.tables.formats.text_lines import TextLines
from shiprules.vessel.tables.header import HEADER_WITHIN, Header, find_header, find_own_header

_DELIMITERS = ",;\t|"


def delimited_rows(lines: TextLines, column_map: ColumnMap) -> tuple[str, Header, Iterator[RawRow]]:
    """The delimiter, header and rows. The delimiter chosen is the one that gives the most known headings."""
    head = list(islice(lines, HEADER_WITHIN))
    headers = {each: header for each in _DELIMITERS if (header := find_header(_rows(head, each)))}
    delimiter = max(headers, key=lambda each: headers[each].known, default=None)
    if delimiter is None or column_map or not headers[delimiter].is_all_paths:
        headers = {each: header for each in _DELIMITERS if (header := find_own_header(_rows(head, each), column_map))}
        if not headers:
            raise refusal("table.no_header", rows=HEADER_WITHIN) if head else refusal("table.empty")
        delimiter = max(headers, key=lambda each: (headers[each].known, len(headers[each].headings)))
    return delimiter, headers[delimiter], _rows(lines, delimiter)


class _Feed:
    """Feeds lines to `csv.reader` and can put them back, so that an unclosed quote does not swallow later rows."""

    def __init__(self, lines: Iterable[str | Unreadable]) -> None:
        self._lines = iter(lines)
        self.put_back: deque[str | Unreadable] = deque()
        self.taken: list[str | Unreadable] = []

    def __iter__(self) -> "_Feed":
        return self

    def __next__(self) -> str:
        line = self.put_back.popleft() if self.put_back else next(self._lines)
        self.taken.append(line)
        if isinstance(line, Unreadable):
            raise csv.Error
        return line


def _rows(lines: Iterable[str | Unreadable], delimiter: str) -> Iterator[RawRow]:
    feed = _Feed(lines)
    reader = csv.reader(feed, delimiter=delimiter, skipinitialspace=True, strict=True)
    for number in count(1):
        feed.taken.clear()
        try:
            cells = next(reader)
            if len(feed.taken) > 1 and _swallowed_a_row(feed.taken, cells, delimiter):
                raise csv.Error
        except StopIteration:
            return
        except csv.Error:
            feed.put_back.extendleft(reversed(feed.taken[1:]))
            yield number, _parse_single_line(feed.taken[0], delimiter)
        else:
            yield number, [cell.strip() for cell in cells]


def _swallowed_a_row(lines: list[str | Unreadable], cells: Cells, delimiter: str) -> bool:
    """Whether two stray quotes joined separate rows: the first and last line each have a full row's delimiters."""
    return len(cells) > 2 and all(str(line).count(delimiter) >= len(cells) - 1 for line in (lines[0], lines[-1]))


def _parse_single_line(line: str | Unreadable, delimiter: str) -> Cells | Unreadable:
    """Parse one line that the strict reader rejected. It is usable if its quotes pair up, as in `"Volga" 27`."""
    if isinstance(line, Unreadable):
        return line
    if line.count('"') % 2:
        return Unreadable(phrase("row.open_quote"))
    with suppress(csv.Error):
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    return Unreadable(phrase("row.long_cell", most=csv.field_size_limit()))
