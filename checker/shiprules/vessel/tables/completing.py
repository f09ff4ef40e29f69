"""Completes the vessel that one row gave: its constants, and the years and order of its annual reports."""

import re
from dataclasses import dataclass
from typing import Any

from shiprules.common.paths import Steps, value_at, with_value
from shiprules.vessel.tables.cells import Cells
from shiprules.vessel.tables.columns.matching import REPORTS, Matching
from shiprules.vessel.tables.owner_cells import is_nothing

_REPORT_POSITION = re.compile(r"(?<=^energy\.annual_reports\[)[0-9]+")


@dataclass(frozen=True, slots=True)
class Completion:
    constants: tuple[tuple[Steps, Any, Steps], ...]
    """Each with its path, its value, and the list item that a row must have for it to apply."""
    years: dict[int, int]
    doubtful_fuel: tuple[tuple[int, int | None], ...]
    """Each column that may hold fuel burnt, with its annual report if its heading names a year."""

    def complete(self, data: dict[str, Any], cells: Cells) -> tuple[dict[str, Any], list[int]]:
        """The vessel, and the table's position of each annual report that it has."""
        for steps, value, item in self.constants:
            if value_at(data, steps) is None and value_at(data, item) is not None:
                data = with_value(data, steps, value)
        reports = {at: report for at, report in enumerate(value_at(data, REPORTS) or ()) if report}
        for position, report in reports.items():
            if position in self.years:
                report.setdefault("year", self.years[position])
            # With one fuel left out, the others would give a CII that is too good.
            if any(
                of in (None, position) and index < len(cells) and not is_nothing(cells[index])
                for index, of in self.doubtful_fuel
            ):
                report.pop("fuel_t", None)
        if reports:
            data["energy"]["annual_reports"] = list(reports.values())
        return data, list(reports)


def completion_of(matching: Matching) -> Completion:
    read = [each.steps for each in matching.matches if each.is_read]
    constants = []
    for steps, value in matching.column_map.constants.items():
        # The fuel of a second engine is not given to a ship whose row has no second engine.
        item = steps[: max((at + 1 for at, step in enumerate(steps) if isinstance(step, int)), default=0)]
        constants.append((steps, value, item if any(each[: len(item)] == item for each in read) else ()))
    doubtful = [each for each in matching.matches if each.status == "doubt" and each.is_fuel_burnt]
    return Completion(
        tuple(constants), matching.years, tuple((x.index, x.report if x.year else None) for x in doubtful)
    )


def path_in_table(path: str, positions: list[int]) -> str:
    """A path of the completed vessel as the table's columns number it."""
    return _REPORT_POSITION.sub(lambda at: str(dict(enumerate(positions)).get(int(at[0]), at[0])), path)
