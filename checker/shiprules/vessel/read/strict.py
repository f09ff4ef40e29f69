"""The fast, strict reader, for valid data that is already in canonical spelling."""

from typing import Any

from pydantic import ValidationError

from shiprules.vessel.read.records import to_records
from shiprules.vessel.read.submission import Submission, submission_of
from shiprules.vessel.schema.model import SCHEMA_KEY, Vessel


def read_strictly(data: Any) -> Submission | None:
    """The vessel, or None if the data is invalid or not canonical. `read_loosely` then handles it."""
    try:
        record, problems = to_records(Vessel.__pydantic_validator__.validate_python(_without_schema(data)))
    except ValidationError:
        return None
    if problems or ("declared" in record and not all(map(_is_plain_figure, record["declared"]))):
        return None
    return submission_of(record)


def _without_schema(data: Any) -> Any:
    if isinstance(data, dict) and SCHEMA_KEY in data:
        return {key: value for key, value in data.items() if key != SCHEMA_KEY}
    return data


def _is_plain_figure(declared: dict[str, Any]) -> bool:
    """The model also accepts a quoted number and a blank name, which only the tolerant reader can check."""
    return not isinstance(declared["equals"], str) and "rule" in declared and "value" in declared
