"""The labels, units, ranges and defaults that a pack's JSON Schema gives to the fields of `custom`."""

from dataclasses import replace
from typing import Any

from shiprules.common.shape import ANY, Kind, Shape
from shiprules.common.text import Text
from shiprules.vessel.schema.shapes import unit_of

_KINDS: dict[str, Kind] = {"number": "number", "integer": "integer", "boolean": "boolean", "string": "text"}
_COMBINING = {"$ref", "allOf", "anyOf", "oneOf", "patternProperties"}
_MAX_REFERENCES = 5000
_MAX_DEPTH = 32


def shape_of(schema: Any) -> Shape:
    return _Reader(schema).shape(schema, "", is_open=False, through=())


class _Reader:
    """Converts a schema to a shape. Under a `$ref` or a combination, labels are kept but paths are not checked."""

    def __init__(self, root: Any) -> None:
        self._root, self._references_left = root, _MAX_REFERENCES

    def shape(self, schema: Any, key: str, *, is_open: bool, through: tuple[str, ...]) -> Shape:
        if not isinstance(schema, dict):
            return ANY
        is_open = is_open or bool(schema.keys() & _COMBINING) or not isinstance(schema.get("type"), str)
        schema, through = self._resolved(schema, through)
        russian = schema["x-ru"] if isinstance(schema.get("x-ru"), dict) else {}
        label = Text(str(schema["title"]), str(russian.get("title", schema["title"]))) if "title" in schema else None
        if isinstance(schema.get("properties"), dict) and (is_open or schema["type"] == "object"):
            members = {
                name: self.shape(each, name, is_open=is_open, through=through)
                for name, each in schema["properties"].items()
            }
            return Shape("any" if is_open else "object", label, members=members)
        if schema.get("type") == "array":
            item = self.shape(schema.get("items"), key, is_open=is_open, through=through)
            return Shape("any" if is_open else "list", label, item=item)
        if not is_open and schema["type"] not in _KINDS:
            return ANY
        default = schema.get("default")
        shape = Shape(
            "any",
            label,
            unit=unit_of(key),
            low=schema.get("minimum", schema.get("exclusiveMinimum")),
            high=schema.get("maximum", schema.get("exclusiveMaximum")),
            above_low="exclusiveMinimum" in schema,
            default=None if isinstance(default, (list, dict)) else default,
        )
        if is_open:
            return shape
        choices = tuple(schema.get("enum", ())) if schema["type"] == "string" else ()
        return replace(shape, kind="choice" if choices else _KINDS[schema["type"]], choices=choices)

    def _resolved(self, schema: Any, through: tuple[str, ...]) -> tuple[dict[str, Any], tuple[str, ...]]:
        """The schema with the keywords that `$ref` and `allOf` bring in, and the references that were followed."""
        if not isinstance(schema, dict):
            return {}, through
        parts = list(schema["allOf"]) if isinstance(schema.get("allOf"), list) else []
        reference = schema.get("$ref")
        if isinstance(reference, str) and reference not in through and len(through) < _MAX_DEPTH:
            self._references_left -= 1
            parts += [self._target(reference)] if self._references_left > 0 else []
            through = (*through, reference)
        resolved = [self._resolved(part, through) for part in parts]
        layers = [*(keywords for keywords, _ in resolved), schema]
        merged = {key: value for layer in layers for key, value in layer.items()}
        listed = [layer["properties"] for layer in layers if isinstance(layer.get("properties"), dict)]
        if len(listed) > 1:
            names = dict.fromkeys(name for properties in listed for name in properties)
            merged["properties"] = {name: {"allOf": [each[name] for each in listed if name in each]} for name in names}
        followed = (each for _, references in resolved for each in references)
        return merged, tuple(dict.fromkeys((*through, *followed)))

    def _target(self, reference: str) -> Any:
        from referencing import Registry
        from referencing.exceptions import Unresolvable
        from referencing.jsonschema import DRAFT202012

        registry: Registry[Any] = Registry()
        try:
            return registry.resolver_with_root(DRAFT202012.create_resource(self._root)).lookup(reference).contents
        except Unresolvable:
            # Validation reports it, once a vessel gives the field.
            return None
