"""Flattens one ship's result into table lines, for the CSV and workbook formats."""

from typing import Any

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.run.fleet import UNUSABLE, FleetRow

FINDING_COLUMNS = (
    "rule", "edition", "subject", "verdict", "actual", "comparison", "limit", "unit", "margin_pct", "missing",
    "message",
)  # fmt: skip


def vessel_name(row: FleetRow) -> str | None:
    return row.name or row.file


def verdict_name(verdict: str, lang: Language) -> str:
    return say("fleet", UNUSABLE, lang) if verdict == UNUSABLE else say("terms", f"verdict.{verdict}", lang)


def finding_lines(row: FleetRow) -> list[dict[str, Any]]:
    """Returns one line per finding, or one per problem if the row is invalid."""
    if row.result is None:
        return [{"verdict": row.verdict, "message": problem.describe(row.lang)} for problem in row.problems]
    return [
        {column: getattr(finding, column) for column in FINDING_COLUMNS} | {"missing": ", ".join(finding.missing)}
        for finding in row.result.findings
    ]
