"""Derives the `Shape` of the vessel file from its pydantic models."""

from dataclasses import replace
from datetime import date
from functools import cache
from inspect import get_annotations
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from shiprules.common.shape import ANY, Kind, Shape
from shiprules.common.text import Text
from shiprules.common.translations import MessageId
from shiprules.vessel.schema.fields import FieldDetails, Part
from shiprules.vessel.schema.model import Vessel

_UNIT_OF_SUFFIX = {
    "_pct_day": "%/day", "_kwh_kg": "kWh/kg", "_mj_kg": "MJ/kg", "_g_mj": "g/MJ",
    "_kn_per_knot": "kN/knot", "_tenths": "tenths", "_g_kwh": "g/kWh", "_kg_m3": "kg/m³", "_knots": "knots",
    "_kwh": "kWh", "_cm2": "cm²", "_cm3": "cm³", "_kips": "kips", "_eur": "EUR",
    "_t_m3": "t/m³", "_m_s": "m/s", "_knm": "kN·m", "_mpa": "MPa", "_kpa": "kPa", "_deg": "°", "_pct": "%",
    "_mm": "mm", "_m2": "m²", "_m3": "m³", "_kw": "kW", "_kn": "kN", "_mn": "MN", "_tf": "tf", "_nm": "nm",
    "_pa": "Pa", "_kg": "kg", "_m": "m", "_t": "t", "_n": "N", "_c": "°C", "_s": "s",
}  # fmt: skip
_KINDS: dict[Any, Kind] = {float: "number", int: "integer", bool: "boolean", str: "text", date: "date"}


def unit_of(key: str) -> str | None:
    """The unit that a key's suffix stands for. The longest suffix wins, so `_kg_m3` is not taken for `_m3`."""
    suffix = key
    while "_" in suffix:
        suffix = suffix.partition("_")[2]
        if unit := _UNIT_OF_SUFFIX.get(f"_{suffix}"):
            return unit
    return None


@cache
def vessel_shape() -> Shape:
    return _part_shape(Vessel)


@cache
def _part_shape(model: type[Part]) -> Shape:
    members = {}
    parts = [each for each in reversed(model.__mro__) if issubclass(each, Part)]
    owners = {name: each.__name__ for each in parts for name in get_annotations(each)}
    for name, info in model.model_fields.items():
        details = next(entry for entry in info.metadata if isinstance(entry, FieldDetails))
        unit = details.unit or unit_of(name)
        bare = _shape_of(info.annotation, unit)
        owner = owners[name]
        members[info.alias or name] = Shape(
            kind=bare.kind,
            label=_translated(details.label, f"{owner}.{name}"),
            help=_translated(details.help, f"{owner}.{name} help") if details.help else None,
            unit=unit if bare.kind in ("number", "integer", "list", "map") else None,
            low=details.low,
            high=details.high,
            above_low=details.above_low,
            or_zero=details.or_zero,
            default=details.default,
            required=info.is_required(),
            choices=bare.choices,
            members=bare.members,
            item=bare.item,
            keeps_empty=details.keeps_empty,
        )
    return Shape("object", members=members)


def _translated(words: str | Text, context: str) -> Text:
    english, russian = (words, None) if isinstance(words, str) else (words.en, words.ru)
    return Text(english, russian, MessageId(english, context))


def _shape_of(annotation: Any, unit: str | None) -> Shape:
    if annotation in (float, int, bool, str, date):
        return Shape(_KINDS[annotation], unit=unit)
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        options = [option for option in arguments if option is not NoneType]
        return _shape_of(options[0], unit) if len(options) == 1 else ANY
    if origin is Annotated:
        limits = [limit for entry in arguments[1:] for limit in getattr(entry, "metadata", ())]
        low, high = (next((getattr(x, end) for x in limits if hasattr(x, end)), None) for end in ("ge", "le"))
        return replace(_shape_of(arguments[0], unit), low=low, high=high)
    if origin is Literal:
        return Shape("choice", choices=arguments)
    if origin is list:
        return Shape("list", item=_shape_of(arguments[0], unit))
    if origin is dict and get_origin(arguments[0]) is Literal:
        return Shape("map", choices=get_args(arguments[0]), item=_shape_of(arguments[1], unit))
    if isinstance(annotation, type) and issubclass(annotation, Part):
        return _part_shape(annotation)
    return ANY
