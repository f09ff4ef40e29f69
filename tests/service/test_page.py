"""The page, as its user meets it in Chromium."""

import json
import re
from decimal import Decimal

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import shiprules
from shiprules.vessel.read.reading import read_vessel
from support import EXAMPLES

BULK_CARRIER = (EXAMPLES / "bulk_carrier.yaml").read_text(encoding="utf-8")
MARKUP = '<img src=x onerror="alert(1)"><b class="sent">'


def choose_file(page, content, name="vessel.yaml"):
    buffer = content if isinstance(content, bytes) else content.encode()
    page.locator("#file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": buffer})
    expect(page.locator("#findings .summary")).to_be_visible()
    expect(page.locator("#progress")).to_be_empty()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    expect(page.locator("#progress")).to_be_empty()


def downloaded(page, name):
    with page.expect_download() as waiting:
        press(page, name)
    return waiting.value.path()


def field(page, path):
    return page.locator(f'.field[data-path="{path}"]').locator("input, select, textarea")


def card(page, rule):
    return page.locator(f'article[data-rule="{rule}"]')


def test_an_example_shows_findings_steps_and_a_chart_and_downloads(page):
    page.get_by_label("Example").select_option("bulk_carrier.yaml")
    press(page, "Open example")
    eedi = card(page, "energy.eedi")
    attained = f"{shiprules.check(EXAMPLES / 'bulk_carrier.yaml').findings[0].actual:.3f}"
    expect(eedi.locator("dl")).to_contain_text(attained)
    expect(page.locator(".summary")).to_contain_text("Not assessed")
    expect(eedi.locator("svg").first).to_be_visible()
    eedi.locator("summary").click()
    expect(eedi.locator(".formula").first).to_be_visible()
    assert downloaded(page, "Download vessel file").read_text(encoding="utf-8") == BULK_CARRIER
    assert attained in PdfReader(downloaded(page, "Download PDF")).pages[0].extract_text()


def test_an_owner_is_led_by_the_keyboard_from_an_empty_form_to_a_result(page):
    expect(field(page, "hull.deadweight_t")).to_have_count(0)
    page.get_by_role("checkbox", name="Energy efficiency").press("Space")
    field(page, "energy.reference_speed_knots").press_sequentially("10,5")
    answers = {
        "name": "Mine", "ship_type": "tanker", "ice_class": "none", "hull.deadweight_t": "7 022",
        "hull.length_bp_m": "137.1", "dates.contract": "2015-03-01", "dates.delivery": "2016-06-01",
        "machinery.main_engines[0].mcr_kw": "2400", "machinery.main_engines[0].sfc_g_kwh": "189",
        "machinery.main_engines[0].fuel": "hfo", "machinery.auxiliary.sfc_g_kwh": "208",
        "machinery.auxiliary.fuel": "diesel", "hull.gross_tonnage": "5075",
    }  # fmt: skip
    links = page.locator('.problems .link, [data-rule="energy.eedi"] .missing .link')
    for _ in range(len(answers) + 2):
        press(page, "Check")
        if not links.count():
            break
        path = links.first.get_attribute("title")
        links.first.press("Enter")
        if path == "machinery.main_engines":
            page.keyboard.press("Enter")
            continue
        expect(field(page, path)).to_be_focused()
        if field(page, path).locator("option").count():
            field(page, path).select_option(answers[path])
        else:
            page.keyboard.type(answers[path])
    # (0.75 · 2400 · 3.114 · 189 + 0.05 · 2400 · 3.206 · 208) / (7022 · 10.5)
    expect(card(page, "energy.eedi").locator("dl")).to_contain_text("15.45")
    assert read_vessel(downloaded(page, "Download vessel file").read_bytes()).data["hull"]["deadweight_t"] == 7022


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


def test_list_items_are_added_and_removed_and_no_items_is_not_the_same_as_none(page):
    choose_file(page, "name: A\nenergy: {cranes: [{swl_t: 1}, {swl_t: 2}]}\nport_calls: [{name: Call, tugs: [{}]}]\n")
    press(page, "Remove: Cranes 1")
    press(page, "Add: Cranes")
    page.keyboard.type("3")
    page.locator('[data-path="port_calls[0].tugs"] .remove').click()
    saved = json.loads(downloaded(page, "Download vessel file").read_bytes())
    assert (saved["energy"]["cranes"], saved["port_calls"]) == ([{"swl_t": 2}, {"count": 3}], [{"name": "Call"}])
    page.locator('[data-path="port_calls[0].tugs"]').get_by_label("There are none").check()
    assert json.loads(downloaded(page, "Download vessel file").read_bytes())["port_calls"][0]["tugs"] == []


