"""`shiprules verify`: recomputes a PDF report and prints what differs."""

import json
import sys
from collections.abc import Iterator
from functools import partial

import click

from shiprules.api.reports.verifying import Verification, verify
from shiprules.cli.options import lang_option, rules_option
from shiprules.common.text import Language, printable
from shiprules.common.wording import say

MAX_DIFFERENCES_SHOWN = 100


@click.command("verify")
@click.argument("report", metavar="REPORT.pdf")
@rules_option
@lang_option
def command(report: str, rules: tuple[str, ...], lang: Language) -> None:
    """Recompute a PDF report from its attachments, and say what differs."""
    click.get_current_context().meta["lang"] = lang
    verification = verify(report, rules=rules)
    click.echo("\n".join(map(printable, _lines(verification, lang))))
    sys.exit(0 if verification.agrees else 1)


def _lines(verification: Verification, lang: Language) -> Iterator[str]:
    result, differences, old = verification.result, verification.differences, verification.reported_ruleset
    words = partial(say, "verify")
    yield words(
        "agrees" if verification.agrees else "differs",
        lang,
        vessel=result.vessel["name"],
        as_of=result.as_of,
        verdict=say("terms", f"verdict.{result.verdict}", lang),
    )
    for each in differences[:MAX_DIFFERENCES_SHOWN]:
        reported, recomputed = (json.dumps(value, ensure_ascii=False) for value in (each.reported, each.recomputed))
        yield "  " + words("difference", lang, place=each.place, reported=reported, recomputed=recomputed)
    if rest := differences[MAX_DIFFERENCES_SHOWN:]:
        yield "  " + say("report", "and_more", lang, count=len(rest))
    for finding in verification.added:
        yield words("added", lang, rule=finding.rule, message=finding.message)
    then, now = (f"{each.get('version')} ({each.get('sha256')!s:.12})" for each in (old, result.ruleset))
    yield words("rules_changed" if verification.ruleset_changed else "rules_same", lang, then=then, now=now)
    yield words("scope", lang, vessel=result.vessel["sha256"][:12])
