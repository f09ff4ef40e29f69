"""`shiprules init`."""

from pathlib import Path

import click

from shiprules.cli.options import emit, lang_option, rules_option
from shiprules.common.errors import InputError, Problem
from shiprules.common.files import check_target, write_whole
from shiprules.common.text import Language
from shiprules.common.wording import topic
from shiprules.engine.authoring.required_fields import needs_of
from shiprules.engine.run.plan import make_plan
from shiprules.output.starter.vessel_file import starter_file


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
    needs = needs_of(make_plan(names, rules=rules, lang=lang))
    if out is None:
        emit(starter_file(needs, lang).removesuffix("\n"))
        return
    check_target(out)
    if out.exists() or out.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise InputError([Problem("", topic("starter")["exists" if out.exists() else "unknown_format"], file=str(out))])
    if out.suffix.lower() == ".xlsx":
        from shiprules.output.starter.fleet_workbook import starter_workbook

        write_whole(out, starter_workbook(needs, lang))
    else:
        write_whole(out, starter_file(needs, lang).encode())
