"""The command line. Each command is a module of its own name, imported only when it is run."""

import sys
from importlib import import_module
from io import StringIO, TextIOWrapper

import click

from shiprules.cli.options import UNUSABLE, refuse
from shiprules.common.errors import InputError
from shiprules.common.version import __version__

COMMANDS = ("check", "explain", "solve", "diff", "verify", "fleet", "init", "rules", "schema", "serve")
INTERRUPTED = 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except InputError as error:
            refuse(error)
            sys.exit(UNUSABLE)
        except OSError as error:
            if not isinstance(error, BrokenPipeError):
                click.echo(f"shiprules: {error}", err=True)
            # What could not be written must not be tried again on the way out.
            sys.stdout = StringIO()
            sys.exit(UNUSABLE)
        except KeyboardInterrupt:
            # Click's own answer is status 1, which here means that a ship failed.
            sys.exit(INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="shiprules")
def main() -> None:
    """Check ships against versioned rules, with every number traced to a formula, a clause and an input."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
