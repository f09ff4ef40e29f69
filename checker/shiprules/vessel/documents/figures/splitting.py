"""Separates labels from values that share a cell, and joins labels that wrap onto a second line."""

import re
from itertools import pairwise

from shiprules.vessel.documents.figures.marks import is_label, marks_of, mentions, subject_of
from shiprules.vessel.documents.figures.numbers import is_quantity, read_quantity
from shiprules.vessel.documents.formats.cells import Cell, Row
from shiprules.vessel.labels.headings import LONGEST_LABEL, YEAR, read_heading

_SEPARATOR = re.compile(r"(?<![0-9]):|:(?![0-9])|=|(?: ?[.…_]){3,}|…")
_DASH = re.compile(r" [-–—] ")
_LIST_BREAK = re.compile(r"[;,] (?=[^\W\d])")
_BEFORE_NUMBER = re.compile(r" (?=[0-9])")
_MOST_SPLITS = 8


def split_row(row: Row) -> Row:
    cells = [part for cell in row for part in _split(cell)]
    for at in reversed(range(min(len(cells) - 1, _MOST_SPLITS))):
        cells[at : at + 2] = _two_pairs(cells[at], cells[at + 1])
    return cells


def _two_pairs(label: Cell, value: Cell) -> Row:
    """Read `GRT / NRT` with `29,700 / 12,100` as two pairs, unless a word may apply to both."""
    labels, values = ([half.strip() for half in cell.text.split("/", 2)] for cell in (label, value))
    if len(labels) != 2 or len(values) != 2 or not all(map(is_label, labels)) or not all(map(is_quantity, values)):
        return [label, value]
    if read_heading(label.text) or mentions(label.text, "other_draught") or "(" in label.text + value.text:
        return [label, value]
    return [cell._replace(text=x[half]) for half in (0, 1) for cell, x in ((label, labels), (value, values))]


def _split(cell: Cell) -> list[Cell]:
    parts = [cell.text] if cell.is_number else _parts(cell.text)
    if parts == [cell.text]:
        return [cell]
    cells, start, width = [], 0, (cell.right - cell.left) / len(cell.text)
    for part in parts:
        start = cell.text.find(part, start)
        left, start = cell.left + start * width, start + len(part)
        cells.append(cell._replace(text=part, left=left, right=cell.left + start * width))
    return cells


def _parts(text: str) -> list[str]:
    pieces = [piece.strip() for piece in _SEPARATOR.split(text, _MOST_SPLITS)]
    if len(pieces) == 1:
        items = [_label_and_number(item) for item in _LIST_BREAK.split(text, _MOST_SPLITS)]
        is_list = len(items) > 1 and all(len(item) == 2 for item in items)
        return [part for item in items for part in item] if is_list else _label_and_number(text)
    parts = [pieces[0]]
    for piece in pieces[1:-1]:
        if (pair := _value_and_label(piece)) is None:
            # It is not clear where the value ends, so it keeps its colon and will not be taken as it stands.
            return [part for part in (*parts, text[text.find(piece, len(pieces[0])) :].strip()) if part]
        parts += pair
    return [part for part in (*parts, pieces[-1]) if part]


def _label_and_number(text: str) -> list[str]:
    """Split `Length overall 118.02 m` and `Флаг — Россия`."""
    for gap in (*_DASH.finditer(text[:LONGEST_LABEL]), *list(_BEFORE_NUMBER.finditer(text[:LONGEST_LABEL]))[:3]):
        label, value = text[: gap.start()], text[gap.end() :]
        heading = read_heading(label)
        if heading is None or read_heading(text) or (heading.vague and not heading.year):
            continue
        if gap[0] == " " and (not is_quantity(value) or (YEAR.match(value) and "annual" in heading.path)):
            continue
        return [label, value]
    return [text]


def _value_and_label(text: str) -> list[str] | None:
    """Split the text between two colons into the value of one pair and the label of the next."""
    if not text or is_label(text):
        return [text]
    if breaks := list(_LIST_BREAK.finditer(text)):
        return [text[: breaks[-1].start()], text[breaks[-1].end() :]]
    if (quantity := read_quantity(text)) and re.match(r"[^\W\d]", quantity.rest):
        return [text.removesuffix(quantity.rest).strip(), quantity.rest]
    words = text.split(" ")
    for at in range(max(1, len(words) - 5), len(words)):
        if is_label(" ".join(words[at:])):
            return [" ".join(words[:at]), " ".join(words[at:])]
    return None


def join_wrapped_labels(rows: list[Row]) -> list[Row]:
    """A line that starts in lower case or with a bracket continues the label above it, if only one has a value."""
    title = None
    for upper, lower in pairwise(rows):
        if len(upper) == 1:
            title = upper[0]
        if not upper or not _continues(title or upper[0], lower[0]):
            title = None
        elif title and len(lower) > 1:
            text = f"{title.text} {lower[0].text}"
            if read_heading(text) or not (marks_of(title.text) or subject_of(title.text) == "me"):
                lower[0] = lower[0]._replace(text=text)
            # A title that names a field, such as "Deadweight", belongs to every line of the list below it.
            title = title if read_heading(title.text) else None
        elif len(upper) > 1 and len(lower) == 1 and len(lower[0].text.split()) <= 4:
            upper[0] = upper[0]._replace(text=f"{upper[0].text} {lower[0].text}")
            lower.clear()
    return [row for row in rows if row]


def _continues(first: Cell, second: Cell) -> bool:
    if mentions(first.text, "particulars") or len(first.text) + len(second.text) > LONGEST_LABEL:
        return False
    starts_small = second.text[0] == "(" or (second.text[0].islower() and first.text[0].isupper())
    return starts_small and first.in_grid == second.in_grid and first.left - 1 < second.left <= first.right
