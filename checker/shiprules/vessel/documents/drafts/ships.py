"""Sorts figures by ship, within a document and across documents. Figures of different ships are never merged."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace

from shiprules.vessel.documents.drafts.agreement import agree, name_key, same_alphabet
from shiprules.vessel.documents.figures.document import Contents, Line, refuse_too_many
from shiprules.vessel.documents.figures.figure import CONDITION, IDENTITY, Figure
from shiprules.vessel.documents.figures.periods import REPORT_YEAR
from shiprules.vessel.documents.formats.limits import DocumentRefusedError
from shiprules.vessel.labels.headings import ANNUAL_REPORT


@dataclass(slots=True)
class Ship:
    file: str
    figures: list[Figure]
    unnamed_files: list[str] = field(default_factory=list)
    """Documents that name no ship, and were taken to be of this one."""

    @property
    def imo_number(self) -> str | None:
        """As printed, if it is not valid: it still tells one ship from another."""
        numbers = sorted(
            (x for x in self.figures if x.path == "imo_number" and not x.beside), key=lambda x: not x.value
        )
        return next(filter(None, (x.value or re.sub(r"\D", "", x.text) for x in numbers)), None)

    @property
    def name(self) -> str | None:
        return next((name_key(x.value) for x in self.figures if x.path == "name" and not x.doubt), None)

    def particulars(self) -> dict[str, object]:
        return {
            x.path: x.value for x in self.figures if not x.doubt and not x.path.startswith((ANNUAL_REPORT, CONDITION))
        }


def ships_of(contents: Contents, conditions: list[Figure], file: str) -> list[Ship]:
    def ship(figures: list[Figure]) -> Ship:
        return Ship(file, [replace(figure, file=file) for figure in _with_years(figures)])

    described = [ship(figures) for figures in _split_by_ship(contents.lines)]
    refuse_too_many(len(described))
    listed = _without_repeats([ship(figures) for figures in contents.listed_ships])
    if conditions and len(described) + len(listed) <= 1:
        described = described or ([] if listed else [ship([])])
        (described or listed)[0].figures += ship(conditions).figures
    if len(described) == 1 and not described[0].name and contents.name_in_title and not listed:
        described[0].figures += ship([contents.name_in_title]).figures
    if len(listed) > 1:  # Loose figures around a list belong to no ship in particular.
        described = [each for each in described if each.name or each.imo_number]
    return merge([listed, *([each] for each in described)], one_document=True)


def merge(documents: list[list[Ship]], *, one_document: bool = False) -> list[Ship]:
    """Join ships with the same IMO number or, failing that, the same name."""
    ships: list[Ship] = []
    unnamed: list[Ship] = []
    index: dict[str, list[Ship]] = defaultdict(list)
    for document in documents:
        matches = [(ship, _same_ship(ship, index)) for ship in document]
        claims = Counter(id(known) for _, known in matches)
        for ship, known in matches:
            if known and claims[id(known)] == 1:
                known.figures += ship.figures
            elif ship.name or ship.imo_number or len(document) > 1:
                ships.append(known := ship)
            else:
                unnamed.append(ship)
                continue
            for key in filter(None, (ship.name, ship.imo_number)):
                index[key] += [] if any(each is known for each in index[key]) else [known]
    for ship in unnamed:
        if len(ships) == 1 and (one_document or not _differ(ships[0], ship)):
            ships[0].figures += ship.figures
            ships[0].unnamed_files += [] if one_document else [ship.file]
        else:
            ships.append(ship)
    return ships


def _same_ship(ship: Ship, index: dict[str, list[Ship]]) -> Ship | None:
    if ship.imo_number and (same := index.get(ship.imo_number)):
        return same[0]
    namesakes = index.get(ship.name or "", [])
    if len(namesakes) != 1 or (ship.imo_number and namesakes[0].imo_number):
        return None
    return None if _differ(namesakes[0], ship, most=2) else namesakes[0]


def _differ(one: Ship, other: Ship, most: int = 1) -> bool:
    """With no IMO number to go by, two ships differ if most of what is stated of both disagrees."""
    first, second = one.particulars(), other.particulars()
    agreed = [agree(first[path], second[path]) for path in first.keys() & second.keys() - {"name"}]
    return agreed.count(False) > max(most, agreed.count(True))


def _without_repeats(rows: list[Ship]) -> list[Ship]:
    """One ship may fill many rows. Rows with no IMO number are of one ship only if their particulars are the same."""
    ships: dict[object, Ship] = {}
    for row in rows:
        is_valid = any(x.path == "imo_number" and x.value for x in row.figures)
        key = row.imo_number if is_valid else tuple((x.path, x.text) for x in row.figures if x.year is None)
        if ships.setdefault(key, row) is not row:
            ships[key].figures += row.figures
    return list(ships.values())


def _split_by_ship(lines: list[Line]) -> list[list[Figure]]:
    """A new ship starts where a name or an IMO number differs from the one before."""
    ships: list[list[Figure]] = [[]]
    known: dict[str, str] = {}
    named_sheet = None
    pending: list[Figure] = []  # What stands on a new sheet before that sheet has named its ship.
    for line in lines:
        stated = [x for x in line.figures if x.path in IDENTITY and not x.doubt]
        if any(_is_another(x, {y.path: y.value}) for x in stated[:8] for y in stated[:8]):
            raise DocumentRefusedError("side_by_side", place=stated[0].place)
        if any(_is_another(figure, known) for figure in stated):
            ships.append([figure.doubted("which_ship", beside=True) for figure in pending])
            pending, known = [], {}
        if stated:
            known |= {figure.path: figure.value for figure in stated}
            ships[-1] += pending
            pending, named_sheet = [], line.sheet
        (ships[-1] if line.sheet == named_sheet else pending).extend(line.figures)
    ships[-1] += [x.doubted("which_ship", beside=True) for x in pending] if len(ships) > 1 else pending
    if len(ships) > 1:
        # A field that stands before the first ship's name may stand before the other ships' names too.
        leading = _before_name(lines)
        ships = [[x.doubted("which_ship") if x.path in leading else x for x in ship] for ship in ships]
    return [figures for figures in ships if figures]


def _before_name(lines: list[Line]) -> set[str]:
    paths: set[str] = set()
    for line in lines:
        if any(figure.path in IDENTITY for figure in line.figures):
            break
        paths.update(figure.path for figure in line.figures)
    return paths


def _is_another(figure: Figure, known: dict[str, str]) -> bool:
    before = known.get(figure.path)
    return before is not None and same_alphabet(before, figure.value) and name_key(before) != name_key(figure.value)


def _with_years(figures: list[Figure]) -> list[Figure]:
    """Give the figures of a fuel report the year that the document states for it."""
    years = [figure for figure in figures if figure.path == REPORT_YEAR]
    stated = {figure.year for figure in years}
    # With several periods, each figure follows its own, unless a figure comes before them all.
    first = next(
        (x for x in figures if x.path == REPORT_YEAR or (x.path.startswith(ANNUAL_REPORT) and not x.year)), None
    )
    in_order = first in years and len({x.place for x in years}) >= len(stated) and not any(x.doubt for x in years)
    year = next(iter(stated)) if len(stated) == 1 else None
    dated = []
    for figure in figures:
        if figure.path == REPORT_YEAR and in_order:
            year = figure.year
        dated.append(replace(figure, year=figure.year or year) if figure.path.startswith(ANNUAL_REPORT) else figure)
    return dated
