"""Input, output and exit statuses that the commands share."""

import sys
from collections.abc import Iterable

import click

from shiprules.common.errors import Problem
from shiprules.common.text import Language, printable
from shiprules.vessel.read.reading import MAX_BYTES, read_vessel
from shiprules.vessel.read.submission import Submission

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3, "review": 3}
UNUSABLE = 2


def read_argument(file: str, encoding: str | None) -> Submission:
    """Reads a vessel file named on the command line, and prints any notices. `-` is standard input."""
    source = sys.stdin.buffer.read(MAX_BYTES + 1) if file == "-" else file
    submission = read_vessel(source, encoding=encoding, name=file)
    for notice in submission.notices:
        click.echo(printable(f"{file}: {notice(language())}"), err=True)
    return submission


def language() -> Language:
    lang: Language = click.get_current_context().meta.get("lang", "en")
    return lang


def print_problems(problems: Iterable[Problem]) -> None:
    for problem in problems:
        click.echo(problem.describe(language()), err=True)


def print_document(document: str) -> None:
    """Print JSON or XML: always in UTF-8, whatever the terminal's encoding."""
    click.echo(document.encode(errors="replace"))
