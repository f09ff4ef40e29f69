"""`shiprules rules`."""

import json
import sys
from pathlib import Path

import click

from shiprules.cli.options import emit, lang_option, rules_option
from shiprules.common.errors import InputError
from shiprules.common.text import Language, printable
from shiprules.engine.authoring.lint import omissions
from shiprules.engine.authoring.mutation_testing import mutate_rules
from shiprules.engine.authoring.replaced_keys import replaced_keys
from shiprules.engine.authoring.run_examples import try_rules
from shiprules.engine.authoring.scaffold import scaffold
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.engine.catalogue.listing import rule_listing
from shiprules.engine.run.plan import make_plan, unknown_rule
from shiprules.output.terminal.rules import rule_list_text, rule_text

names_argument = click.argument("names", nargs=-1, metavar="[DIR | GROUP | RULE]...")


@click.group("rules")
def command() -> None:
    """List, show, start, lint and test rules."""


@command.command("list")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@rules_option
@lang_option
def list_rules(form: str, rules: tuple[str, ...], lang: Language) -> None:
    """List the rules with their editions."""
    catalogue = open_catalogue(rules)
    if form == "json":
        emit(json.dumps(rule_listing(catalogue, lang), ensure_ascii=False, indent=2))
    else:
        click.echo(rule_list_text(catalogue, lang))


@command.command("show")
@click.argument("rule")
@click.option("--edition", metavar="EDITION", help="[default: the latest]")
@rules_option
@lang_option
def show(rule: str, edition: str | None, rules: tuple[str, ...], lang: Language) -> None:
    """Show a rule's source, verdicts, formulas and tables."""
    catalogue = open_catalogue(rules)
    if rule not in catalogue.rule_ids:
        raise InputError([unknown_rule("rule", rule, catalogue.rule_ids)])
    pinned = make_plan(editions={rule: edition.removeprefix(f"{rule}=")} if edition else None, rules=rules).pinned
    click.echo(rule_text(catalogue.rule(pinned.get(rule) or catalogue.editions(rule)[-1]), lang))


@command.command("new")
@click.argument("rule", metavar="GROUP.RULE")
@click.option("--rules", "pack", default="own-rules", show_default=True, metavar="DIR", help="The pack to add it to.")
def new(rule: str, pack: str) -> None:
    """Write a small rule and its examples to start from."""
    for path in scaffold(rule, Path(pack)):
        click.echo(printable(str(path)))


@command.command("lint")
@names_argument
@rules_option
def lint(names: tuple[str, ...], rules: tuple[str, ...]) -> None:
    """Find faults, and missing citations and translations.

    Exit status: 0 clean, 1 something is left out, 2 a rule does not load. A warning does not change it.
    """
    catalogue, rule_ids = _chosen(names, rules)
    problems = omissions(catalogue, rule_ids)
    warnings = replaced_keys(catalogue, rule_ids)
    for problem in (*problems, *warnings):
        click.echo(problem.describe())
    counts = f"rules: {len(rule_ids)}, omissions: {len(problems)}"
    click.echo(f"{counts}, warnings: {len(warnings)}" if warnings else counts)
    sys.exit(bool(problems))


@command.command("test")
@names_argument
@click.option("--strict", is_flag=True, help="Also fail when a branch is not reached.")
@click.option("--mutate", is_flag=True, help="Change each number in turn, and fail if no example notices.")
@rules_option
def test(names: tuple[str, ...], strict: bool, mutate: bool, rules: tuple[str, ...]) -> None:
    """Run the rules' examples, and list the branches and table rows that none reaches."""
    catalogue, rule_ids = _chosen(names, rules)
    trial = try_rules(catalogue.packs, rule_ids)
    for problem in (
        *trial.failures,
        *(each.place.problem(f"not reached: {each.description}") for each in trial.unreached),
    ):
        click.echo(problem.describe())
    reached = trial.branches - len(trial.unreached)
    click.echo(
        f"examples: {trial.examples}, failures: {len(trial.failures)}, branches reached: {reached} of {trial.branches}"
    )
    survivors = []
    if mutate and trial.failures:
        click.echo("No number was changed, because the examples must hold first.")
    elif mutate:
        report = mutate_rules(catalogue.packs, rule_ids)
        survivors = report.survivors
        click.echo("\n".join([*(problem.describe() for problem in survivors), report.summary()]))
    sys.exit(bool(trial.failures or survivors or (strict and trial.unreached)))


def _chosen(names: tuple[str, ...], packs: tuple[str, ...]) -> tuple[Catalogue, list[str]]:
    """The named rules; with none named, those of the packs; with no pack, the built-in ones."""
    built_in = open_catalogue()
    folders = [name for name in names if name not in built_in.groups and ("/" in name or Path(name).is_dir())]
    only = [name for name in names if name not in folders]
    plan = make_plan(only, rules=[*packs, *folders])
    catalogue = plan.catalogue
    own = {rule_id for pack in catalogue.packs for rule_id in pack.editions}
    selected = plan.selected if only or not own else own
    return catalogue, [rule_id for rule_id in catalogue.rule_ids if rule_id in selected]
