"""Interprets a fleet table's column heading, using the group title above it and the heading to its left."""

import re
from dataclasses import replace
from functools import cache

from shiprules.common.errors import nearest
from shiprules.vessel.labels.headings import ANNUAL_REPORT, LONGEST_LABEL, YEAR, Heading, read_heading
from shiprules.vessel.labels.headings import with_and_without_unit as unit_readings
from shiprules.vessel.labels.units import Unit, read_unit
from shiprules.vessel.labels.words import plain_words, vocabulary, word_pattern, words_of
from shiprules.vessel.read.normalise.spellings import choices_named, why_unclear
from shiprules.vessel.read.phrases import InvalidValueError
from shiprules.vessel.schema.shapes import vessel_shape
from shiprules.vessel.tables.columns.column_map import phrase
from shiprules.vessel.tables.columns.paths import field_path, starts_with_a_key

_FUEL_BURNT = f"{ANNUAL_REPORT}.fuel_t."
MAIN_ENGINE = "machinery.main_engines[0]."
_OF_ANY_ENGINE = tuple(MAIN_ENGINE + key for key in ("mcr_kw", "sfc_g_kwh", "fuel", "count"))
_WRITTEN_AS_A_PATH = re.compile(r"\w+(?:\.\w+|\[\w*\])+|[a-z]+(?:_[a-z]+)+", re.ASCII)


def read_in_place(heading: str, group: str, left: str) -> Heading | None:
    if group and (joined := read_heading(f"{group} {heading}")):
        return joined
    known = read_heading(heading)
    if known is None:
        return None
    if known.unit is None and (unit := unit_in(group)) and unit.fits(known.path):
        known = replace(known, unit=unit)
    if known.path.startswith(ANNUAL_REPORT):
        return _in_annual_group(known, group)
    if known.vague and _mentions(group, "subjects", "me", "ae", "machine", "part", "person"):
        return None
    of_another_engine = known.path in _OF_ANY_ENGINE and "me" not in words_of(heading)
    if of_another_engine and _mentions(group or left, "subjects", "ae", "machine"):
        return doubted(known, "whose_engine")
    is_figure = known.path.startswith(("hull.", "energy."))
    if is_figure and _mentions(group, "fleet_headings", "other_condition"):
        return doubted(known, "group", group=group)
    return known


def _in_annual_group(known: Heading, group: str) -> Heading | None:
    if _mentions(group, "fleet_headings", "not_burnt"):
        return None
    known = replace(known, year=known.year or year_in(group))
    is_part = _mentions(group, "fleet_headings", "part_of_year") or _mentions(group, "subjects", "me", "ae", "machine")
    return doubted(known, "part_of_year") if is_part or len(set(YEAR.findall(group))) > 1 else known


def doubted(known: Heading, reason: str, **facts: object) -> Heading:
    return known if known.doubt else replace(known, doubt=phrase(f"doubt.{reason}", **facts), candidates=(known.path,))


def as_unknown_fuel(text: str) -> Heading | None:
    """A doubt for a heading that is not understood but may hold fuel burnt, without which a CII would be too good."""
    if len(text) > LONGEST_LABEL or _mentions(text, "fleet_headings", "not_burnt"):
        return None
    fuels = vessel_shape().members["machinery"].members["auxiliary"].members["fuel"].choices
    words, unit = plain_words(text), unit_in(text)
    names = [*words, *(" ".join(words[at : at + 2]) for at in range(len(words) - 1))]
    named = [fuel for name in names if len(name) > 1 for fuel in choices_named(name, fuels)]
    if not named and not any(why_unclear(word, fuels) for word in words):
        is_tonnes_in_a_year = year_in(text) and unit and unit.converts_to == "t"
        if "total" in words_of(text) or not (is_tonnes_in_a_year or _mentions(text, "fleet_headings", "fuel")):
            return None
    candidates = tuple(_FUEL_BURNT + fuel for fuel in dict.fromkeys(named))
    return Heading(_FUEL_BURNT + "hfo", None, year_in(text), phrase("doubt.other_fuel"), candidates)


def misspelling(heading: str) -> InvalidValueError | None:
    """The error for a heading that is not understood, if it is so near a path or a label that it may be a slip."""
    if len(heading) <= LONGEST_LABEL and (corrected := _corrected(heading)) and (known := read_heading(corrected)):
        return InvalidValueError(phrase("misspelt", label=corrected, path=known.path), phrase("fix.misspelt"))
    first, *rest = re.split(r"[.\[]", heading.casefold())
    sections = vessel_shape().members
    is_section = first in sections and not rest
    is_path = _WRITTEN_AS_A_PATH.fullmatch(heading.casefold()) and nearest(
        first, sections, cutoff=0.7 if rest else 0.85
    )
    is_key = heading in _figure_keys() or ("_" in heading and nearest(heading, _figure_keys(), cutoff=0.9))
    if is_key or (not is_section and (is_path or (starts_with_a_key(heading) and rest and rest[0][:1].isalnum()))):
        try:
            field_path(heading)
        except InvalidValueError as error:
            return error
    return None


def _corrected(heading: str) -> str | None:
    """The heading with each unknown word replaced by a known one that differs from it by a letter or so."""
    words, known = plain_words(heading), _label_words()
    corrected = [
        word
        if word in known or len(word) < 4 or read_unit(word)
        else nearest(word, [x for x in known if x[0] == word[0] and abs(len(x) - len(word)) < 2], cutoff=0.8) or word
        for word in words
    ]
    # A plural is another word, not a slip.
    return (
        None if all(old in (new, new + "s") for old, new in zip(words, corrected, strict=True)) else " ".join(corrected)
    )


def unit_in(text: str) -> Unit | None:
    return next(unit_readings(YEAR.sub(" ", text[:LONGEST_LABEL])))[1]


def year_in(text: str) -> int | None:
    years = set(YEAR.findall(text))
    return int(years.pop()) if len(years) == 1 else None


def _mentions(text: str, section: str, *lists: str) -> bool:
    words = words_of(text[:LONGEST_LABEL])
    return any(_pattern(section, name).fullmatch(word) for name in lists for word in words)


@cache
def _pattern(section: str, name: str) -> re.Pattern[str]:
    return re.compile("|".join(map(word_pattern, vocabulary("labels")[section][name])))


@cache
def _label_words() -> list[str]:
    labels = vocabulary("labels")
    texts = [text for entry in labels["fields"] for key in ("labels", "vague", "with") for text in entry.get(key, ())]
    texts += [text for spellings in labels["words"].values() for text in spellings if "*" not in text]
    return sorted({word for text in texts for word in plain_words(text)})


@cache
def _figure_keys() -> list[str]:
    """Keys such as `mcr_kw`, which are a slip when written without the rest of their path."""
    sections = [vessel_shape().at(steps) for steps in (("hull",), ("energy",), ("machinery", "main_engines", 0))]
    return [key for section in sections if section for key in section.members if "_" in key]