def test_findings_are_marked_out_of_date_by_an_edit(page):
    choose_file(page, BULK_CARRIER)
    expect(page.locator("#stale")).to_be_hidden()
    field(page, "machinery.main_engines[0].sfc_g_kwh").fill("200")
    expect(page.locator("#stale")).to_be_visible()
    page.keyboard.press("Enter")
    expect(card(page, "energy.eedi").locator("h3 .badge")).to_have_text("fail")
    expect(page.locator("#stale")).to_be_hidden()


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
    for example in EXAMPLES.glob("*.yaml"):
        # Its check is not waited for: only the way through the form is at stake.
        with page.expect_request(re.compile("/page/check")):
            page.locator("#file").set_input_files(example)
        page.get_by_label("Show every field").check()
        field(page, "name").press("End")
        field(page, "name").press("x")
        field(page, "name").press("Backspace")
        with page.expect_download() as waiting:
            page.locator("#save-vessel").click()
        assert read_vessel(waiting.value.path().read_bytes()).sha256 == read_vessel(example).sha256, example


@pytest.mark.parametrize("content", ["name: A\nname: B\n", '{"name": "A",\n"custom": {"x": NaN}}', "name: A\n  b: : c"])
def test_a_file_that_the_form_cannot_hold_is_refused_with_its_line_and_the_form_is_kept(page, content):
    field(page, "name").fill("Mine")
    page.once("dialog", lambda question: question.accept())
    choose_file(page, content)
    expect(page.locator(".problems")).to_contain_text("line 2")
    expect(field(page, "name")).to_have_value("Mine")


def test_a_dropped_file_is_checked_and_its_text_is_never_markup(page):
    switch = {"name": MARKUP, "from_fuel": "hfo", "to_fuel": "lng"}
    vessel = {"name": MARKUP, "energy": {"fuel_switches": [switch]}, "custom": {MARKUP: MARKUP}}
    carried = page.evaluate_handle(
        "([text, name]) => { const all = new DataTransfer(); all.items.add(new File([text], name)); return all }",
        [json.dumps(vessel), MARKUP],
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": carried})
    finding = card(page, "energy.fuel_switch")
    expect(finding.locator("h3")).to_contain_text(MARKUP)
    # By keyboard: the card grows as it loads, and a click could land where the fold was.
    finding.locator("summary").press("Enter")
    expect(finding.locator(".working-body .finding")).to_be_visible()
    expect(page.locator("main img, .sent")).to_have_count(0)


def test_russian_on_a_narrow_screen_keeps_the_data_and_fits(page):
    page.set_viewport_size({"width": 340, "height": 640})
    choose_file(page, BULK_CARRIER.replace("name: ", "name: Волга ", 1).encode("cp1251", "ignore"))
    press(page, "Русский")
    expect(page.get_by_label("Дедвейт, т", exact=True)).to_have_value("82000")
    expect(page.locator(".summary")).to_contain_text(re.compile("Волга.*Не проверялось"))
    page.locator("article summary").first.click()
    expect(page.locator("article svg").first).to_be_visible()
    assert page.evaluate("[document.documentElement.lang, document.documentElement.scrollWidth]") == ["ru", 340]


def test_with_a_token_the_page_asks_for_it_and_offers_the_fields_of_own_rules(tab, private_service, token):
    tab.goto(private_service.url)
    tab.get_by_label("Token", exact=True).fill("wrong")
    tab.keyboard.press("Enter")
    expect(tab.get_by_text("not accepted")).to_be_visible()
    tab.get_by_label("Token", exact=True).fill(token)
    tab.keyboard.press("Enter")
    tab.locator('#groups [value="own"]').check()
    field(tab, "name").fill("A")
    field(tab, "custom.air_draught_m").fill("4.5")
    tab.locator('[data-path="custom.bridges"] > summary').click()
    press(tab, "Add: bridges")
    field(tab, "custom.bridges[0].name").fill("Low")
    field(tab, "custom.bridges[0].span_m").fill("5")
    press(tab, "Check")
    expect(card(tab, "own.rule").locator("h3 .badge")).to_have_text("pass")
