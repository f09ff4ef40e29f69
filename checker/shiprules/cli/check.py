"""`shiprules check`."""

import sys
from collections.abc import Callable
from pathlib import Path

import click

from shiprules.cli.options import UNUSABLE, emit, encoding_option, exit_status, plan_options, read_argument, refuse
from shiprules.common.errors import InputError, Problem
from shiprules.common.files import check_target, write_whole
from shiprules.common.text import Text
from shiprules.engine.checked import Checked
from shiprules.engine.evaluation import evaluate
from shiprules.engine.plan import Plan
from shiprules.vessel.submission import Submission

Targets = dict[str, Path]
"""Where each kind of report goes."""


@click.command("check")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option(
    "--format", "form", type=click.Choice(["text", "json", "sarif", "junit"]), default="text", show_default=True
)
@click.option("--pdf", metavar="PATH", help="Write the report as a PDF. With several files, name a folder.")
@click.option("--html", metavar="PATH", help="Write the report as one HTML page, likewise.")
@encoding_option
@plan_options
def command(
    files: tuple[str, ...], form: str, pdf: str | None, html: str | None, encoding: str | None, plan: Plan
) -> None:
    """Check vessel files; - is standard input.

    Exit status: 0 pass, 1 fail, 2 unusable input, 3 incomplete or review.
    """
    targets = _targets(files, {kind: Path(path) for kind, path in (("pdf", pdf), ("html", html)) if path is not None})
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
        emit(_writer(form)(outcomes, plan))
    sys.exit(
        UNUSABLE
        if any(each.problems for each in outcomes)
        else exit_status(each.result.verdict for each in outcomes if each.result)
    )


def _explain_and_report(
    outcome: Checked, submission: Submission, plan: Plan, targets: Targets, as_text: bool, follows: bool
) -> None:
    from shiprules.engine.dossier import explain

    dossier = explain(submission, plan, with_workings=bool(targets), with_charts=bool(targets))
    outcome.result = dossier.result
    if as_text:
        from shiprules.output.text import result_text

        click.echo("\n" * follows + result_text(dossier))
    if "html" in targets:
        from shiprules.output.html import report_html

        write_whole(targets["html"], report_html(dossier).encode())
    if "pdf" in targets:
        from shiprules.output.pdf import report_pdf

        write_whole(targets["pdf"], report_pdf(dossier))


def _writer(form: str) -> Callable[[list[Checked], Plan], str]:
    from shiprules.output.junit import junit_xml
    from shiprules.output.sarif import sarif_json

    return sarif_json if form == "sarif" else junit_xml


def _targets(files: tuple[str, ...], asked: Targets) -> list[Targets]:
    """Each file's reports, refused before any work if one cannot be written or would replace another."""
    inputs, taken, targets = [Path(file) for file in files], set(), []
    for file in inputs:
        targets.append({kind: path / f"{file.stem}.{kind}" if len(files) > 1 else path for kind, path in asked.items()})
        for path in targets[-1].values():
            check_target(path, inputs)
            if path.resolve() in taken:
                cause = Text("two reports would be written here", "сюда были бы записаны два отчёта")
                raise InputError([Problem("", cause, Text("use different names", "задайте разные имена"), str(path))])
            taken.add(path.resolve())
    return targets
