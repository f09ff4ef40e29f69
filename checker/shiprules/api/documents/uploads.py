"""Decides whether the files that were dropped on the page are a table of ships or documents, and reads them."""

from pathlib import PurePath
from typing import Any

from shiprules.api.fleets.uploads import describe_table
from shiprules.common.errors import InputError
from shiprules.common.text import LANGUAGES, Language
from shiprules.vessel.documents.drafts.draft import Draft
from shiprules.vessel.documents.importing import Document, draft_vessels

_TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
_FEWEST_KNOWN_COLUMNS = 3


def read_uploads(files: list[tuple[str, bytes]], lang: Language, *, as_documents: bool = False) -> dict[str, Any]:
    """Gives either the `table` as `describe_table` does, or the `drafts` and whether the file `may_be_table`."""
    table, table_error = None, None
    if len(files) == 1 and PurePath(files[0][0]).suffix.lower() in _TABLE_SUFFIXES:
        try:
            table = describe_table(files[0][1], files[0][0], None, lang)
        except InputError as error:
            table_error = error
    if table and not as_documents and _is_clearly_a_fleet(table):
        return {"table": table}
    drafts = draft_vessels(Document(*file) for file in files)
    if len(drafts) > 1 and table_error:
        raise table_error
    found_nothing = not any(draft.sources or any(x.path not in ("", "name") for x in draft.doubts) for draft in drafts)
    if table and not as_documents and table["ships"] > 1 and _may_be_a_fleet(table, len(drafts), found_nothing):
        return {"table": table}
    return {"drafts": [_for_page(draft, lang) for draft in drafts], "may_be_table": bool(table and table["ships"])}


def _is_clearly_a_fleet(table: dict[str, Any]) -> bool:
    """A line of a particulars sheet may hold several labels too, but there a value stands between each two."""
    known = {column["column"] for column in table["columns"] if column["path"]}
    return table["ships"] > 1 and len(known) >= _FEWEST_KNOWN_COLUMNS and any(each + 1 in known for each in known)


def _may_be_a_fleet(table: dict[str, Any], ships_found: int, found_nothing: bool) -> bool:
    """A table with one ship to a column also gives several drafts, but it has no column for each field."""
    if ships_found > 1:
        return sum(bool(column["path"]) for column in table["columns"]) > 1 or table["ships"] == ships_found
    return found_nothing and len(table["columns"]) > 1


def _for_page(draft: Draft, lang: Language) -> dict[str, Any]:
    """The page keeps the doubts, and its language may change, so each reason comes in every language."""
    doubts = [x.to_dict(lang) | {"reason": {each: x.reason(each) for each in LANGUAGES}} for x in draft.doubts]
    return draft.to_dict(lang) | {"doubts": doubts}
