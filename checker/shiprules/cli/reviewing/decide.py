"""`shiprules decide`: records a reviewer's decision on one finding in a review file."""

from pathlib import Path

import click

from shiprules.api.plans import Plan
from shiprules.api.review.operations import MAY_SETTLE, ReviewedVessel, change_review_file
from shiprules.cli.console import read_argument
from shiprules.cli.options import encoding_option, plan_options


@click.command("decide")
@click.argument("file")
@click.argument("rule")
@click.option("--subject", metavar="NAME", help="Which finding, when the rule gives several.")
@click.option("--review", required=True, metavar="FILE", help="The review file. It is made if it does not exist.")
@click.option("--decision", required=True, type=click.Choice(list(MAY_SETTLE)))
@click.option("--reason", required=True, metavar="TEXT", help="Why you decide so.")
@click.option("--by", required=True, metavar="NAME", help="Who decides.")
@click.option("--reference", metavar="TEXT", help="The evidence. Needed for equivalent and exempt.")
@encoding_option
@plan_options
def command(
    file: str,
    rule: str,
    subject: str | None,
    review: str,
    decision: str,
    reason: str,
    by: str,
    reference: str | None,
    encoding: str | None,
    plan: Plan,
) -> None:
    """Record a reviewer's decision on one finding.

    Exit status: 0 recorded, 2 unusable input or a decision that cannot settle that finding.
    """
    vessel = ReviewedVessel(read_argument(file, encoding), plan)
    changed = change_review_file(
        Path(review), lambda before: vessel.with_decision(before, rule, subject, decision, reason, by, reference)
    )
    click.echo(vessel.decision_text(changed, rule, subject))
