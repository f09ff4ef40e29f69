"""The tables of a calculation sheet: inputs, list items calculated the same way, and lists of records."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from markupsafe import Markup

from shiprules.common.numbers import is_number
from shiprules.common.paths import split_path, value_at
from shiprules.common.record import Record
from shiprules.common.text import Language
from shiprules.common.wording import say, unit_name
from shiprules.language.runtime.inputs_read import Input
from shiprules.language.trace.sheet.build import Sheet
from shiprules.language.trace.sheet.line import SheetLine, list_of, member_name
from shiprules.language.trace.sheet.members import MAX_SIDE_BY_SIDE, MemberTable
from shiprules.language.trace.terms import Term
from shiprules.output.formatting.formula_html import EXACT_DIGITS, formula_html, text_html, value_html
from shiprules.output.report.content.inputs import heading_of, input_cell
from shiprules.output.report.sheet.steps import result_html
from shiprules.vessel.schema.shapes import unit_of, vessel_shape

TABLE_DIGITS = 4
MAX_COLUMNS = 12
MAX_RECORDS = 60
MAX_CURVE_POINTS = 100
MAX_POINTS_ACROSS = 13
CHARACTERS_ACROSS = 91
_GRID_AXES = ("thicknesses_m", "speeds_knots")
_ITEM_FIELD = re.compile(r"(.*)\[([0-9]+)\]\.(.+)")


@dataclass(frozen=True, slots=True)
class Quantity:
    """What a row or a column of a table holds."""

    label: str
    symbol: Markup = field(default_factory=Markup)
    unit: str = ""
    path: str = ""
    """Of an input."""


@dataclass(frozen=True, slots=True)
class Table:
    """One or more quantities for each of several items."""

    caption: str
    names: tuple[Markup, ...]
    """Of the items. Empty where the quantities speak for themselves."""
    quantities: tuple[tuple[Quantity, tuple[Markup, ...]], ...]
    has_item_columns: bool
    """The items stand side by side. Otherwise each takes a row."""

    @property
    def rows(self) -> list[tuple[Markup, ...]]:
        return list(zip(*(cells for _, cells in self.quantities), strict=True))


def tables_of(caption: str, names: Sequence[Markup], quantities: list[tuple[Quantity, list[Markup]]]) -> list[Table]:
    """Turned whichever way is shorter, and cut into several tables if one would be too wide."""
    held = [(quantity, tuple(cells)) for quantity, cells in quantities]
    if not held:
        return []
    count = len(held[0][1])
    if (count <= MAX_SIDE_BY_SIDE and len(held) > 8) or (count <= MAX_COLUMNS and len(held) <= 3 and len(held) < count):
        return [Table(caption, tuple(names), tuple(held), has_item_columns=True)]
    width = -(-len(held) // -(-len(held) // MAX_COLUMNS))
    return [
        Table(caption, tuple(names), tuple(held[start : start + width]), has_item_columns=False)
        for start in range(0, len(held), width)
    ]


def name_html(name: str | None) -> Markup:
    return Markup("<samp>{}</samp>").format(text_html(name or ""))


def _symbol(term: Term | None, lang: Language) -> Markup:
    return formula_html(term, lang) if term else Markup()


def quantity_of_input(given: Input, sheet: Sheet, lang: Language) -> Quantity:
    heading = heading_of(given.path, lang, given.shape)
    symbol = sheet.symbol_of_input(given.path, given.value)
    label = heading.label or ("" if symbol else _key_in_words(given.path))
    if symbol:  # A label may end in the symbol, which is printed after it anyway.
        label = label.removesuffix(f" {symbol.text}").rstrip(",")
    return Quantity(label, _symbol(symbol, lang), heading.unit, given.path)


def _key_in_words(path: str) -> str:
    """For a pack's field that has no label. Its unit is printed apart."""
    key = path.rpartition(".")[2]
    stem = key.rpartition("_")[0]
    return (stem if stem and unit_of(key) and not unit_of(stem) else key).replace("_", " ")


def quantity_of_step(line: SheetLine, sheet: Sheet, lang: Language) -> Quantity:
    symbol = _symbol(sheet.symbols.of_step(line.name), lang)
    return Quantity(line.label(lang), symbol, unit_name(line.step.unit, lang))


