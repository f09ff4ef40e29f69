"""`shiprules solve`: finds the value of an input at which a finding passes."""

import json
import sys

import click

from shiprules.api.checks.changes import Solution
from shiprules.api.plans import Plan
from shiprules.cli.console import print_document, read_argument
from shiprules.cli.options import encoding_option, plan_options


@click.command("solve")
@click.argument("file")
@click.argument("rule")
@click.option("--vary", required=True, metavar="PATH", help="The input to vary, such as hull.breadth_m.")
@click.option("--subject", metavar="NAME", help="The item to solve for, if the rule checks several.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@encoding_option
@plan_options
def command(file: str, rule: str, vary: str, subject: str | None, form: str, encoding: str | None, plan: Plan) -> None:
    """Find the nearest value of one input at which a finding passes.

    Exit status: 0 found, 1 no value in the input's range passes, 2 unusable input.
    """
    solution = Solution(read_argument(file, encoding), plan, rule, vary, subject)
    if form == "json":
        print_document(json.dumps(solution.to_dict(), ensure_ascii=False))
    else:
        click.echo(solution.text())
    sys.exit(0 if solution.found else 1)
