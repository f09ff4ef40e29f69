"""Collects what the user should know about how a table was read: the columns left out, and the words not understood."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from shiprules.common.errors import nearest
from shiprules.common.paths import join_path
from shiprules.common.text import Text
from shiprules.vessel.read.normalise.numbers import Separators
from shiprules.vessel.read.normalise.spellings import choices_named
from shiprules.vessel.read.phrases import InvalidValueError, shortened
from shiprules.vessel.tables.cells import Cells, text_at
from shiprules.vessel.tables.columns.column_map import folded, phrase
from shiprules.vessel.tables.columns.headings import MAIN_ENGINE
from shiprules.vessel.tables.columns.matching import Matching
from shiprules.vessel.tables.layout import Column, cell_value
from shiprules.vessel.tables.owner_cells import is_year_or_month, slashed_date

_MOST_WORDS = 200
_MOST_LISTED = 12
_FUELS = {MAIN_ENGINE + "fuel": MAIN_ENGINE, "machinery.auxiliary.fuel": "machinery.auxiliary."}


@dataclass(frozen=True, slots=True)
class UnclearWord:
    path: str
    text: str
    rows: int
    reason: Text
    candidates: tuple[str, ...]


class Survey:
    def __init__(self, matching: Matching, columns: tuple[Column, ...], sheets: tuple[str, ...]) -> None:
        self.matching = matching
        self.sheets = sheets
        """The workbook's sheets that hold a table of ships. The first is the one that was read."""
        self._choices = [each for each in columns if each.kind == "choice"]
        self._dates = [each for each in columns if each.kind == "date" and matching.is_owners]
        self._words: dict[int, Counter[str]] = defaultdict(Counter)
        self._years_only: Counter[int] = Counter()
        self._day_first: dict[int, set[bool]] = defaultdict(set)
        self._unheaded: set[int] = set()

    def note(self, cells: Cells) -> None:
        for column in self._choices:
            if column.index < len(cells) and isinstance(word := cells[column.index], str) and word:
                words = self._words[column.index]
                if len(words) < _MOST_WORDS or word in words:
                    words[word] += 1
        for column in self._dates:
            if (parts := slashed_date(text_at(cells, column.index))) and max(parts[:2]) > 12:
                self._day_first[column.index].add(parts[0] > 12)
        if self.matching.is_owners:
            self._years_only.update(x.index for x in self._dates if any(map(is_year_or_month, cells[x.index :][:1])))
            headings = self.matching.header.headings
            self._unheaded.update(at for at, cell in enumerate(cells) if cell != "" and not any(headings[at : at + 1]))

    def day_first(self, column: Column) -> bool | None:
        """None unless the column has dates such as 20/02/2009, and all of them agree."""
        orders = self._day_first[column.index]
        return True in orders if len(orders) == 1 else None

    def unclear_words(self) -> Iterator[UnclearWord]:
        """The words that make their rows unusable until the column map says what they mean."""
        for column in self._choices:
            for word, rows in self._words[column.index].items():
                try:
                    cell_value(word, column, Separators())
                except InvalidValueError as error:
                    choices = column.shape.choices
                    yield UnclearWord(column.path, word, rows, error.cause, choices_named(word, choices) or choices)

    def wanted_constants(self) -> list[str]:
        """The fuels of the engines that the table describes, which owners' tables seldom give."""
        read = {each.path for each in self.matching.matches if each.is_read}
        return [
            path
            for path, engine in _FUELS.items()
            if path not in read and any(each.startswith(engine) for each in read) and self.matching.is_owners
        ]

    def notices(self) -> Iterator[Text]:
        matching = self.matching
        labels = {each.index: shortened(each.label) for each in matching.matches}
        if unknown := [labels[each.index] for each in matching.matches if each.status == "unknown"]:
            yield phrase("notice.unknown", count=len(unknown), headings=_listed([f'"{each}"' for each in unknown]))
        if self._unheaded:
            yield phrase("notice.unheaded", columns=_listed([str(index + 1) for index in sorted(self._unheaded)]))
        for match in matching.matches:
            if match.status == "doubt" and not match.error:
                key = "notice.doubtful_fuel" if match.is_fuel_burnt else "notice.doubt"
                yield phrase(key, heading=labels[match.index], reason=match.reason)
            elif match.is_read and match.unit and match.unit.factor != 1:
                facts = {"heading": labels[match.index], "unit": match.unit.name, "to": match.unit.converts_to}
                yield phrase("notice.converted", factor=f"{match.unit.factor:g}", **facts)
        for index, rows in self._years_only.items():
            yield phrase("notice.years_only", heading=labels[index], rows=rows)
        yield from self._unused_entries()
        constants = set(map(join_path, matching.column_map.constants))
        wanted = [path for path in self.wanted_constants() if path not in constants]
        if wanted:
            yield phrase("notice.no_fuel", paths=", ".join(wanted))
        is_unsettled = wanted or any(each.status == "doubt" for each in matching.matches) or any(self.unclear_words())
        if matching.is_owners and is_unsettled:
            yield phrase("notice.write_map")

    def _unused_entries(self) -> Iterator[Text]:
        header = self.matching.header
        labels = header.labels()
        present = {*map(folded, labels), *map(folded, header.headings)}
        for key, target in self.matching.column_map.columns.items():
            if key not in present and target.steps:
                near = nearest(target.heading, labels)
                key = "notice.unused_near" if near else "notice.unused"
                yield phrase(key, heading=shortened(target.heading), near=shortened(near or ""))


def _listed(items: list[str]) -> str:
    return ", ".join(items[:_MOST_LISTED]) + (", …" if items[_MOST_LISTED:] else "")
