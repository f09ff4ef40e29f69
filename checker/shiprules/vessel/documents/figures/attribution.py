"""Decides whose figure a bare label gives: the ship's, the main engine's, or that of something else."""

import re
from collections.abc import Iterator
from dataclasses import replace

from shiprules.vessel.documents.figures.figure import AT_A_DRAUGHT, ENGINE, ENGINE_COUNT, POWER, Figure, phrase
from shiprules.vessel.documents.figures.marks import is_label, marks_of, mentions, subject_of
from shiprules.vessel.documents.figures.periods import REPORT_YEAR
from shiprules.vessel.documents.figures.surroundings import Subject, other_ship_above, titles_above
from shiprules.vessel.documents.formats.cells import Row
from shiprules.vessel.labels.headings import Heading, read_heading
from shiprules.vessel.labels.units import Unit
from shiprules.vessel.labels.words import words_of

_OF_ANYTHING = ("hull.breadth_m", "hull.depth_m", "hull.length_oa_m", "hull.gross_tonnage", "hull.lightweight_t")
_OF_A_HULL = frozenset({"moulded", "overall", "loa"})
_NEAR_A_NAME = ("imo_number", "flag", "ship_type", "hull.length_oa_m", "hull.deadweight_t", "hull.gross_tonnage")
_ONE_OF_SEVERAL = re.compile(r"\b(?:[2-9]|port|starboard|stbd|левый|правый)\b", re.IGNORECASE)


def with_subject(text: str, unit: Unit | None, subject: Subject | None) -> Heading | None:
    """Read a label in the light of the subject above it. `Power` under `Main engine` is the main engine's."""
    heading = read_heading(text, unit)
    if subject is None or subject_of(text) in ("me", "ae"):
        return heading
    if heading is None:
        is_of_engine = subject.name == "me" and subject.is_near and "me" in words_of(subject.text)
        is_detail = words_of(text) & {"power", "rating", "number", "count"}
        return read_heading(f"me {text}", unit) if is_of_engine and is_detail else None
    if heading.path.startswith(ENGINE) and subject.name in ("ae", "machine") and ".limited_" not in heading.path:
        if subject.name == "ae" and subject.is_near and subject.is_title:
            return read_heading(f"ae {text}", unit)
        return replace(heading, doubt=phrase("doubt.other_subject", subject=subject.text))
    return heading


def attributed(figure: Figure, heading: Heading, subject: Subject | None, rows: list[Row], at: int) -> Iterator[Figure]:
    """The figure, with a doubt if it may not be this ship's own. Nothing if a vague label names something else."""
    near = subject if subject and subject.is_near else None
    if heading.vague and not _vague_label_holds(figure, near, rows, at):
        return
    title = next(titles_above(rows, at), "")
    if near and figure.path in _OF_ANYTHING and near.name in ("machine", "part") and not _is_firm(figure, near):
        figure = figure.doubted("other_subject", beside=True, subject=near.text)
    elif other := other_ship_above(rows, at):
        figure = _under(figure, other)
    elif figure.path in AT_A_DRAUGHT and not figure.explicit and _at_other_draught(title):
        figure = _under(figure, title)
    if figure.path == POWER and near and _ONE_OF_SEVERAL.search(near.text.lstrip("0123456789. ")):
        yield replace(figure, path=ENGINE_COUNT, value=None, text=near.text).doubted("several_engines")
    yield figure


def _under(figure: Figure, title: str) -> Figure:
    return figure.doubted("other_subject", beside=True, subject=title)


def _at_other_draught(title: str) -> bool:
    heading = read_heading(title)
    return "other_draught" in marks_of(title) or bool(heading and heading.doubt and mentions(title, "other_draught"))


def _is_firm(figure: Figure, subject: Subject) -> bool:
    """A label such as `Moulded breadth` is the ship's, unless it stands right under the title of something else."""
    return not subject.is_title and (not figure.path.endswith("_m") or bool(words_of(figure.label) & _OF_A_HULL))


def _vague_label_holds(figure: Figure, near: Subject | None, rows: list[Row], at: int) -> bool:
    if figure.path == "name":
        around = [cell.text for row in rows[max(0, at - 2) : at + 4] for cell in row[:8] if is_label(cell.text)]
        paths = {heading.path for heading in map(read_heading, around) if heading}
        is_heading_row = any("value_column" in marks_of(cell.text) for cell in rows[at])
        is_person = any("of_a_person" in marks_of(row[0].text) for row in rows[at + 1 : at + 2])
        return near is None and not is_heading_row and not is_person and not paths.isdisjoint(_NEAR_A_NAME)
    if figure.path == "ship_type":
        return near is None and (figure.value is not None or bool(figure.alternatives))
    if figure.path.endswith(".fuel"):
        return near is not None and (figure.value is not None or bool(figure.alternatives))
    if ".fuel_t." in figure.path:
        return figure.year is not None
    return figure.path not in ("hull.cargo_volume_m3", REPORT_YEAR) and (
        near is None or not figure.path.startswith("dates.")
    )
