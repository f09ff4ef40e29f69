"""Finds the value of an input at which a finding passes (`solve`), and compares two revisions (`diff`)."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

from shiprules.api.checks.vessel import optional_review
from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import head_of
from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.plan import Plan, make_plan
from shiprules.engine.run.result import Result
from shiprules.vessel.read.reading import VesselSource, read_vessel
from shiprules.vessel.read.submission import Submission

if TYPE_CHECKING:
    from shiprules.engine.analysis.diff import Side
    from shiprules.engine.review.reading import Review, ReviewSource


def solve(
    vessel: VesselSource,
    rule: str,
    vary: str,
    *,
    subject: str | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """The nearest value of the input `vary` at which a finding passes, as `shiprules solve --format json` prints it."""
    plan = make_plan(None, as_of, editions, rules)
    return Solution(read_vessel(vessel, encoding=encoding), plan, rule, vary, subject).to_dict()


def diff(
    old: VesselSource | Result,
    new: VesselSource | Result,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
    review: "ReviewSource | None" = None,
) -> dict[str, Any]:
    """What changed between two vessels, results or PDF reports, as `shiprules diff --format json` prints it."""
    return Comparison(old, new, make_plan(only, as_of, editions, rules), encoding, review).to_dict()


class Solution:
    """Searches for the nearest value of the input `vary` at which a finding passes."""

    def __init__(self, submission: Submission, plan: Plan, rule: str, vary: str, subject: str | None) -> None:
        from shiprules.engine.analysis.solve import solve_for

        self._remedy, self._lang = solve_for(submission, plan, rule, vary, subject), plan.options.lang
        self.found = self._remedy.value is not None

    def to_dict(self) -> dict[str, Any]:
        return self._remedy.to_dict()

    def text(self) -> str:
        from shiprules.output.formatting.remedies import remedy_sentence
        from shiprules.output.terminal.lines import wrapped

        return wrapped(f"{remedy_sentence(self._remedy, self._lang)} {say('text', 'held_fixed', self._lang)}")


class Comparison:
    """Compares two vessels, saved results or PDF reports. A result or report is taken as it was issued."""

    def __init__(
        self,
        old: VesselSource | Result,
        new: VesselSource | Result,
        plan: Plan,
        encoding: str | None,
        review: "ReviewSource | None" = None,
    ) -> None:
        from shiprules.engine.analysis.diff import compare_sides
        from shiprules.engine.review.revisions import lapsed_decisions

        sides, problems, read = [], list[Problem](), optional_review(review)
        for source in (old, new):
            try:
                sides.append(_side(source, plan, encoding, read))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        before, after = sides
        self._difference = replace(compare_sides(before, after), lapsed=lapsed_decisions(before, after, plan))
        self._lang, self.new_verdict = plan.options.lang, after.result.outcome

    def to_dict(self) -> dict[str, Any]:
        return self._difference.to_dict()

    def for_page(self) -> dict[str, Any]:
        from shiprules.output.page.review import difference_for_page

        return difference_for_page(self._difference, self._lang)

    def text(self) -> str:
        from shiprules.output.terminal.difference import difference_text

        return difference_text(self._difference, self._lang)


def _side(source: VesselSource | Result, plan: Plan, encoding: str | None, review: "Review | None") -> "Side":
    from shiprules.engine.analysis.diff import read_side
    from shiprules.engine.review.outcome import reviewed

    if isinstance(source, (str, PathLike, bytes)) and _is_pdf(source):
        from shiprules.api.reports.reading import read_report

        report = read_report(source)
        return read_side(report.issued, plan, None)._replace(submission=report.submission())
    side = read_side(source, plan, encoding)
    if review and side.submission:
        return side._replace(result=reviewed(side.result, review, side.submission, plan))
    return side


def _is_pdf(source: str | PathLike[str] | bytes) -> bool:
    if isinstance(source, bytes):
        return source.startswith(b"%PDF-")
    # What cannot be read is left to the vessel reader, which says why.
    with suppress(OSError, ValueError):
        return Path(source).is_file() and head_of(Path(source)).startswith(b"%PDF-")
    return False


def read_for_comparison(stream: BinaryIO) -> bytes:
    """Reads a vessel file or a saved result from a stream, up to the size that a saved result may have."""
    from shiprules.engine.analysis.diff import MAX_RESULT_BYTES

    return stream.read(MAX_RESULT_BYTES)
