import re

import pytest

import shiprules
from shiprules.api.reports.writing import report
from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import make_plan
from shiprules.output.report.content import outline
from shiprules.output.report.html import finding_html, report_html
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF, EXAMPLES
from support.packs import explained_rule
from support.reports import explained_report, parsed, text_of, texts, walls

MARKUP = '</title><script>alert(1)</script><img src="logo.png"> {{ 7 * 7 }} $\\frac{a$ &amp;'


def page(vessel, pack=None, **options):
    return parsed(report_html(explained_report(vessel, pack, **options)))


def summary_rows(body, table=0):
    rows = body.findall("div/table[@class='summary']")[table].iter("tr")
    return [[text_of(cell) for cell in row] for row in rows if len(row) == 7][1:]


def test_page_one_gives_each_findings_actual_limit_margin_and_verdict(pack):
    assert summary_rows(page(walls(10, 15), pack)) == [
        ["1.1", "A rule: Wall 1", "2.0", "≤ 1.6", "MPa", "−25.0 %", "✗ fail"],
        ["1.2", "A rule: Wall 2", "2.0", "≤ 2.4", "MPa", "+16.7 %", "✓ pass"],
    ]


def test_what_was_not_assessed_stands_beside_the_verdict(pack):
    (overall,) = texts(page(walls(15), pack), "overall")
    assert overall.startswith("✓ pass")
    assert "Not assessed: Energy efficiency" in overall


def test_a_vessel_of_which_nothing_was_judged_says_so():
    assert "incomplete No requirement was judged." in texts(page({"name": "Bare"}), "overall")[0]


def test_statutory_rules_and_published_methods_stand_apart():
    switch = {"name": "To gas", "from_fuel": "hfo", "to_fuel": "lng"}
    body = page({"name": "A", "energy": {"fuel_switches": [switch]}}, only=["energy.eedi", "energy.fuel_switch"])
    table = text_of(body.find("div/table[@class='summary']"))
    assert re.search("Statutory.*EEDI.*Published methods.*To gas", table)


def test_one_list_says_what_to_supply_or_decide(pack):
    (actions,) = texts(page(walls(None, 120, None, 130), pack), "actions")
    assert actions == (
        "Supply: custom.walls[0].mm, custom.walls[2].mm (§1.1, §1.3) "
        "Decide: A rule (§1.2 Wall 2, §1.4 Wall 4). The wall is too thick for the method."
    )


def test_page_one_and_the_finding_say_what_it_would_take(pack):
    on_page_one, in_finding = texts(page(walls(10), pack, working="full"), "remedy")
    assert on_page_one == in_finding
    assert "at least 12.5" in in_finding


def test_findings_that_do_not_apply_fold_into_one_line(pack):
    body = page(walls(0, 0, 15), pack)
    assert texts(body, "inapplicable") == ["A rule (Wall 1, Wall 2). There is no wall."]
    assert len(texts(body, "conclusion")) == 1


def test_the_full_working_shows_its_source_inputs_steps_table_row_standing_and_gaps(pack):
    body = parsed(finding_html(explained_report(walls(10), pack, working="full").explanations[0], "en"))
    text = text_of(body)
    assert texts(body, "source") == ["A source · an organisation's own rule · own.rule, edition 1"]
    assert texts(body, "field") == ["2 assumed custom.pressure", "10 custom.walls[0].mm"]
    assert "Steel grades: thickness x < 20; stress 160" in text
    assert texts(body, "over") == ["2 · σa · wall.mm", "2 · 160 · 10"]
    assert "= 1.6 MPa" in text
    assert texts(body, "clause")[-3:] == ["4.2", "—″—", "4.3 · unconfirmed"]
    assert "✗ not met" in text
    assert text.endswith("Not checked: Corrosion")


def test_figures_that_differ_never_print_alike_beside_a_fail(pack):
    body = page(walls(12.4999999), pack)
    assert summary_rows(body)[0][2:6] == ["2.00000000", "≤ 1.99999998", "MPa", "−8e-07 %"]
    assert "= 1.99999998 MPa" in texts(body, "steps")[0]


