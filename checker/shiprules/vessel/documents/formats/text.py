"""Reads CSV, Markdown and plain text."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from io import StringIO

from shiprules.vessel.documents.formats.cells import Cell, Row, Sheet, grid_row, tidy, within_limit
from shiprules.vessel.documents.formats.limits import DocumentRefusedError

_LONGEST_LINE = 20_000
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\n')
_RULE = re.compile(r"[\s|:+=_*─-╿-]*")
_STRUCK_OUT = re.compile(r"~~[^~]*~~")
_MARKUP = re.compile(r"\*\*|(?<!_)__(?!_)|`|<br ?/?>|^ {0,8}(?:#{1,6}|[-*+•>]) ")
_PHRASE = re.compile(r"\S+(?:[^\S\t]\S+)*")


def text_sheets(text: str, suffix: str) -> list[Sheet]:
    if declared := _DECLARED_DELIMITER.match(text):
        text = text[declared.end() - 1 :]
    if delimiter := declared[1] if declared else _delimiter(text, suffix):
        return [Sheet("", within_limit(_delimited_rows(text, delimiter)))]
    lines = (line.rstrip("\n")[:_LONGEST_LINE] for line in StringIO(text))
    rows = (line_cells(_without_markup(line), f"line {number}") for number, line in enumerate(lines, 1))
    return [Sheet("", within_limit(rows))]


def line_cells(line: str, place: str) -> Row:
    """Bars and tabs separate the cells of a table. Otherwise two spaces or more separate cells."""
    if _RULE.fullmatch(line):
        return []
    if "|" in line or "│" in line:
        return grid_row(line.replace("│", "|").strip().removeprefix("|").split("|"), place)
    if "\t" in line:
        return grid_row(line.split("\t"), place)
    return [Cell(text, *match.span(), place) for match in _PHRASE.finditer(line) if (text := tidy(match[0]))]


def _without_markup(line: str) -> str:
    return _MARKUP.sub(lambda match: " " * match[0].startswith("<"), _STRUCK_OUT.sub("", line))


def _delimiter(text: str, suffix: str) -> str | None:
    """The delimiter that splits most lines into the same number of cells."""
    if suffix == ".md":
        return None
    head = [line[:_LONGEST_LINE] for line in text[: 50 * _LONGEST_LINE].split("\n", 50)[:50] if line.strip()]
    is_table = suffix in (".csv", ".tsv")
    scores = {}
    for delimiter in "\t;|," if is_table else "\t;,":
        widths = Counter(len(next(csv.reader([line], delimiter=delimiter))) for line in head)
        split = [lines for width, lines in widths.items() if width > 1]
        separates = delimiter != "," or _commas_separate(head, is_table)
        if split and separates and (is_table or max(split) >= max(2, 0.8 * len(head))):
            scores[delimiter] = sum(split) / (2 if delimiter == "," else 1)
    return max(scores, key=scores.__getitem__, default=None)


def _commas_separate(lines: list[str], is_table: bool) -> bool:
    """Commas belong to the text if its lines are `label: value`, or if they all stand in numbers or sentences."""
    if sum(bool(re.match(r"[^,:]+: [^,]", line)) for line in lines) > len(lines) / 2:
        return False
    return any(re.search(r"\D,|,\D" if is_table else r"\D,\S|\d,[^\d\s]", line) for line in lines)


def _delimited_rows(text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    try:
        for cells in reader:
            if any(cell.count("\n") > 1 and cell.count(delimiter) >= max(2, len(cells)) for cell in cells):
                raise csv.Error
            yield grid_row(cells, f"line {reader.line_num}")
    except csv.Error:
        raise DocumentRefusedError("open_quote", line=reader.line_num) from None
