"""`shiprules diff`: compares two vessel files or saved results."""

import json
import sys

import click

from shiprules.api.checks.changes import Comparison, read_for_comparison
from shiprules.api.plans import Plan
from shiprules.cli.console import EXIT_STATUS, print_document
from shiprules.cli.options import encoding_option, plan_options


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@encoding_option
@plan_options
def command(old: str, new: str, form: str, encoding: str | None, plan: Plan) -> None:
    """Show what changed between two vessel files or saved results, regressions first.

    The exit status follows the verdict of NEW, as it does for check.
    """
    before, after = (read_for_comparison(sys.stdin.buffer) if file == "-" else file for file in (old, new))
    comparison = Comparison(before, after, plan, encoding)
    if form == "json":
        print_document(json.dumps(comparison.to_dict(), ensure_ascii=False, indent=2))
    else:
        click.echo(comparison.text())
    sys.exit(EXIT_STATUS[comparison.new_verdict])
