"""`shiprules explain`."""

import sys

import click

from shiprules.cli.options import encoding_option, exit_status, plan_options, read_argument
from shiprules.common.errors import InputError
from shiprules.common.wording import say
from shiprules.engine.analysis.explain import explain
from shiprules.engine.analysis.solve import unknown_subject
from shiprules.engine.run.plan import Plan, unknown_rule
from shiprules.engine.run.result import PLAUSIBILITY
from shiprules.output.terminal.explanation import explanation_text
from shiprules.output.terminal.lines import wrapped


@click.command("explain")
@click.argument("file")
@click.argument("rule")
@click.option("--subject", metavar="NAME", help="Only the finding for this subject.")
@encoding_option
@plan_options
def command(file: str, rule: str, subject: str | None, encoding: str | None, plan: Plan) -> None:
    """Show how a rule was worked: each step's formula, the same with numbers, result, unit and clause."""
    lang, known = plan.options.lang, [*plan.catalogue.groups, *plan.catalogue.rule_ids]
    if rule not in known:
        raise InputError([unknown_rule("rule", rule, known)])
    plan = plan.only(rule)
    explained = explain(read_argument(file, encoding), plan, with_charts=False, with_remedies=False)
    shown = [each for each in explained.explanations if subject in (None, each.finding.subject)]
    if subject is not None and not shown:
        raise InputError([unknown_subject(subject, explained.result.findings)])
    shown = [each for each in explained.explanations if each.finding.rule == PLAUSIBILITY or each in shown]
    click.echo("\n\n\n".join(explanation_text(each, lang) for each in shown) or say("text", "no_finding", lang))
    click.echo("\n" + wrapped(say("text", "not_assessed", lang, rules=", ".join(explained.result.not_assessed))))
    sys.exit(exit_status(each.finding.verdict for each in shown))
