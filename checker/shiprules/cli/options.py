"""The options shared by the commands that run rules."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from shiprules.api.plans import plan_from_arguments
from shiprules.common.text import LANGUAGES
from shiprules.common.working import WORKING_FORMS

Command = Callable[..., Any]

rules_option = click.option("--rules", multiple=True, metavar="DIR", help="Add a folder of your own rules.")
lang_option = click.option(
    "--lang", type=click.Choice(LANGUAGES), default="en", show_default=True, help="Language of the output."
)
working_option = click.option(
    "--working",
    type=click.Choice(WORKING_FORMS),
    default="sheet",
    show_default=True,
    help="Print each calculation as a sheet, or in full with every step that was evaluated.",
)
encoding_option = click.option("--encoding", metavar="NAME", help="The input's encoding.  [default: detected]")


def plan_options(command: Command) -> Command:
    """Adds --only, --as-of, --edition, --rules and --lang, and passes them on as `plan`."""

    @click.option(
        "--only", multiple=True, metavar="GROUP_OR_RULE", help="Run only this group or rule. May be repeated."
    )
    @click.option(
        "--as-of", metavar="DATE", help="Use the rules in force on this date, given as YYYY-MM-DD.  [default: today]"
    )
    @click.option(
        "--edition", multiple=True, metavar="RULE=EDITION", help="Use this edition of a rule, whatever the date."
    )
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
        return command(plan=plan_from_arguments(only, as_of, edition, rules, lang), **rest)

    return with_plan
