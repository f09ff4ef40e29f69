"""Matches a table's columns to fields. A column that is in doubt fills no field until the column map settles it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Literal

from shiprules.common.errors import Problem
from shiprules.common.paths import Steps, join_path, split_path
from shiprules.common.text import Text
from shiprules.vessel.labels.headings import ANNUAL_REPORT, YEAR, Heading
from shiprules.vessel.labels.units import Unit, shape_at
from shiprules.vessel.labels.words import filler, vocabulary, words_of
from shiprules.vessel.read.limits import MAX_PROBLEMS
from shiprules.vessel.read.phrases import InvalidValueError, shortened
from shiprules.vessel.read.phrases import phrase as reading_phrase
from shiprules.vessel.tables.cells import text_at
from shiprules.vessel.tables.columns.column_map import ColumnMap, Target, folded, phrase
from shiprules.vessel.tables.columns.headings import (
    MAIN_ENGINE,
    as_unknown_fuel,
    misspelling,
    read_in_place,
    unit_in,
    year_in,
)
from shiprules.vessel.tables.columns.paths import ColumnsByPath, is_note, path_or_none
from shiprules.vessel.tables.header import Header
from shiprules.vessel.tables.owner_cells import is_not_known, is_nothing

REPORTS: Steps = ("energy", "annual_reports")
_REPORT_YEAR = f"{ANNUAL_REPORT}.year"
_FIRST_REPORTING_YEAR = 2019
"""Ships have reported their fuel since this year, so a column with an earlier year holds something else."""

Status = Literal["path", "mapped", "understood", "doubt", "unknown", "left_out"]


@dataclass(slots=True)
class Match:
    """What was made of one column."""

    index: int
    label: str
    status: Status
    path: str = ""
    """The field that the column fills or, if it is in doubt, may fill."""
    unit: Unit | None = None
    year: int | None = None
    reason: Text | None = None
    candidates: tuple[str, ...] = ()
    vague: bool = False
    error: InvalidValueError | None = None
    """Set if the table cannot be checked until this heading is corrected or mapped."""

    @property
    def is_read(self) -> bool:
        return self.status in ("path", "mapped", "understood")

    @property
    def steps(self) -> Steps:
        return split_path(self.path) or ()

    @property
    def report(self) -> int | None:
        """The position of the annual report that the column belongs to."""
        steps = self.steps
        return int(steps[2]) if steps[:2] == REPORTS and len(steps) > 2 else None

    @property
    def is_fuel_burnt(self) -> bool:
        return self.report is not None and self.steps[3:4] == ("fuel_t",)

    def doubt(self, reason: str, **facts: object) -> None:
        self.status, self.reason, self.candidates = "doubt", phrase(f"doubt.{reason}", **facts), (self.path,)


@dataclass(slots=True)
class Matching:
    header: Header
    column_map: ColumnMap
    matches: list[Match]
    years: dict[int, int] = field(default_factory=dict)
    """The year of each annual report whose headings name one."""

    @property
    def is_owners(self) -> bool:
        """False for a table wholly under paths, which is read as strictly as a vessel file."""
        return bool(self.header.written)

    @property
    def name_column(self) -> int | None:
        """A table with no names, as the IMO's fuel reports are, names its ships by their IMO numbers."""
        paths = ("name", "imo_number") if self.is_owners else ("name",)
        return next((x.index for path in paths for x in self.matches if x.is_read and x.path == path), None)

    def problems(self) -> list[Problem]:
        """Why the table cannot be checked with these headings."""
        row = self.header.row
        problems = [
            Problem(shortened(each.label), each.error.cause, each.error.fix, None, row, each.index + 1)
            for each in self.matches
            if each.error
        ]
        if self.name_column is None:
            problems.append(Problem("name", reading_phrase("heading.no_name"), phrase("fix.map_name"), line=row))
        return problems[:MAX_PROBLEMS]


