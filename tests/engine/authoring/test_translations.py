"""The gettext catalogues: what is looked up in them, how they are updated, and what their check finds."""

import subprocess
import sys
from dataclasses import replace

import pytest

import shiprules
from shiprules.common import translations
from shiprules.common.errors import RuleError
from shiprules.common.translations import MessageId
from shiprules.engine.authoring.lint import omissions
from shiprules.engine.authoring.texts import SourceText, rule_texts
from shiprules.engine.authoring.translations import catalogue_problems, read_catalogue, update_catalogue
from shiprules.engine.catalogue import catalogue, folders
from shiprules.engine.catalogue.folders import RuleTree
from support import AS_OF, EXAMPLES
from support.cli import run
from support.packs import finding_of, write_pack

RULE = """
tables:
  sides: {columns: [code, words], rows: [[port, {en: port, context: side}]]}
steps:
  side: {text: "the {first(row.words for row in sides)} side"}
  other_name: {hidden: true, formula: '"Б"'}
verdicts: [{verdict: review, message: "Look at {side} of {name}."}]
"""
RUSSIAN = {
    MessageId("port"): "порт",
    MessageId("port", "side"): "левый",
    MessageId("the {first(row.words for row in sides)} side"): "{first(row.words for row in sides)} борт",
    MessageId("Look at {side} of {name}."): "Осмотрите {side} судна {other_name}.",
}
WIDE = SourceText(MessageId("It is {width} wide."), "rules/a.yaml", "expressions", True, False)


@pytest.fixture
def built_in(tmp_path, monkeypatch):
    """RULE as the only built-in rule, and the translations that it is given."""
    tree, russian = RuleTree(write_pack(tmp_path, RULE), "rules", is_built_in=True), dict(RUSSIAN)
    monkeypatch.setattr(catalogue, "built_in_tree", lambda: tree)
    real = translations.translations
    monkeypatch.setattr(translations, "translations", lambda lang: real(lang) | russian)
    return catalogue.Catalogue(), russian


@pytest.mark.parametrize(
    ("lang", "message"), [("en", "Look at the port side of Test."), ("ru", "Осмотрите левый борт судна Б.")]
)
def test_a_built_in_rule_is_translated_with_its_contexts_and_placeholders(built_in, monkeypatch, lang, message):
    monkeypatch.setattr(catalogue, "_built_in_catalogue", lambda: built_in[0])
    (finding,) = shiprules.check({"name": "Test"}, as_of=AS_OF, lang=lang).findings
    assert finding.message == message


def test_texts_are_extracted_from_messages_and_cells_but_not_from_codes(built_in):
    found = {text.id for text in rule_texts(built_in[0].built_in, "own/rule/1.yaml")}
    assert found == RUSSIAN.keys() - {MessageId("port")} | {MessageId("A rule"), MessageId("A source")}


def test_lint_counts_a_step_that_only_a_translation_uses(built_in):
    assert not [each for each in omissions(built_in[0], ["own.rule"]) if "no rule uses" in each.describe()]


def test_lint_refuses_an_unknown_name_in_a_translation(built_in):
    built_in[1][MessageId("Look at {side} of {name}.")] = "Осмотрите {sied} судна {name}."
    with pytest.raises(RuleError, match="sied"):
        omissions(built_in[0], ["own.rule"])


def test_a_packs_text_is_not_looked_up(tmp_path, monkeypatch):
    real = translations.translations
    monkeypatch.setattr(translations, "translations", lambda lang: real(lang) | RUSSIAN)
    assert finding_of(tmp_path, RULE, lang="ru").message == "Look at the port side of Test."


@pytest.mark.parametrize("label", ["Greatest breadth allowed", "Наибольшая ширина"])
def test_a_pack_in_one_language_lints_clean(tmp_path, label):
    run("rules", "new", "lock.fit", "--rules", tmp_path)
    rule = tmp_path / "lock/fit/1.yaml"
    rule.write_text(rule.read_text("utf-8").replace("Greatest breadth allowed", label), "utf-8")
    assert run("rules", "lint", tmp_path).exit_code == 0


def test_an_english_check_does_not_import_babel():
    code = "import sys, shiprules; [shiprules.check(f) for f in sys.argv[1:]]; sys.exit('babel' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, EXAMPLES / "bulk_carrier.yaml"]).returncode == 0


def test_a_changed_translation_changes_the_hash_of_the_built_in_rules_only(tmp_path, monkeypatch):
    path, root, hashes = tmp_path / "ru.po", write_pack(tmp_path / "rules", RULE), []
    monkeypatch.setattr(folders, "catalogue_files", lambda: {"ru": path})
    for words in ("Ширина {width}.", "Ширина равна {width}."):
        update_catalogue(path, [WIDE], {WIDE.id: words})
        hashes.append([RuleTree(root, "rules", is_built_in=each).sha256 for each in (True, False)])
    assert [before == after for before, after in zip(*hashes, strict=True)] == [False, True]


def test_an_update_keeps_translations_adds_new_texts_and_drops_old_ones(tmp_path):
    path, old, new = tmp_path / "de.po", replace(WIDE, id=MessageId("Old")), replace(WIDE, id=MessageId("New"))
    update_catalogue(path, [WIDE, old], {WIDE.id: "Es ist {width} breit.", old.id: "Alt"})
    update_catalogue(path, [WIDE, new])
    entries = {entry.id: entry.string for entry in read_catalogue(path) if entry.id}
    assert entries == {WIDE.id.english: "Es ist {width} breit.", "New": ""}
    written = path.read_bytes()
    update_catalogue(path, [new, WIDE])
    assert path.read_bytes() == written


@pytest.mark.parametrize(
    ("text", "translation", "words"),
    [
        (WIDE, "", "no translation"),
        (WIDE, "Ширина.", "number of placeholders"),
        (WIDE, "Ширина {width.", "cannot be read"),
        (WIDE, "Ширина {width +}.", "cannot be read"),
        (replace(WIDE, placeholders="names"), "Ширина {breadth}.", "placeholders differ"),
        (replace(WIDE, is_inline=True), "", "inline Russian"),
    ],
)
def test_the_check_finds_a_bad_translation(tmp_path, text, translation, words):
    update_catalogue(path := tmp_path / "ru.po", [text], {text.id: translation})
    (problem,) = catalogue_problems(path, [text])
    assert words in problem.describe()


def test_the_check_finds_fuzzy_and_unused_entries(tmp_path):
    update_catalogue(path := tmp_path / "ru.po", [WIDE], {WIDE.id: "Ширина {width}."})
    assert list(catalogue_problems(path, [WIDE])) == []
    assert "nothing uses" in next(catalogue_problems(path, [])).describe()
    path.write_text(path.read_text("utf-8").replace('msgid "It', '#, fuzzy\nmsgid "It'), "utf-8")
    assert "fuzzy" in next(catalogue_problems(path, [WIDE])).describe()
