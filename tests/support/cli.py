"""The real command, run in this process."""

from click.testing import CliRunner

from shiprules.cli import main

EEDI_2012 = ["--only", "energy.eedi", "--edition", "energy.eedi=2012"]


def run(*arguments, stdin=None):
    return CliRunner(env={"COLUMNS": "120"}).invoke(
        main, list(map(str, arguments)), input=stdin, catch_exceptions=False
    )
