"""Writes the PDF or HTML report on one vessel."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import TYPE_CHECKING

from shiprules.api.checks.vessel import VesselCheck, optional_review
from shiprules.common.errors import InputError, Problem, suggestion
from shiprules.common.text import Text
from shiprules.common.working import WORKING_FORMS, WorkingForm
from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import VesselSource, read_vessel

if TYPE_CHECKING:
    from shiprules.engine.review.reading import ReviewSource
    from shiprules.output.signature.common import KeySource
    from shiprules.output.signature.signing import SigningKey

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
    working: WorkingForm = "sheet",
    review: "ReviewSource | None" = None,
    logo: bytes | None = None,
    sign: "KeySource | None" = None,
    password: str | None = None,
) -> bytes:
    """Check a vessel, with the arguments of `check`, and give the report as a `pdf` or as `html` in UTF-8.

    `working` is `sheet` for calculation sheets, or `full` for every step that was evaluated.
    `logo` is a PNG or JPEG picture, in the place of the one beside the review file. `sign` is a PKCS #12 key file, as
    a path or bytes, which `password` opens.
    With neither Pango nor a browser to print with, a PDF raises `InputError`, which says what to install.
    """
    if format not in FORMATS:
        cause = Text(f"unknown format {format!r}", f"неизвестный формат {format!r}")
        raise InputError([Problem("format", cause, suggestion("", FORMATS))])
    if working not in WORKING_FORMS:
        cause = Text(f"unknown working {working!r}", f"неизвестная форма расчёта {working!r}")
        raise InputError([Problem("working", cause, suggestion("", WORKING_FORMS))])
    plan = make_plan(only, as_of, editions, rules, lang)
    key, submission = signing_key(sign, password, format), read_vessel(vessel, encoding=encoding)
    check = VesselCheck(submission, plan, for_report=True, review=optional_review(review, logo), working=working)
    return check.report(format, key)


def signing_key(source: "KeySource | None", password: str | None, format: str) -> "SigningKey | None":
    if source is None:
        return None
    from shiprules.output.signature.common import refusal
    from shiprules.output.signature.signing import SigningKey

    if format != "pdf":
        raise refusal(None, "needs_pdf")
    return SigningKey(source, password)


def why_no_pdf() -> Problem | None:
    """What this machine lacks for writing PDFs, or None if it can write them."""
    from shiprules.output.report.pdf import available_printer

    try:
        available_printer()
    except InputError as error:
        return error.problems[0]
    return None
