import re
from html import unescape

import pytest

from shiprules.engine.catalogue.catalogue import open_catalogue
from shiprules.output.report.printers import browser
from shiprules.output.rule_book.chapters import chapters_of
from support import EXAMPLES
from support.cli import run
from support.packs import HEAD, write_pack
from support.reports import pages_of

SHARED = """
    tables:
      reduction:
        label: Reduction
        clause: table 1
        keys: [size]
        columns: [x]
        headings: {size: "Deadweight, t"}
        rows: [[x >= 20000, 12.3456789], [10000 <= x < 20000, [0, 10]]]
    steps:
      row: {label: Row of the ship, formula: "reduction[hull.deadweight_t]"}
      factor:
        label: Reduction factor
        symbol: X_r
        cases:
          - {when: ship_type == "bulk_carrier", formula: "interpolate_band(row.x, row.size, hull.deadweight_t) / 7.25"}
          - {review: <script>Ask the office</script>, clause: "4.2", standing: unconfirmed}
"""
RULE = """
    uses: [own/shared]
    require: factor <= 5
    verdicts:
      - {when: not given(hull.breadth_m), verdict: not_applicable, message: "No breadth at {factor}."}
"""


@pytest.fixture
def pack(tmp_path):
    second = HEAD.replace("own.rule", "own.second") + "uses: [own/shared]\nrequire: factor <= 6\n"
    return write_pack(tmp_path / "pack", RULE, own__shared=SHARED, own__second__1=second)


def book(tmp_path, *arguments):
    done = run("rules", "show", *arguments, "--html", tmp_path / "book.html")
    assert done.exit_code == 0, done.output
    return (tmp_path / "book.html").read_text(encoding="utf-8")


def words_of(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html.partition("<body")[2])).split())


def test_conditions_verdicts_and_tables_are_printed_in_words(tmp_path, pack):
    html = book(tmp_path, "own.rule", "--rules", pack)
    words = words_of(html)
    assert "is bulk carrier:" in words
    assert re.search(r"is not given . not applicable No breadth at Xr\.", words)
    assert "4.2 unconfirmed" in words
    assert "Deadweight, t" in words
    assert "20000 and above12.3456789" in words
    assert "10000 and above, less than 200000–10" in words
    assert '<span class="under">7.25</span>' in html
    assert "deadweight_t" not in words


def test_a_rules_own_text_stays_text(tmp_path, pack):
    assert "&lt;script&gt;Ask the office" in book(tmp_path, pack)


def test_what_the_rules_of_a_pack_share_is_printed_once(tmp_path, pack):
    words = words_of(book(tmp_path, pack))
    assert "own.second" in words
    assert (words.count("7.25"), words.count("12.3456789"), words.count("1.2 Reduction factor")) == (1, 1, 2)


def test_a_shared_step_that_one_rule_changes_is_printed_for_both(tmp_path):
    replaced = "steps: {factor: {extends: true, cases: [{when: hull.breadth_m > 33.5, formula: 1}]}}\n"
    second = HEAD.replace("own.rule", "own.second") + f"uses: [own/shared]\nrequire: factor <= 6\n{replaced}"
    words = words_of(book(tmp_path, write_pack(tmp_path / "pack", RULE, own__shared=SHARED, own__second__1=second)))
    assert (words.count("7.25"), words.count("33.5")) == (2, 1)


def test_russian_has_decimal_commas(tmp_path, pack):
    assert "20000 и более12,3456789" in words_of(book(tmp_path, pack, "--lang", "ru"))


@pytest.mark.parametrize("group", open_catalogue().groups)
def test_every_built_in_group_has_a_book_with_the_steps_that_its_criteria_use(group):
    catalogue = open_catalogue()
    rules = [catalogue.rule(each) for name in catalogue.groups[group].rule_ids for each in catalogue.editions(name)]
    for rule, chapter in zip(rules, chapters_of(rules, "ru"), strict=True):
        steps, printed = rule.definition.steps, {id(each.step) for each in (*chapter.steps, *chapter.shared_steps)}
        used = rule.vocabulary.reached_from(rule.vocabulary.criteria_expressions())
        assert [
            name for name in used if name in steps and steps[name].is_shown() and id(steps[name]) not in printed
        ] == []


@pytest.mark.parametrize("printer", ["weasyprint", "browser"])
def test_a_pdf_book_replaces_an_earlier_one_and_no_report_replaces_it(tmp_path, pack, monkeypatch, printer):
    path = tmp_path / "book.pdf"
    with monkeypatch.context() as patch:
        if printer == "browser":
            program = browser.find_browser() or pytest.skip("no browser is installed")
            patch.setattr(
                "shiprules.api.rules.rule_book.available_printer",
                lambda: lambda *page: browser.print_pdf(program, *page),
            )
        assert run("rules", "show", pack, "--pdf", path, "--lang", "ru").exit_code == 0
    assert run("rules", "show", pack, "--pdf", path).exit_code == 0
    assert run("check", EXAMPLES / "bulk_carrier.yaml", "--pdf", path).exit_code == 2
    assert "Reduction factor" in pages_of(path.read_bytes())[0]


def test_a_book_replaces_no_report_and_then_writes_nothing(tmp_path, pack):
    report = tmp_path / "report.html"
    report.write_text(before := '<meta name="generator" content="shiprules 0.1.0">')
    done = run("rules", "show", pack, "--pdf", tmp_path / "book.pdf", "--html", report)
    assert (done.exit_code, report.read_text(), (tmp_path / "book.pdf").exists()) == (2, before, False)
    assert "a rule book in HTML" in done.stderr


def test_an_edition_is_chosen_only_for_a_single_rule():
    done = run("rules", "show", "energy", "--edition", "2012")
    assert done.exit_code == 2
    assert "only for a single rule" in done.stderr
