"""Writes a vessel file or a fleet workbook to fill in, with the fields that the selected rules read."""

from pathlib import Path

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import check_target, write_whole
from shiprules.common.wording import topic
from shiprules.engine.authoring.required_fields import needs_of
from shiprules.engine.run.plan import Plan
from shiprules.output.starter.vessel_file import starter_file


def starter_yaml(plan: Plan) -> str:
    return starter_file(needs_of(plan), plan.options.lang)


def write_starter(plan: Plan, out: Path) -> None:
    """The suffix of `out` chooses the format. An existing file is never replaced."""
    check_target(out)
    if out.exists() or out.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise InputError([Problem("", topic("starter")["exists" if out.exists() else "unknown_format"], file=str(out))])
    if out.suffix.lower() == ".xlsx":
        from shiprules.output.starter.fleet_workbook import starter_workbook

        write_whole(out, starter_workbook(needs_of(plan), plan.options.lang))
    else:
        write_whole(out, starter_yaml(plan).encode())
