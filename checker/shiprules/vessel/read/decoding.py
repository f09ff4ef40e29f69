"""Detects a file's encoding and decodes its text."""

import codecs
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import Text
from shiprules.vessel.code_pages import guess_code_page
from shiprules.vessel.read.phrases import phrase, refusal, shown

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
ZIP_SIGNATURE = b"PK\x03\x04"
_SIGNATURES = {ZIP_SIGNATURE: "file.zip", b"\xd0\xcf\x11\xe0": "file.old_office", b"%PDF-": "file.pdf"}
_NOT_FOR_FILES = frozenset({"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined"})
_HEAD = 4096


def decode(content: bytes, encoding: str | None) -> tuple[str, tuple[Text, ...]]:
    """The text with `\\n` for every line end, and a notice if its encoding had to be assumed."""
    name, notices = choose_encoding([content], encoding)
    try:
        text = content.decode(name)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(name, "replace").count("\n") + 1
        raise refusal("encoding.broken", line=line, encoding=name) from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n"), notices


def choose_encoding(chunks: Iterable[bytes], named: str | None) -> tuple[str, tuple[Text, ...]]:
    """The encoding of a file that is given in pieces, and a notice if it is a guess."""
    rest = iter(chunks)
    first = next(rest, b"")
    for signature, key in _SIGNATURES.items():
        if first.startswith(signature):
            raise refusal(key)
    if named is not None:
        return known_encoding(named), ()
    if marked := next((name for mark, name in _MARKS if first.startswith(mark)), None):
        return marked, ()
    head = first[:_HEAD]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 8:
        return "utf-16-be" if even > odd else "utf-16-le", ()
    code_page = guess_code_page(chain([first], rest))
    if code_page is None:
        return "utf-8", ()
    return code_page, (phrase("encoding.assumed", encoding=code_page),)


def known_encoding(name: str) -> str:
    with suppress(LookupError, ValueError):
        if codecs.lookup(name).name not in _NOT_FOR_FILES:
            "a".encode(name)  # Refuses codecs that are not for text, such as zip.
            return name
    raise InputError([Problem("encoding", phrase("encoding.unknown", found=shown(name)))])
