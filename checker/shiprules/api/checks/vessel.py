"""Checks one vessel, and gives the result as data, as terminal text or as a report."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING

from shiprules.common.working import WorkingForm
from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan, make_plan
from shiprules.engine.run.result import Result
from shiprules.vessel.read.reading import VesselSource, read_vessel
from shiprules.vessel.read.submission import Submission

# The review's modules are loaded only when there is a review, so that a plain check starts fast.
if TYPE_CHECKING:
    from shiprules.engine.review.reading import Review, ReviewSource
    from shiprules.output.signature.signing import SigningKey


def check(
    vessel: VesselSource,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    lang: str = "en",
    encoding: str | None = None,
    review: "ReviewSource | None" = None,
) -> Result:
    """Check a vessel given as a file's path, a file's bytes or a mapping.

    `only` names groups or rules; `as_of` (default: today) picks the editions, unless `editions` pins them; `rules`
    names folders of your own rules. `review` is a review file, as a path or a mapping: its decisions and comments give
    the result's `outcome`. Unusable input raises `InputError`, which lists every problem.
    """
    plan = make_plan(only, as_of, editions, rules, lang)
    return VesselCheck(read_vessel(vessel, encoding=encoding), plan, review=optional_review(review)).result


def optional_review(source: "ReviewSource | None", logo: bytes | None = None) -> "Review | None":
    if source is None and logo is None:
        return None
    from shiprules.engine.review.reading import read_review

    return read_review({} if source is None else source, logo=logo)


class VesselCheck:
    """Runs a plan on one vessel.

    Explaining the findings takes extra work, so it is done only for a caller that will ask for `text` or `report`.
    """

    def __init__(
        self,
        submission: Submission,
        plan: Plan,
        *,
        for_text: bool = False,
        for_report: bool = False,
        review: "Review | None" = None,
        working: WorkingForm = "sheet",
    ) -> None:
        self._submission, self._plan = submission, plan
        self.result: Result
        if for_text or for_report:
            from shiprules.engine.analysis.explain import explain

            self._explained = explain(
                submission, plan, working=working, with_workings=for_report, with_charts=for_report
            )
            self.result = self._explained.result
        else:
            self.result = evaluate(submission, plan)
        if review:
            self.result = self.reviewed_result(review)
            if for_text or for_report:
                self._explain_review(review, for_report)

    def reviewed_result(self, review: "Review") -> Result:
        from shiprules.engine.review.outcome import reviewed

        return reviewed(self.result, review, self._submission, self._plan)

    def _explain_review(self, review: "Review", for_report: bool) -> None:
        from shiprules.engine.review.editing import review_bytes
        from shiprules.engine.review.logo import logo_address

        pairs = zip(self._explained.explanations, self.result.findings, strict=True)
        self._explained = replace(
            self._explained,
            result=self.result,
            explanations=[replace(explanation, finding=finding) for explanation, finding in pairs],
            review_file=(".json" if review.is_json else ".yaml", review_bytes(review)) if for_report else None,
            logo=logo_address(review) if for_report else None,
        )

    def text(self) -> str:
        from shiprules.output.terminal.result import result_text

        return result_text(self._explained)

    def report(self, format: str, key: "SigningKey | None" = None) -> bytes:
        """The report as a `pdf`, signed if there is a key, or as `html` in UTF-8."""
        if format == "html":
            from shiprules.output.report.html import report_html

            return report_html(self._explained).encode()
        from shiprules.output.report.pdf import report_pdf

        pdf = report_pdf(self._explained)
        return key.signed(pdf) if key else pdf
