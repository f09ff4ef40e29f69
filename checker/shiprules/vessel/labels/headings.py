"""Reads a label or a column heading, such as `DWT (mt)` or `HFO 2025`, as a field with its unit and year."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import get_args

from shiprules.common.text import Text
from shiprules.common.wording import phrase
from shiprules.vessel.labels.units import Unit, read_unit
from shiprules.vessel.labels.words import filler, plain_words, vocabulary, words_of
from shiprules.vessel.read.normalise.spellings import choices_named
from shiprules.vessel.schema.choices import Fuel

ANNUAL_REPORT = "energy.annual_reports[0]"
"""Every path of an annual report starts with this. The caller gives each `Heading.year` its own index."""
LONGEST_LABEL = 120

_NUMBERING = re.compile(r"^\s*(?:\d{1,2}(?:\.\d{1,3})+[a-z]?\.?|\d{1,2}[.)])\s+")
YEAR = re.compile(r"(?<![\d.,])20\d\d(?![\d]|[.,]\d)")
_BRACKETS = re.compile(r"\((?:[^()]|\([^()]*\))*\)|\[[^\[\]]*\]")
_CARBON_FACTOR = re.compile(r"[(\[]\s*(?:cf\W*)?[1-3][.,]\d{2,3}\s*[)\]]", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Heading:
    path: str
    """The field that the label names or, if there is a `doubt`, the likeliest of the `candidates`."""
    unit: Unit | None = None
    """The unit written in the label, if any. `unit.convert` gives a figure in the field's own unit."""
    year: int | None = None
    """The year written in the label of an annual report's field."""
    doubt: Text | None = None
    """Why the label cannot be taken for the field without asking. A heading with a doubt must not fill a field."""
    candidates: tuple[str, ...] = ()
    vague: bool = False
    """True for a label, such as `Name`, that names the field in a table of ships but may name anything elsewhere."""


@dataclass(frozen=True, slots=True)
class _Label:
    words: frozenset[str]
    allowed: frozenset[str]
    heading: Heading
    needs_unit: bool


@lru_cache(maxsize=8192)
def read_heading(text: str, unit: Unit | None = None) -> Heading | None:
    """What a label names, or None if it is not known. `unit` is a unit that stands apart from the label."""
    if len(text) > LONGEST_LABEL:
        return None
    text = without_numbering(text)
    years = set(YEAR.findall(text))
    if len(years) > 1:
        return None
    misfit = None
    for rest, written in with_and_without_unit(YEAR.sub(" ", text)):
        heading = _field(rest, written or unit) or _fuel_burnt(rest)
        if heading is None or (years and not heading.path.startswith(ANNUAL_REPORT)):
            continue
        heading = replace(heading, unit=written, year=int(min(years)) if years else None)
        if written is None or written.fits(heading.path):
            return heading
        doubt = phrase("labels", "wrong_unit", unit=written.name)
        misfit = misfit or replace(heading, unit=None, doubt=doubt, candidates=(heading.path,))
    return misfit or _in_two_languages(text, unit)


def _in_two_languages(text: str, unit: Unit | None) -> Heading | None:
    """A label such as `Дедвейт, т / Deadweight, t`."""
    halves = {read_heading(half, unit) for half in text.split(" / ")} if text.count(" / ") == 1 else set()
    return halves.pop() if len(halves) == 1 else None


def without_numbering(text: str) -> str:
    """A questionnaire's label without its number, such as `1.27`."""
    return _NUMBERING.sub("", text)


def with_and_without_unit(text: str) -> Iterator[tuple[str, Unit | None]]:
    """Each way to take a unit off a label, from brackets or from its end; last, the whole label with no unit."""
    for match in _BRACKETS.finditer(text):
        if unit := read_unit(match[0].removeprefix("(in ")):
            yield f"{text[: match.start()]} {text[match.end() :]}", unit
    words = plain_words(text)
    for length in range(min(4, len(words) - 1), 0, -1):
        is_repeated = length > 1 and len(set(words[-length:])) == 1  # "(m), m" is not millimetres.
        if not is_repeated and (unit := read_unit(" ".join(words[-length:]))):
            yield " ".join(words[:-length]), unit
    yield text, None


def _field(text: str, unit: Unit | None) -> Heading | None:
    words = words_of(text)
    matches = [
        label
        for label in _labels()
        if label.words <= words <= label.allowed and (not label.needs_unit or (unit and unit.fits(label.heading.path)))
    ]
    best = max(matches, key=lambda x: (len(x.words), x.heading.doubt is None, not x.heading.vague), default=None)
    return best.heading if best else None


def _fuel_burnt(text: str) -> Heading | None:
    """A fuel's name as the label of a year's consumption."""
    beside = filler() | set(vocabulary("labels")["fuel_burnt"])
    words = plain_words(_CARBON_FACTOR.sub(" ", text))
    name = [word for word in words if not words_of(word) <= beside]
    if not name or len(name) > 6:
        return None
    vague = "consumption" not in words_of(text)
    # The name may be followed by its abbreviation, as in "Heavy fuel oil (HFO)", or by the word "fuel".
    splits = [[name], *([name[:at], name[at:]] for at in range(1, len(name)))]
    for parts in splits:
        names = [each for each in map(" ".join, parts) if words_of(each) != {"fuel"}]
        meanings = {choices_named(each, get_args(Fuel)) for each in names}
        if len(meanings) == 1 and (fuels := meanings.pop()):
            paths = tuple(f"{ANNUAL_REPORT}.fuel_t.{fuel}" for fuel in fuels)
            if len(paths) == 1:
                return Heading(paths[0], vague=vague)
            return Heading(paths[-1], doubt=phrase("labels", "which_fuel"), candidates=paths, vague=vague)
    return None


@cache
def _labels() -> list[_Label]:
    labels = []
    for entry in vocabulary("labels")["fields"]:
        firm, vague, with_unit = (entry.get(key, []) for key in ("labels", "vague", "with_unit"))
        texts = dict.fromkeys([*firm, *vague, *with_unit])
        allowed = filler().union(*map(words_of, [*texts, *entry.get("with", ())]))
        heading = Heading(entry["path"])
        if "doubt" in entry:
            candidates = (entry["path"], *entry.get("or", ()))
            heading = replace(heading, doubt=phrase("labels", entry["doubt"]), candidates=candidates)
        labels += [
            _Label(words_of(text), allowed, replace(heading, vague=text in vague), text in with_unit) for text in texts
        ]
    return labels
