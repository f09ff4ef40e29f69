"""Recognises the titles and labels that are not fields, but tell how to read what stands near them."""

import re
from functools import cache, lru_cache

from shiprules.vessel.labels.headings import LONGEST_LABEL, YEAR, read_heading, with_and_without_unit, without_numbering
from shiprules.vessel.labels.units import Unit, read_unit
from shiprules.vessel.labels.words import filler, vocabulary, word_pattern, words_of


@lru_cache(maxsize=8192)
def marks_of(text: str) -> frozenset[str]:
    """The marks that the whole text spells, apart from a unit or a year."""
    if len(text) > LONGEST_LABEL:
        return frozenset()
    readings = {words_of(rest) - filler() for rest, _ in with_and_without_unit(YEAR.sub(" ", without_numbering(text)))}
    return frozenset(mark for words in readings for mark in _marks().get(words, ()))


def mentions(text: str, mark: str) -> bool:
    """Whether a short text holds the words of one of the mark's spellings, among others."""
    return len(text) <= LONGEST_LABEL and any(words <= words_of(text) for words in _spellings(mark))


def unit_in(text: str) -> Unit | None:
    """The unit that a cell holds. `DWT` is a unit after a figure, but a label in a cell of its own."""
    return None if read_heading(text) else read_unit(text)


def names_a_field(text: str) -> bool:
    """Like `read_heading`, but `MDO` is more likely a value than the heading of a year's consumption."""
    heading = read_heading(text)
    return heading is not None and not (
        heading.vague and ".fuel_t." in heading.path and not (heading.year or heading.unit)
    )


def is_label(text: str) -> bool:
    """True for a text that is certainly a label, and so is not the value of the label before it."""
    if text.endswith(":") or marks_of(text):
        return True
    heading = read_heading(text)
    return heading is not None and names_a_field(text) and not (heading.vague and heading.path == "name")


@lru_cache(maxsize=8192)
def subject_of(text: str) -> str | None:
    """The subject that a label or title names. The first in the list wins, so a ventilation engine is a machine."""
    words = " ".join(words_of(text)) if len(text) <= LONGEST_LABEL else ""
    return next((subject for subject, pattern in _subjects().items() if pattern.search(words)), None)


@lru_cache(maxsize=8192)
def is_detail(text: str) -> bool:
    """True for a label, such as `Maker` or `Output (kW)`, that goes on describing the subject above it."""
    details = filler() | set(vocabulary("labels")["details"])
    return any(words_of(rest) <= details for rest, _ in with_and_without_unit(without_numbering(text[:LONGEST_LABEL])))


@cache
def _spellings(mark: str) -> list[frozenset[str]]:
    return [words_of(spelling) - filler() for spelling in vocabulary("labels")["marks"][mark]]


@cache
def _marks() -> dict[frozenset[str], list[str]]:
    marks: dict[frozenset[str], list[str]] = {}
    for mark in vocabulary("labels")["marks"]:
        for words in _spellings(mark):
            marks.setdefault(words, []).append(mark)
    return marks


@cache
def _subjects() -> dict[str, re.Pattern[str]]:
    subjects = vocabulary("labels")["subjects"].items()
    return {subject: re.compile(rf"\b(?:{'|'.join(map(word_pattern, words))})\b") for subject, words in subjects}
