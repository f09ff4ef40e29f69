"""Checks one vessel, and gives the result as data, as terminal text or as a report."""

from collections.abc import Iterable, Mapping
from datetime import date

from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan, make_plan
from shiprules.engine.run.result import Result
from shiprules.vessel.read.reading import VesselSource, read_vessel
from shiprules.vessel.read.submission import Submission


def check(
    vessel: VesselSource,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    lang: str = "en",
    encoding: str | None = None,
) -> Result:
    """Check a vessel given as a file's path, a file's bytes or a mapping.

    `only` names groups or rules; `as_of` (default: today) picks the editions, unless `editions` pins them; `rules`
    names folders of your own rules. Unusable input raises `InputError`, which lists every problem.
    """
    plan = make_plan(only, as_of, editions, rules, lang)
    return VesselCheck(read_vessel(vessel, encoding=encoding), plan).result


class VesselCheck:
    """Runs a plan on one vessel.

    Explaining the findings takes extra work, so it is done only for a caller that will ask for `text` or `report`.
    """

    def __init__(self, submission: Submission, plan: Plan, *, for_text: bool = False, for_report: bool = False) -> None:
        self.result: Result
        if for_text or for_report:
            from shiprules.engine.analysis.explain import explain

            self._explained = explain(submission, plan, with_workings=for_report, with_charts=for_report)
            self.result = self._explained.result
        else:
            self.result = evaluate(submission, plan)

    def text(self) -> str:
        from shiprules.output.terminal.result import result_text

        return result_text(self._explained)

    def report(self, format: str) -> bytes:
        """The report as a `pdf`, or as `html` in UTF-8."""
        if format == "html":
            from shiprules.output.report.html import report_html

            return report_html(self._explained).encode()
        from shiprules.output.report.pdf import report_pdf

        return report_pdf(self._explained)
