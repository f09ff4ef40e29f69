"""`shiprules explain`: prints the calculation behind a rule's findings."""

import sys

import click

from shiprules.api.checks.explaining import explain_rule
from shiprules.api.plans import Plan
from shiprules.cli.console import EXIT_STATUS, read_argument
from shiprules.cli.options import encoding_option, plan_options, working_option
from shiprules.common.working import WorkingForm


@click.command("explain")
@click.argument("file")
@click.argument("rule")
@click.option("--subject", metavar="NAME", help="Show only the finding for this item, such as one port call.")
@working_option
@encoding_option
@plan_options
def command(file: str, rule: str, subject: str | None, working: WorkingForm, encoding: str | None, plan: Plan) -> None:
    """Show a rule's calculation: each step's formula, numbers, result, unit and clause."""
    explained = explain_rule(read_argument(file, encoding), plan, rule, subject, working)
    click.echo(explained.text)
    sys.exit(EXIT_STATUS[explained.verdict])
