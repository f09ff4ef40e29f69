"""Documents on the page. All the ships and figures are invented."""

from playwright.sync_api import expect
from pypdf import PdfReader

from support.documents import pdf, xlsx
from support.page import answer, downloaded, field, press, saved_vessel, serious_accessibility_faults, upload

PARTICULARS = [
    ["Ship's name", "NORTH STAR"],
    ["Ship type", "Bulk carrier"],
    ["Summer deadweight", "82,000 t"],
    ["Gross tonnage", "43,500"],
    ["Breadth", "32.26 m"],
    ["Design draught", "12.20 m"],
]
FUEL_REPORT = """Ship name: NORTH STAR
Reporting period: 01.01.2025 - 31.12.2025
Distance travelled: 63533 nm
VLSFO consumed: 6048 t
MGO consumed: 183 t
"""


def doubt(page, text):
    return page.locator(".doubt").filter(has_text=text)


def notes(page, path):
    return page.locator(f'.field[data-path="{path}"] .notes')


def test_a_surveyor_drafts_a_ship_from_two_documents_and_the_report_cites_what_was_not_edited(page):
    upload(page, {"particulars.pdf": pdf(PARTICULARS), "<i>fuel.md": FUEL_REPORT})
    expect(field(page, "hull.deadweight_t")).to_have_value("82000")
    expect(notes(page, "hull.deadweight_t")).to_contain_text("particulars.pdf, page 1: “Summer deadweight: 82,000 t”")
    expect(notes(page, "energy.annual_reports[0].distance_nm")).to_contain_text("<i>fuel.md, line 3")
    expect(page.locator('[data-path="sources"]')).to_have_count(0)
    assert not serious_accessibility_faults(page)

    press(page, "Use 12.2 m")
    expect(notes(page, "hull.draught_m")).to_contain_text("Design draught: 12.20 m")
    field(page, "hull.breadth_m").fill("32.2")
    expect(notes(page, "hull.breadth_m")).not_to_contain_text("particulars.pdf")

    doubt(page, "MGO").get_by_role("combobox").select_option("diesel")
    press(page, "Add 183 t")
    press(page, "Download vessel file")
    expect(page.locator("#problems")).to_contain_text("too good a rating")
    page.reload()
    doubt(page, "VLSFO").get_by_role("combobox").select_option("hfo")
    press(page, "Add 6048 t")
    # (6048 * 3.114 + 183 * 3.206) * 1e6 / (82000 * 63533)
    expect(answer(page, "energy.cii")).to_contain_text("3.7")

    sources = saved_vessel(page)["sources"]
    assert "hull.breadth_m" not in sources
    assert sources["energy.annual_reports[0].fuel_t.hfo"]["text"] == "6048 t"
    report = " ".join(each.extract_text() for each in PdfReader(downloaded(page, "Download PDF")).pages)
    assert "particulars.pdf" in report
    assert "82,000 t" in report
    assert "32.26 m" not in report


def test_documents_of_two_ships_ask_for_one_and_its_doubts_follow_the_language(page):
    page.set_viewport_size({"width": 390, "height": 800})
    page.on("dialog", lambda dialog: dialog.accept())
    upload(page, {"north.md": FUEL_REPORT, "south.md": "Ship name: SOUTH STAR\nDeadweight: 5000 t\n"})
    press(page, "NORTH STAR")
    press(page, "Русский")
    expect(doubt(page, "VLSFO")).to_contain_text("марку топлива")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert not serious_accessibility_faults(page)
    press(page, "‹ Другие суда из этих документов")
    press(page, "SOUTH STAR")
    expect(field(page, "hull.deadweight_t")).to_have_value("5000")
    expect(page.locator(".doubt")).to_have_count(0)


def test_a_workbook_of_one_ship_fills_the_form_and_an_unreadable_file_leaves_it_as_it_is(page):
    rows = [["Name", "NORTH STAR", "Flag", "Malta", "GT", "43500"], *PARTICULARS[1:3], PARTICULARS[4]]
    upload(page, {"particulars.xlsx": xlsx(rows)})
    expect(field(page, "hull.deadweight_t")).to_have_value("82000")
    for name, content, message in [
        ("photo.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "scan"),
        ("old.rtf", r"{\rtf1 Deadweight}", ".docx"),
        ("cut.xlsx", xlsx(rows)[:300], "damaged"),
    ]:
        upload(page, {name: content})
        expect(page.locator("#unopened")).to_contain_text(name)
        expect(page.locator("#unopened")).to_contain_text(message)
    expect(field(page, "name")).to_have_value("NORTH STAR")
