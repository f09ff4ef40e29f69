"""`shiprules diff`."""

import json
import sys

import click

from shiprules.cli.options import emit, encoding_option, exit_status, plan_options
from shiprules.engine.analysis.diff import MAX_RESULT_BYTES, compare_sides
from shiprules.engine.run.plan import Plan
from shiprules.output.terminal.difference import difference_text


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@encoding_option
@plan_options
def command(old: str, new: str, form: str, encoding: str | None, plan: Plan) -> None:
    """Show what changed between two vessel files or saved results, regressions first.

    The exit status is that of NEW's verdict.
    """
    before, after = (sys.stdin.buffer.read(MAX_RESULT_BYTES) if file == "-" else file for file in (old, new))
    difference = compare_sides(before, after, plan, encoding)
    if form == "json":
        emit(json.dumps(difference.to_dict(), ensure_ascii=False, indent=2))
    else:
        click.echo(difference_text(difference, plan.options.lang))
    sys.exit(exit_status([difference.new.verdict]))
