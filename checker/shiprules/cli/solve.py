"""`shiprules solve`."""

import json
import sys

import click

from shiprules.cli.options import emit, encoding_option, plan_options, read_argument
from shiprules.common.wording import say
from shiprules.engine.analysis.solve import solve_for
from shiprules.engine.run.plan import Plan
from shiprules.output.formatting.remedies import remedy_sentence
from shiprules.output.terminal.lines import wrapped


@click.command("solve")
@click.argument("file")
@click.argument("rule")
@click.option("--vary", required=True, metavar="PATH", help="The input to vary, such as hull.breadth_m.")
@click.option("--subject", metavar="NAME", help="Which finding, when the rule gives several.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@encoding_option
@plan_options
def command(file: str, rule: str, vary: str, subject: str | None, form: str, encoding: str | None, plan: Plan) -> None:
    """Find the nearest value of one input at which a finding passes.

    Exit status: 0 found, 1 no value in the input's range passes, 2 unusable input.
    """
    remedy, lang = solve_for(read_argument(file, encoding), plan, rule, vary, subject), plan.options.lang
    if form == "json":
        emit(json.dumps(remedy.to_dict(), ensure_ascii=False))
    else:
        click.echo(wrapped(f"{remedy_sentence(remedy, lang)} {say('text', 'held_fixed', lang)}"))
    sys.exit(remedy.value is None)
