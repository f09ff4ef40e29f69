"""The one way in: a path, bytes or a mapping becomes a `Submission`, or an `InputError` with every problem."""

from collections.abc import Mapping
from hashlib import sha256
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import to_json

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import join_path
from shiprules.common.text import Text
from shiprules.common.yaml_tree import parse_yaml
from shiprules.vessel.model import Vessel
from shiprules.vessel.records import to_records
from shiprules.vessel.submission import Submission

VesselSource = str | PathLike[str] | bytes | Mapping[str, Any]


def read_vessel(source: VesselSource, *, encoding: str | None = None, name: str | None = None) -> Submission:
    """Read a vessel from a file's path, a file's bytes or a mapping. `name` labels bytes in messages."""
    if isinstance(source, Mapping):
        return _validate(source)
    path = None if isinstance(source, bytes) else Path(source)
    content = source if isinstance(source, bytes) else Path(source).read_bytes()
    submission = _validate(parse_yaml(content.decode(encoding or "utf-8")))
    submission.content, submission.path, submission.encoding = content, path, encoding
    submission.name = name or (str(path) if path else None)
    return submission


def _validate(data: Any) -> Submission:
    try:
        vessel = Vessel.model_validate(data)
    except ValidationError as error:
        raise InputError(Problem(join_path(e["loc"]), Text(e["msg"])) for e in error.errors()) from None
    record, problems = to_records(vessel)
    if problems:
        raise InputError(problems)
    return Submission(record, sha256(to_json(record)).hexdigest())
