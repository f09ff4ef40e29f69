"""Describes the web form's fields. It uses the same `Shape` of the vessel file as the JSON Schema does."""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce
from typing import Any

from shiprules.common.numbers import figure, is_number
from shiprules.common.shape import Shape
from shiprules.common.text import Language
from shiprules.common.wording import say, unit_name
from shiprules.engine.authoring.fields_read import paths_read
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.output.formatting.choices import choice_name
from shiprules.output.page.custom_fields import custom_keys, with_field

Node = dict[str, Any]
Readers = Mapping[str, list[str]]
"""The paths that each group reads, such as `machinery.main_engines[].mcr_kw`."""

_ALWAYS = ("name", "imo_number", "hull_number", "flag", "notes")
_DIGITS = 12


def form_of(catalogue: Catalogue, lang: Language) -> Node:
    """Returns a tree of fields. A field with `groups` is shown for those groups; others are shown with their parent."""
    vessel, readers = catalogue.shape, {}
    custom = replace(vessel.members["custom"], kind="object")
    for group in catalogue.groups.values():
        own = custom_keys(catalogue, group.rule_ids)
        custom = reduce(with_field, own, custom)
        sections = filter(None, (group.section, "custom" if own else None))
        readers[group.name] = [*paths_read(catalogue, group.rule_ids), *sections]
    form = _node(replace(vessel, members={**vessel.members, "custom": custom}), "", readers, lang)
    form["members"]["notes"]["long"] = True
    form["members"]["format"]["quiet"] = True
    return form


def _node(shape: Shape, path: str, readers: Readers, lang: Language) -> Node:
    node: Node = {
        "kind": "object" if shape.kind == "map" else shape.kind,
        "label": shape.label and shape.label(lang),
        "help": shape.help and shape.help(lang),
        "unit": unit_name(shape.unit, lang),
        "required": shape.required,
        "keeps_empty": shape.keeps_empty,
        "default": _display_text(shape.default, lang),
    }
    if shape.kind in ("number", "integer") and shape.low is not None and shape.high is not None:
        wording = "range_or_zero" if shape.or_zero else "range_above" if shape.above_low else "range"
        node["range"] = say("page", wording, lang, low=figure(shape.low, _DIGITS), high=figure(shape.high, _DIGITS))
        node["unsigned"] = shape.low >= 0
    elif shape.kind == "choice":
        node["choices"] = [[choice, _display_text(choice, lang)] for choice in shape.choices]
    elif shape.kind == "list" and shape.item:
        node["item"] = _node(shape.item, f"{path}[]", readers, lang)
    elif shape.kind == "map" and shape.item:
        entry = _node(shape.item, f"{path}[]", readers, lang)
        node["members"] = {key: entry | {"label": _display_text(key, lang)} for key in shape.choices}
    elif shape.kind == "object":
        node["members"] = {
            key: _member(member, f"{path}.{key}".removeprefix("."), readers, lang)
            for key, member in shape.members.items()
        }
    return {key: fact for key, fact in node.items() if fact}


def _member(shape: Shape, path: str, readers: Readers, lang: Language) -> Node:
    node = _node(shape, path, readers, lang)
    if shape.required or path in _ALWAYS or path.startswith("custom."):
        return node
    groups = [group for group, paths in readers.items() if any(_is_within(read, path) for read in paths)]
    return node | {"groups": groups}


def _is_within(path: str, outer: str) -> bool:
    return path == outer or path.startswith((f"{outer}.", f"{outer}["))


def _display_text(value: Any, lang: Language) -> str | None:
    if isinstance(value, bool):
        return say("page", "yes" if value else "no", lang)
    if isinstance(value, str):
        return choice_name(value, lang) or value
    return figure(value, _DIGITS) if is_number(value) else None
