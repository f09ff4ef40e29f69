"""`shiprules verify`: recomputes a PDF report and prints what differs."""

import json
import sys
from collections.abc import Iterator
from functools import partial

import click

from shiprules.api.reports.verifying import AlteredReportError, Verification, verify
from shiprules.cli.console import print_problems
from shiprules.cli.options import lang_option, rules_option
from shiprules.common.text import Language, printable
from shiprules.common.wording import say

MAX_DIFFERENCES_SHOWN = 100


@click.command("verify")
@click.argument("report", metavar="REPORT.pdf")
@click.option(
    "--trust", multiple=True, metavar="CERTIFICATE", help="Trust this signer, or this issuer of certificates."
)
@click.option("--require-trusted", is_flag=True, help="Exit with 1 unless a trusted key signed the report.")
@rules_option
@lang_option
def command(report: str, trust: tuple[str, ...], require_trusted: bool, rules: tuple[str, ...], lang: Language) -> None:
    """Recompute a PDF report from its attachments, say what differs, and check its signature.

    Exit status: 0 it agrees, 1 it differs or its signature is broken, 2 unusable input.
    """
    click.get_current_context().meta["lang"] = lang
    try:
        verification = verify(report, rules=rules, trust=trust)
    except AlteredReportError as error:
        click.echo(say("signature", "altered", lang))
        print_problems(error.problems)
        sys.exit(1)
    click.echo("\n".join(map(printable, _lines(verification, lang))))
    lacks_trust = require_trusted and verification.signature.status != "trusted"
    sys.exit(0 if verification.agrees and not lacks_trust else 1)


def _lines(verification: Verification, lang: Language) -> Iterator[str]:
    result, differences, old = verification.result, verification.differences, verification.reported_ruleset
    words = partial(say, "verify")
    yield words(
        "differs" if differences else "agrees",
        lang,
        vessel=result.vessel["name"],
        as_of=result.as_of,
        verdict=say("terms", f"verdict.{result.verdict}", lang),
    )
    if result.review:
        yield words("outcome", lang, outcome=say("terms", f"verdict.{result.outcome}", lang))
    for each in differences[:MAX_DIFFERENCES_SHOWN]:
        reported, recomputed = (json.dumps(value, ensure_ascii=False) for value in (each.reported, each.recomputed))
        yield "  " + words("difference", lang, place=each.place, reported=reported, recomputed=recomputed)
    if rest := differences[MAX_DIFFERENCES_SHOWN:]:
        yield "  " + say("report", "and_more", lang, count=len(rest))
    for finding in verification.added:
        yield words("added", lang, rule=finding.rule, message=finding.message)
    for rule, names in verification.added_values.items():
        yield words("added_values", lang, rule=rule, names=", ".join(names))
    then, now = (f"{each.get('version')} ({each.get('sha256')!s:.12})" for each in (old, result.ruleset))
    yield words("rules_changed" if verification.ruleset_changed else "rules_same", lang, then=then, now=now)
    signature = verification.signature
    day = signature.signed_at.date() if signature.signed_at else "—"
    yield say("signature", signature.status, lang, signer=signature.signer, day=day, fingerprint=signature.fingerprint)
    if signature.status != "trusted":
        yield words("scope", lang, vessel=result.vessel["sha256"][:12])
