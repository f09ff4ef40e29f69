"""The manual's commands, Python blocks, links and quoted rule files are true."""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from shiprules.cli import COMMANDS
from support import EXAMPLES, ROOT
from support.cli import run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, *kinds):
    found = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    return [text for kind, text in found if kind in kinds]


def commands(page):
    """Each command with the lines of output that the page shows for it. `serve` has tests of its own."""
    for block in blocks(page, "sh", "console", ""):
        for command, shown in re.findall(
            r"^(?:\$ )?((?:shiprules (?!serve)|cp |openssl ).*)\n((?:(?!\$ |shiprules ).+\n)*)", block, re.M
        ):
            yield command, shown.splitlines() if block.startswith("$") else []


RUNNABLE = [page for page in PAGES if any(commands(page)) or blocks(page, "python")]


def output_of(command, in_shell):
    """Starting Python and loading the rules is most of a command's time, so a plain one runs in this process.

    One that uses the shell, or rules that a command before it may have changed, gets a process of its own.
    """
    if in_shell or not command.startswith("shiprules ") or re.search(r"[|<>&;$*#`\\]|\brules (?!show)", command):
        done = subprocess.run(command, shell=True, capture_output=True, encoding="utf-8")
        return done.returncode, done.stdout, done.stderr
    done = run(*shlex.split(command)[1:])
    return done.exit_code, done.stdout, done.stderr


def is_printed(shown, lines):
    """A page may shorten a line, and then ends it with an ellipsis."""
    return any(line.startswith(shown[:-2]) for line in lines) if shown.endswith(" …") else shown in lines


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_the_commands_of_a_page_run_and_print_what_it_shows(page, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    monkeypatch.setenv("COLUMNS", "120")
    monkeypatch.setenv("SHIPRULES_KEY_PASSWORD", "trial")
    for command, shown in commands(page):
        # The first page's commands are typed by every new user, so they all run as the installed program.
        status, printed, errors = output_of(command, in_shell=page.name == "README.md")
        assert status in (0, 1, 3) and "Traceback" not in errors, f"{command}\n{errors}"
        assert all(is_printed(line, printed.splitlines()) for line in shown), f"{command}\n{printed}"
    for block in blocks(page, "python"):
        (tmp_path / "block.py").write_text(block, encoding="utf-8")
        if "__main__" in block:  # It starts worker processes, so it runs as a program of its own.
            done = subprocess.run([sys.executable, "block.py"], capture_output=True, encoding="utf-8")
            assert done.returncode == 0, done.stderr
        else:
            runpy.run_path("block.py")


def test_every_link_leads_somewhere():
    for page in PAGES:
        for link in re.findall(r'(?:\]\(|src=")(?!https://)([^)"]+)', page.read_text(encoding="utf-8")):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            assert target.exists(), f"{page.name}: {link}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings], link


def test_the_commands_page_lists_every_command():
    listed = re.findall(r"`(\w+)[ `]", (ROOT / "docs" / "commands.md").read_text(encoding="utf-8").split("\n## ")[0])
    assert set(COMMANDS) <= set(listed)


def test_the_architecture_page_draws_the_two_upper_levels_of_the_package():
    (tree,) = blocks(ROOT / "docs" / "architecture.md", "text")
    drawn, parent = set(), None
    for indent, name in re.findall(r"^([│ ]*)[├└]── (\w+)/", tree, re.MULTILINE):
        parent = parent if indent else name
        drawn.add(f"{parent}/{name}" if indent else name)
    package = ROOT / "checker" / "shiprules"
    markers = [*package.glob("*/__init__.py"), *package.glob("*/*/__init__.py")]
    assert drawn == {each.parent.relative_to(package).as_posix() for each in markers}


def test_no_page_or_message_installs_the_project_by_its_name():
    """It is not on PyPI, so the name could fetch somebody else's package."""
    for path in [*PAGES, *(ROOT / "wording").glob("*.yaml")]:
        text = path.read_text(encoding="utf-8")
        assert not re.search(r"(pipx?|tool) install ['\"]?shiprules(?!\S* @ )", text), path.name


def test_the_guide_quotes_the_example_pack_as_it_is():
    custom, rule, *_ = blocks(ROOT / "docs" / "writing-rules.md", "yaml")
    assert custom in (EXAMPLES / "river_boat.yaml").read_text(encoding="utf-8")
    assert rule in (EXAMPLES / "bridge_rules" / "bridge" / "clearance" / "1.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(("service", "start"), [("gitlab", "<?xml"), ("github", "{")])
def test_the_ci_jobs_write_the_file_that_they_upload(service, start, tmp_path):
    (job,) = [each for each in blocks(ROOT / "docs" / "workflows.md", "yaml") if f"--for {service}" in each]
    command, written = re.search(r"(shiprules check .*> (\S+))", job).groups()
    (tmp_path / "ships").mkdir()
    shutil.copy(EXAMPLES / "existing_tanker.yaml", tmp_path / "ships")
    done = subprocess.run(f"{sys.executable} -m {command}", shell=True, cwd=tmp_path)
    assert done.returncode in (0, 1, 3)
    assert (tmp_path / written).read_text(encoding="utf-8").startswith(start)
    assert f": {written}}}" in job