def match_columns(header: Header, column_map: ColumnMap) -> Matching:
    labels = header.labels()
    matches = [_match(header, index, label, column_map) for index, label in enumerate(labels) if label]
    matching = Matching(header, column_map, matches)
    if matching.is_owners:
        _doubt_units(matches)
        _doubt_annual_columns(matches, header)
        _number_reports(matching)
        _settle_rivals(matches)
    _refuse_duplicates(matches)
    return matching


def _match(header: Header, index: int, label: str, column_map: ColumnMap) -> Match:
    heading, group = header.headings[index], header.groups[index] if header.groups else ""
    if target := column_map.columns.get(folded(label)) or column_map.columns.get(folded(heading)):
        return _mapped(Match(index, label, "left_out"), target, heading, group)
    if is_note(heading):
        return Match(index, label, "left_out")
    steps = path_or_none(heading)
    # `Name` is both a path and an owner's word, which may stand under a group such as `Manager`.
    if steps and not (header.written and heading.title() == "Name" and heading != "name"):
        return Match(index, label, "path", join_path(steps))
    if known := read_in_place(heading, group, header.headings[index - 1] if index else ""):
        # "Built at" heads shipyards as well as dates.
        is_place = known.vague and known.path.startswith("dates.") and _holds_words(header, index)
        return Match(index, label, "unknown") if is_place else _from_heading(index, label, known)
    if error := None if steps else misspelling(heading):
        return Match(index, label, "doubt", reason=error.cause, error=error)
    return Match(index, label, "unknown")


def _holds_words(header: Header, index: int) -> bool:
    """Whether the column's first cells are words with no figure. A cell such as TBC may stand for one."""
    cells = [cell for row in header.first_rows if (cell := text_at(row, index)) and not is_not_known(cell)]
    return bool(cells) and not any(re.search("[0-9]", cell) or is_nothing(cell) for cell in cells)


def _from_heading(index: int, label: str, known: Heading) -> Match:
    status: Status = "doubt" if known.doubt else "understood"
    return Match(index, label, status, known.path, known.unit, known.year, known.doubt, known.candidates, known.vague)


def _mapped(match: Match, target: Target, heading: str, group: str) -> Match:
    """The map names the field. The heading still gives the unit and the year."""
    if target.steps is None:
        return match
    match.status, match.path = "mapped", join_path(target.steps)
    if match.report is not None:
        match.year = year_in(heading) or year_in(group)
    written, shape = unit_in(heading), shape_at(match.path)
    units = (target.unit, written, unit_in(group))
    match.unit = next((unit for unit in units if unit and unit.fits(match.path)), None)
    if written and not target.unit and shape and shape.unit and not written.fits(match.path):
        match.error = InvalidValueError(phrase("mapped_unit", unit=written.name, path=match.path, to=shape.unit))
    return match


def _understood(matches: list[Match]) -> Iterator[Match]:
    return (each for each in matches if each.status == "understood")


def _doubt_units(matches: list[Match]) -> None:
    is_imperial = any(written.imperial for each in matches if (written := each.unit or unit_in(each.label)))
    counts_engines = any(each.is_read and each.path == MAIN_ENGINE + "count" for each in matches)
    for match in _understood(matches):
        shape = shape_at(match.path)
        unit = shape.unit if shape else None
        is_unsaid = match.unit is None or match.unit.if_metric
        if is_unsaid and (unit == "kW" or (is_imperial and unit in ("m", "t", "m³", "g/kWh"))):
            match.doubt("no_unit", unit=unit)
        elif (
            counts_engines
            and unit == "kW"
            and match.path.startswith(MAIN_ENGINE)
            and "each" not in words_of(match.label)
        ):
            match.doubt("each_or_all")


