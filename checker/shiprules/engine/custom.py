"""The vessel's `custom` section under a pack's own JSON Schema."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from shiprules.common.errors import InputError, Problem, RuleError, suggestion
from shiprules.common.paths import join_path
from shiprules.common.record import Record, new_record
from shiprules.common.shape import ANY, Kind, Shape
from shiprules.common.text import Text
from shiprules.engine.rule_tree import RuleTree
from shiprules.language.expressions import Place
from shiprules.vessel.shapes import unit_of, vessel_shape
from shiprules.vessel.submission import Submission

SCHEMA_FILE = "custom.schema.json"
_KINDS: dict[str, Kind] = {"number": "number", "integer": "integer", "boolean": "boolean", "string": "text"}


class CustomSchemas:
    def __init__(self, packs: Sequence[RuleTree]) -> None:
        self._validators = {pack: _validator(pack) for pack in packs if SCHEMA_FILE in pack.files}
        shapes = [_shape_of(validator.schema, "") for validator in self._validators.values()]
        self.shape = vessel_shape()
        """The vessel's shape, with the fields of `custom` where every pack declares its own."""
        if shapes and len(shapes) == len(packs) and ANY not in shapes:
            members = {key: member for shape in shapes for key, member in shape.members.items()}
            custom = replace(self.shape.members["custom"], kind="object", members=members)
            self.shape = replace(self.shape, members={**self.shape.members, "custom": custom})

    def admitted(self, submission: Submission) -> Record:
        """The vessel's data, its `custom` fields having their labels and defaults. Raises InputError."""
        data = submission.data
        if not self._validators:
            return data
        if "custom" in data and (problems := list(self._problems(submission))):
            raise InputError(problems)
        admitted = new_record("", self.shape)
        admitted.update(data)
        if "custom" in data:
            admitted["custom"] = _reshaped(data["custom"], self.shape.members["custom"])
        return admitted

    def _problems(self, submission: Submission) -> Iterator[Problem]:
        from referencing.exceptions import Unresolvable

        for pack, validator in self._validators.items():
            # What only another pack declares is not this one's to refuse.
            others = {key for each in self._validators.values() for key in _declared(each)} - _declared(validator)
            custom = {key: value for key, value in submission.data["custom"].items() if key not in others}
            try:
                errors = sorted(validator.iter_errors(custom), key=lambda error: error.json_path)
            except (Unresolvable, RecursionError):
                cause = "a $ref leads outside the schema, or round in a circle"
                raise RuleError([Place(pack.shown(SCHEMA_FILE)).problem(cause)]) from None
            for error in errors:
                path, fix = join_path(("custom", *error.absolute_path)), None
                if error.validator == "additionalProperties" and (known := error.schema.get("properties")):
                    fix = suggestion(min(error.instance.keys() - known.keys()), known)
                detail = error.message[:300]
                cause_text = Text(
                    f"{detail}, by the schema of {pack.name}", f"не подходит под схему {pack.name}: {detail}"
                )
                yield Problem(
                    path, cause_text, fix, submission.name, submission.line_of(path) if submission.line_of else None
                )


def _declared(validator: Any) -> set[str]:
    return set(validator.schema.get("properties", ())) if isinstance(validator.schema, dict) else set()


def _validator(pack: RuleTree) -> Any:
    from jsonschema import Draft202012Validator, SchemaError
    from referencing import Registry

    place = Place(pack.shown(SCHEMA_FILE))
    try:
        schema = json.loads((pack.root / SCHEMA_FILE).read_bytes())
        Draft202012Validator.check_schema(schema)
    except json.JSONDecodeError as error:
        raise RuleError([replace(place, line=error.lineno).problem(f"not valid JSON: {error.msg}")]) from None
    except SchemaError as error:
        raise RuleError([place.problem(f"not a JSON Schema: {error.message[:300]}", None, error.json_path)]) from None
    except (OSError, ValueError, RecursionError) as error:
        raise RuleError([place.problem(f"cannot be read: {error}")]) from None
    # An empty registry, so that a $ref never fetches anything.
    return Draft202012Validator(schema, registry=Registry())


def _shape_of(schema: Any, key: str) -> Shape:
    kind = schema.get("type") if isinstance(schema, dict) else None
    if not isinstance(kind, str) or schema.keys() & {"$ref", "allOf", "anyOf", "oneOf", "patternProperties"}:
        return ANY
    russian = schema.get("x-ru") if isinstance(schema.get("x-ru"), dict) else {}
    label = Text(schema["title"], str(russian.get("title", schema["title"]))) if "title" in schema else None
    if kind == "object" and "properties" in schema:
        return Shape(
            "object", label, members={name: _shape_of(each, name) for name, each in schema["properties"].items()}
        )
    if kind == "array":
        return Shape("list", label, item=_shape_of(schema.get("items"), key))
    if kind not in _KINDS:
        return ANY
    choices = tuple(schema.get("enum", ())) if kind == "string" else ()
    return Shape(
        "choice" if choices else _KINDS[kind],
        label,
        unit=unit_of(key),
        low=schema.get("minimum", schema.get("exclusiveMinimum")),
        high=schema.get("maximum", schema.get("exclusiveMaximum")),
        above_low="exclusiveMinimum" in schema,
        default=schema.get("default"),
        choices=choices,
    )


def _reshaped(value: Any, shape: Shape) -> Any:
    if isinstance(value, list):
        return [_reshaped(item, shape.item or ANY) for item in value]
    if not isinstance(value, Record) or shape.kind != "object":
        return value
    record = new_record(value.path, shape)
    record.update((key, _reshaped(member, shape.member(key) or ANY)) for key, member in value.items())
    return record
