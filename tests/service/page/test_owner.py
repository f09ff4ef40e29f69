"""An owner who has only the page, and the ship's figures on paper."""

import re

from playwright.sync_api import expect
from pypdf import PdfReader

from support import EXAMPLES
from support.page import answer, choose_file, downloaded, field, press, saved_vessel, serious_accessibility_faults

OWNERS_SHIP = (EXAMPLES / "owners_bulk_carrier.yaml").read_text(encoding="utf-8")
# Each field's label and what is typed into it, in the order of the form. Typing into a list picks from it.
ON_PAPER = [
    ("Name", "MV Aegean Grain"), ("Ship type", "bulk"), ("Delivery", "15 May 2012"), ("Deadweight", "82,000"),
    ("Gross tonnage", "43,500"), ("Rated power", "11,060"), ("Specific fuel", "171.5"), ("Fuel", "MGO"),
    ("Specific fuel", "210"), ("Fuel", "MGO"), ("Reference speed", "14.2"),
]  # fmt: skip
FOCUSED_NAME = """() => {
    const focused = document.activeElement;
    return focused.ariaLabel ?? (focused.labels?.[0] ?? focused).textContent
}"""


def tab_to(page, name, then=None, *, key="Tab"):
    """Presses Tab until the focused control's name starts with `name`. It then presses Enter, or types."""
    for _ in range(80):
        if page.evaluate(FOCUSED_NAME).startswith(name) and (
            then is None or page.locator("summary:focus").count() == 0
        ):
            return page.keyboard.press("Enter") if then is None else page.keyboard.type(then)
        page.keyboard.press(key)
    raise AssertionError(f"the keyboard does not reach {name}")


def test_an_owner_gets_the_power_limit_the_cii_outlook_and_a_pdf_by_keyboard_alone(page):
    refusals = []
    page.on("response", lambda response: response.ok or refusals.append(response.url))
    tab_to(page, "Does my ship meet EEXI?")
    assert page.locator("#fields .field").count() <= 16
    for label, text in ON_PAPER:
        tab_to(page, label, text)
        page.keyboard.press("Tab")
    expect(page.get_by_text("“82,000” was read as “82000 t”.")).to_be_visible()
    tab_to(page, "Check")
    # The figures here and below are those of the worked example that the rules were written from.
    expect(answer(page, "energy.power_limit").locator(".large")).to_contain_text("7,193 kW")

    tab_to(page, "What is my CII, and what will it be?")
    tab_to(page, "Calendar year", "2025")
    tab_to(page, "Distance over ground", "58,400")
    tab_to(page, "Fuel burnt, by kind", "VLSFO")
    tab_to(page, "Add: Fuel burnt")
    expect(page.locator(".choices")).to_contain_text("bunker delivery note")
    tab_to(page, "heavy fuel oil")
    page.keyboard.type("5,650")
    expect(page.locator(".choices button")).to_have_text(["5650 t", "5.65 t"])
    tab_to(page, "5650 t")
    tab_to(page, "Fuel burnt, by kind", "MGO")
    tab_to(page, "Add: Fuel burnt")
    expect(field(page, "energy.annual_reports[0].fuel_t.diesel")).to_be_focused()
    page.keyboard.type("310")
    page.keyboard.press("Enter")
    expect(answer(page, "energy.cii").locator(".large strong")).to_have_text("C")
    expect(answer(page, "energy.cii_outlook").locator("[data-letter]")).to_have_text(list("CCDDDE"))

    with page.expect_download() as waiting:
        tab_to(page, "Download PDF", key="Shift+Tab")
    report = " ".join(" ".join(sheet.extract_text() for sheet in PdfReader(waiting.value.path()).pages).split())
    assert "7,193 kW" in report
    assert "CII outlook" in report
    assert not refusals

    tab_to(page, "Apply this limit")
    expect(answer(page, "energy.eexi").locator("h3 .badge")).to_have_text("pass")
    expect(field(page, "machinery.main_engines[0].limited_mcr_kw")).to_have_value("7193")
    expect(page.locator(".applied")).to_contain_text("may be assumed")
    assert "before relying on the EEXI pass" in field(page, "notes").input_value()
    tab_to(page, "Undo")
    expect(answer(page, "energy.eexi").locator("h3 .badge")).to_have_text("fail")


def test_a_field_appears_when_an_answer_makes_it_matter_and_a_link_leads_to_it(page):
    press(page, "Does my ship meet EEXI?")
    expect(field(page, "hull.cargo_volume_m3")).to_have_count(0)
    field(page, "name").fill("A")
    field(page, "ship_type").select_option("chemical_tanker")
    field(page, "energy.reference_speed_knots").fill("14")
    page.locator('.missing [title="hull.cargo_volume_m3"]').first.click()
    expect(field(page, "hull.cargo_volume_m3")).to_be_focused()


def test_a_number_with_two_readings_is_neither_checked_nor_saved_even_after_a_reload(page):
    choose_file(page, OWNERS_SHIP)
    field(page, "energy.annual_reports[0].fuel_t.hfo").fill("5.650")
    expect(page.locator(".choices")).to_be_visible()
    page.reload()
    for action in ("Check", "Download PDF", "Download vessel file"):
        press(page, action)
        expect(page.locator(".problems")).to_contain_text("Which do you mean by “5.650”?")
    expect(page.locator("article")).to_have_count(0)
    press(page, "5650 t")
    assert saved_vessel(page)["energy"]["annual_reports"][0]["fuel_t"]["hfo"] == 5650


def test_a_reload_keeps_the_draft_until_it_is_cleared(page):
    press(page, "What is my CII, and what will it be?")
    field(page, "name").fill("Mine")
    field(page, "hull.deadweight_t").fill("82,000")
    page.reload()
    expect(page.locator("#vessel-heading")).to_contain_text("What is my CII")
    expect(page.locator("#draft")).to_contain_text("kept in this browser. It has not been downloaded")
    assert saved_vessel(page) == {"name": "Mine", "hull": {"deadweight_t": 82000}}
    press(page, "Clear the draft")
    page.reload()
    expect(page.locator("#start-heading")).to_be_visible()
    assert page.evaluate("localStorage.length + sessionStorage.length") == 0


def test_an_unedited_file_survives_a_reload_byte_for_byte(page):
    choose_file(page, f"# Примечание\n{OWNERS_SHIP}")
    page.reload()
    assert downloaded(page, "Download vessel file").read_text(encoding="utf-8") == f"# Примечание\n{OWNERS_SHIP}"


def test_on_a_phone_in_russian_the_page_fits_its_charts_are_readable_and_axe_finds_nothing_serious(page):
    page.set_viewport_size({"width": 390, "height": 800})
    assert not serious_accessibility_faults(page)
    choose_file(page, OWNERS_SHIP.replace("name: ", "name: Волга ", 1).encode("cp1251", "ignore"))
    press(page, "Русский")
    expect(page.locator(".summary")).to_contain_text(re.compile("Волга.*Не выполнено"))
    expect(page.get_by_label("Дедвейт, т", exact=True)).not_to_be_empty()
    answer(page, "energy.cii").first.locator("summary").click()
    chart = page.locator("article svg").first
    expect(chart).to_be_visible()
    sizes = chart.locator("text").evaluate_all(
        "all => all.map(text => parseFloat(getComputedStyle(text).fontSize)"
        " * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b))"
    )
    assert min(sizes) >= 12
    assert page.evaluate("[document.documentElement.lang, document.documentElement.scrollWidth]") == ["ru", 390]
    assert not serious_accessibility_faults(page)
