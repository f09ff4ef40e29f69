"""Looks up the product's own texts in the gettext catalogues under translations/, one for each language."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from shiprules.common.system.resources import data_folder


@dataclass(frozen=True, slots=True)
class MessageId:
    """What finds a text in a catalogue. Calling it with a language gives the translation, if there is one."""

    english: str
    context: str | None = None

    def __call__(self, lang: str) -> str | None:
        return translations(lang).get(self)


def catalogue_files() -> dict[str, Path]:
    """Each catalogue, by its language."""
    return {path.stem: path for path in sorted(data_folder("translations").glob("*.po"))}


@cache
def translations(lang: str) -> dict[MessageId, str]:
    """A catalogue is read when its first text is needed, so an English check reads none."""
    from babel.messages.pofile import read_po

    if (path := catalogue_files().get(lang)) is None:
        return {}
    with path.open("rb") as stream:
        entries = [entry for entry in read_po(stream) if entry.id and entry.string and not entry.fuzzy]
    return {MessageId(str(entry.id), entry.context): str(entry.string) for entry in entries}
