"""Recognises and skips rows of units, totals and titles in a fleet table."""

import re
from collections.abc import Iterable, Iterator
from functools import partial

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import Text
from shiprules.common.wording import unit_name
from shiprules.vessel.labels.units import read_unit
from shiprules.vessel.read.phrases import phrase, shown
from shiprules.vessel.tables.cells import Cells, RawRow, Unreadable, text_at, text_of
from shiprules.vessel.tables.layout import Column
from shiprules.vessel.tables.owner_cells import DASHES

_MOST_LISTED = 10
_TOTAL = re.compile(
    r"(?:(?:grand|fleet) |sub[ -]?)?(?:totals?|sum|average|mean)(?: (?:fleet|dwt|gt|tonnage|ships|vessels))?"
    r"|gesamt|summe|totaal|totale|totalt|toplam|yhteensä|σύνολο"
    r"|(?:итого?|всего|среднее|сумма)(?: (?:по флоту|судов))?"
    r"|[合小总總][计計]|平均|합계|총계|소계|평균",
    re.IGNORECASE,
)
_AFTER_TOTAL = re.compile(r"[ :,.]*+(?:\(?[0-9]++(?: (?:ships?|vessels?|суд\w+))?\)?)?", re.IGNORECASE)
_FIGURE = re.compile(r"[-+]?[0-9][0-9.,\s]*+(?:%|m?t|kW|т|кВт|ships?|vessels?|суд\w+)?")
_EMPTY = ("", "-", "–", "—", "n/a")
_UNITS_LABELS = (
    *_EMPTY, "unit", "units", "uom", "text", "name", "shipname", "vesselname", "ед", "едизм", "единица", "единицы",
    "единицаизмерения", "текст", "название", "单位", "單位", "単位", "단위",
)  # fmt: skip
_OTHER_SPELLINGS = {
    "t": ("mt", "tonne", "tonnes", "ton", "tons", "metrictons", "metrictonnes", "dwt", "тонн", "тонны"),
    "m": ("metre", "metres", "meter", "meters"),
    "knots": ("kn", "kt", "kts", "knot", "узлы", "узлов"),
    "nm": ("nmi", "miles", "nauticalmiles", "мили", "миль"),
    "°": ("deg", "degrees", "град"),
    "m³": ("cbm",),
    "MPa": ("n/mm2",),
    "%": ("pct", "percent"),
}
_FOREIGN_UNITS = frozenset({"ft", "feet", "in", "hp", "bhp", "ps", "mw", "lt", "longtons", "kg", "km", "km/h", "лс"})
_PLAIN = str.maketrans("²³", "23", "()[] .:·^")


class OtherRows:
    """Filters out rows of units and totals, and records them so that the user is told."""

    def __init__(self, columns: tuple[Column, ...], name_column: int) -> None:
        self._columns, self._name = columns, name_column
        self._has_titles = len(columns) > 3 and columns[0].is_owners
        self._skipped: dict[str, list[int]] = {}

    def without(self, rows: Iterable[RawRow]) -> Iterator[RawRow]:
        for number, cells in rows:
            if not isinstance(cells, Unreadable) and self._is_totals(cells):
                self._skipped.setdefault("totals", []).append(number)
            elif not isinstance(cells, Unreadable) and self._is_units(cells):
                self._refuse_other_units(number, cells)
                self._skipped.setdefault("units", []).append(number)
            elif not isinstance(cells, Unreadable) and self._has_titles and _is_title(cells):
                self._skipped.setdefault("titles", []).append(number)
            else:
                yield number, cells

    @property
    def notices(self) -> tuple[Text, ...]:
        return tuple(
            phrase(
                f"table.{kind}_skipped",
                rows=", ".join(map(str, rows[:_MOST_LISTED])) + (", …" if rows[_MOST_LISTED:] else ""),
            )
            for kind, rows in self._skipped.items()
        )

    def _is_totals(self, cells: Cells) -> bool:
        """Whether the row has only a label such as Total, and figures.

        A ship would also have a type, a fuel or a date.
        """
        name = text_at(cells, self._name)
        if name and not _says_total(name):
            return False
        if not name and not any(_says_total(text_at(cells, index)) for index in range(len(cells))):
            return False
        texts = (text_at(cells, column.index) for column in self._columns)
        return all(text.casefold() in _EMPTY or _says_total(text) or _is_figure(text) for text in texts)

    def _is_units(self, cells: Cells) -> bool:
        """Whether the row has no ship's name and no figure, and at least one unit under a quantity."""
        if _plain(text_at(cells, self._name)) not in _UNITS_LABELS:
            return False
        if any(_is_figure(text_at(cells, column.index)) for column in self._columns):
            return False
        return any(
            text in _spellings(column.shape.unit) or text in _FOREIGN_UNITS
            for column in self._columns
            if column.shape.unit and (text := _plain(text_at(cells, column.index)))
        )

    def _refuse_other_units(self, number: int, cells: Cells) -> None:
        """Reject unexpected units.

        If a row that says `ft` were skipped, the figures under it would be read as metres.
        """
        problems = []
        for column in self._columns:
            text, unit = text_at(cells, column.index), column.shape.unit
            if column.unit and read_unit(text) == column.unit:
                continue
            if unit and _plain(text) not in (*_EMPTY, *_spellings(unit)):
                cause = phrase("table.other_unit", found=shown(text), unit=Text(unit, None, partial(unit_name, unit)))
                problems.append(Problem(column.path, cause, line=number, column=column.index + 1))
        if problems:
            raise InputError(problems)


def _is_title(cells: Cells) -> bool:
    """A section's title or a footnote has one cell, near the left edge. A row of dashes holds no ship either."""
    if all(cell == "" or cell in DASHES for cell in cells):
        return True
    return not any(map(text_of, cells[3:])) and sum(bool(text_of(cell)) for cell in cells[:3]) == 1


def _says_total(text: str) -> bool:
    label = _TOTAL.match(text)
    return bool(label and _AFTER_TOTAL.fullmatch(text, label.end()))


def _is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def _plain(text: str) -> str:
    return text.translate(_PLAIN).casefold()


def _spellings(unit: str) -> tuple[str, ...]:
    return (_plain(unit), _plain(unit_name(unit, "ru")), *_OTHER_SPELLINGS.get(unit, ()))
