"""Makes a vessel file of the figures that are certain, and lists the rest as doubts."""

from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.paths import split_path, with_value
from shiprules.common.text import Language, Text
from shiprules.vessel.documents.drafts.agreement import ROUNDING, agree
from shiprules.vessel.documents.drafts.conditions import CONDITIONS, in_their_conditions
from shiprules.vessel.documents.drafts.ships import Ship
from shiprules.vessel.documents.figures.figure import AT_A_DRAUGHT, ENGINE_COUNT, POWER, Figure, phrase
from shiprules.vessel.labels.headings import ANNUAL_REPORT
from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.schema.model import FORMAT
from shiprules.vessel.schema.shapes import vessel_shape

MAX_CANDIDATES = 20
_REPORTS = ANNUAL_REPORT.removesuffix("[0]")


@dataclass(frozen=True, slots=True)
class Doubt:
    path: str
    reason: Text
    figures: list[Figure]

    def to_dict(self, lang: Language) -> dict[str, Any]:
        candidates = {
            (x.file, x.text, str(value)): _source(x, lang) | {"value": value}
            for x in self.figures
            for value in x.alternatives or (x.value,)
        }
        return {"path": self.path, "candidates": [*candidates.values()][:MAX_CANDIDATES], "reason": self.reason(lang)}


@dataclass(frozen=True, slots=True)
class Draft:
    vessel: dict[str, Any]
    sources: dict[str, Figure]
    doubts: list[Doubt]

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return {
            "vessel": self.vessel,
            "sources": {path: _source(figure, lang) for path, figure in self.sources.items()},
            "doubts": [doubt.to_dict(lang) for doubt in self.doubts],
        }


def draft_of(ship: Ship) -> Draft:
    choice = _Choice(ship.figures)
    choice.withhold_unclear_power()
    choice.withhold_partial_reports()
    choice.withhold_mixed_conditions()
    name = PurePath(ship.file).stem.strip() or "unnamed"
    vessel = choice.valid_vessel(name)
    choice.note_weights()
    doubts = list(choice.doubts.values())
    if "name" not in choice.taken:
        found = choice.doubts.get("name")
        figures = [*(found.figures if found else ()), Figure("name", name, "", name, "", ship.file)]
        doubts = [Doubt("name", phrase("doubt.no_name"), figures), *(x for x in doubts if x is not found)]
    if not ship.figures:
        doubts.append(Doubt("", phrase("doubt.nothing_found", file=ship.file), []))
    for file in ship.unnamed_files:
        figure = Figure("name", vessel["name"], "", "", "", file)
        doubts.append(Doubt("name", phrase("doubt.assumed_ship", file=file), [figure]))
    return Draft(vessel, dict(sorted(choice.taken.items(), key=lambda item: _order(item[0]))), doubts)


