"""`shiprules init`: writes a vessel file or a fleet workbook to fill in."""

from pathlib import Path

import click

from shiprules.api.plans import plan_from_arguments
from shiprules.api.rules.starters import starter_yaml, write_starter
from shiprules.cli.console import print_document
from shiprules.cli.options import lang_option, rules_option
from shiprules.common.text import Language


@click.command("init")
@click.argument("names", nargs=-1, required=True, metavar="GROUP_OR_RULE...")
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    help="Write a new file instead of printing: .yaml for one vessel, .xlsx for a fleet.",
)
@rules_option
@lang_option
def command(names: tuple[str, ...], out: Path | None, rules: tuple[str, ...], lang: Language) -> None:
    """Start a vessel file, or a fleet workbook, with the fields that these rules read."""
    click.get_current_context().meta["lang"] = lang
    plan = plan_from_arguments(names, rules=rules, lang=lang)
    if out is None:
        print_document(starter_yaml(plan).removesuffix("\n"))
    else:
        write_starter(plan, out)
