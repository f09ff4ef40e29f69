import json

import pytest

from shiprules.engine.catalogue.catalogue import open_catalogue
from support import EXAMPLES
from support.cli import run
from support.packs import HEAD, write_pack


def test_the_list_has_every_rule_with_its_editions():
    assert "2012, 2022" in run("rules", "list").stdout
    listed = json.loads(run("rules", "list", "--format", "json").stdout)
    assert [entry["id"] for entry in listed] == open_catalogue().rule_ids


@pytest.mark.parametrize("rule_id", open_catalogue().rule_ids)
def test_every_rule_can_be_shown(rule_id):
    assert run("rules", "show", rule_id, "--lang", "ru").stdout.startswith(rule_id)


def test_show_prints_the_tables_of_the_edition_asked_for():
    assert "0.308" in run("rules", "show", "energy.eedi", "--edition", "2012").stdout
    assert "0.308" not in run("rules", "show", "energy.eedi").stdout


@pytest.mark.parametrize("pack", [[], [EXAMPLES / "bridge_rules"]], ids=["built in", "example pack"])
def test_the_shipped_rules_lint_clean(pack):
    done = run("rules", "lint", *pack)
    assert done.exit_code == 0, done.stdout


def test_a_new_rule_lints_clean_holds_its_examples_and_is_never_overwritten(tmp_path):
    assert run("rules", "new", "lock.breadth", "--rules", tmp_path).exit_code == 0
    assert run("rules", "lint", tmp_path).exit_code == 0
    assert "examples: 3, failures: 0" in run("rules", "test", "--strict", "--rules", tmp_path).stdout
    assert run("rules", "new", "lock.breadth", "--rules", tmp_path).exit_code == 2


@pytest.mark.parametrize("rule_id", ["energy.eedi", "../up.rule", "nodot"])
def test_a_new_rule_needs_an_id_of_its_own(tmp_path, rule_id):
    assert run("rules", "new", rule_id, "--rules", tmp_path / "pack").exit_code == 2
    assert list(tmp_path.iterdir()) == []


def test_lint_names_what_is_left_out(tmp_path):
    body = "steps:\n  used: {formula: custom.size}\n  spare: {formula: 1}\nrequire: used < 2"
    body += "\nnot_checked: [{en: Size, ru: Размер}]"
    done = run("rules", "lint", write_pack(tmp_path, body))
    assert done.exit_code == 1
    for words in (":7: used has no clause", "no Russian for 'A rule'", "no rule uses spare", "no examples", "schema"):
        assert words in done.stdout


def test_lint_gives_the_faults_of_every_rule_at_once(tmp_path):
    other = HEAD.replace("own.rule", "own.other") + "require: beam < 2"
    done = run("rules", "lint", write_pack(tmp_path, "require: width < 2", own__other__1=other))
    assert done.exit_code == 2
    assert "unknown name beam" in done.stderr
    assert "unknown name width" in done.stderr


BANDED = """
tables:
  limits:
    keys: [length]
    columns: [most]
    rows:
      - [x < 100, 15]
      - [x >= 100, 20]
require: hull.breadth_m <= (limits[hull.length_oa_m].most if given(hull.length_oa_m) else 10)
"""
EXAMPLE = """
as_of: 2026-06-01
examples:
  - name: short
    vessel: {hull: {length_oa_m: 50, breadth_m: 10}}
    expect: {verdict: pass, limit: %s}
"""


def test_test_reports_the_rows_and_branches_that_no_example_reaches(tmp_path):
    pack = write_pack(tmp_path, BANDED, own__rule__examples=EXAMPLE % 15)
    done = run("rules", "test", pack)
    assert "1.yaml:12: not reached: row 2 of the table limits" in done.stdout
    assert "`if given(hull.length_oa_m)` being false" in done.stdout
    assert (done.exit_code, run("rules", "test", pack, "--strict").exit_code) == (0, 1)


def test_test_fails_on_a_wrong_figure_and_on_no_examples(tmp_path):
    assert run("rules", "test", write_pack(tmp_path, BANDED)).exit_code == 1
    done = run("rules", "test", write_pack(tmp_path, BANDED, own__rule__examples=EXAMPLE % "[14, 0.5]"))
    assert done.exit_code == 1
    assert "examples.yaml:4: short: limit is 15, expected [14, 0.5]" in done.stdout


def test_a_misspelt_step_in_an_example_cannot_hold(tmp_path):
    pack = write_pack(tmp_path, BANDED, own__rule__examples=EXAMPLE % "15, values: {bredth: null}")
    assert "the rule has no step bredth" in run("rules", "test", pack).stdout


PORT = """
id: port.portsea
edition: 1
title: {en: Tugs at Portsea, ru: Буксиры в Портси}
source: {en: An invented table, ru: Условная таблица}
standing: project
clause: the only table
uses: [port/slots]
steps:
  port_names: {replaces: true, formula: '["Portsea"]'}
  table_inputs: {replaces: true, formula: "[hull.length_oa_m]"}
  required: {replaces: true, formula: '["any"]'}
"""


def test_lint_names_an_inherited_clause_once_and_in_the_file_of_the_rule(tmp_path):
    done = run("rules", "lint", write_pack(tmp_path, "require: hull.breadth_m < 2", port__portsea__1=PORT))
    (line,) = [line for line in done.stdout.splitlines() if "no Russian for 'the only table'" in line]
    assert "portsea" in line


def test_testing_one_port_says_which_unreached_branches_other_ports_may_reach(tmp_path):
    assert "test the whole group `port`" in run("rules", "test", "port.surigao").stdout
    own = run("rules", "test", write_pack(tmp_path, BANDED, own__rule__examples=EXAMPLE % 15)).stdout
    assert "not reached" in own
    assert "whole group" not in own
