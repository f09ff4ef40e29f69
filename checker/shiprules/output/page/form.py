"""Describes the web form's fields. It uses the same `Shape` of the vessel file as the JSON Schema does."""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce
from typing import Any

from shiprules.common.numbers import figure, is_number
from shiprules.common.paths import is_within
from shiprules.common.shape import Shape
from shiprules.common.text import Language
from shiprules.common.wording import say, unit_name
from shiprules.engine.authoring.fields_read import paths_read
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.questions import built_in_questions
from shiprules.output.formatting.choices import choice_name
from shiprules.output.page.custom_fields import custom_keys, with_field
from shiprules.vessel.read.normalise.spellings import choices_named

Node = dict[str, Any]
Readers = Mapping[str, list[str]]
"""The paths that each group reads, such as `machinery.main_engines[].mcr_kw`."""

_FOR_EVERY_GROUP = ("name", "imo_number", "hull_number", "flag", "notes")
_DIGITS = 12


def form_of(catalogue: Catalogue, lang: Language) -> Node:
    """Returns a tree of fields. A field with `groups` is offered for those groups, and any other always."""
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
        "is_map": shape.kind == "map",
        "label": shape.label and shape.label(lang),
        "help": shape.help and shape.help(lang),
        "found_in": _document(path, lang),
        "trade_names": shape.choices and _trade_names(shape.choices),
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
        node["is_curve"] = _is_list_of_points(shape, path)
    elif shape.kind == "map" and shape.item:
        entry = _node(shape.item, f"{path}[]", readers, lang)
        node["members"] = {key: entry | {"label": _capitalised(choice_name(key, lang) or key)} for key in shape.choices}
    elif shape.kind == "object":
        node["curve"] = _curve_keys(shape)
        paths = {key: f"{path}.{key}".removeprefix(".") for key in shape.members}
        keys = sorted(paths, key=lambda key: _rank(paths[key]))
        node["members"] = {key: _member(shape.members[key], paths[key], readers, lang) for key in keys}
    return {key: fact for key, fact in node.items() if fact}


def _member(shape: Shape, path: str, readers: Readers, lang: Language) -> Node:
    node = _node(shape, path, readers, lang)
    if shape.required or path in _FOR_EVERY_GROUP or path.startswith("custom."):
        return node
    groups = [group for group, paths in readers.items() if any(is_within(read, path) for read in paths)]
    return node | {"groups": groups}


def _rank(path: str) -> int:
    first = [each for file in built_in_questions().values() for each in file.first]
    return first.index(path) if path in first else len(first)


def _capitalised(label: str) -> str:
    return label[:1].upper() + label[1:]


def _document(path: str, lang: Language) -> str | None:
    entries = (entry for file in built_in_questions().values() for entry in file.found_in)
    document = next((entry.document for entry in entries if path in entry.fields), None)
    return say("page", "found_in", lang, document=document(lang)) if document else None


def _trade_names(choices: tuple[str, ...]) -> list[str]:
    names = (name for file in built_in_questions().values() for name in file.trade_names)
    return [name for name in names if choices_named(name, choices)]


def _curve_keys(shape: Shape) -> list[str]:
    """An object's lists of numbers are the columns of one curve, with x first, unless they are the axes of a grid."""
    item_kinds = {key: each.item.kind for key, each in shape.members.items() if each.kind == "list" and each.item}
    keys = [key for key, kind in item_kinds.items() if kind == "number"]
    return keys if len(keys) > 1 and "list" not in item_kinds.values() else []


def _is_list_of_points(shape: Shape, path: str) -> bool:
    members = shape.item.members.values() if shape.item else ()
    return path.endswith(("curve", "points")) and len(members) > 1 and all(each.kind == "number" for each in members)


def _display_text(value: Any, lang: Language) -> str | None:
    if isinstance(value, bool):
        return say("page", "yes" if value else "no", lang)
    if isinstance(value, str):
        return choice_name(value, lang) or value
    return figure(value, _DIGITS) if is_number(value) else None
