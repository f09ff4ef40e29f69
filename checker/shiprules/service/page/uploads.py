"""Worker functions for uploaded documents and fleet tables. The page sends the file again for each step."""

import json
from dataclasses import replace
from typing import Any, NamedTuple

from pydantic import TypeAdapter, ValidationError

from shiprules.api.fleets import uploads as fleets
from shiprules.api.plans import Plan
from shiprules.common.errors import InputError
from shiprules.common.text import Language
from shiprules.service.page.editable import encoded
from shiprules.service.refusals import RefusalError


class Table(NamedTuple):
    content: bytes
    name: str
    column_map: bytes | None


def opened(files: list[tuple[str, bytes]], lang: Language, as_documents: bool) -> bytes:
    from shiprules.api.documents.uploads import read_uploads

    try:
        answer = read_uploads(files, lang, as_documents=as_documents)
    except InputError as error:
        # A response has no place for a problem's file, and the user must know which of several is meant.
        raise InputError([replace(x, path=", ".join(filter(None, (x.file, x.path)))) for x in error.problems]) from None
    for draft in answer.get("drafts", ()):
        vessel, sources = draft.pop("vessel"), draft.pop("sources")
        draft |= {"name": vessel["name"], "tree": encoded(vessel | ({"sources": sources} if sources else {}))}
    return json.dumps(answer).encode()


def columns(table: Table, lang: Language) -> bytes:
    return json.dumps(fleets.describe_table(*table, lang)).encode()


def vessels(table: Table, lang: Language) -> bytes:
    return json.dumps(fleets.table_vessels(*table, lang)).encode()


def summaries(content: bytes, plan: Plan) -> bytes:
    try:
        sent = TypeAdapter(list[dict[str, Any]]).validate_json(content)
    except ValidationError:
        raise RefusalError(422, "not_form_entries") from None
    return json.dumps(fleets.summarise_vessels(sent, plan)).encode()


def workbook(table: Table, plan: Plan) -> bytes:
    return fleets.results_workbook(*table, plan)