class _Choice:
    """The figure taken for each path, and the doubt about each path that has none."""

    def __init__(self, figures: list[Figure]) -> None:
        self.taken: dict[str, Figure] = {}
        self.doubts: dict[str, Doubt] = {}
        self._by_path: dict[str, list[Figure]] = defaultdict(list)
        for figure in in_their_conditions(_in_their_reports(figures)):
            self._by_path[figure.path].append(figure)
        for path, stated in self._by_path.items():
            if reason := _why_not(stated):
                self.doubts[path] = Doubt(path, reason, stated)
            else:
                self.taken[path] = min((x for x in stated if not x.doubt), key=lambda x: x.note is not None)

    def withhold(self, path: str, reason: Text) -> None:
        if figure := self.taken.pop(path, None):
            self.doubts[path] = Doubt(path, reason, [figure])

    def withhold_unclear_power(self) -> None:
        """On a ship with several engines, a power is taken only if the document says that it is of one engine."""
        count, screws = self.taken.get(ENGINE_COUNT), self.taken.get("machinery.propellers.count")
        of_one = any(x.explicit and not x.doubt for x in self._by_path.get(POWER, ()))
        if count is None and (ENGINE_COUNT in self.doubts or of_one or (screws and screws.value > 1)):
            self.withhold(POWER, phrase("doubt.several_engines"))
        elif count and count.value > 1 and not of_one:
            self.withhold(POWER, phrase("doubt.each_or_all"))

    def withhold_partial_reports(self) -> None:
        """With one fuel left out, or with a part of the year, the rest would give a rating that is too good."""
        for path in list(self.doubts):
            report, _, member = path.partition("].")
            if path.startswith(_REPORTS) and member.startswith(("fuel_t", "year")):
                start, reason = ("", "part_of_year") if member == "year" else ("fuel_t", "other_fuel")
                for each in [each for each in self.taken if each.startswith(f"{report}].{start}")]:
                    self.withhold(each, phrase(f"doubt.{reason}"))

    def withhold_mixed_conditions(self) -> None:
        """Two displacements or two curves under one name are of two conditions, and nothing says which has what."""
        for path, doubt in list(self.doubts.items()):
            condition, _, key = path.rpartition(".")
            is_mixed = key in ("displacement_t", "gz_m") and doubt.reason == phrase("doubt.disagree")
            if condition.startswith(CONDITIONS) and is_mixed:
                for each in [each for each in self.taken if each.startswith(condition) and not each.endswith(".name")]:
                    self.withhold(each, phrase("doubt.several_conditions"))

    def _withhold_half_curves(self) -> None:
        for path in list(self.taken):
            condition, _, key = path.rpartition(".")
            other = {"heel_deg": "gz_m", "gz_m": "heel_deg"}.get(key)
            if other and (doubt := self.doubts.get(f"{condition}.{other}")):
                self.withhold(path, doubt.reason)

    def valid_vessel(self, name: str) -> dict[str, Any]:
        """Leave out what a vessel file would refuse. Of two figures that contradict each other, both are left out."""
        while True:
            self._withhold_half_curves()
            vessel: dict[str, Any] = {"format": FORMAT, "name": name}
            for path in sorted(self.taken, key=_order):
                vessel = with_value(vessel, split_path(path) or (), self.taken[path].value)
            for index, year in self._report_years().items():
                for key, value in (("name", str(year)), ("year", year)):
                    vessel = with_value(vessel, ("energy", "annual_reports", index, key), value)
            try:
                read_vessel(vessel)
            except InputError as error:
                faults = {
                    path: problem.cause
                    for problem in error.problems
                    for path in self.taken
                    if path.startswith(problem.path)
                    or problem.path.startswith(f"{path}[")
                    or ("." in path and path in problem.message)
                }
                if not faults:
                    raise
                for path, cause in faults.items():
                    self.withhold(path, cause)
            else:
                return vessel

    def _report_years(self) -> dict[int, int]:
        figures = (x for stated in self._by_path.values() for x in stated if x.path.startswith(_REPORTS) and x.year)
        return {int((split_path(x.path) or ())[2]): x.year or 0 for x in figures}

    def note_weights(self) -> None:
        weights = [self.taken.get(f"hull.{key}_t") for key in ("lightweight", "deadweight", "displacement")]
        light, dead, whole = weights
        if light and dead and whole and abs(gap := light.value + dead.value - whole.value) > ROUNDING * whole.value:
            self.taken[whole.path] = replace(whole, note=phrase("note.weights", gap=f"{abs(gap):.6g}"))


def _why_not(stated: list[Figure]) -> Text | None:
    """Why none of the statements of one field can be taken."""
    certain = [figure for figure in stated if not figure.doubt]
    if not certain:
        return stated[0].doubt
    first = certain[0]
    if not all(agree(x.value, y.value) for x in certain for y in (first, certain[-1])):
        return phrase("doubt.disagree")
    for other in stated:
        if other.doubt and not any(agree(first.value, value) for value in (other.value, *other.alternatives)):
            is_choice_in_other_words = other.value is None and isinstance(first.value, str) and not other.alternatives
            if (not other.beside or ".fuel_t." in other.path) and not is_choice_in_other_words:
                return phrase("doubt.disagree")
            # A plain "Deadweight" below the one at the scantling draught is probably that at the design draught.
            is_plain = first.path in AT_A_DRAUGHT and not any(figure.explicit for figure in certain)
            if is_plain and other.file == first.file and (other.value or 0) > first.value:
                return phrase("doubt.larger_elsewhere")
    return None


def _in_their_reports(figures: list[Figure]) -> list[Figure]:
    """Give each year its own annual report. A year with no figures makes no report."""
    annual = [figure for figure in figures if figure.path.startswith(ANNUAL_REPORT)]
    years = sorted({figure.year for figure in annual if figure.year and not figure.path.endswith(".year")})
    placed = [figure for figure in figures if not figure.path.startswith(ANNUAL_REPORT)]
    for figure in annual:
        index = years.index(figure.year) if figure.year in years else len(years)
        moved = replace(figure, path=figure.path.replace("[0]", f"[{index}]"))
        if figure.year in years:
            placed.append(moved)
        elif not figure.path.endswith(".year"):
            placed.append(moved.doubted("no_year"))
    return placed


def _order(path: str) -> list[int]:
    """The order of the fields in the vessel file."""
    order, shape = [], vessel_shape()
    for step in split_path(path) or ():
        order.append(step if isinstance(step, int) else [*shape.members, *shape.choices].index(step))
        shape = shape.at((step,)) or shape
    return order


def _source(figure: Figure, lang: Language) -> dict[str, Any]:
    source = {"value": figure.value, "file": figure.file, "place": figure.place, "label": figure.label}
    return source | {"text": figure.text} | ({"note": figure.note(lang)} if figure.note else {})
