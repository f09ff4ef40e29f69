"""Shows what was made of a table's columns: as data for the page, and as a column map for the user to edit."""

import json
import textwrap
from collections.abc import Iterator
from datetime import date
from typing import Any

import yaml

from shiprules.common.paths import join_path
from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.vessel.labels.units import shape_at
from shiprules.vessel.read.phrases import shortened
from shiprules.vessel.tables.cells import text_at
from shiprules.vessel.tables.columns.matching import Match
from shiprules.vessel.tables.survey import Survey

_SAMPLES = 3


def describe_columns(survey: Survey, lang: Language) -> dict[str, Any]:
    given = set(map(join_path, survey.matching.column_map.constants))
    return {
        "sheets": list(survey.sheets),
        "columns": [_column(match, survey, lang) for match in survey.matching.matches],
        "values": [
            {"path": x.path, "text": x.text, "rows": x.rows, "reason": x.reason(lang), "candidates": list(x.candidates)}
            for x in survey.unclear_words()
        ],
        "constants": [
            {"path": path, "candidates": list(shape.choices)}
            for path in survey.wanted_constants()
            if path not in given and (shape := shape_at(path))
        ],
    }


def _column(match: Match, survey: Survey, lang: Language) -> dict[str, Any]:
    reason = match.error.cause if match.error else match.reason
    cells = dict.fromkeys(text_at(row, match.index) for row in survey.matching.header.first_rows)
    return {
        "column": match.index + 1,
        "heading": match.label,
        "status": "doubt" if match.error else match.status,
        "path": match.path if match.is_read else None,
        "unit": match.unit.name if match.unit else None,
        "year": match.year,
        "reason": reason(lang) if reason else None,
        "candidates": list(match.candidates),
        "samples": [shortened(cell.removesuffix(" 00:00:00")) for cell in cells if cell][:_SAMPLES],
    }


def column_map_yaml(survey: Survey, lang: Language) -> str:
    """Doubts are written as comments, so a map that is read back unedited decides nothing for the user."""
    lines = [*_comment(say("columns", "file.heading", lang), ""), ""]
    described, given = describe_columns(survey, lang), survey.matching.column_map
    if given.sheet:
        lines += [f"sheet: {_scalar(given.sheet)}", ""]
    elif survey.sheets[1:]:
        lines += [*_comment(say("columns", "file.sheets", lang), "")]
        lines += [*(f"# sheet: {_scalar(title)}" for title in survey.sheets), ""]
    lines.append("columns:")
    for match, column in zip(survey.matching.matches, described["columns"], strict=True):
        lines += _column_lines(match, column, lang)
    lines += ["", "constants:"]
    lines += [f"  {_scalar(join_path(steps))}: {_scalar(value)}" for steps, value in given.constants.items()]
    for wanted in described["constants"]:
        lines += _comment(say("columns", "file.constant", lang, choices=", ".join(wanted["candidates"])), "  ")
        lines.append(f"  # {_scalar(wanted['path'])}: {wanted['candidates'][0]}")
    values = {
        join_path(steps): [f"    {_scalar(word)}: {_scalar(value)}" for word, value in words.items()]
        for steps, words in given.values.items()
    }
    for word in described["values"]:
        note = say("columns", "file.value", lang, **word | {"candidates": ", ".join(map(str, word["candidates"]))})
        entry = f"    # {_scalar(word['text'])}: {_scalar(word['candidates'][0])}"
        values.setdefault(word["path"], []).extend([*_comment(note, "    "), entry])
    lines += ["", "values:"]
    for path, entries in values.items():
        lines += [f"  {_scalar(path)}:", *entries]
    return "\n".join(lines) + "\n"


def _column_lines(match: Match, column: dict[str, Any], lang: Language) -> Iterator[str]:
    heading = _scalar(match.label)
    if column["status"] == "doubt":
        yield from _comment(say("columns", "file.doubt", lang, reason=column["reason"]), "  ")
        yield from (f"  # {heading}: {_scalar(path)}" for path in (*match.candidates, None))
    elif not match.is_read:
        note = say("columns", "file.unknown", lang) if match.status == "unknown" else None
        yield f"  {heading}: null" + (f"  # {note}" if note else "")
    elif match.unit and match.unit.factor != 1:
        yield f"  {heading}: {{path: {json.dumps(match.path)}, unit: {_scalar(match.unit.name)}}}"
    else:
        yield f"  {heading}: {_scalar(match.path)}"


def _scalar(value: Any) -> str:
    """A value on one line, quoted unless it is a plain word or a path."""
    value = value.isoformat() if isinstance(value, date) else value
    if not isinstance(value, str):
        return json.dumps(value)
    is_plain = value.isascii() and value[:1].islower() and all(char.isalnum() or char in "_.[]" for char in value)
    quoted: str = yaml.safe_dump(value, default_style=None if is_plain else '"', allow_unicode=True, width=10**9)
    return quoted.partition("\n")[0]


def _comment(text: str, indent: str) -> list[str]:
    return textwrap.wrap(printable(text), 118, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")
