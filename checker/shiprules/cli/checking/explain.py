"""`shiprules explain`."""

import sys

import click

from shiprules.api.checks.explaining import explain_rule
from shiprules.api.plans import Plan
from shiprules.cli.console import EXIT_STATUS, read_argument
from shiprules.cli.options import encoding_option, plan_options


@click.command("explain")
@click.argument("file")
@click.argument("rule")
@click.option("--subject", metavar="NAME", help="Only the finding for this subject.")
@encoding_option
@plan_options
def command(file: str, rule: str, subject: str | None, encoding: str | None, plan: Plan) -> None:
    """Show how a rule was worked: each step's formula, the same with numbers, result, unit and clause."""
    explained = explain_rule(read_argument(file, encoding), plan, rule, subject)
    click.echo(explained.text)
    sys.exit(EXIT_STATUS[explained.verdict])
