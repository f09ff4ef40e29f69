"""Generates docs/vessel-file.md from the vessel model."""

import json
from collections.abc import Iterator

from pages import NOTICE, table
from shiprules.common.shape import Shape
from shiprules.vessel.schema.shapes import vessel_shape

INTRODUCTION = """\
One JSON or YAML object, in format 1. Only `name` is required: a rule that lacks an input says so in its finding.
`null`, an empty list and an empty object all mean absent, except where a row says otherwise. A report marks each
default that it used as assumed. `[]` stands for each item of a list; the `name` of an item is unique in its list and
becomes the finding's subject.

A value outside its range makes the whole file unusable, so that a slip of units cannot become a pass. So do fields
that contradict each other, such as a draught above the depth. [Reading files](reading-files.md) gives the accepted
spellings. An [imported](importing.md#the-draft) file also has `sources`, which the rules do not see.
"""


def fields_page() -> Iterator[str]:
    yield from ("# The vessel file", "", NOTICE, "", INTRODUCTION)
    members = vessel_shape().members
    sections = {key: shape for key, shape in members.items() if _inner(shape).members}
    headings = ["field", "meaning", "values", "default"]
    yield from ("## Identity", "")
    yield from table(headings, (_row(key, shape) for key, shape in members.items() if key not in sections))
    for key, shape in sections.items():
        yield from (f"## {shape.label}: `{key}{'[]' * (shape.kind == 'list')}`", "")
        yield from table(headings, _rows(_inner(shape), ""))


def _inner(shape: Shape) -> Shape:
    return shape.item if shape.kind == "list" and shape.item else shape


def _rows(holder: Shape, prefix: str) -> Iterator[list[str]]:
    for key, shape in holder.members.items():
        path = prefix + key + "[]" * (shape.kind == "list" and bool(_inner(shape).members))
        yield _row(path, shape)
        yield from _rows(_inner(shape), f"{path}.")


def _row(path: str, shape: Shape) -> list[str]:
    meaning = f"{shape.label}. {shape.help}" if shape.help else str(shape.label)
    default = "required" if shape.required else "" if shape.default is None else f"`{json.dumps(shape.default)}`"
    return [f"`{path}`", meaning, _values(shape), default.replace('"', "")]


def _values(shape: Shape) -> str:
    choices = ", ".join(f"`{choice}`" for choice in shape.choices)
    if shape.kind == "list" and shape.item:
        length = f"{shape.low or 'up'} to {shape.high:,} items" if shape.high else "a list"
        each = "" if shape.item.members else f", each {_values(shape.item)}"
        return length + each + "; `[]` means none" * shape.keeps_empty
    if shape.kind == "map" and shape.item:
        return f"{_values(shape.item)} for any of {choices}"
    if shape.kind in ("number", "integer") and shape.low is not None and shape.high is not None:
        words = "0, or " * shape.or_zero + "whole, " * (shape.kind == "integer") + "above " * shape.above_low
        return f"{words}{shape.low:,.10g} to {shape.high:,.10g} {shape.unit or ''}".rstrip()
    return {"choice": choices, "boolean": "`true`, `false`", "object": "", "any": ""}.get(shape.kind, shape.kind)