def _doubt_annual_columns(matches: list[Match], header: Header) -> None:
    if any(each.is_read and each.is_fuel_burnt for each in matches):
        for at, match in enumerate(matches):
            text = f"{header.groups[match.index]} {header.headings[match.index]}"
            if match.status == "unknown" and not _holds_words(header, match.index) and (fuel := as_unknown_fuel(text)):
                matches[at] = _from_heading(match.index, match.label, fuel)
    annual = [each for each in matches if each.report is not None and each.path != _REPORT_YEAR]
    has_years = any(each.year for each in annual)
    for match in _understood(matches):
        if match.path == _REPORT_YEAR:
            years = [
                int(x) for row in header.first_rows if (x := text_at(row, match.index)).isdecimal() and len(x) == 4
            ]
            if has_years or not annual:
                match.status, match.path = "unknown", ""
            elif match.vague and min(years, default=_FIRST_REPORTING_YEAR) < _FIRST_REPORTING_YEAR:
                match.doubt("year_of_what")
        elif match.report is not None and has_years and not match.year:
            match.doubt("no_year")


def _number_reports(matching: Matching) -> None:
    """Give each year in the headings its own annual report, keeping the positions that paths and the map chose."""
    annual = [each for each in matching.matches if each.report is not None]
    positions: dict[int, int] = {}
    taken = {each.report for each in annual if each.status == "path"}
    for match in annual:
        if match.status == "mapped" and match.year and (report := match.report) is not None:
            year, position = matching.years.setdefault(report, match.year), positions.setdefault(match.year, report)
            if (year, position) != (match.year, report):
                match.error = InvalidValueError(phrase("mapped_year", year=year, position=position))
    free = (position for position in count() if position not in taken and position not in matching.years)
    for year in sorted({each.year for each in annual if each.year} - set(positions)):
        positions[year] = next(free)
        matching.years[positions[year]] = year
    for match in annual:
        if match.year and match.status != "mapped":
            start = join_path((*REPORTS, positions[match.year]))
            match.path = match.path.replace(ANNUAL_REPORT, start)
            match.candidates = tuple(each.replace(ANNUAL_REPORT, start) for each in match.candidates)
    # A column mapped to a report with no year would be missing from the years that the table is about.
    given = [*matching.column_map.constants, *(each.steps for each in annual if each.is_read)]
    dated = {*matching.years, *(steps[2] for steps in given if steps[:2] == REPORTS and steps[3:] == ("year",))}
    for match in annual:
        if positions and match.status == "mapped" and match.report not in dated:
            year, position = max(positions.items())
            match.error = InvalidValueError(phrase("mapped_year", year=year, position=position))


def _settle_rivals(matches: list[Match]) -> None:
    """Of several columns for one field, a path or the map comes first, and `Ship type` before `Type`."""
    by_path = defaultdict(list)
    for match in matches:
        if match.is_read:
            by_path[match.path].append(match)
    for path, rivals in by_path.items():
        if len(rivals) == 1:
            continue
        if rivals[0].is_fuel_burnt:
            winners = rivals if len({_fuel_name(each.label) for each in rivals}) == len(rivals) else []
        else:
            chosen = [each for each in rivals if each.status != "understood"]
            firm = chosen or [each for each in rivals if not each.vague] or rivals
            winners = firm[:1] if len(firm) == 1 or path == "name" else []
        for match in _understood(rivals):
            if match not in winners:
                match.doubt("rival", other=shortened(next(x.label for x in (winners or rivals) if x is not match)))


def _fuel_name(label: str) -> frozenset[str]:
    """MGO and MDO are both diesel and are added up. Two columns of one name may hold the same fuel twice."""
    words = words_of(YEAR.sub(" ", re.sub(r"\(.*?\)|\[.*?\]", " ", label)))
    return words - filler() - {*vocabulary("labels")["fuel_burnt"], "t", "mt"}


def _refuse_duplicates(matches: list[Match]) -> None:
    claims = ColumnsByPath()
    for match in matches:
        if match.status == "path" or (match.is_read and not match.is_fuel_burnt):
            try:
                claims.add(match.steps, match.index + 1)
            except InvalidValueError as error:
                match.error = error
