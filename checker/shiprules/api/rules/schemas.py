"""Gives the JSON Schema of a vessel file, a rule file or a result."""

from typing import Any

from shiprules.engine.authoring import json_schemas

SCHEMA_NAMES: tuple[str, ...] = json_schemas.SCHEMA_NAMES


def find_schema(name: str) -> dict[str, Any]:
    """Raises `KeyError` if `name` is not one of `SCHEMA_NAMES`."""
    for known in json_schemas.SCHEMA_NAMES:
        if known == name:
            return json_schemas.json_schema(known)
    raise KeyError(name)
