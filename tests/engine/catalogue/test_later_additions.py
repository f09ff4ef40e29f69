"""A pack goes on working when a later release adds to the built-in files."""

from textwrap import dedent

import pytest

import shiprules
from shiprules.engine.catalogue import catalogue, packs, used_files
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.engine.catalogue.released import Released
from support.cli import run
from support.packs import HEAD, finding_of, write_pack

LATER_FILES = {
    "lib/old.yaml": """
        uses: [lib/added]
        steps:
          doubled: {formula: "scaled(base)"}
          base: {formula: 10}
          scaled: {of: [amount], formula: "amount * factor * sum(one for one in [1])"}
          pair: {formula: record(factor).factor}
          tripled: {formula: "rework(doubled, factor=3)"}
        verdict_lists:
          scope: [{when: factor != 2, verdict: review, message: "The factor is {factor}."}]
          opening: [{include: scope}]
    """,
    "lib/added.yaml": "steps: {factor: {formula: 2}}",
    "lib/later/1.yaml": HEAD.replace("own.rule", "lib.later") + "require: 2 < 1",
}
RELEASED = Released(
    inputs={"name", "hull", "custom"},
    rule_ids=[],
    files={"lib/old": {"steps": ["doubled", "base"], "verdict_lists": ["opening"]}},
)


@pytest.fixture(autouse=True)
def later_release(tmp_path, monkeypatch):
    for name, text in LATER_FILES.items():
        path = tmp_path / "built_in" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text), encoding="utf-8")
    monkeypatch.setattr(catalogue, "built_in_tree", lambda: RuleTree(tmp_path / "built_in", "rules", is_built_in=True))
    monkeypatch.setattr(catalogue, "_built_in_catalogue", catalogue.Catalogue)
    monkeypatch.setattr(catalogue, "_with_packs", {})
    for module in (catalogue, packs, used_files):
        monkeypatch.setattr(module, "released", lambda: RELEASED)


@pytest.mark.parametrize("name", ["factor", "scaled", "amount", "one", "energy"])
def test_a_pack_keeps_its_step_when_a_step_variable_or_field_of_that_name_is_added(tmp_path, name):
    body = f"uses: [lib/old]\nsteps: {{{name}: {{formula: 7}}}}\nrequire: doubled + pair + tripled > {name}"
    finding = finding_of(tmp_path / "pack", body)
    assert (finding.verdict, finding.actual, finding.values[name]) == ("pass", 20 + 2 + 30, 7)


def test_a_pack_keeps_its_parameters_subject_and_verdict_lists(tmp_path):
    body = """
        uses: [lib/old]
        for_each: {scaled: '["A"]'}
        steps: {half: {of: [factor], formula: factor / 2}}
        verdict_lists: {scope: [{verdict: not_applicable, message: Never included.}]}
        verdicts: [{include: opening}]
        require: half(doubled) > 9
    """
    finding = finding_of(tmp_path / "pack", body)
    assert (finding.subject, finding.verdict, finding.actual) == ("A", "pass", 10)


@pytest.mark.parametrize("name", ["sum", "record", "rework"])
def test_a_packs_step_and_a_function_of_its_name_that_a_built_in_file_calls_both_keep_their_meaning(tmp_path, name):
    body = f"""
        uses: [lib/old]
        steps: {{{name}: {{of: [x], formula: 1000 * x}}}}
        require: doubled + pair + tripled < {name}(base)
    """
    finding = finding_of(tmp_path / "pack", body)
    assert (finding.verdict, finding.actual, finding.limit) == ("pass", 20 + 2 + 30, 10_000)


def test_a_released_name_still_needs_replaces(tmp_path):
    with pytest.raises(shiprules.RuleError, match="base is already defined"):
        finding_of(tmp_path / "pack", "uses: [lib/old]\nsteps: {base: {formula: 1}}\nrequire: doubled > 0")


def test_a_packs_own_file_does_not_take_the_place_of_one_that_was_added(tmp_path):
    pack = write_pack(tmp_path / "pack", "uses: [lib/old]\nrequire: doubled > 0", lib__added="steps: {x: {formula: 1}}")
    assert shiprules.check({"name": "A"}, only="own.rule", rules=pack).findings[0].actual == 20


def test_an_added_file_is_private(tmp_path):
    with pytest.raises(shiprules.RuleError, match=r"lib/added\.yaml is private"):
        finding_of(tmp_path / "pack", "uses: [lib/added]\nrequire: factor > 0")


def test_a_rule_whose_id_became_built_in_stands_in_and_lint_and_the_report_say_so(tmp_path):
    own = HEAD.replace("own.rule", "lib.later") + "require: 1 < 2"
    pack = write_pack(tmp_path / "pack", "require: 1 < 2", lib__later__1=own)
    result = shiprules.check({"name": "A"}, only="lib.later", rules=pack)
    assert (result.verdict, result.ruleset["stand_ins"]) == ("pass", ["lib.later"])
    assert "lib.later is also a built-in rule, and this one stands in for it" in run("rules", "lint", pack).output
    (tmp_path / "ship.json").write_text('{"name": "A"}')
    run("check", tmp_path / "ship.json", "--rules", pack, "--html", tmp_path / "report.html")
    assert "stands in for these built-in rules" in (tmp_path / "report.html").read_text(encoding="utf-8")
