"""Rebuilds the lines of a PDF from the positions of its letters, and splits them into cells at wide gaps."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from io import BytesIO
from itertools import islice
from typing import Any

from pdfminer.converter import PDFPageAggregator
from pdfminer.layout import LTChar, LTContainer
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage

from shiprules.vessel.documents.formats.cells import SUPERSCRIPTS, Cell, Row, Sheet, cell_count, tidy, within_limit
from shiprules.vessel.documents.formats.limits import MAX_PAGES, DocumentRefusedError

_INVISIBLE_MODE = 3
# Distances are in units of the font's size.
_WORD_GAP, _NUMBER_GAP, _CELL_GAP, _SAME_LINE = 0.15, 0.45, 0.8, 0.5


@dataclass(slots=True)
class _Run:
    """Letters that follow each other on one line."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    overprinted: bool = False

    def take(self, other: "_Run") -> bool:
        """Add `other` to the end, if it continues this run."""
        size = max(self.size, other.size)
        gap = (other.left - self.right) / size
        between_digits = self.text[-1].isdigit() and other.text[0].isdigit()
        if abs(other.baseline - self.baseline) > _SAME_LINE * size or self.text.endswith("  "):
            return False
        if not -0.3 < gap < (_NUMBER_GAP if between_digits else _CELL_GAP):
            return False
        raised = other.size < 0.9 * self.size and other.baseline > self.baseline + 0.15 * size
        space = " " if gap > _WORD_GAP and not self.text.endswith(" ") else ""
        self.text += space + (other.text.translate(SUPERSCRIPTS) if raised else other.text)
        if not other.text.isspace():
            self.right, self.size = other.right, size
        return True


class _VisibleText(PDFPageAggregator):
    """Leaves out the invisible text that character recognition lays over a scan, whose digits cannot be trusted."""

    def render_string(self, textstate: Any, *rest: Any) -> None:
        if textstate.render != _INVISIBLE_MODE:
            super().render_string(textstate, *rest)

    def paint_path(self, *arguments: Any) -> None:
        """Drawings are not needed, and take most of the time."""


def pdf_sheets(content: bytes) -> list[Sheet]:
    try:
        pages = list(islice(PDFPage.get_pages(BytesIO(content)), MAX_PAGES + 1))
    except PDFEncryptionError:
        raise DocumentRefusedError("encrypted") from None
    if len(pages) > MAX_PAGES:
        raise DocumentRefusedError("pages", most=MAX_PAGES)
    resources = PDFResourceManager()
    device = _VisibleText(resources)
    whole = Sheet("", [])  # A section or a table goes on from one page to the next.
    for number, page in enumerate(pages, 1):
        PDFPageInterpreter(resources, device).process_page(page)
        rows = (_cells(line, f"page {number}") for line in _lines(_runs(_letters(device.get_result()))))
        whole.rows.extend(within_limit(rows, cell_count([whole])))
    if not whole.rows:
        raise DocumentRefusedError("scan" if pages else "damaged")
    return [whole]


def _letters(container: Iterable[Any]) -> Iterator[_Run]:
    for item in container:
        if isinstance(item, LTContainer):
            yield from _letters(item)
        elif isinstance(item, LTChar) and item.size > 0 and abs(item.matrix[1]) < 0.05 * item.matrix[0]:
            text = item.get_text()
            yield _Run(
                "\ufffd" if text.startswith("(cid:") else text or " ", item.x0, item.x1, item.matrix[5], item.size
            )


def _runs(letters: Iterable[_Run]) -> list[_Run]:
    runs: list[_Run] = []
    for letter in letters:
        if not (runs and runs[-1].take(letter)) and not letter.text.isspace():
            runs.append(letter)
    return runs


def _lines(runs: list[_Run]) -> list[list[_Run]]:
    lines: list[list[_Run]] = []
    for run in sorted(runs, key=lambda run: -run.baseline):
        first = lines[-1][0] if lines else None
        if first and first.baseline - run.baseline <= _SAME_LINE * min(first.size, run.size):
            lines[-1].append(run)
        else:
            lines.append([run])
    return lines


def _cells(line: list[_Run], place: str) -> Row:
    joined: list[_Run] = []
    for run in sorted(line, key=lambda run: run.left):
        last = joined[-1] if joined else None
        if last and last.take(run):
            continue
        if last and run.left < last.right - 0.3 * run.size:
            if run.text.strip() == last.text.strip():  # Printed twice, to look bold.
                continue
            last.overprinted = run.overprinted = True
        joined.append(run)
    return [Cell(text, x.left, x.right, place, overprinted=x.overprinted) for x in joined if (text := tidy(x.text))]
