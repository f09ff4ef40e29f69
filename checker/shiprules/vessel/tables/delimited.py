"""The rows of a CSV file, whichever delimiter it uses."""

import csv
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import count, islice

from shiprules.vessel.read.phrases import phrase, refusal
from shiprules.vessel.tables.cells import Cells, Fault, RawRow
from shiprules.vessel.tables.header import HEADER_WITHIN, Header, find_header
from shiprules.vessel.tables.text_lines import TextLines

_DELIMITERS = ",;\t|"


def delimited_rows(lines: TextLines) -> tuple[str, Header, Iterator[RawRow]]:
    """The delimiter is the one that makes the best header."""
    head = list(islice(lines, HEADER_WITHIN))
    headers = {each: header for each in _DELIMITERS if (header := find_header(_rows(head, each)))}
    if not headers:
        raise refusal("table.no_header", rows=HEADER_WITHIN) if head else refusal("table.empty")
    delimiter = max(headers, key=lambda each: headers[each].known)
    return delimiter, headers[delimiter], _rows(lines, delimiter)


class _Feed:
    """Lines for `csv.reader`, which can be put back: a quote left open must not swallow the rows below it."""

    def __init__(self, lines: Iterable[str | Fault]) -> None:
        self._lines = iter(lines)
        self.put_back: deque[str | Fault] = deque()
        self.taken: list[str | Fault] = []

    def __iter__(self) -> "_Feed":
        return self

    def __next__(self) -> str:
        line = self.put_back.popleft() if self.put_back else next(self._lines)
        self.taken.append(line)
        if isinstance(line, Fault):
            raise csv.Error
        return line


def _rows(lines: Iterable[str | Fault], delimiter: str) -> Iterator[RawRow]:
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
            yield number, _alone(feed.taken[0], delimiter)
        else:
            yield number, [cell.strip() for cell in cells]


def _swallowed_a_row(lines: list[str | Fault], cells: Cells, delimiter: str) -> bool:
    """Two stray quotes can pair up. Then each of the lines has a whole row's delimiters, unlike a cell's own lines."""
    return len(cells) > 2 and all(str(line).count(delimiter) >= len(cells) - 1 for line in (lines[0], lines[-1]))


def _alone(line: str | Fault, delimiter: str) -> Cells | Fault:
    """A line that the strict reader refused is still usable if its quotes pair up, as in `"Volga" 27`."""
    if isinstance(line, Fault):
        return line
    if line.count('"') % 2:
        return Fault(phrase("row.open_quote"))
    with suppress(csv.Error):
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    return Fault(phrase("row.long_cell", most=csv.field_size_limit()))
