"""Lint's warnings about what a pack replaces in the files that it uses."""

import pytest

from support.cli import run
from support.packs import write_pack

SHARED = """
where: hull.draught_m > 1
for_each: {item: "[1]"}
require: hull.draught_m < 9
verdict_lists: {own_rows: []}
verdicts:
  - include: own_rows
  - {when: hull.draught_m > 20, verdict: review, message: Deep.}
"""
ROW = "{when: hull.draught_m > 30, verdict: fail}"


def warnings(folder, body):
    done = run("rules", "lint", write_pack(folder, f"uses: [own/shared]\n{body}", own__shared=SHARED))
    assert done.exit_code != 2, done.output
    return [line for line in done.stdout.splitlines() if "warning:" in line]


def test_lost_rows_are_named_with_the_way_to_add_one(tmp_path):
    (warning,) = warnings(tmp_path, f"verdicts: [{ROW}]")
    assert "own/shared.yaml" in warning
    assert "lines 7, 8" in warning
    assert "verdict_lists: {own_rows: [...]}" in warning


@pytest.mark.parametrize(
    ("key", "value"), [("require", "hull.draught_m < 5"), ("where", "hull.depth_m > 1"), ("for_each", '{item: "[2]"}')]
)
def test_any_replaced_key_is_named(tmp_path, key, value):
    (warning,) = warnings(tmp_path, f"{key}: {value}")
    assert f"`{key}`" in warning


@pytest.mark.parametrize(
    "body",
    [f"verdict_lists: {{own_rows: [{ROW}]}}", "require: [{test: hull.draught_m < 9}, {test: hull.depth_m < 12}]"],
)
def test_what_loses_nothing_gets_no_warning(tmp_path, body):
    assert warnings(tmp_path, body) == []
