"""Worker functions that read what the user typed or pasted into the form."""

import json
from typing import Any

from pydantic import BaseModel, Field, ValidationError

from shiprules.api.page import read_pasted, read_typed
from shiprules.common.text import Language
from shiprules.service.page.editable import encoded
from shiprules.service.refusals import RefusalError

MAX_VALUES = 100_000
MAX_COLUMNS = 200


class _Typed(BaseModel):
    entries: list[tuple[str, str]] = Field(max_length=MAX_VALUES)
    pasted: bool = False


class _Pasted(BaseModel):
    text: str
    columns: list[str] = Field(max_length=MAX_COLUMNS)


def typed(lang: Language, content: bytes) -> bytes:
    try:
        sent = _Typed.model_validate_json(content)
    except ValidationError:
        raise RefusalError(422, "not_form_entries") from None
    return json.dumps(list(map(_for_form, read_typed(sent.entries, lang, pasted=sent.pasted)))).encode()


def pasted(content: bytes) -> bytes:
    try:
        sent = _Pasted.model_validate_json(content)
    except ValidationError:
        raise RefusalError(422, "not_form_entries") from None
    return json.dumps(read_pasted(sent.text, sent.columns)).encode()


def _for_form(reading: dict[str, Any]) -> dict[str, Any]:
    if "choices" in reading:
        return reading | {"choices": list(map(_for_form, reading["choices"]))}
    return reading | {"value": encoded(reading["value"])} if "value" in reading else reading
