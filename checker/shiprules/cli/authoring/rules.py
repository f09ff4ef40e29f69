"""`shiprules rules`: the subcommands that list, show, create, lint and test rules."""

import json
import sys

import click

from shiprules.api.plans import plan_from_arguments
from shiprules.api.rules import browsing
from shiprules.api.rules.authoring import create_rule, lint_rules, run_rule_tests
from shiprules.cli.console import print_document
from shiprules.cli.options import lang_option, rules_option
from shiprules.common.text import Language, printable

names_argument = click.argument("names", nargs=-1, metavar="[DIR | GROUP | RULE]...")


@click.group("rules")
def command() -> None:
    """List, show, create, lint and test rules."""


@command.command("list")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@rules_option
@lang_option
def list_rules(form: str, rules: tuple[str, ...], lang: Language) -> None:
    """List the rules with their editions."""
    plan = plan_from_arguments(rules=rules, lang=lang)
    if form == "json":
        print_document(json.dumps(browsing.list_rules(plan), ensure_ascii=False, indent=2))
    else:
        click.echo(browsing.list_rules_as_text(plan))


@command.command("show")
@click.argument("rule", metavar="RULE | GROUP | DIR")
@click.option("--edition", metavar="EDITION", help="[default: the latest]")
@click.option("--pdf", metavar="PATH", help="Write a rule book for proofreading, as a PDF.")
@click.option("--html", metavar="PATH", help="Write the rule book as HTML.")
@rules_option
@lang_option
def show(
    rule: str, edition: str | None, pdf: str | None, html: str | None, rules: tuple[str, ...], lang: Language
) -> None:
    """Show the source, verdicts, formulas and tables of a rule, a group or a pack."""
    if pdf is None and html is None:
        click.echo(browsing.show_rule(rule, edition, rules, lang))
    else:
        from shiprules.api.rules.rule_book import write_rule_book

        write_rule_book(rule, edition, rules, lang, {"pdf": pdf, "html": html})


@command.command("new")
@click.argument("rule", metavar="GROUP.RULE")
@click.option("--rules", "pack", default="own-rules", show_default=True, metavar="DIR", help="The folder to add it to.")
def new(rule: str, pack: str) -> None:
    """Write a small rule and its examples to start from."""
    for path in create_rule(rule, pack):
        click.echo(printable(str(path)))


@command.command("lint")
@names_argument
@rules_option
def lint(names: tuple[str, ...], rules: tuple[str, ...]) -> None:
    """Check rule files for errors, and for missing citations and translations.

    Exit status: 0 clean, 1 something is missing or unused, 2 a rule does not load. Warnings do not affect it.
    """
    sys.exit(0 if lint_rules(names, rules, click.echo) else 1)


@command.command("test")
@names_argument
@click.option("--strict", is_flag=True, help="Also fail when a branch is not reached.")
@click.option("--mutate", is_flag=True, help="Change each number in turn, and fail if no example notices.")
@rules_option
def test(names: tuple[str, ...], strict: bool, mutate: bool, rules: tuple[str, ...]) -> None:
    """Run the rules' examples, and list the branches and table rows that none reaches."""
    sys.exit(0 if run_rule_tests(names, rules, click.echo, strict=strict, mutate=mutate) else 1)
