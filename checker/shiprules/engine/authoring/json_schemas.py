"""The JSON Schemas of the vessel file, the rule file, the result and the review file, generated from their models."""

import ast
import inspect
from itertools import pairwise
from typing import Any, Literal, get_args

from pydantic import TypeAdapter

from shiprules.common.shape import Shape
from shiprules.common.text import Language
from shiprules.common.wording import unit_name
from shiprules.engine.run.saved_result import SavedResult
from shiprules.language.syntax import rule_file
from shiprules.language.syntax.rule_file import RuleFile
from shiprules.vessel.read.sources import sources_schema
from shiprules.vessel.schema.model import SCHEMA_KEY, SOURCES_KEY
from shiprules.vessel.schema.shapes import vessel_shape

SchemaName = Literal["vessel", "rule", "result", "review"]
SCHEMA_NAMES: tuple[SchemaName, ...] = get_args(SchemaName)

_TYPES = {"text": "string", "date": "string", "choice": "string", "list": "array", "map": "object"}


def json_schema(name: SchemaName) -> dict[str, Any]:
    if name == "vessel":
        body = _vessel_schema()
    elif name == "rule":
        body = _rule_schema()
    elif name == "review":
        from shiprules.engine.review.model import ReviewFile

        body = ReviewFile.model_json_schema()
    else:
        body = TypeAdapter(SavedResult).json_schema(mode="serialization")
        body["$defs"]["Finding"]["required"] = [
            key for key in body["$defs"]["Finding"]["properties"] if key != "decision"
        ]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **body, "title": f"shiprules {name}, format 1"}


def _rule_schema() -> dict[str, Any]:
    """Describe each key with its docstring.

    Pydantic could do this itself, but would parse the source at every start.
    """
    schema = RuleFile.model_json_schema()
    models = {"RuleFile": schema, **schema["$defs"]}
    classes = (node for node in ast.parse(inspect.getsource(rule_file)).body if isinstance(node, ast.ClassDef))
    for node in classes:
        for key, note in pairwise(node.body):
            if node.name in models and isinstance(key, ast.AnnAssign) and isinstance(note, ast.Expr):
                models[node.name]["properties"][ast.unparse(key.target)]["description"] = ast.literal_eval(note.value)
    return schema


def _vessel_schema() -> dict[str, Any]:
    schema = _schema_of(vessel_shape(), may_be_null=False)
    schema["description"] = "A vessel file in its canonical spelling. Null means absent."
    schema["properties"] = {SCHEMA_KEY: {"type": "string"}, **schema["properties"], SOURCES_KEY: sources_schema()}
    return schema


def _schema_of(shape: Shape, *, may_be_null: bool) -> dict[str, Any]:
    schema: dict[str, Any] = {}
    if shape.label:
        schema |= {"title": shape.label.en, "description": _description(shape, "en")}
    if shape.kind != "any":
        kind = _TYPES.get(shape.kind, shape.kind)
        schema["type"] = [kind, "null"] if may_be_null else kind
    schema |= _limits(shape, may_be_null)
    optional = {"default": shape.default, "x-unit": shape.unit}
    schema |= {key: value for key, value in optional.items() if value is not None}
    if shape.label:
        schema["x-ru"] = {"title": shape.label("ru"), "description": _description(shape, "ru")}
    return schema | _members(shape)


def _description(shape: Shape, lang: Language) -> str:
    """The field's help, or failing that its label and unit."""
    if shape.help:
        return shape.help(lang)
    return ", ".join(filter(None, (shape.label(lang) if shape.label else "", unit_name(shape.unit, lang))))


def _limits(shape: Shape, may_be_null: bool) -> dict[str, Any]:
    if shape.kind == "choice":
        return {"enum": [*shape.choices, *[None] * may_be_null]}
    if shape.kind == "date":
        return {"format": "date"}
    if shape.kind == "list":
        return {
            **({"anyOf": [{"maxItems": 0}, {"minItems": shape.low}]} if shape.low else {}),
            **({"maxItems": shape.high} if shape.high else {}),
            **({"x-keeps-empty": True} if shape.keeps_empty else {}),
        }
    limits = {"exclusiveMinimum" if shape.above_low else "minimum": shape.low, "maximum": shape.high}
    if shape.or_zero:
        either = [{"const": 0}, {"minimum": shape.low}]
        return {"minimum": 0, "maximum": shape.high, "anyOf": either, "x-or-zero": shape.low}
    return {key: value for key, value in limits.items() if value is not None}


def _members(shape: Shape) -> dict[str, Any]:
    if shape.kind == "list" and shape.item:
        return {"items": _schema_of(shape.item, may_be_null=False)}
    if shape.kind == "map" and shape.item:
        value = _schema_of(shape.item, may_be_null=True)
        return {"properties": dict.fromkeys(shape.choices, value), "additionalProperties": False}
    if shape.kind != "object":
        return {}
    required = [key for key, member in shape.members.items() if member.required]
    return {
        "properties": {key: _schema_of(each, may_be_null=not each.required) for key, each in shape.members.items()},
        **({"required": required} if required else {}),
        "additionalProperties": False,
    }
