"""The items of a list that take the same steps: one is worked, and all stand in a table."""

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from shiprules.common.record import Record
from shiprules.language.trace.sheet.line import SheetLine, list_of
from shiprules.language.trace.terms import Term


@dataclass(frozen=True, slots=True)
class MemberTable:
    members: list[Record]
    worked: Record
    rows: list[list[SheetLine | None]]
    """For each step whose value differs between the members, its line for each of them."""


def formula_shape(line: SheetLine) -> tuple[object, ...]:
    """Equal for two workings of a step that differ only in their numbers."""

    def shape(term: Term) -> object:
        return term.kind if term.kind in ("value", "input") else (term.text, *map(shape, term.parts))

    return line.name, line.formula and shape(line.formula)


def tabulate_members(
    lines: list[SheetLine], governing: dict[str, Record], columns: Collection[str]
) -> tuple[list[SheetLine], list[MemberTable]]:
    """The lines that are still worked, and the tables that replace the others."""
    lists: dict[str, dict[Record, list[SheetLine]]] = defaultdict(lambda: defaultdict(list))
    for line in lines:
        if line.member is not None:
            lists[list_of(line.member)][line.member].append(line)
    tabulated: set[SheetLine] = set()
    tables = []
    for path, by_member in lists.items():
        if len(by_member) < 2:
            for line in next(iter(by_member.values())):
                line.member = None
            continue
        worked = governing[path] if governing.get(path) in by_member else next(iter(by_member))
        shown = set(map(formula_shape, by_member[worked]))
        for line in (line for member, own in by_member.items() if member is not worked for line in own):
            if formula_shape(line) in shown or not line.calculates:
                tabulated.add(line)
            shown.add(formula_shape(line))
        members = sorted(by_member, key=lambda member: int(member.path[len(path) + 1 : -1]))
        rows = side_by_side([by_member[member] for member in members])
        chosen = [row for row in rows if any(line and line.name in columns for line in row)]
        tables.append(MemberTable(members, worked, chosen if chosen and len(members) > MAX_SIDE_BY_SIDE else rows))
    return [line for line in lines if line not in tabulated], tables


MAX_SIDE_BY_SIDE = 6
"""More members or subjects than this take a row each, and not a column."""


def side_by_side(workings: list[list[SheetLine]]) -> list[list[SheetLine | None]]:
    """Pairs off the lines of several workings by step, and keeps the steps whose values differ."""
    rows: dict[tuple[str, int], list[SheetLine | None]] = {}
    for place, lines in enumerate(workings):
        counts: Counter[str] = Counter()
        for line in lines:
            counts[line.name] += 1
            rows.setdefault((line.name, counts[line.name]), [None] * len(workings))[place] = line
    differing = (row for row in rows.values() if len({repr(line and line.value) for line in row}) > 1)
    # A step that only repeats an input or another step adds no row.
    return [row for row in differing if not all(line is None or line.copies or line.is_table for line in row)]
