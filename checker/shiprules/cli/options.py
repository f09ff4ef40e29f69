"""The options that every command which runs rules shares."""

import sys
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any

import click

from shiprules.common.errors import InputError
from shiprules.common.text import LANGUAGES, Language, printable
from shiprules.engine.run.plan import edition_pins, make_plan
from shiprules.engine.run.result import overall
from shiprules.vessel.read.reading import MAX_BYTES, read_vessel
from shiprules.vessel.read.submission import Submission

Command = Callable[..., Any]

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3, "review": 3}
UNUSABLE = 2

rules_option = click.option("--rules", multiple=True, metavar="DIR", help="Add a folder of your own rules.")
lang_option = click.option(
    "--lang", type=click.Choice(LANGUAGES), default="en", show_default=True, help="Language of the output."
)
encoding_option = click.option("--encoding", metavar="NAME", help="The input's encoding, instead of detecting it.")


def plan_options(command: Command) -> Command:
    """Adds --only, --as-of, --edition, --rules and --lang, and passes them on as `plan`."""

    @click.option("--only", multiple=True, metavar="GROUP_OR_RULE", help="Run only these.")
    @click.option("--as-of", metavar="DATE", help="The date that picks the editions.  [default: today]")
    @click.option("--edition", multiple=True, metavar="RULE=EDITION", help="Pin a rule's edition.")
    @rules_option
    @lang_option
    @wraps(command)
    def with_plan(
        *,
        only: tuple[str, ...],
        as_of: str | None,
        edition: tuple[str, ...],
        rules: tuple[str, ...],
        lang: str,
        **rest: Any,
    ) -> Any:
        click.get_current_context().meta["lang"] = lang
        return command(plan=make_plan(only, as_of, edition_pins(edition), rules, lang), **rest)

    return with_plan


def read_argument(file: str, encoding: str | None) -> Submission:
    """The vessel in a file named on the command line; `-` is standard input."""
    source = sys.stdin.buffer.read(MAX_BYTES + 1) if file == "-" else file
    submission = read_vessel(source, encoding=encoding, name=file)
    for notice in submission.notices:
        click.echo(printable(f"{file}: {notice(language())}"), err=True)
    return submission


def language() -> Language:
    lang: Language = click.get_current_context().meta.get("lang", "en")
    return lang


def refuse(error: InputError) -> None:
    for problem in error.problems:
        click.echo(problem.describe(language()), err=True)


def emit(document: str) -> None:
    """Print JSON or XML: always in UTF-8, whatever the terminal's encoding."""
    click.echo(document.encode(errors="replace"))


def exit_status(verdicts: Iterable[str]) -> int:
    """For one vessel or several: a fail outranks what is undecided, and that a pass."""
    return EXIT_STATUS[overall(verdicts)]
