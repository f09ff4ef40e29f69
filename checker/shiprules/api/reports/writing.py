"""Writes the PDF or HTML report on one vessel."""

from collections.abc import Iterable, Mapping
from datetime import date

from shiprules.api.checks.vessel import VesselCheck
from shiprules.common.errors import InputError, Problem, suggestion
from shiprules.common.text import Text
from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import VesselSource, read_vessel

FORMATS = ("pdf", "html")


def report(
    vessel: VesselSource,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    lang: str = "en",
    encoding: str | None = None,
    format: str = "pdf",
) -> bytes:
    """Check a vessel, with the arguments of `check`, and give the report as a `pdf` or as `html` in UTF-8.

    Where the system lacks Pango, a PDF raises `InputError`, which says what to install.
    """
    if format not in FORMATS:
        cause = Text(f"unknown format {format!r}", f"неизвестный формат {format!r}")
        raise InputError([Problem("format", cause, suggestion("", FORMATS))])
    plan = make_plan(only, as_of, editions, rules, lang)
    return VesselCheck(read_vessel(vessel, encoding=encoding), plan, for_report=True).report(format)


def why_no_pdf() -> Problem | None:
    """What this machine lacks for writing PDFs, or None if it can write them."""
    from shiprules.output.report.pango import load_weasyprint

    try:
        load_weasyprint()
    except InputError as error:
        return error.problems[0]
    return None
