"""Picks the figures that an owner looks for first out of one ship's result."""

import re
from itertools import groupby
from typing import Any

from shiprules.common.wording import say
from shiprules.engine.run.fleet import FleetRow
from shiprules.engine.run.result import Finding

_ABSENT = Finding(rule="", verdict="not_applicable")


def ship_summary(row: FleetRow) -> dict[str, Any]:
    """One line of a fleet's overview, as JSON can hold it."""
    findings = row.result.findings if row.result else []
    return {
        "row": row.row,
        "name": row.name or row.file,
        "verdict": row.verdict,
        "binding_verdict": row.result.binding_verdict if row.result else None,
        **energy_summary(row),
        "failed": list(dict.fromkeys(each.rule for each in findings if each.verdict == "fail")),
        "missing": missing_paths(row),
        "errors": [problem.to_dict(row.lang) for problem in row.problems],
    }


def missing_paths(row: FleetRow) -> list[str]:
    return list(dict.fromkeys(path for each in (row.result.findings if row.result else ()) for path in each.missing))


def energy_summary(row: FleetRow) -> dict[str, Any]:
    """EEXI, the advised power limit, the CII of the latest year and its outlook. What was not worked out is None."""
    findings = row.result.findings if row.result else []
    by_rule = {each.rule: each for each in findings}
    eexi, limit, outlook = (by_rule.get(f"energy.{name}", _ABSENT) for name in ("eexi", "power_limit", "cii_outlook"))
    cii = _latest_cii(row, [each for each in findings if each.rule == "energy.cii"], outlook)
    limit_kw = limit.values.get("limit_kw") if limit.verdict == "info" else None
    no_limit_helps = limit.verdict == "info" and limit_kw is None
    rating = cii.values.get("rating")
    return {
        "eexi": eexi.values.get("attained"),
        "eexi_required": eexi.values.get("required"),
        "eexi_verdict": None if eexi is _ABSENT else eexi.verdict,
        "power_limit_kw": limit_kw,
        "power_limit_note": say("fleet", "no_limit_helps", row.lang) if no_limit_helps else None,
        "cii_year": _year_of(cii, outlook),
        "cii": cii.values.get("attained"),
        # A letter that a person must still confirm, such as an A from a slip of units, is not shown as settled.
        "cii_rating": f"{rating}?" if rating and cii.verdict == "review" else rating,
        "cii_verdict": None if cii is _ABSENT else cii.verdict,
        "outlook": _runs_of_ratings(outlook),
        "plan_year": outlook.values.get("plan_year"),
    }


def _latest_cii(row: FleetRow, findings: list[Finding], outlook: Finding) -> Finding:
    """The finding of the latest year that has begun. Of reports whose years are not known, the last."""
    this_year = row.result.as_of.year if row.result else 0
    begun = [each for each in findings if (_year_of(each, outlook) or 0) <= this_year]
    return max(reversed(begun or findings), key=lambda each: _year_of(each, outlook) or 0, default=_ABSENT)


def _year_of(cii: Finding, outlook: Finding) -> int | None:
    """A report is named by its year unless it has a name of its own. The outlook knows the year that it starts from."""
    if re.fullmatch("[0-9]{4}", cii.subject or ""):
        return int(cii.subject or 0)
    is_base = cii.values.get("attained") is not None and cii.values["attained"] == outlook.actual
    return outlook.values.get("base_year") if is_base else None


def _runs_of_ratings(outlook: Finding) -> str | None:
    """Such as `C 2025-2026, D 2027-2030`."""
    pairs = zip(outlook.values.get("years") or (), outlook.values.get("ratings") or (), strict=False)
    runs = [(rating, [year for year, _ in run]) for rating, run in groupby(pairs, key=lambda pair: pair[1])]
    return ", ".join(f"{rating} {run[0]}" + (f"-{run[-1]}" if run[1:] else "") for rating, run in runs) or None
