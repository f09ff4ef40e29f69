"""Lint holds a shared file to the names that it lists under `expects`."""

import pytest

from support.cli import run
from support.packs import write_pack

STEPS = "steps:\n  doubled: {hidden: true, formula: 2 * width}\n  spare: {hidden: true, formula: height}\n"
RULE = "uses: [own/shared]\nsteps:\n  width: {hidden: true, formula: hull.breadth_m}\nrequire: doubled < 9"
OPTIONAL_HEIGHT = "height: {meaning: the height, optional: true}"


def complaints(folder, expects):
    done = run("rules", "lint", write_pack(folder, RULE, own__shared=f"{expects}\n{STEPS}"))
    assert done.exit_code != 2, done.output
    return [line for line in done.stdout.splitlines() if "expects" in line.partition(".yaml:")[2]]


@pytest.mark.parametrize("expects", ["", f"expects: {{width: the width, {OPTIONAL_HEIGHT}}}"])
def test_a_pack_may_list_its_names_truly_or_not_at_all(tmp_path, expects):
    assert complaints(tmp_path, expects) == []


@pytest.mark.parametrize(
    ("names", "words"),
    [
        (OPTIONAL_HEIGHT, "width is used here, but is not defined"),
        ("width: the width, height: the height", "expects height (the height), and this rule does not define it"),
        (f"width: w, {OPTIONAL_HEIGHT}, depth: {{meaning: d, optional: true}}", "this file never uses it"),
        (f"width: w, {OPTIONAL_HEIGHT}, doubled: d", "doubled is expected, but is already defined"),
    ],
)
def test_a_list_that_is_not_true_is_reported(tmp_path, names, words):
    (complaint,) = complaints(tmp_path, f"expects: {{{names}}}")
    assert words in complaint
