"""Tells a document's format from its content, and reads it or says why it cannot be read."""

import re
from io import BytesIO
from pathlib import PurePath
from zipfile import ZipFile

from shiprules.vessel.documents.formats.cells import Sheet
from shiprules.vessel.documents.formats.limits import MAX_DOCUMENT_BYTES, MAX_UNPACKED_BYTES, DocumentRefusedError
from shiprules.vessel.documents.formats.separate_process import BinaryFormat, parse_separately
from shiprules.vessel.documents.formats.text import text_sheets
from shiprules.vessel.documents.formats.word import WORD_PART
from shiprules.vessel.read.decoding import ZIP_SIGNATURE, decode
from shiprules.vessel.read.limits import MB

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8|II\*\x00|MM\x00\*|RIFF....WEBP|....ftyp|AT&TFORM", re.DOTALL)
_ARCHIVE = re.compile(rb"Rar!|7z\xbc\xaf|\x1f\x8b")
_WEB_PAGE = re.compile(r"\s*<(?:!doctype|html|\?xml|table|head|body|meta)\b", re.IGNORECASE)
_VESSEL_SUFFIXES = (".json", ".jsonl", ".yaml", ".yml")


def open_document(content: bytes, name: str, encoding: str | None = None) -> list[Sheet]:
    if len(content) > MAX_DOCUMENT_BYTES:
        raise DocumentRefusedError("bytes", most=MAX_DOCUMENT_BYTES // MB)
    if kind := _binary_format(content):
        return parse_separately(kind, content)
    suffix = PurePath(name).suffix.lower()
    text, _ = decode(content, encoding)
    if not text.strip():
        raise DocumentRefusedError("empty")
    if "\0" in text:
        raise DocumentRefusedError("other_format")
    if text.startswith("{\\rtf"):
        raise DocumentRefusedError("other_text_format")
    if _WEB_PAGE.match(text):
        raise DocumentRefusedError("web_page")
    if suffix in _VESSEL_SUFFIXES or text.lstrip().startswith("{"):
        raise DocumentRefusedError("vessel_file")
    return text_sheets(text, suffix)


def _binary_format(content: bytes) -> BinaryFormat | None:
    if content.startswith(ZIP_SIGNATURE):
        return _zipped_format(content)
    if content.startswith(_OLD_OFFICE):
        # Such a file lists the names of its parts in UTF-16.
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise DocumentRefusedError("encrypted")
        if "WordDocument".encode("utf-16-le") in content:
            raise DocumentRefusedError("other_text_format")
        return "workbook"
    if b"%PDF-" in content[:1024]:
        return "pdf"
    if _PICTURE.match(content):
        raise DocumentRefusedError("scan")
    if _ARCHIVE.match(content):
        raise DocumentRefusedError("archive")
    return None


def _zipped_format(content: bytes) -> BinaryFormat:
    try:
        with ZipFile(BytesIO(content)) as archive:
            sizes = {part.filename: part.file_size for part in archive.infolist()}
            media_type = archive.open("mimetype").read(100) if "mimetype" in sizes else b""
    except Exception:  # zipfile reports damage with errors of many types.
        raise DocumentRefusedError("damaged") from None
    if sum(sizes.values()) > MAX_UNPACKED_BYTES:
        raise DocumentRefusedError("unpacked", most=MAX_UNPACKED_BYTES // MB)
    if WORD_PART in sizes:
        return "word"
    if b"spreadsheet" in media_type or any(name.startswith("xl/") for name in sizes):
        return "workbook"
    if media_type.endswith(b".text"):
        raise DocumentRefusedError("other_text_format")
    is_document = media_type or "[Content_Types].xml" in sizes or any(name.endswith(".iwa") for name in sizes)
    raise DocumentRefusedError("other_format" if is_document else "archive")
