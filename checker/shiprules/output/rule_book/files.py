"""Recognises an earlier rule book, which is the only kind of file that a rule book may replace."""

import logging
from pathlib import Path

from shiprules.common.system.files import FileKind, head_of
from shiprules.common.text import LANGUAGES
from shiprules.common.wording import say

GENERATOR = "The rule book of shiprules"
"""It must not begin as a report's does, or a report could replace a rule book."""


def _is_html_book(path: Path) -> bool:
    return f'<meta name="generator" content="{GENERATOR}">'.encode() in head_of(path)


def _is_pdf_book(path: Path) -> bool:
    """The title is the one mark that both printers carry over from the page."""
    if not head_of(path).startswith(b"%PDF-"):
        return False
    from pypdf import PdfReader

    logging.getLogger("pypdf").addHandler(logging.NullHandler())
    with path.open("rb") as file:
        try:
            metadata = PdfReader(file).metadata
            title = str(metadata and metadata.title)
        except MemoryError:
            raise
        except Exception:  # A damaged PDF makes pypdf raise errors of every kind.
            return False
    return any(title.endswith(f" — {say('rule_book', 'title', lang)}") for lang in LANGUAGES)


BOOK_KINDS = {"pdf": FileKind("pdf_book", _is_pdf_book), "html": FileKind("html_book", _is_html_book)}
