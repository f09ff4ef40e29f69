"""Drafts vessel files from documents on disk, or from uploaded bytes."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import LANGUAGES, Language, Text, printable
from shiprules.common.wording import phrase
from shiprules.vessel.documents.formats.limits import MAX_DOCUMENT_BYTES as MAX_DOCUMENT_BYTES
from shiprules.vessel.read.reading import reading_file

DraftData = dict[str, Any]
"""One ship's draft: its `vessel`, `sources` and `doubts`."""
FilePath = str | PathLike[str]


def import_documents(
    paths: FilePath | Iterable[FilePath], *, lang: Language = "en", encoding: str | None = None
) -> DraftData | list[DraftData]:
    """Draft a vessel file from documents: `{"vessel": …, "sources": …, "doubts": …}`, or a list for several ships."""
    drafts = import_uploads(read_documents(paths), lang=lang, encoding=encoding)
    return drafts[0] if len(drafts) == 1 else drafts


def import_uploads(
    documents: Iterable[tuple[str, bytes]], *, lang: Language = "en", encoding: str | None = None
) -> list[DraftData]:
    """One draft for each ship in the documents, which are given by name and content. Nothing is stored."""
    from shiprules.vessel.documents.importing import Document, draft_vessels

    if lang not in LANGUAGES:
        raise InputError([Problem("lang", Text(f"choose from {', '.join(LANGUAGES)}"))])
    return [draft.to_dict(lang) for draft in draft_vessels((Document(*each) for each in documents), encoding)]


def read_documents(paths: FilePath | Iterable[FilePath]) -> list[tuple[str, bytes]]:
    documents, problems = [], []
    for path in map(Path, [paths] if isinstance(paths, (str, PathLike)) else paths):
        name = printable(str(path))
        try:
            with reading_file(name):
                documents.append((name, _content(path)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return documents


def _content(path: Path) -> bytes:
    if path.is_dir():
        raise InputError([Problem("", phrase("documents", "refused.folder"))])
    if "\0" in str(path):
        raise FileNotFoundError
    with path.open("rb") as file:
        return file.read(MAX_DOCUMENT_BYTES + 1)
