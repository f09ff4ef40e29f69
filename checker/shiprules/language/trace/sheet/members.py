"""Shortens a calculation that repeats for each item of a list: one item is shown in full, and all in a table."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from shiprules.common.record import Record
from shiprules.language.trace.sheet.line import SheetLine, list_of, shape_of

MAX_SIDE_BY_SIDE = 6
"""More members or subjects than this take a row each, and not a column."""


@dataclass(frozen=True, slots=True)
class MemberTable:
    members: list[Record]
    worked: Record
    rows: list[list[SheetLine | None]]
    """For each step whose value differs between the members, its line for each of them."""


def formula_shape(line: SheetLine) -> tuple[object, ...]:
    """Equal for two workings of a step that differ only in their inputs."""
    if line.step.of and line.numbers:
        # Its symbols are those of its arguments, which differ from call to call.
        return line.name, shape_of(line.numbers)
    return line.name, line.formula and shape_of(line.formula)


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
        named = [[line for line in by_member[member] if line.name in columns] for member in members]
        rows = side_by_side(named if any(named) else [by_member[member] for member in members], any(named))
        tables.append(MemberTable(members, worked, rows))
    return [line for line in lines if line not in tabulated], tables


def side_by_side(workings: list[list[SheetLine]], are_chosen: bool = False) -> list[list[SheetLine | None]]:
    """Pairs off the lines of several workings by step.

    Unless the rule chose the steps, it keeps only those whose values differ between the workings.
    """
    rows: dict[str, list[SheetLine | None]] = {}
    ambiguous: set[str] = set()
    for place, lines in enumerate(workings):
        for line in sorted(lines, key=lambda each: bool(each.variant)):
            row = rows.setdefault(line.name, [None] * len(workings))
            if (first := row[place]) is None:
                row[place] = line
            elif line.step.of and first.value != line.value:
                ambiguous.add(line.name)

    def adds_figures(row: list[SheetLine | None]) -> bool:
        found = [line for line in row if line and not line.is_table]
        return len({repr(line.value) for line in found}) > 1 and not all(line.copies for line in found)

    return [row for name, row in rows.items() if name not in ambiguous and (are_chosen or adds_figures(row))]
