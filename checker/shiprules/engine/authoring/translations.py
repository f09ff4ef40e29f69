"""Keeps the gettext catalogues in step with the texts of the built-in rules, the vessel fields and the wording."""

import re
from collections.abc import Iterator, Mapping
from io import BytesIO
from pathlib import Path
from string import Formatter

from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

from shiprules.common.errors import Problem
from shiprules.common.system.files import FileKind, head_of, write_whole
from shiprules.common.translations import MessageId
from shiprules.engine.authoring.texts import SourceText
from shiprules.language.syntax.expressions import Place
from shiprules.language.syntax.messages import Wording

_HEADER = "# The texts of shiprules and of its built-in rules. `make translations` adds new ones and removes old ones."
_CATALOGUE = FileKind("catalogue", lambda path: b'msgid ""' in head_of(path))


def read_catalogue(path: Path) -> Catalog:
    """An empty catalogue if the file does not exist yet."""
    if not path.exists():
        return Catalog(path.stem, project="shiprules", header_comment=_HEADER, fuzzy=False)
    with path.open("rb") as stream:
        return read_po(stream, abort_invalid=True)


def update_catalogue(path: Path, texts: list[SourceText], added: Mapping[MessageId, str] | None = None) -> None:
    """Give each text an entry, keep its translation or take it from `added`, and drop the entries of other texts."""
    old, added = read_catalogue(path), added or {}
    new = Catalog(path.stem, header_comment=old.header_comment, fuzzy=False)
    new.mime_headers = old.mime_headers
    first_uses = {text.id: text for text in reversed(texts) if not text.is_inline}
    for key, text in sorted(first_uses.items(), key=lambda item: (item[0].context or "", item[0].english)):
        before = old.get(key.english, key.context)
        translation = added.get(key) or (before.string if before else "")
        if translation or text.needs_translation:
            entry = new.add(key.english, translation, [(text.file, 0)], context=key.context)
            entry.user_comments = before.user_comments if before else []
            # Babel guesses format flags from % and braces, which would make editors check for Python's formats.
            entry.flags = {"fuzzy"} if before and before.fuzzy and key not in added else set()
    content = BytesIO()
    write_po(content, new, width=120, include_lineno=False)
    write_whole(path, content.getvalue().rstrip() + b"\n", _CATALOGUE)


def catalogue_problems(path: Path, texts: list[SourceText]) -> Iterator[Problem]:
    """Translations that are missing, fuzzy, obsolete or have wrong placeholders."""
    catalogue, place = read_catalogue(path), Place(f"translations/{path.name}")
    entries = {MessageId(str(entry.id), entry.context): entry for entry in catalogue if entry.id}
    for text in texts:
        entry, shown = entries.get(text.id), f"{text.id.english[:60]!r} of {text.file}"
        if text.is_inline:
            yield Place(text.file).problem(f"{text.id.english[:60]!r} has inline Russian", "move it to the catalogue")
        elif not (entry and entry.string):
            if text.needs_translation:
                yield place.problem(f"no translation of {shown}", "run `make translations` and fill it in")
        elif entry.fuzzy:
            yield place.problem(f"the translation of {shown} is marked fuzzy", "check it and remove the mark")
        elif fault := _placeholder_fault(text, str(entry.string)):
            yield place.problem(f"in the translation of {shown}, {fault}")
    unused = entries.keys() - {text.id for text in texts}
    for english in sorted([*(key.english for key in unused), *(str(each.id) for each in catalogue.obsolete.values())]):
        yield place.problem(f"nothing uses {english[:60]!r}", "run `make translations`")


def _placeholder_fault(text: SourceText, translation: str) -> str | None:
    english = text.id.english
    try:
        if text.placeholders == "names":
            return None if _names(english) == _names(translation) else "the placeholders differ from the English"
        if text.placeholders == "expressions":
            # A translation may use other expressions, such as a port's Russian name. Lint checks their names.
            counts = {
                len({each.source for each in Wording(one, Place()).expressions}) for one in (english, translation)
            }
            return None if len(counts) == 1 else "the number of placeholders differs from the English"
    except ValueError as error:
        return f"a placeholder cannot be read: {error}"
    return "there is a placeholder, and this text takes none" if re.search("{.*}", translation) else None


def _names(source: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(source) if name is not None}
