"""Helpers for terminal output: wrapping, coloured verdicts, and escaping of control characters in users' text."""

import shutil
import textwrap

import click

from shiprules.common.numbers import figures, holds
from shiprules.common.text import Language, printable
from shiprules.common.wording import say, unit_name
from shiprules.engine.run.result import Finding
from shiprules.output.formatting.limits import shown_limit

_COLOURS = {"pass": "green", "fail": "red", "incomplete": "yellow", "review": "yellow", "info": "cyan"}
_OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}


def wrapped(text: str, indent: int = 0, hanging: int = 0) -> str:
    width = max(60, min(120, shutil.get_terminal_size((120, 24)).columns))
    return textwrap.fill(
        printable(text),
        width,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hanging),
        break_long_words=False,
        break_on_hyphens=False,
    )


def badge(verdict: str, lang: Language, width: int = 0) -> str:
    word = say("terms", f"verdict.{verdict}", lang).upper()
    return click.style(word, fg=_COLOURS.get(verdict), bold=True) + " " * (width - len(word))


def finding_name(finding: Finding) -> str:
    subject = f"[{finding.subject}]" if finding.subject is not None else None
    return printable(" ".join(filter(None, (finding.rule, finding.edition, subject))))


def comparison_text(finding: Finding, lang: Language) -> str:
    """`14.82 <= 15.87 g/(t·nm), margin +6.6 %`, with the sign reversed if the requirement is not met."""
    unit = printable(unit_name(finding.unit, lang))
    bound = shown_limit(finding.comparison, finding.limit, finding.unit)
    if finding.actual is None or bound is None or finding.comparison is None:
        known = [each for each in (finding.actual, bound) if each is not None]
        if len(known) != 1:
            return ""
        figure = f"{figures(known)[0]} {unit}".rstrip()
        return figure if bound is None else say("text", "limit", lang, limit=figure)
    actual, limit = figures([finding.actual, bound])
    sign = finding.comparison if holds(finding.actual, finding.comparison, bound) else _OPPOSITES[finding.comparison]
    text = f"{actual} {sign} {limit} {unit}".rstrip()
    return (
        text
        if finding.margin_pct is None
        else say("text", "with_margin", lang, text=text, margin=margin_text(finding.margin_pct))
    )


def margin_text(margin_pct: float) -> str:
    """A margin too small for one decimal keeps its first digit, so that a fail never shows 0.0."""
    if abs(margin_pct) < 1e-7:
        return "0"
    return f"{margin_pct:+.1f}" if abs(margin_pct) >= 0.1 else f"{margin_pct:+.1g}"
