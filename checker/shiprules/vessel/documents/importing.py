"""The entry point of importing: takes documents as bytes, and returns a draft for each ship in them."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import PurePath

from shiprules.common.errors import InputError, Problem
from shiprules.vessel.documents.conditions.reading import read_conditions
from shiprules.vessel.documents.drafts.draft import Draft, draft_of
from shiprules.vessel.documents.drafts.ships import Ship, merge, ships_of
from shiprules.vessel.documents.figures.document import read_contents
from shiprules.vessel.documents.figures.figure import phrase
from shiprules.vessel.documents.formats.cells import tidy
from shiprules.vessel.documents.formats.limits import DocumentRefusedError
from shiprules.vessel.documents.formats.opening import open_document
from shiprules.vessel.read.reading import reading_file


@dataclass(frozen=True, slots=True)
class Document:
    name: str
    content: bytes


def draft_vessels(documents: Iterable[Document], encoding: str | None = None) -> list[Draft]:
    """If any document cannot be read, the error lists each of them, and nothing is drafted."""
    ships, problems = [], []
    for document in documents:
        try:
            with reading_file(document.name):
                ships.append(_ships(document, encoding))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    if not ships:
        raise InputError([Problem("", phrase("refused.no_documents"))])
    return [draft_of(ship) for ship in merge(ships)]


def _ships(document: Document, encoding: str | None) -> list[Ship]:
    try:
        sheets = open_document(document.content, document.name, encoding)
        file = tidy(PurePath(document.name).name)
        return ships_of(read_contents(sheets), read_conditions(sheets), file) or [Ship(file, [])]
    except DocumentRefusedError as refused:
        raise InputError([Problem("", phrase(f"refused.{refused.key}", **refused.facts))]) from None
