"""The options that every command which runs rules shares."""

import sys
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any

import click

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import LANGUAGES, Text
from shiprules.engine.plan import make_plan
from shiprules.vessel.reading import read_vessel
from shiprules.vessel.submission import Submission

Command = Callable[..., Any]

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3, "review": 3}

rules_option = click.option("--rules", multiple=True, metavar="DIR", help="Add a folder of your own rules.")
encoding_option = click.option("--encoding", metavar="NAME", help="The input's encoding, instead of detecting it.")


def plan_options(command: Command) -> Command:
    """Adds --only, --as-of, --edition, --rules and --lang, and passes them on as `plan`."""

    @click.option("--only", multiple=True, metavar="GROUP_OR_RULE", help="Run only these.")
    @click.option("--as-of", metavar="DATE", help="The date that picks the editions.  [default: today]")
    @click.option("--edition", multiple=True, metavar="RULE=EDITION", help="Pin a rule's edition.")
    @rules_option
    @click.option(
        "--lang", type=click.Choice(LANGUAGES), default="en", show_default=True, help="Language of the output."
    )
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


def edition_pins(pairs: Iterable[str]) -> dict[str, str]:
    pins: dict[str, str] = {}
    for pair in pairs:
        rule_id, _, edition = pair.partition("=")
        if not edition or pins.setdefault(rule_id, edition) != edition:
            cause = Text(
                f"found {pair!r}, expected one RULE=EDITION a rule, such as energy.eedi=2012",
                f"указано {pair!r}, нужна одна запись ПРАВИЛО=РЕДАКЦИЯ на правило, например energy.eedi=2012",
            )
            raise InputError([Problem("edition", cause)])
    return pins


def read_argument(file: str, encoding: str | None) -> Submission:
    """The vessel in a file named on the command line; `-` is standard input."""
    if file == "-":
        return read_vessel(sys.stdin.buffer.read(), encoding=encoding, name="-")
    return read_vessel(file, encoding=encoding)
