"""Nothing that a Russian reader sees is left in English, apart from names in code, symbols and the user's own text."""

import re
from string import Formatter

import pytest
from markupsafe import escape

from shiprules.common.wording import topic, unit_name
from shiprules.engine.catalogue.catalogue import open_catalogue
from shiprules.language.syntax.messages import spell
from shiprules.output.formatting.choices import choice_name
from shiprules.output.report.html import report_html
from shiprules.output.report.sheet import sections
from shiprules.vessel.schema.shapes import vessel_shape
from support import EXAMPLES, ROOT
from support.reports import explained_report, parsed

TOPICS = sorted(path.stem for path in (ROOT / "wording").glob("*.yaml"))
VERBATIM = {"code", "samp", "var"}
"""Names in the vessel file or a rule, the user's own text, and symbols."""
PROPER_NAMES = ("IA Super", "Bureau Veritas", "Forth Ports", "FuelEU Maritime", "Icebreaker")
CITING_WORD = re.compile(r"\b(?:annex|chapter|clause|eq|fig|formula|paragraph|part|regulation|section|table)s?\b", re.I)
ENGLISH_WORD = re.compile(r"(?<![\w.\[/-])[A-Za-z][a-z]{2,}(?![\w\[(/]|\.\w)")
NOT_WORDS = re.compile(r"`[^`]*`|\{[^}]*\}|--[\w-]+")


def choices_in(shape):
    yield from shape.choices
    for inner in filter(None, (*shape.members.values(), shape.item)):
        yield from choices_in(inner)


def prose_of(element):
    if element.tag == "cite":
        # A source's authors and title keep their language; the place in it does not.
        yield from (f"{word} in {element.text}" for word in CITING_WORD.findall(element.text) if word.islower())
    elif element.tag not in VERBATIM:
        yield element.text or ""
        for child in element:
            yield from prose_of(child)
            yield child.tail or ""


def untranslated(page, own_texts=()):
    prose = " | ".join(prose_of(parsed(page)))
    for text in sorted([*own_texts, *PROPER_NAMES], key=len, reverse=True):
        prose = prose.replace(text, "")
    return {prose[max(0, word.start() - 20) : word.end() + 20] for word in ENGLISH_WORD.finditer(prose)}


def names_in(data):
    """What the user called things. Messages and charts quote these."""
    for member in data.values() if isinstance(data, dict) else data:
        if isinstance(member, (dict, list)):
            yield from names_in(member)
        elif isinstance(member, str) and choice_name(member, "ru") is None:
            yield member


@pytest.mark.parametrize("name", TOPICS)
def test_every_fixed_phrase_has_a_russian_form_with_the_same_placeholders(name):
    def placeholders(text):
        return {field for _, field, _, _ in Formatter().parse(text) if field}

    for key, text in topic(name).items():
        russian = text.ru or text.translate("ru")
        assert russian, key
        assert placeholders(russian) == placeholders(text.en), key
        assert re.search("[А-яЁё]", russian) or not untranslated(NOT_WORDS.sub("", russian)), key


def test_every_choice_in_the_vessel_file_has_words():
    in_latin = {value for value in choices_in(vessel_shape()) if re.search("[A-Za-z]", value)}  # Steel grades are not.
    assert {value for value in in_latin if choice_name(value, "ru") is None} == set()


def test_every_word_that_a_step_can_give_as_its_value_has_a_russian_form():
    catalogue = open_catalogue()
    steps = [step for rule in catalogue.rule_ids for each in catalogue.editions(rule) for step in each.steps.values()]
    trees = [case.formula.tree for step in steps for case in step.branches() if case.formula]
    words = {tree.value for tree in trees if isinstance(getattr(tree, "value", None), str)}
    assert "usual" in words
    assert {word for word in words if re.fullmatch("[a-z_]+", word) and not choice_name(word, "ru")} == set()


def test_a_label_left_in_english_is_found():
    assert untranslated("<p>Запас <code>hull.depth_m</code> EEDI, Arc4</p>") == set()
    assert untranslated("<p>Запас by rule</p>")
    assert untranslated("<cite>MEPC.212(63), section 2</cite>")


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_examples_russian_report_has_no_english(example, monkeypatch):
    def chart_words(chart, lang, size):
        labels = [each.label for each in (chart.x, chart.y, chart.y2, *chart.series) if each and each.label]
        bars = [spell(name, lang) for each in chart.series if each.kind == "bars" for name in each.x]
        units = [unit_name(axis.unit, lang) for axis in (chart.x, chart.y, chart.y2) if axis]
        return escape(" | ".join([*(label(lang) for label in labels), *bars, *units]))

    # Drawing is slow and adds no words.
    monkeypatch.setattr(sections, "chart_svg", chart_words)
    explained = explained_report(example, lang="ru")
    assert untranslated(report_html(explained), set(names_in(explained.submission.data))) == set()
