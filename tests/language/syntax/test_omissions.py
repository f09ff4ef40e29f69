"""What a rule leaves out: `not_checked` and `not_checked_when`. Their load errors are in test_load_errors.py."""

import pytest

import shiprules
from support.cli import run
from support.packs import finding_of, write_pack

EVERY_FORM = """
    require: 1 < 2
    not_checked:
      - Fatigue
      - {en: Creep, ru: Ползучесть}
      - {text: Welds, clause: 3.10}
      - text: {en: Bolts, ru: Болты}
        clause: {en: table 2, ru: таблица 2}
      - text: Seals
    not_checked_when:
      - {when: not given(hull.breadth_m), text: Breadth, clause: 4.1}
"""
SHARED = """
    steps:
      is_wall: {hidden: true, formula: "true"}
    not_checked: [{text: Welds, clause: 1}, Creep]
    not_checked_when: [{when: is_wall and not given(hull.breadth_m), text: Openings}]
"""


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("en", ["Breadth (4.1)", "Fatigue", "Creep", "Welds (3.10)", "Bolts (table 2)", "Seals"]),
        ("ru", ["Breadth (4.1)", "Fatigue", "Ползучесть", "Welds (3.10)", "Болты (таблица 2)", "Seals"]),
    ],
)
def test_a_finding_lists_each_omission_as_one_text_with_its_clause(tmp_path, lang, expected):
    assert finding_of(tmp_path, EVERY_FORM, lang=lang).to_dict()["not_checked"] == expected


def test_a_finding_drops_an_omission_whose_condition_is_false(tmp_path):
    assert finding_of(tmp_path, EVERY_FORM, {"hull": {"breadth_m": 20}}).not_checked[0] == "Fatigue"


def test_rules_show_and_the_rule_book_print_the_clause(tmp_path):
    pack, book = write_pack(tmp_path / "pack", EVERY_FORM), tmp_path / "book.html"
    assert "Welds (3.10)" in " ".join(run("rules", "show", "own.rule", "--rules", pack).stdout.split())
    run("rules", "show", "own.rule", "--rules", pack, "--html", book)
    assert "Welds (3.10)" in book.read_text(encoding="utf-8")


def test_repeating_the_text_of_a_used_file_changes_its_clause(tmp_path):
    body = "uses: [own/shared]\nrequire: 1 < 2\nnot_checked: [{text: Welds, clause: 2}]"
    pack = write_pack(tmp_path, body, own__shared=SHARED)
    (finding,) = shiprules.check({"name": "Test"}, only=["own.rule"], rules=[pack]).findings
    assert finding.not_checked == ["Openings", "Welds (2)", "Creep"]


@pytest.mark.parametrize(("formula", "is_listed"), [("false", False), ("given(hull)", True)])
def test_a_rule_does_not_list_an_omission_that_it_switches_off(tmp_path, formula, is_listed):
    body = f"uses: [own/shared]\nrequire: 1 < 2\nsteps:\n  is_wall: {{replaces: true, formula: {formula}}}"
    shown = run("rules", "show", "own.rule", "--rules", write_pack(tmp_path, body, own__shared=SHARED)).stdout
    assert "Creep" in shown and ("Openings" in shown) == is_listed