def test_a_packs_own_fields_have_the_labels_of_its_schema():
    plan = make_plan(as_of=AS_OF, rules=[EXAMPLES / "bridge_rules"])
    body = parsed(report_html(explain(read_vessel(EXAMPLES / "river_boat.yaml"), plan, working="full")))
    assert texts(body, "field")[0] == "5.38 m Air draught custom.air_draught_m"


def test_a_misprinted_declared_figure_stands_beside_the_recomputed_one():
    body = page(EXAMPLES / "005rsd06.yaml", only=["energy.eedi"], editions={"energy.eedi": "2012"})
    attained, required = summary_rows(body, 1)
    assert attained[1:3] + attained[-1:] == ["14.1", "14.101", "agrees"]
    assert required[1:3] + required[-2:] == ["15.35", "15.78", "+2.8 %", "? review"]


def test_the_items_of_a_list_are_tabulated_once_and_then_referred_to(tmp_path):
    rule = """
    for_each: {case: "['first', 'second']"}
    steps:
      area: {formula: "sum(part.b * part.t for part in custom.parts)"}
    verdicts: [{verdict: info, figure: area}]
    """
    parts = [{"b": number, "t": 0.5} for number in range(300)]
    body = parsed(report_html(explained_rule(tmp_path, rule, {"custom": {"parts": parts}}, working="full")))
    (table,) = body.findall(".//table[@class='items']")
    assert [text_of(cell) for cell in table.findall(".//tr")[-1]] == ["299", "299", "0.5"]
    assert texts(body, "earlier") == ["As in §1.1: custom.parts"]


def test_steps_that_an_earlier_finding_worked_are_carried_over_by_the_values_in_use(tmp_path):
    chain = "".join(f"  s{number}: {{formula: s{number - 1} + 1}}\n" for number in range(1, 30))
    rule = f"""for_each: {{case: "['a', 'bb']"}}\nverdicts: [{{verdict: info, figure: total}}]\nsteps:\n{chain}"""
    rule += "  s0: {formula: '1'}\n  total: {formula: s29 * len(case)}"
    body = parsed(report_html(explained_rule(tmp_path, rule, working="full")))
    assert texts(body, "earlier") == ["As in §1.1 (steps: 30): s29 = 30"]
    assert texts(body, "steps")[1].endswith("= 60")


def test_among_very_many_findings_each_is_listed_and_the_failed_one_comes_first(pack, monkeypatch):
    monkeypatch.setattr(outline, "MAX_LINES", 0)
    monkeypatch.setattr(outline, "LEAST_LINES", 40)
    body = page(walls(*range(13, 73), 10), pack, working="full")
    assert summary_rows(body)[0][1::5] == ["A rule: Wall 61", "✗ fail"]
    assert texts(body, "others") == ["The rule's other findings are in §1 — pass: 36"]
    assert "✗ fail" in texts(body, "conclusion")[-1]
    assert (len(texts(body, "conclusion")), len(texts(body, "brief"))) == (2, 59)


def test_every_link_leads_to_its_finding(pack):
    body = page(walls(10, None, 120), pack)
    assert {link.get("href")[1:] for link in body.iter("a")} == {f"finding-1.{number}" for number in (1, 2, 3)}
    assert {each.get("id") for each in body.iter()} >= {f"finding-1.{number}" for number in (1, 2, 3)}


def test_names_and_notes_print_as_text_whatever_they_hold(pack):
    vessel = walls(10, name=MARKUP, notes=f"{MARKUP}\nsecond line", flag=MARKUP)
    vessel["custom"]["walls"][0]["name"] = MARKUP
    body = page(vessel, pack)
    assert not [each for each in body.iter() if each.tag.endswith(("script", "img"))]
    assert text_of(body.find(".//h1")) == MARKUP
    assert MARKUP in text_of(body.find(".//footer"))
    assert MARKUP in text_of(body.find(".//figcaption"))


def test_a_direction_mark_in_a_name_is_spelt_out(pack):
    assert text_of(page(walls(15, name="A\u202eB"), pack).find(".//h1")) == "A\\u202eB"


def test_the_page_refers_to_nothing_outside_itself(pack):
    html = report_html(explained_report(walls(10), pack))
    assert not re.findall(r"""(?:href=|src=|url\()(?!["']?#)|@import""", html)


def test_an_unknown_format_is_refused():
    with pytest.raises(shiprules.InputError, match="choose from pdf, html"):
        report({"name": "A"}, format="docx")
