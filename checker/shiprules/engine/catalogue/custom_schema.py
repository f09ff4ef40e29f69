"""Validates the vessel's `custom` section against each pack's JSON Schema."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from shiprules.common.errors import InputError, Problem, RuleError, suggestion
from shiprules.common.paths import join_path
from shiprules.common.record import Record, new_record
from shiprules.common.shape import ANY, Kind, Shape
from shiprules.common.text import Language, Text
from shiprules.common.wording import phrase
from shiprules.engine.catalogue.custom_shape import shape_of
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.language.syntax.expressions import Place
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.schema.shapes import vessel_shape

SCHEMA_FILE = "custom.schema.json"
_MAX_WARNINGS = 5
_MAX_CACHED = 16


class CustomSchemas:
    def __init__(self, packs: Sequence[RuleTree]) -> None:
        self._schemas = {pack: _schema(pack) for pack in packs if SCHEMA_FILE in pack.files}
        self._checked: dict[str, dict[RuleTree, list[Text]]] = {}
        shapes = [shape_of(schema) for schema in self._schemas.values()]
        self.shape = vessel_shape()
        """The vessel's shape. It includes the fields of `custom` only if every pack has a schema."""
        if shapes and len(shapes) == len(packs):
            members = {key: member for shape in shapes for key, member in shape.members.items()}
            kind: Kind = "any" if any(shape.kind == "any" for shape in shapes) else "object"
            custom = replace(self.shape.members["custom"], kind=kind, members=members)
            self.shape = replace(self.shape, members={**self.shape.members, "custom": custom})

    def admitted(self, submission: Submission) -> Record:
        """The vessel's data, with labels and defaults attached to its `custom` fields. Raises InputError if invalid."""
        data = submission.data
        if not self._schemas:
            return data
        admitted = new_record("", self.shape)
        admitted.update(data)
        if "custom" in data:
            self._warnings(submission)
            admitted["custom"] = _reshaped(data["custom"], self.shape.members["custom"])
        return admitted

    def warning(self, pack: RuleTree, submission: Submission, lang: Language) -> str:
        """What the pack's schema finds doubtful in the `custom` section without refusing it. Empty if nothing."""
        if pack not in self._schemas or "custom" not in submission.data:
            return ""
        return " ".join(each(lang) for each in self._warnings(submission)[pack][:_MAX_WARNINGS])

    def _warnings(self, submission: Submission) -> dict[RuleTree, list[Text]]:
        """Validate the vessel and return each pack's warnings. Raises InputError if a schema rejects the data."""
        if (warnings := self._checked.get(submission.sha256)) is None:
            checked = {pack: self._validated(pack, submission) for pack in self._schemas}
            if problems := [problem for refused, _ in checked.values() for problem in refused]:
                raise InputError(problems)
            if len(self._checked) >= _MAX_CACHED:
                self._checked.clear()
            warnings = self._checked[submission.sha256] = {
                pack: strict_errors for pack, (_, strict_errors) in checked.items()
            }
        return warnings

    def _validated(self, pack: RuleTree, submission: Submission) -> tuple[list[Problem], list[Text]]:
        """The schema's errors and warnings. A warning is for data that an earlier release accepted."""
        from referencing.exceptions import Unresolvable

        from shiprules.engine.catalogue.custom_validation import TooMuchWorkError, errors_in

        schema = self._schemas[pack]
        # Hide the fields that only other packs declare, so that this pack's schema does not reject them.
        others = {key for each in self._schemas.values() for key in _declared(each)} - _declared(schema)
        custom = {key: value for key, value in submission.data["custom"].items() if key not in others}
        try:
            strict_errors = errors_in(custom, schema, strictly=True)
            refused = errors_in(custom, schema, strictly=False) if strict_errors else []
        except TooMuchWorkError:
            return [], [phrase("findings", "schema_too_slow", pack=pack.name)]
        except (Unresolvable, RecursionError):
            cause = "a $ref points outside the schema or is circular"
            raise RuleError([Place(pack.shown(SCHEMA_FILE)).problem(cause)]) from None
        warnings = [_warning(error, pack) for error in strict_errors[:_MAX_WARNINGS]]
        return [_problem(error, pack, submission) for error in refused], warnings


def _warning(error: Any, pack: RuleTree) -> Text:
    path = join_path(("custom", *error.absolute_path))
    if error.validator == "format":
        return phrase("findings", "schema_not_a_date", path=path, value=repr(error.instance[:40]))
    return phrase("findings", "schema_doubt", path=path, pack=pack.name, detail=error.message[:300])


def _problem(error: Any, pack: RuleTree, submission: Submission) -> Problem:
    path, fix = join_path(("custom", *error.absolute_path)), None
    if error.validator == "additionalProperties" and (known := error.schema.get("properties")):
        fix = suggestion(min(error.instance.keys() - known.keys()), known)
    detail = error.message[:300]
    cause = Text(f"{detail}, by the schema of {pack.name}", f"не подходит под схему {pack.name}: {detail}")
    return Problem(path, cause, fix, submission.name, submission.line_of(path) if submission.line_of else None)


def _declared(schema: Any) -> set[str]:
    return set(schema.get("properties", ())) if isinstance(schema, dict) else set()


def _schema(pack: RuleTree) -> Any:
    from jsonschema import Draft202012Validator, SchemaError

    place = Place(pack.shown(SCHEMA_FILE))
    try:
        schema = json.loads((pack.root / SCHEMA_FILE).read_bytes())
        Draft202012Validator.check_schema(schema)
    except json.JSONDecodeError as error:
        raise RuleError([Place(place.file, error.lineno).problem(f"not valid JSON: {error.msg}")]) from None
    except SchemaError as error:
        raise RuleError([place.problem(f"not a JSON Schema: {error.message[:300]}", None, error.json_path)]) from None
    except (OSError, ValueError, OverflowError, RecursionError) as error:
        raise RuleError([place.problem(f"cannot be read: {error}")]) from None
    return schema


def _reshaped(value: Any, shape: Shape) -> Any:
    if isinstance(value, list):
        return [_reshaped(item, shape.item or ANY) for item in value]
    if not isinstance(value, Record) or not shape.members:
        return value
    record = new_record(value.path, shape)
    record.update((key, _reshaped(member, shape.members.get(key, ANY))) for key, member in value.items())
    return record
