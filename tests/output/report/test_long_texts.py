"""A report shortens a text that would stall the typesetting, and says so."""

import re

import pytest

from shiprules.output.report.html import report_html
from support.packs import explained_rule

RULE = """
for_each: {span: custom.spans}
verdicts: [{verdict: review, message: "Ask about {span.remark}."}]
"""
NOTICE = "Some long texts are shortened"


def page(folder, text="plain", spans=1, lang="en", **fields):
    custom = {"spans": [{"name": f"{number} {text}", "remark": f"{number} {text}"} for number in range(spans)]}
    return report_html(explained_rule(folder, RULE, {"custom": custom, **fields}, lang))


@pytest.mark.parametrize("text", ["w" * 100_000, "word " * 20_000, "<b>&" * 25_000, "海" * 100_000], ids=range(4))
def test_a_long_text_in_any_field_is_cut_and_marked(tmp_path, text):
    html = page(tmp_path, text, name=text, flag=text, hull_number=text, notes=text)
    assert len(html) < len(page(tmp_path)) + 50_000
    assert "shortened by" in html
    assert NOTICE in html
    assert "<b>&" not in html


def test_the_mark_counts_what_was_cut_in_the_language_of_the_report(tmp_path):
    assert "опущено знаков: 900]" in re.sub("<[^>]*>", "", page(tmp_path, lang="ru", notes="w" * 1000))


def test_many_long_texts_are_cut_shorter(tmp_path):
    assert "word " * 500 in page(tmp_path, "word " * 500)
    assert "word " * 100 not in page(tmp_path, "word " * 500, spans=100)


def test_notes_of_many_lines_are_cut(tmp_path):
    assert "which the vessel file holds: 800." in page(tmp_path, notes="line\n" * 1000)


def test_an_ordinary_report_is_not_shortened(tmp_path):
    assert "shortened" not in page(tmp_path, notes="An ordinary sentence. " * 100)
