"""Reads the `sources` of a draft, which say where in a document each figure came from."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any, NamedTuple

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import Steps, split_path, value_at
from shiprules.common.wording import phrase
from shiprules.vessel.read.limits import MAX_PROBLEMS
from shiprules.vessel.read.phrases import shown_path
from shiprules.vessel.schema.model import SOURCES_KEY

REQUIRED_KEYS = ("value", "file", "place", "text")
OPTIONAL_KEYS = ("label", "note")
_LONGEST_TEXT = 600


class Source(NamedTuple):
    file: str
    place: str
    text: str
    label: str = ""
    note: str = ""


def unedited_sources(given: Any, vessel: Any, line_at: Callable[[Steps], int | None] | None) -> dict[str, Source]:
    """The sources whose figure still has the value that was imported. An edited figure has no source."""
    if given is None:
        return {}
    is_mapping = isinstance(given, Mapping)
    faults = [(SOURCES_KEY, str(x)) for x in given if not _is_source(given[x])] if is_mapping else [(SOURCES_KEY,)]
    if faults:
        cause = phrase("documents", "sources.unusable")
        raise InputError(
            Problem(shown_path(x), cause, line=line_at(x) if line_at else None) for x in faults[:MAX_PROBLEMS]
        )
    return {
        path: Source(**{key: str(text)[:_LONGEST_TEXT] for key, text in entry.items() if key != "value"})
        for path, entry in given.items()
        if _is_same(entry["value"], value_at(vessel, split_path(str(path)) or ("",)))
    }


def sources_schema() -> dict[str, Any]:
    members = {key: {} if key == "value" else {"type": "string"} for key in (*REQUIRED_KEYS, *OPTIONAL_KEYS)}
    source = {"type": "object", "required": list(REQUIRED_KEYS), "properties": members, "additionalProperties": False}
    meaning = "Written by `shiprules import`: the document, place and printed text of each figure, by its path."
    return {"type": ["object", "null"], "description": meaning, "additionalProperties": source}


def _is_source(entry: Any) -> bool:
    if not isinstance(entry, Mapping) or not {*REQUIRED_KEYS} <= entry.keys() <= {*REQUIRED_KEYS, *OPTIONAL_KEYS}:
        return False
    return all(isinstance(text, (str, int, float, date)) for key, text in entry.items() if key != "value")


def _is_same(imported: Any, present: Any) -> bool:
    if isinstance(present, (str, date)):
        return str(imported) == str(present)
    return present is not None and bool(imported == present)
