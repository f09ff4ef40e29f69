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
@click.option("--review", metavar="FILE", help="Count this review file on each side that is a vessel file.")
@encoding_option
@plan_options
def command(old: str, new: str, form: str, review: str | None, encoding: str | None, plan: Plan) -> None:
    """Show what changed between two vessel files, saved results or PDF reports, regressions first.

    The exit status follows the verdict of NEW, or its outcome if it has a review, as it does for check.
    """
    before, after = (read_for_comparison(sys.stdin.buffer) if file == "-" else file for file in (old, new))
    comparison = Comparison(before, after, plan, encoding, review)
    if form == "json":
        print_document(json.dumps(comparison.to_dict(), ensure_ascii=False, indent=2))
    else:
        click.echo(comparison.text())
    sys.exit(EXIT_STATUS[comparison.new_verdict])
