"""A table of ships on the page. The ships in owners-fleet.xlsx are invented."""

from pathlib import Path

from openpyxl import load_workbook
from playwright.sync_api import expect

from support.page import downloaded, field, press, serious_accessibility_faults, upload

WORKBOOK = Path(__file__).with_name("owners-fleet.xlsx")


def ship(page, name):
    return page.locator("#fleet-ships tr").filter(has=page.get_by_text(name, exact=True))


def fits_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_an_owner_rates_all_thirty_ships_without_editing_the_workbook(page):
    upload(page, {WORKBOOK.name: WORKBOOK.read_bytes()})
    expect(page.locator("#columns-state")).to_contain_text("Questions still open: 4")
    assert not serious_accessibility_faults(page)
    for position, value in enumerate(["energy.annual_reports[0].fuel_t.hfo", "tanker", "hfo", "diesel"]):
        page.locator("#decisions select").nth(position).select_option(value)
    expect(page.locator("#columns-state")).to_contain_text("No questions are open")
    press(page, "Rate the fleet")
    expect(page.locator("#fleet-about")).to_contain_text("30 of 30")
    letters = page.locator("#fleet-ships .rating")
    assert len(letters.all_inner_texts()) == 30
    # A letter that needs a review is shown with a question mark.
    assert {letter.removesuffix("?") for letter in letters.all_inner_texts()} <= set("ABCDE")
    # EEXI = (7350 * 171 * 3.114 + 490 * 207 * 3.206) / (82000 * 14.1). The CII is 3.73, against a required 3.79.
    expect(ship(page, "ACME Kamsarmax 1").locator(".eexi")).to_contain_text("3.67")
    expect(ship(page, "ACME Kamsarmax 1").locator(".cii_rating")).to_have_text("C 2025")
    assert not serious_accessibility_faults(page)

    page.get_by_role("button", name="CII rating").focus()
    for is_descending in (False, True):
        page.keyboard.press("Enter")
        assert letters.all_inner_texts() == sorted(letters.all_inner_texts(), reverse=is_descending)

    press(page, "ACME Capesize 2")
    expect(field(page, "hull.deadweight_t")).to_have_value("180000")
    press(page, "‹ Back to the fleet")
    expect(page.get_by_role("button", name="ACME Capesize 2", exact=True)).to_be_focused()

    with downloaded(page, "Download the workbook").open("rb") as file:
        cells = [cell for row in load_workbook(file)["Summary"].values for cell in row]
    assert sum(str(cell).startswith("ACME ") for cell in cells) == 30


def test_on_a_phone_in_russian_a_column_is_matched_by_hand_and_a_bad_row_keeps_its_name_as_text(page):
    page.set_viewport_size({"width": 390, "height": 800})
    rows = [
        "__proto__,Ship type,DWT (mt),GT,Distance 2025 (nm),HFO 2025 (mt)",
        "<b>North</b>,Bulk carrier,82000,43500,63533,6236",
        "<img src=x>,Bulk carrier,heavy,43500,63533,6236",
    ]
    upload(page, {"fleet.csv": "\n".join(rows)})
    press(page, "Русский")
    press(page, "Оценить флот")
    expect(page.locator("#columns-state")).to_be_focused()
    press(page, "Изменить: __proto__")
    page.get_by_label("Изменить: __proto__").select_option("name")
    expect(page.locator("#columns-state")).to_contain_text("Вопросов нет")
    assert fits_the_screen(page)
    assert not serious_accessibility_faults(page)
    press(page, "Оценить флот")
    expect(ship(page, "<b>North</b>").locator(".cii_rating")).to_have_text("C 2025")
    expect(ship(page, "<img src=x>")).to_contain_text("ошибка в строке")
    expect(ship(page, "<img src=x>")).to_contain_text("heavy")
    assert fits_the_screen(page)
    assert not serious_accessibility_faults(page)
    page.reload()
    expect(page.locator("#start-heading")).to_be_visible()
