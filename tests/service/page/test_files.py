"""Opening, editing and saving vessel files on the page, in Chromium."""

import json
import re
from decimal import Decimal

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import shiprules
from shiprules.vessel.read.reading import read_vessel
from support import EXAMPLES
from support.page import answer, choose_file, downloaded, field, press, row

BULK_CARRIER = (EXAMPLES / "bulk_carrier.yaml").read_text(encoding="utf-8")
MARKUP = '<img src=x onerror="alert(1)"><b class="sent">'


def test_an_example_shows_findings_steps_and_a_chart_and_downloads(page):
    page.get_by_text("Examples", exact=True).first.click()
    press(page, "EEDI: a new bulk carrier")
    eedi = row(page, "energy.eedi")
    eedi.get_by_role("button").click()
    attained = f"{shiprules.check(EXAMPLES / 'bulk_carrier.yaml').findings[0].actual:.3f}"
    expect(eedi.locator("dl")).to_contain_text(attained)
    expect(page.locator("#findings")).to_contain_text("Not assessed")
    eedi.locator("summary").click()
    expect(eedi.locator("svg").first).to_be_visible()
    expect(eedi.locator(".formula").first).to_be_visible()
    assert downloaded(page, "Download vessel file").read_text(encoding="utf-8") == BULK_CARRIER
    assert attained in PdfReader(downloaded(page, "Download PDF")).pages[0].extract_text()


def test_a_wrong_value_and_a_misspelt_key_lead_to_their_fields(page):
    choose_file(page, "name: A\nhull: {deadweight_t: 7022000, bredth_m: 16}\n")
    page.get_by_role("button", name="Hull › Deadweight").click()
    deadweight = field(page, "hull.deadweight_t")
    expect(deadweight).to_be_focused()
    expect(deadweight).to_have_attribute("aria-invalid", "true")
    deadweight.fill("7022")
    press(page, "Remove: bredth_m")
    saved = downloaded(page, "Download vessel file").read_bytes()
    assert json.loads(saved) == {"name": "A", "hull": {"deadweight_t": 7022}}


def test_findings_are_marked_out_of_date_until_they_follow_an_edit(page):
    choose_file(page, BULK_CARRIER)
    expect(page.locator("#stale span")).to_be_hidden()
    field(page, "machinery.main_engines[0].sfc_g_kwh").fill("2000")
    expect(page.locator(".problems")).to_be_visible()
    expect(page.locator("#stale span")).to_be_visible()
    field(page, "machinery.main_engines[0].sfc_g_kwh").fill("200")
    expect(answer(page, "energy.eedi").locator("h3 .badge")).to_have_text("fail")
    expect(page.locator("#stale span")).to_be_hidden()


def test_nothing_of_a_file_is_lost_on_its_way_through_the_form(page):
    text = """{"$schema": "vessel.json", "name": "A", "notes": "two\\nlines", "hull_number": 12E3, "flag": null,
      "ship_type": "Oil tanker", "hull": {"deadweight_t": "7 022", "typo": [1, {"x": []}]}, "dates": 5,
      "energy": {"cranes": [], "annual_reports": [{"name": 2024, "fuel_t": {"HFO": 1.50}}]},
      "declared": [{"rule": "energy.eedi", "value": "attained", "equals": 15.30}],
      "custom": {"z": "007", "2024": true, "__proto__": {"figure": "1"}, "long": 12345678901234567890123}}"""
    choose_file(page, text, "vessel.json")
    field(page, "name").fill("B")
    saved = downloaded(page, "Download vessel file").read_text(encoding="utf-8")
    as_spelt = {"object_pairs_hook": list, "parse_float": lambda spelling: (spelling,)}
    assert json.loads(saved, **as_spelt) == json.loads(text.replace('"A"', '"B"'), **as_spelt)


def test_yaml_spellings_of_numbers_come_out_as_json(page):
    choose_file(page, "name: A\ncustom: {a: .50, b: +1.5, c: 3.}\n")
    field(page, "name").fill("B")
    saved = json.loads(downloaded(page, "Download vessel file").read_bytes(), parse_float=Decimal)
    assert list(map(str, saved["custom"].values())) == ["0.50", "1.5", "3"]


def test_every_example_is_the_same_vessel_after_an_edit_is_undone(page):
    # Only the way through the form is at stake, so the checks are held back and never answered.
    page.route(re.compile("/page/check"), lambda route: None)
    for example in EXAMPLES.glob("*.yaml"):
        with page.expect_request(re.compile("/page/check")):
            page.locator("#file").set_input_files(example)
        expect(page.locator("#origin")).to_contain_text(example.name)
        page.get_by_label("Show every field").check()
        field(page, "name").press("End")
        field(page, "name").press("x")
        field(page, "name").press("Backspace")
        with page.expect_download() as waiting:
            page.locator("#save-vessel").click()
        assert read_vessel(waiting.value.path().read_bytes()).sha256 == read_vessel(example).sha256, example


@pytest.mark.parametrize("content", ["name: A\nname: B\n", '{"name": "A",\n"custom": {"x": NaN}}', "name: A\n  b: : c"])
def test_a_file_that_the_form_cannot_hold_is_refused_with_its_line_and_the_form_is_kept(page, content):
    press(page, "Does my ship meet EEXI?")
    field(page, "name").fill("Mine")
    page.once("dialog", lambda question: question.accept())
    choose_file(page, content)
    expect(page.locator("#unopened")).to_contain_text("line 2")
    expect(field(page, "name")).to_have_value("Mine")


def test_a_dropped_file_is_checked_and_its_text_is_never_markup(page):
    switch = {"name": MARKUP, "from_fuel": "hfo", "to_fuel": "lng"}
    vessel = {"name": MARKUP, "energy": {"fuel_switches": [switch]}, "custom": {MARKUP: MARKUP}}
    carried = page.evaluate_handle(
        "([text, name]) => { const all = new DataTransfer(); all.items.add(new File([text], name)); return all }",
        [json.dumps(vessel), MARKUP],
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": carried})
    finding = row(page, "energy.fuel_switch")
    expect(finding.locator(".subject")).to_contain_text(MARKUP)
    finding.get_by_role("button").click()
    finding.locator("summary").press("Enter")
    expect(finding.locator(".working-body .finding")).to_be_visible()
    expect(page.locator("main img, .sent")).to_have_count(0)


def test_with_a_token_the_page_asks_for_it_and_offers_the_fields_of_own_rules(tab, private_service, token):
    tab.goto(private_service.url)
    tab.get_by_label("Token", exact=True).fill("wrong")
    tab.keyboard.press("Enter")
    expect(tab.get_by_text("not accepted")).to_be_visible()
    tab.get_by_label("Token", exact=True).fill(token)
    tab.keyboard.press("Enter")
    tab.locator(".topic").last.locator(".question").click()
    field(tab, "name").fill("A")
    field(tab, "custom.air_draught_m").fill("4.5")
    field(tab, "custom.bridges[0].name").fill("Low")
    field(tab, "custom.bridges[0].span_m").fill("5")
    press(tab, "Check")
    expect(answer(tab, "own.rule").locator("h3 .badge")).to_have_text("pass")