def input_cells(inputs: Iterable[Input | None], lang: Language) -> list[Markup]:
    """An assumed value is marked with an asterisk."""
    return [input_cell(each, lang).value + "*" * each.assumed if each else Markup() for each in inputs]


def step_cells(
    row: Sequence[SheetLine | None], sheet: Sheet, lang: Language, digits: int = TABLE_DIGITS
) -> tuple[Quantity, list[Markup]]:
    cells = [result_html(line.value, lang, digits) if line else Markup() for line in row]
    return quantity_of_step(next(filter(None, row)), sheet, lang), cells


def member_tables(table: MemberTable, sheet: Sheet, lang: Language) -> list[Table]:
    title = heading_of(list_of(table.worked), lang).label
    caption = say("report", "members", lang, list=title or say("report", "items", lang), name=member_name(table.worked))
    names = [name_html(member_name(member)) for member in table.members]
    return tables_of(caption, names, [step_cells(row, sheet, lang) for row in table.rows])


def record_tables(line: SheetLine, sheet: Sheet, steps: dict[str, Any], lang: Language) -> list[Table]:
    """A member of the records is headed by the step of its name, if there is one."""
    records = line.value[:MAX_RECORDS]
    quantities = []
    for key in dict.fromkeys(key for record in records for key in record if key != "name"):
        step, symbol = steps.get(key), _symbol(sheet.symbols.of_member(key), lang)
        label = step.label(lang) if step and step.label else "" if symbol else key.replace("_", " ")
        unit = unit_name((step and step.unit) or unit_of(key), lang)
        cells = [value_html(record.get(key), lang, TABLE_DIGITS) for record in records]
        quantities.append((Quantity(label, symbol, unit), cells))
    names = [value_html(record.get("name"), lang) for record in records] if "name" in records[0] else []
    left_out = len(line.value) - len(records)
    caption = line.label(lang) + (f" ({say('report', 'rows_left_out', lang, count=left_out)})" if left_out else "")
    return tables_of(caption, names, quantities)


@dataclass(frozen=True, slots=True)
class InputGroup:
    """The single inputs of one part of the vessel file."""

    title: str
    fields: list[tuple[Quantity, Markup, bool]]
    """Each with its value, and whether that was assumed."""


def arranged_inputs(
    inputs: list[Input], sheet: Sheet, lang: Language, vessel: Record | None
) -> tuple[list[InputGroup], list[Table]]:
    """Where several items of a list were read, they form a table. So do the columns of a curve."""
    inputs = _with_grids_as_points(inputs)
    curves = _curves(inputs)
    inputs = [given for given in inputs if not any(given in columns for columns in curves.values())]
    lists: dict[str, dict[int, dict[str, Input]]] = defaultdict(lambda: defaultdict(dict))
    for given in inputs:
        if (match := _ITEM_FIELD.fullmatch(given.path)) and not isinstance(given.value, list):
            lists[match[1]][int(match[2])][match[3]] = given
    tabulated = {path: items for path, items in lists.items() if len(items) > 1}
    in_tables = {given.path for items in tabulated.values() for item in items.values() for given in item.values()}
    sections = {name: place for place, name in enumerate(vessel_shape().members)}
    groups: dict[str, list[tuple[Quantity, Markup, bool]]] = defaultdict(list)
    for given in sorted(inputs, key=lambda each: sections.get(re.split(r"[.\[]", each.path)[0], 0)):
        if given.path not in in_tables and not given.path.endswith("].name"):
            holder = re.sub(r"\[[0-9]+\]$", "", given.path.rpartition(".")[0])
            title = say("report", "vessel", lang)
            if holder:
                title = _with_owner(heading_of(holder, lang).label or _key_in_words(holder), holder, sheet, vessel)
            item = value_at(vessel, split_path(given.path.rpartition("]")[0] + "]") or ("",))
            if isinstance(item, Record) and "name" in item and isinstance(given.value, list):
                title = str(item["name"])
            groups[title].append((quantity_of_input(given, sheet, lang), input_cell(given, lang).value, given.assumed))
    tables = [table for path, items in tabulated.items() for table in _item_tables(path, items, sheet, lang, vessel)]
    tables += [table for path, columns in curves.items() for table in _curve_tables(path, columns, sheet, lang, vessel)]
    return [InputGroup(title, fields) for title, fields in groups.items()], tables


