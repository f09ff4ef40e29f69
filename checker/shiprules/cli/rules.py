"""`shiprules rules`."""

import sys

import click

from shiprules.cli.options import rules_option
from shiprules.engine.plan import make_plan
from shiprules.engine.rule_testing import try_rules


@click.group("rules")
def command() -> None:
    """List, show, start, lint and test rules."""


@command.command("test")
@click.argument("names", nargs=-1, metavar="[GROUP_OR_RULE]...")
@rules_option
def test(names: tuple[str, ...], rules: tuple[str, ...]) -> None:
    """Run the rules' examples, and list the branches that none reaches."""
    plan = make_plan(names, rules=rules)
    trial = try_rules(plan.catalogue.packs, [each for each in plan.catalogue.rule_ids if each in plan.selected])
    for problem in (
        *trial.failures,
        *(each.place.problem(f"not reached: {each.description}") for each in trial.unreached),
    ):
        click.echo(problem.describe())
    click.echo(
        f"{trial.examples} examples, {len(trial.failures)} failures, "
        f"{len(trial.unreached)} of {trial.branches} branches not reached"
    )
    sys.exit(bool(trial.failures))
