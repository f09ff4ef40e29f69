"""The inputs that a finding read: single fields as a list, and the items of a list as a table."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace

from markupsafe import Markup

from shiprules.common.paths import split_path, value_at
from shiprules.common.record import Record
from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Language
from shiprules.common.wording import unit_name
from shiprules.language.runtime.inputs_read import Input
from shiprules.output.formatting.choices import choice_name
from shiprules.output.formatting.formula_html import EXACT_DIGITS, text_html, value_html
from shiprules.vessel.schema.shapes import unit_of, vessel_shape

MAX_COLUMNS = 9
MAX_LISTED_INPUTS = 200
_ITEM_FIELD = re.compile(r"(.*)\[([0-9]+)\]\.(.+)")
_WIDE_CHARACTERS = 32


@dataclass(frozen=True, slots=True)
class Heading:
    label: str
    path: str
    unit: str


@dataclass(frozen=True, slots=True)
class Cell:
    value: Markup
    assumed: bool

    @property
    def is_wide(self) -> bool:
        return len(self.value.striptags()) > _WIDE_CHARACTERS


@dataclass(frozen=True, slots=True)
class ItemTable:
    heading: Heading
    columns: tuple[Heading, ...]
    rows: tuple[tuple[int, tuple[Cell | None, ...]], ...]
    """Each item's index, with its cells."""


def arrange_inputs(
    inputs: list[Input], lang: Language, vessel: Record | None
) -> tuple[list[tuple[Heading, Cell]], list[ItemTable]]:
    lists: dict[str, dict[int, dict[str, Input]]] = defaultdict(lambda: defaultdict(dict))
    for given in inputs:
        if match := _ITEM_FIELD.fullmatch(given.path):
            lists[match[1]][int(match[2])][match[3]] = given
    tabulated = {path: items for path, items in lists.items() if len(items) > 1}
    in_tables = {given.path for items in tabulated.values() for item in items.values() for given in item.values()}
    for path, items in tabulated.items():
        for index, item in items.items():
            name_path = f"{path}[{index}].name"
            if isinstance(name := value_at(vessel, split_path(name_path) or ("",)), str):
                item["name"] = Input(name_path, name, ANY, assumed=False)
    sections = {name: place for place, name in enumerate(vessel_shape().members)}
    single = sorted(
        (given for given in inputs if given.path not in in_tables),
        key=lambda given: (sections.get(re.split(r"[.\[]", given.path)[0], 0), given.path.rpartition(".")[0]),
    )
    fields = [(heading_of(given.path, lang, given.shape), input_cell(given, lang)) for given in single]
    tables = [table for path, items in tabulated.items() for table in _tables(path, items, lang)]
    return sorted(fields, key=lambda field: field[1].is_wide), tables


def heading_of(path: str, lang: Language, shape: Shape = ANY) -> Heading:
    """`shape` describes a field under `custom`, where a rule pack has a schema for it."""
    steps = split_path(path) or (path,)
    key = str(steps[-1])
    if steps[0] == "custom" and steps[1:]:
        return Heading(shape.label(lang) if shape.label else "", path, unit_name(shape.unit or unit_of(key), lang))
    shape = vessel_shape().at(steps) or shape
    # A map's key is a choice, and has no label of its own.
    label = shape.label(lang) if shape.label else choice_name(key, lang) or ""
    return Heading(label, path, unit_name(shape.unit, lang))


def input_in_words(
    label: str, path: str, lang: Language, vessel: Record | None = None, subject: str | None = None
) -> str:
    """The label, with the part of the file or the item that holds the input. The subject is not named again."""
    holder = path.rpartition(".")[0]
    if holder == subject:
        return label
    place = heading_of(re.sub(r"\[[0-9]+\]$", "", holder), lang).label if holder else ""
    own = holder.removeprefix(subject or "")
    if item := re.fullmatch(r"(.*\[([0-9]+)\])[^\[]*", own):
        name = value_at(vessel, split_path(f"{holder.removesuffix(own)}{item[1]}.name") or ("",))
        place = name if isinstance(name, str) else f"{place} №\u00a0{int(item[2]) + 1}".lstrip()
    return f"{label} ({place})" if place else label


def input_cell(given: Input, lang: Language) -> Cell:
    if given.value == []:
        return Cell(value_html("none", lang), given.assumed)
    if isinstance(given.value, str) and given.shape.kind != "choice":
        return Cell(Markup("<samp>{}</samp>").format(text_html(given.value)), given.assumed)
    return Cell(value_html(given.value, lang, EXACT_DIGITS, MAX_LISTED_INPUTS), given.assumed)


def _tables(path: str, items: dict[int, dict[str, Input]], lang: Language) -> list[ItemTable]:
    """A table too wide for the page is cut into several."""
    examples = {key: given for item in items.values() for key, given in item.items()}
    keys = sorted(examples, key=lambda key: key != "name")
    count = -(-len(keys) // MAX_COLUMNS)
    width = -(-len(keys) // count)
    tables = []
    for shown in (keys[start : start + width] for start in range(0, len(keys), width)):
        rows = tuple(
            (index, tuple(input_cell(item[key], lang) if key in item else None for key in shown))
            for index, item in sorted(items.items())
            if not item.keys().isdisjoint(shown)
        )
        columns = tuple(replace(heading_of(examples[key].path, lang, examples[key].shape), path=key) for key in shown)
        tables.append(ItemTable(heading_of(path, lang), columns, rows))
    return tables