def _with_grids_as_points(inputs: list[Input]) -> list[Input]:
    """A load table's grids have a row per thickness and a column per speed. Each cell becomes a point of a curve."""
    by_path = {given.path: given for given in inputs}
    points: dict[str, list[Any]] = {}
    for given in inputs:
        holder = given.path.rpartition(".")[0]
        rows, columns = (by_path.get(f"{holder}.{axis}") for axis in _GRID_AXES)
        if rows and columns and _is_grid(given.value, rows.value, columns.value):
            points[given.path] = [cell for row in given.value for cell in row]
            points[rows.path] = [each for each in rows.value for _ in columns.value]
            points[columns.path] = [each for _ in rows.value for each in columns.value]
    return [replace(given, value=points[given.path]) if given.path in points else given for given in inputs]


def _is_grid(value: Any, rows: Any, columns: Any) -> bool:
    if not all(isinstance(each, list) and each for each in (value, rows, columns)):
        return False
    return len(value) == len(rows) and all(isinstance(row, list) and len(row) == len(columns) for row in value)


def _with_owner(title: str, path: str, sheet: Sheet, vessel: Record | None) -> str:
    """A list within an item of another list is headed by that item's name too, unless the item is the subject."""
    owner, is_within, _ = path.partition("].")
    if not is_within or f"{owner}]" == sheet.subject_path:
        return title
    name = member_name(value_at(vessel, split_path(f"{owner}]") or ("",)))
    return f"{title} ({name})" if name else title


def _curves(inputs: list[Input]) -> dict[str, list[Input]]:
    """By the path of their object, the lists of numbers that have one length, such as angles and righting levers."""
    columns: dict[str, list[Input]] = defaultdict(list)
    for given in inputs:
        if isinstance(given.value, list) and all(map(is_number, given.value)):
            columns[given.path.rpartition(".")[0]].append(given)
    return {
        path: found
        for path, found in columns.items()
        if found[1:] and all(0 < len(each.value) == len(found[0].value) <= MAX_CURVE_POINTS for each in found)
    }


def _curve_tables(path: str, columns: list[Input], sheet: Sheet, lang: Language, vessel: Record | None) -> list[Table]:
    """The points stand side by side, and the columns keep the order that the vessel file gives them."""
    holder = value_at(vessel, split_path(path) or ("",))
    order = {holder.path_of(key): place for place, key in enumerate(holder.shape.members)} if holder else {}
    rows = [
        (quantity_of_input(given, sheet, lang), [value_html(each, lang, EXACT_DIGITS) for each in given.value])
        for given in sorted(columns, key=lambda each: order.get(each.path, 0))
    ]
    item = value_at(vessel, split_path(path.rpartition("]")[0] + "]") or ("",))
    caption = member_name(item) or heading_of(path, lang).label or _key_in_words(path)
    count = len(columns[0].value)
    longest = max(len(cell) for _, cells in rows for cell in cells)
    across = min(MAX_POINTS_ACROSS, max(1, CHARACTERS_ACROSS // (longest + 1)))
    width = -(-count // -(-count // across))
    return [
        Table(caption, (), tuple((each, tuple(cells[start : start + width])) for each, cells in rows), True)
        for start in range(0, count, width)
    ]


def _item_tables(
    path: str, items: dict[int, dict[str, Input]], sheet: Sheet, lang: Language, vessel: Record | None
) -> list[Table]:
    indexes = sorted(items)
    records = [value_at(vessel, split_path(f"{path}[{index}]") or ("",)) for index in indexes]
    names = [name_html(member_name(record) or str(index + 1)) for index, record in zip(indexes, records, strict=True)]
    examples = {key: given for index in reversed(indexes) for key, given in items[index].items() if key != "name"}
    quantities = [
        (quantity_of_input(given, sheet, lang), input_cells((items[index].get(key) for index in indexes), lang))
        for key, given in examples.items()
    ]
    return tables_of(_with_owner(heading_of(path, lang).label or path, path, sheet, vessel), names, quantities)
