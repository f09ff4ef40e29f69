"""Reads the paragraphs and tables of a Word document as they are shown, with tracked changes accepted."""

from collections.abc import Iterator
from io import BytesIO
from itertools import count
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from shiprules.vessel.documents.formats.cells import SUPERSCRIPTS, Row, Sheet, grid_row, within_limit
from shiprules.vessel.documents.formats.text import line_cells

WORD_PART = "word/document.xml"
_NOT_SHOWN = frozenset({"del", "moveFrom", "Fallback", "pPr", "txbxContent"})
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_MOST_COLUMNS = 64


def word_sheets(content: bytes) -> list[Sheet]:
    with ZipFile(BytesIO(content)) as archive:
        root = fromstring(archive.read(WORD_PART))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return [Sheet("", within_limit(_rows(root, count(1), count(1))))]


def _rows(parent: Element, paragraphs: Iterator[int], tables: Iterator[int]) -> Iterator[Row]:
    for block in _nearest(parent, "p", "tbl"):
        if block.tag == "p":
            place = f"paragraph {next(paragraphs)}"
            yield from (line_cells(line, place) for line in _text(block).split("\n"))
            for box in _nearest(block, "txbxContent"):
                yield from _rows(box, paragraphs, tables)
            continue
        table = next(tables)
        for number, row in enumerate(_nearest(block, "tr"), 1):
            yield from _table_row(row, f"table {table}, row {number}")
            for cell in _nearest(row, "tc"):
                if cell.find("tbl") is not None:
                    yield from _rows(cell, paragraphs, tables)


def _table_row(row: Element, place: str) -> Iterator[Row]:
    """A row whose cells all have the same number of lines is a list, and gives one row for each line."""
    columns: list[list[str]] = [[]] * _number(row, "trPr/gridBefore", 0)
    for cell in _nearest(row, "tc"):
        text = "" if cell.find("tbl") is not None else "\n".join(map(_text, _nearest(cell, "p")))
        columns += [text.strip().splitlines(), *[[]] * (_number(cell, "tcPr/gridSpan", 1) - 1)]
    lengths = {len(lines) for lines in columns if lines}
    if len(lengths) == 1 and any(line[:1].isdigit() or ":" in line for lines in columns for line in lines[1:]):
        for at in range(lengths.pop()):
            yield grid_row((lines[at] if lines else "" for lines in columns), place)
    else:
        yield grid_row(map(" ".join, columns), place)


def _nearest(parent: Element, *tags: str) -> Iterator[Element]:
    """The outermost elements with these tags, looking through wrappers such as content controls."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _NOT_SHOWN:
            yield from _nearest(child, *tags)


def _text(paragraph: Element) -> str:
    text = ""
    for run in _nearest(paragraph, "r"):
        if not any(
            _setting(run, f"rPr/{mark}") not in (None, "0", "false") for mark in ("strike", "dstrike", "vanish")
        ):
            letters = "".join(part.text or "" if part.tag == "t" else _CHARACTERS.get(part.tag, "") for part in run)
            text += letters.translate(SUPERSCRIPTS) if _setting(run, "rPr/vertAlign") == "superscript" else letters
    return text


def _setting(element: Element, path: str) -> str | None:
    found = element.find(path)
    return None if found is None else next(iter(found.attrib.values()), "")


def _number(element: Element, path: str, default: int) -> int:
    return min(int(_setting(element, path) or default), _MOST_COLUMNS)
