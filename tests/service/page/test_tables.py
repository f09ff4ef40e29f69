"""Lists as tables, curves with their plots, rows pasted from a spreadsheet, and the table of findings."""

from playwright.sync_api import expect

from support import EXAMPLES
from support.page import choose_file, field, press, row, saved_vessel, serious_accessibility_faults

PASTE = """(cell, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def test_three_hundred_rows_are_pasted_under_their_headings_with_decimal_commas(page):
    press(page, "Is the hull girder strong enough?")
    press(page, "Paste from a spreadsheet: Longitudinal elements")
    rows = [f"{number + 500},5\tPlate {number}\t1,025\tours" for number in range(300)]
    page.locator("#pasted").fill("\n".join(["width_mm\tName\tz, m\tRemarks", *rows]))
    expect(page.get_by_label("Field for column 4")).to_have_value("")
    assert not serious_accessibility_faults(page)
    press(page, "Add these rows")
    press(page, "Show all 300")
    field(page, "midship_section.elements[299].z_m").fill("2,5")
    press(page, "Remove: Longitudinal elements 1")
    elements = saved_vessel(page)["midship_section"]["elements"]
    assert len(elements) == 299
    assert elements[0] == {"width_mm": 501.5, "name": "Plate 1", "z_m": 1.025}
    assert elements[-1] == {"width_mm": 799.5, "name": "Plate 299", "z_m": 2.5}


def test_two_lists_of_a_curve_are_one_table_with_a_plot_and_a_paste_into_a_cell_fills_it(page):
    choose_file(page, "name: A\nescort: {loading_conditions: [{name: B, heel_deg: [0, 5], gz_m: [0, 0.1]}]}\n")
    cell = field(page, "escort.loading_conditions[0].heel_deg[1]")
    cell.focus()
    cell.evaluate(PASTE, "10\t0,25\n20\t0,5\n30\t0,6\n")
    press(page, "Paste from row 2")
    expect(cell).to_have_value("10")
    expect(page.locator(".curve circle")).to_have_count(4)
    page.locator(".curve tbody tr").nth(2).get_by_role("button").click()
    press(page, "Add a point")
    page.keyboard.type("40")
    page.keyboard.press("Tab")
    page.keyboard.type("0.55")
    condition = saved_vessel(page)["escort"]["loading_conditions"][0]
    assert (condition["heel_deg"], condition["gz_m"]) == ([0, 10, 30, 40], [0, 0.25, 0.6, 0.55])
    assert not serious_accessibility_faults(page)


def test_a_link_to_a_nested_list_opens_its_row_of_the_table(page):
    calls = "{name: A}, {name: B}, {name: C, tugs: [{bollard_pull_tf: 9000}]}"
    choose_file(page, f"name: A\nport_calls: [{calls}]\n")
    page.locator(".problems .link").click()
    expect(field(page, "port_calls[2].tugs[0].bollard_pull_tf")).to_be_focused()
    press(page, "‹ Back to the table")
    expect(field(page, "port_calls[1].name")).to_have_value("B")


def test_list_items_are_added_and_removed_and_no_items_is_not_the_same_as_none(page):
    choose_file(page, "name: A\nenergy: {cranes: [{swl_t: 1}, {swl_t: 2}]}\nport_calls: [{name: Call, tugs: [{}]}]\n")
    press(page, "Remove: Cranes 1")
    press(page, "Add another: Cranes")
    page.keyboard.type("3")
    page.locator('[data-path="port_calls[0].tugs"] .remove').click()
    saved = saved_vessel(page)
    assert (saved["energy"]["cranes"][0], saved["port_calls"]) == ({"swl_t": 2}, [{"name": "Call"}])
    assert list(saved["energy"]["cranes"][1].values()) == [3]
    page.locator('[data-path="port_calls[0].tugs"]').get_by_label("There are none").check()
    assert saved_vessel(page)["port_calls"][0]["tugs"] == []


def test_the_findings_are_filtered_by_verdict_and_by_text_and_no_working_is_fetched_unasked(page):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    choose_file(page, (EXAMPLES / "owners_bulk_carrier.yaml").read_bytes())
    shown = page.locator(".overview > table > tbody:visible")
    page.get_by_role("button", name="not applicable: ").click()
    expect(shown.locator(".badge")).to_have_text(["not applicable"] * 2)
    page.get_by_role("button", name="all: ").click()
    page.get_by_label("Find a rule or subject").fill("outlook")
    expect(shown).to_have_count(1)
    row(page, "energy.cii_outlook").get_by_role("button").click()
    expect(row(page, "energy.cii_outlook")).to_contain_text("corrective plan")
    assert not [url for url in asked if "page/working" in url]
