"""Splits text that was copied from a spreadsheet into cells, and matches its headings to the columns of a list."""

import csv
from collections.abc import Iterator
from io import StringIO
from typing import Any

from shiprules.common.paths import split_path
from shiprules.common.shape import Shape
from shiprules.common.text import LANGUAGES
from shiprules.common.wording import unit_name
from shiprules.output.formatting.choices import choice_name
from shiprules.vessel.labels.headings import read_heading
from shiprules.vessel.labels.words import plain_words
from shiprules.vessel.read.normalise.spellings import choices_named
from shiprules.vessel.schema.shapes import vessel_shape

_Words = tuple[str, ...]


def read_pasted(text: str, columns: list[str]) -> dict[str, Any]:
    """`columns` holds the paths of one row's cells. `matches` gives, for each heading, an index into it or None."""
    delimiter = ";" if "\t" not in text and ";" in text else "\t"
    try:
        rows = list(csv.reader(StringIO(text, newline=None), delimiter=delimiter, strict=True))
    except csv.Error:
        rows = [line.split(delimiter) for line in text.splitlines()]
    rows = [[cell.strip() for cell in row] for row in rows if any(cell.strip() for cell in row)]
    spellings = [set(_spellings(path)) for path in columns]
    matches = [_match(heading, columns, spellings) for heading in rows[0]] if rows else []
    return {"rows": rows, "matches": [None if matches.count(each) > 1 else each for each in matches]}


def _match(heading: str, columns: list[str], spellings: list[set[_Words]]) -> int | None:
    """A heading in another unit than the field's is not matched, because its figures would be misread."""
    words = tuple(plain_words(heading))
    found = [index for index, known in enumerate(spellings) if words and words in known]
    if not found and (trade := read_heading(heading)) and not trade.doubt:
        same_unit = trade.unit is None or trade.unit.factor == 1
        found = [index for index, path in enumerate(columns) if path == trade.path and same_unit]
    found = found or [index for index, path in enumerate(columns) if _names_map_key(heading, path)]
    return found[0] if len(found) == 1 else None


def _names_map_key(heading: str, path: str) -> bool:
    steps = split_path(path) or ()
    parent = vessel_shape().at(steps[:-1])
    return bool(parent and parent.kind == "map" and choices_named(heading, parent.choices) == steps[-1:])


def _spellings(path: str) -> Iterator[_Words]:
    steps = split_path(path) or ("",)
    steps = steps[:-1] if isinstance(steps[-1], int) else steps
    shape, key = vessel_shape().at(steps) or Shape("any"), str(steps[-1])
    yield tuple(plain_words(key))
    for lang in LANGUAGES:
        label = shape.label(lang) if shape.label else choice_name(key, lang) or key
        stem = key.rpartition("_")[0] if shape.unit and "_" in key else key
        for name in (label, *label.split(", "), stem):
            for unit in ("", unit_name(shape.unit, lang), key.removeprefix(stem)):
                yield tuple(plain_words(f"{name} {unit}"))
