"""The entry point of the tolerant reader: it normalises the data, validates it and lists every problem."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import Steps, split_path, value_at
from shiprules.common.text import Text
from shiprules.vessel.read.limits import MAX_PROBLEMS
from shiprules.vessel.read.normalise.normaliser import Normaliser, later_format
from shiprules.vessel.read.phrases import phrase, refusal, shown
from shiprules.vessel.read.records import to_records
from shiprules.vessel.read.submission import LineAt, Submission, line_of_path, submission_of
from shiprules.vessel.schema.model import FORMAT, Vessel


def read_loosely(data: Any, line_at: LineAt | None = None) -> Submission:
    if not isinstance(data, Mapping):
        raise refusal("file.empty") if data is None else refusal("file.not_a_vessel", found=shown(data))
    if claimed := later_format(data):
        cause = phrase("format.later", found=shown(claimed), known=FORMAT)
        raise InputError([Problem("format", cause, line=line_at(("format",)) if line_at else None)])
    normaliser = Normaliser()
    vessel = _valid_part(normaliser.vessel(data), normaliser)
    record, conflicts = to_records(vessel)
    if line_at:
        line_at = partial(_line_as_spelt, line_at, normaliser.given_keys)
    if normaliser.problems or conflicts:
        raise InputError(_listed(normaliser.problems, conflicts, line_at))
    submission = submission_of(record)
    submission.readings = tuple(normaliser.readings)
    submission.line_of = partial(line_of_path, line_at) if line_at else None
    return submission


def _valid_part(data: dict[str, Any], normaliser: Normaliser) -> Vessel:
    """Validate against the model. Each rejected value is reported and removed, until the rest is valid."""
    first_round = True
    while True:
        try:
            return Vessel.model_validate(data)
        except ValidationError as refused:
            errors = refused.errors()
        noted = {steps for steps, _ in normaliser.problems}
        for error in errors:
            if first_round and error["loc"] not in noted:
                normaliser.refuse(error["loc"], _cause(error))
            _remove(data, error["loc"])
        data.setdefault("name", "name")
        first_round = False


def _cause(error: ErrorDetails) -> Text:
    found, limits = shown(error["input"]), error.get("ctx", {})
    for bound in ("ge", "gt", "le", "lt"):
        if bound in limits:
            return phrase("unexpected", found=found, expected=phrase(f"range.{bound}", limit=limits[bound]))
    return phrase("refused", found=found, detail=error["msg"].removeprefix("Value error, "))


def _remove(data: dict[str, Any], steps: Steps) -> None:
    """Remove the member at a path, or its nearest parent. A list is removed whole, so that no index shifts."""
    for length in range(len(steps), 0, -1):
        parent = value_at(data, steps[: length - 1])
        if isinstance(parent, dict) and steps[length - 1] in parent:
            del parent[steps[length - 1]]
            return


def _line_as_spelt(line_at: LineAt, given_keys: Mapping[Steps, str], steps: Steps) -> int | None:
    return line_at(tuple(given_keys.get(steps[: end + 1], step) for end, step in enumerate(steps)))


def _listed(refused: list[tuple[Steps, Problem]], conflicts: list[Problem], line_at: LineAt | None) -> list[Problem]:
    reported = {problem.path for _, problem in refused}
    placed = refused + [(split_path(each.path) or (), each) for each in conflicts if each.path not in reported]
    problems = [replace(each, line=line_at(steps)) if line_at else each for steps, each in placed[:MAX_PROBLEMS]]
    if len(placed) > MAX_PROBLEMS:
        problems.append(Problem("", phrase("limit.problems", most=MAX_PROBLEMS)))
    return problems
