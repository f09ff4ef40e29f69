"""`shiprules check`: checks vessel files, and writes reports."""

import os
import sys
from collections.abc import Callable
from functools import partial

import click

from shiprules.api.checks.files import FileChecks
from shiprules.api.plans import Plan
from shiprules.cli.console import EXIT_STATUS, UNUSABLE, print_document, print_problems, read_argument
from shiprules.cli.options import encoding_option, plan_options, working_option
from shiprules.common.text import printable
from shiprules.common.wording import say
from shiprules.common.working import WorkingForm

PASSWORD_VARIABLE = "SHIPRULES_KEY_PASSWORD"
_FORMAT_FOR = {"github": "sarif", "gitlab": "junit"}


@click.command("check")
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option(
    "--format", "form", type=click.Choice(["text", "json", "sarif", "junit"]), help="Output format.  [default: text]"
)
@click.option(
    "--for", "service", type=click.Choice(list(_FORMAT_FOR)), help="Write SARIF for GitHub, or JUnit for GitLab."
)
@click.option("--out", metavar="PATH", help="Write the result to this file in UTF-8, instead of printing it.")
@click.option("--pdf", metavar="PATH", help="Write the report as a PDF. With several files, name a folder.")
@click.option("--html", metavar="PATH", help="Write the report as HTML. With several files, name a folder.")
@click.option("--review", metavar="FILE", help="Count the decisions and comments of this review file.")
@click.option("--sign", metavar="KEY.p12", help=f"Sign the PDF. The password is {PASSWORD_VARIABLE}, or is asked for.")
@working_option
@encoding_option
@plan_options
def command(
    files: tuple[str, ...],
    form: str | None,
    service: str | None,
    out: str | None,
    pdf: str | None,
    html: str | None,
    review: str | None,
    sign: str | None,
    working: WorkingForm,
    encoding: str | None,
    plan: Plan,
) -> None:
    """Check vessel files against the rules. Use - for standard input.

    Exit status: 0 pass, 1 fail, 2 unusable input, 3 incomplete or review. With --review it follows the outcome.
    """
    if service and form not in (None, _FORMAT_FOR[service]):
        raise click.UsageError(f"--for {service} goes with --format {_FORMAT_FOR[service]}, not with {form}.")
    form = _FORMAT_FOR[service] if service else form or "text"
    if sign is not None and pdf is None:
        raise click.UsageError("--sign needs --pdf, since only a PDF report can be signed.")
    checks = FileChecks(files, plan, {"pdf": pdf, "html": html}, review, working)
    write = None if out is None else checks.result_writer(out, form)
    if sign is not None:
        checks.sign_with(sign, _password(sign, plan))
    kept: list[str] = []
    show: Callable[[str], None] = kept.append if write else click.echo if form == "text" else print_document
    for checked in checks.run(partial(read_argument, encoding=encoding), show if form == "text" else None):
        print_problems(checked.problems)
        if form == "json" and checked.result:
            show(checked.result.to_json(indent=2 if len(files) == 1 else None))
    if form == "sarif":
        show(checks.sarif(for_github=service == "github"))
    elif form == "junit":
        show(checks.junit(for_gitlab=service == "gitlab"))
    if write and kept:
        write("".join(f"{click.unstyle(each)}\n" for each in kept))
    sys.exit(UNUSABLE if checks.has_problems else EXIT_STATUS[checks.verdict])


def _password(key_file: str, plan: Plan) -> str | None:
    if PASSWORD_VARIABLE in os.environ:
        return os.environ[PASSWORD_VARIABLE]
    question = printable(say("signature", "ask_password", plan.options.lang, file=key_file))
    try:
        return str(click.prompt(question, default="", show_default=False, hide_input=True, err=True))
    except click.Abort as error:
        if isinstance(error.__context__, KeyboardInterrupt):
            raise KeyboardInterrupt from None
        return None  # There is nobody to ask, as in a pipeline.
