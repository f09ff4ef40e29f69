"""The command line. Each command has its own module, which is imported only when the command runs."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from io import StringIO, TextIOWrapper

import click

from shiprules.cli.console import UNUSABLE, print_problems
from shiprules.common.errors import InputError
from shiprules.common.system.crashes import exiting_on_crash
from shiprules.common.version import __version__

COMMANDS = {
    "check": "checking.check",
    "explain": "checking.explain",
    "solve": "checking.solve",
    "decide": "reviewing.decide",
    "comment": "reviewing.comment",
    "diff": "checking.diff",
    "verify": "checking.verify",
    "fleet": "checking.fleet",
    "import": "authoring.import_documents",
    "init": "authoring.init",
    "rules": "authoring.rules",
    "schema": "authoring.schema",
    "serve": "serve",
}
"""The module that defines each command, in the order of `--help`."""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{COMMANDS[cmd_name]}").command
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _exiting_on_error():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        with _exiting_on_error():
            return super().invoke(ctx)


@contextmanager
def _exiting_on_error() -> Iterator[None]:
    """Click turns Ctrl-C, a closed pipe and end of input into status 1, which means "fail". Handle them first."""
    with exiting_on_crash(click.UsageError, click.exceptions.Exit):
        try:
            yield
        except InputError as error:
            print_problems(error.problems)
            sys.exit(UNUSABLE)
        except OSError as error:
            if not isinstance(error, BrokenPipeError):
                click.echo(f"shiprules: {error}", err=True)
            # Otherwise Python would try to flush the unwritten output again at exit.
            sys.stdout = StringIO()
            sys.exit(UNUSABLE)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="shiprules")
def main() -> None:
    """Check ships against versioned rules, with every number traced to a formula, a clause and an input."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
