"""Reads a saved result back from JSON."""

import json
from datetime import date
from typing import Any, Literal, NotRequired

from pydantic import TypeAdapter, ValidationError, with_config
from typing_extensions import TypedDict

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import join_path
from shiprules.common.text import Text
from shiprules.engine.run.result import RESULT_FORMAT, Finding, Result
from shiprules.engine.run.reviewed import ReviewState
from shiprules.language.syntax.scalars import Verdict


class VesselIdentity(TypedDict):
    """The vessel's name, and the SHA-256 of its canonical form."""

    name: str
    sha256: str


@with_config(allow_inf_nan=False)
class SavedResult(TypedDict):
    """A result as JSON holds it. Later releases may add keys."""

    format: Literal[1]
    vessel: VesselIdentity
    as_of: date
    ruleset: dict[str, Any]
    verdict: Verdict
    binding_verdict: NotRequired[Verdict | None]
    not_assessed: list[str]
    findings: list[Finding]
    outcome: NotRequired[Verdict]
    review: NotRequired[ReviewState]


def saved_result(content: bytes, file: str | None = None) -> Result | None:
    """The result, or None if the bytes are not a result at all. A damaged result raises InputError."""
    try:
        # A shell may have saved the file in a legacy code page. That garbles only the messages, not the figures.
        data = json.loads(content.decode(json.detect_encoding(content), errors="replace"), parse_constant=str)
    except (ValueError, RecursionError):
        return None
    if not isinstance(data, dict) or "findings" not in data:
        return None
    if isinstance(stated := data.get("format"), int) and stated > RESULT_FORMAT:
        cause = Text(f"this result is in a later format, {stated}", f"результат записан в более новом формате {stated}")
        raise InputError([Problem("format", cause, Text("upgrade shiprules", "обновите shiprules"), file)])
    try:
        saved = TypeAdapter(SavedResult).validate_python(data)
    except ValidationError as error:
        raise InputError(_damage(join_path(each["loc"]), each["msg"], file) for each in error.errors()) from None
    return Result(
        vessel={"name": saved["vessel"]["name"], "sha256": saved["vessel"]["sha256"]},
        as_of=saved["as_of"],
        ruleset=saved["ruleset"],
        not_assessed=saved["not_assessed"],
        findings=saved["findings"],
        review=saved.get("review"),
    )


def _damage(path: str, detail: str, file: str | None) -> Problem:
    cause = Text(f"the saved result is damaged ({detail})", f"сохранённый результат повреждён ({detail})")
    return Problem(
        path, cause, Text("save it again with check --format json", "сохраните заново: check --format json"), file
    )
