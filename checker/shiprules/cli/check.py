"""`shiprules check`."""

import sys

import click

from shiprules.cli.options import UNUSABLE, emit, encoding_option, exit_status, plan_options, read_argument, refuse
from shiprules.common.errors import InputError
from shiprules.common.files import write_whole
from shiprules.engine.run.checked_file import Checked
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan
from shiprules.output.report_files import REPORT_KINDS, ReportPaths, report_paths
from shiprules.vessel.read.submission import Submission

_FORMAT_FOR = {"github": "sarif", "gitlab": "junit"}


@click.command("check")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option("--format", "form", type=click.Choice(["text", "json", "sarif", "junit"]), help="[default: text]")
@click.option(
    "--for", "service", type=click.Choice(list(_FORMAT_FOR)), help="Write SARIF for GitHub, or JUnit for GitLab."
)
@click.option("--pdf", metavar="PATH", help="Write the report as a PDF. With several files, name a folder.")
@click.option("--html", metavar="PATH", help="Write the report as one HTML page, likewise.")
@encoding_option
@plan_options
def command(
    files: tuple[str, ...],
    form: str | None,
    service: str | None,
    pdf: str | None,
    html: str | None,
    encoding: str | None,
    plan: Plan,
) -> None:
    """Check vessel files; - is standard input.

    Exit status: 0 pass, 1 fail, 2 unusable input, 3 incomplete or review.
    """
    if service and form not in (None, _FORMAT_FOR[service]):
        raise click.UsageError(f"--for {service} goes with --format {_FORMAT_FOR[service]}, not with {form}.")
    form = _FORMAT_FOR[service] if service else form or "text"
    targets = report_paths(files, {"pdf": pdf, "html": html})
    outcomes: list[Checked] = []
    for file, its_targets in zip(files, targets, strict=True):
        outcome = Checked(file)
        try:
            outcome.submission = read_argument(file, encoding)
            if form == "text" or its_targets:
                _explain_and_report(outcome, outcome.submission, plan, its_targets, form == "text", bool(outcomes))
            else:
                outcome.result = evaluate(outcome.submission, plan)
        except InputError as error:
            outcome.problems = error.problems
            refuse(error)
        if form == "json" and outcome.result:
            emit(outcome.result.to_json(indent=2 if len(files) == 1 else None))
        outcomes.append(outcome)
    if form in ("sarif", "junit"):
        emit(_ci_document(outcomes, plan, form, service))
    sys.exit(
        UNUSABLE
        if any(each.problems for each in outcomes)
        else exit_status(each.result.verdict for each in outcomes if each.result)
    )


def _explain_and_report(
    outcome: Checked, submission: Submission, plan: Plan, targets: ReportPaths, as_text: bool, follows: bool
) -> None:
    from shiprules.engine.analysis.explain import explain

    explained = explain(submission, plan, with_workings=bool(targets), with_charts=bool(targets))
    outcome.result = explained.result
    if as_text:
        from shiprules.output.terminal.result import result_text

        click.echo("\n" * follows + result_text(explained))
    if "html" in targets:
        from shiprules.output.report.html import report_html

        write_whole(targets["html"], report_html(explained).encode(), REPORT_KINDS["html"])
    if "pdf" in targets:
        from shiprules.output.report.pdf import report_pdf

        write_whole(targets["pdf"], report_pdf(explained), REPORT_KINDS["pdf"])


def _ci_document(outcomes: list[Checked], plan: Plan, form: str, service: str | None) -> str:
    from shiprules.output.ci.junit import junit_xml
    from shiprules.output.ci.sarif import sarif_json

    if form == "sarif":
        return sarif_json(outcomes, plan, for_github=service == "github")
    return junit_xml(outcomes, plan, for_gitlab=service == "gitlab")
