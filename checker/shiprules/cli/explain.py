"""`shiprules explain`."""

import sys
from dataclasses import replace

import click

from shiprules.cli.options import EXIT_STATUS, encoding_option, plan_options, read_argument
from shiprules.engine.dossier import explain
from shiprules.engine.plan import Plan, plan_for
from shiprules.output.explanation_text import explanation_text


@click.command("explain")
@click.argument("file")
@click.argument("rule")
@encoding_option
@plan_options
def command(file: str, rule: str, encoding: str | None, plan: Plan) -> None:
    """Show how a rule was worked, step by step."""
    plan = plan_for(plan.catalogue, replace(plan.options, only=(rule,)))
    dossier = explain(read_argument(file, encoding), plan, with_charts=False)
    click.echo("\n\n".join(explanation_text(each, plan.options.lang) for each in dossier.explanations))
    sys.exit(EXIT_STATUS[dossier.result.verdict])
