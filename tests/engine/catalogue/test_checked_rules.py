"""The load-time checks are skipped only for built-in rules that have passed them as they are."""

import pytest

import shiprules
from shiprules.engine.catalogue import catalogue
from shiprules.engine.catalogue.folders import RuleTree
from support.packs import HEAD


@pytest.fixture
def faulty(tmp_path, monkeypatch):
    """A catalogue whose one built-in rule compares a ship type with a misspelt one."""
    (folder := tmp_path / "own" / "rule").mkdir(parents=True)
    body = 'verdicts: [{when: ship_type == "tankr", verdict: fail}]\nrequire: 1 < 2\n'
    (folder / "1.yaml").write_text(HEAD + body, encoding="utf-8")
    monkeypatch.setattr(catalogue, "built_in_tree", lambda: RuleTree(tmp_path, "rules", is_built_in=True))
    return catalogue.Catalogue()


def test_an_edited_built_in_rule_is_checked_before_it_runs(faulty):
    with pytest.raises(shiprules.RuleError, match="never 'tankr'"):
        faulty.rule(faulty.editions("own.rule")[0])


def test_loading_all_rules_checks_them_even_if_their_hash_is_recorded(faulty, monkeypatch):
    monkeypatch.setattr(catalogue, "_checked_hash", lambda: faulty.built_in.sha256)
    assert faulty.rule(faulty.editions("own.rule")[0]).definition.id == "own.rule"
    with pytest.raises(shiprules.RuleError, match="never 'tankr'"):
        faulty.load_all(["own.rule"])
