import re
from contextlib import contextmanager
from datetime import date, datetime
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from xlsxwriter import Workbook

from shiprules import InputError
from shiprules.vessel.tables.opening import open_fleet
from support.fleets import read_fleet, workbook_of

HEADINGS = ["name", "dates.contract", "hull.deadweight_t", "imo_number"]
SHIP = ["A", datetime(2015, 3, 4), 7154.5, 9074729]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "fleet.xlsx"


def refusal(file):
    with pytest.raises(InputError) as refused:
        read_fleet(file)
    return str(refused.value)


def test_real_dates_and_numbers_are_read_under_a_merged_title_on_a_later_sheet(file):
    book = workbook_of([["Our fleet"], [], HEADINGS, [], SHIP])
    book.active.merge_cells("A1:D1")
    book.create_sheet("Cover", 0).append(["Prepared for the survey"])
    book.save(file)
    vessel = {"name": "A", "imo_number": "9074729", "dates": {"contract": date(2015, 3, 4)}}
    assert read_fleet(file) == {5: vessel | {"hull": {"deadweight_t": 7154.5}}}


@pytest.mark.parametrize(
    ("cell", "cause"),
    [("#N/A", 'spreadsheet error "#N/A"'), ("=C2*2", "no stored result"), (date(2026, 5, 10), "into a date")],
)
def test_a_cell_that_holds_no_number_is_named_for_what_it_is(file, cell, cause):
    workbook_of([HEADINGS, SHIP, ["B", None, cell]]).save(file)
    rows = read_fleet(file)
    (problem,) = rows[3]
    assert (rows[2]["name"], problem.line, problem.column, cause in problem.message) == ("A", 3, 3, True)


def test_a_formula_is_read_by_its_stored_result_which_may_be_blank(file):
    workbook_of([HEADINGS, ["A", None, "=7000+154"], ["B", None, "=T(1)"]]).save(file)
    with ZipFile(file) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(file, "w") as archive:
        for name, xml in parts.items():
            calculated = re.sub(rb"154</f><v ?/>|154</f><v></v>", b"154</f><v>7154</v>", xml)
            archive.writestr(name, calculated.replace(b'<c r="C3">', b'<c r="C3" t="str">'))
    assert read_fleet(file) == {2: {"name": "A", "hull": {"deadweight_t": 7154}}, 3: {"name": "B"}}


def test_a_percentage_is_read_as_the_cell_shows_it(file):
    headings = [f"declared[0].{key}" for key in ("rule", "value", "equals", "tolerance_pct")]
    book = workbook_of([["name", *headings], ["A", "energy.eedi", "attained", 15, 0.05]])
    book.active["E2"].number_format = "0%"
    book.save(file)
    assert read_fleet(file)[2]["declared"][0]["tolerance_pct"] == 5


def test_a_ship_spread_over_merged_rows_is_not_checked_on_its_first_row_alone(file):
    book = workbook_of([["name", "machinery.main_engines[0].mcr_kw"], ["A", 900], [None, 700], ["B", 800]])
    book.active.merge_cells("A2:A3")
    book.save(file)
    rows = read_fleet(file)
    assert ["merged" in rows[number][0].message for number in (2, 3)] == [True, True]
    assert rows[4]["name"] == "B"


def test_a_second_sheet_of_ships_is_not_skipped_unless_it_is_hidden(file):
    book = workbook_of([HEADINGS, SHIP])
    copy = book.copy_worksheet(book.active)
    book.save(file)
    assert "several sheets" in refusal(file)
    copy.sheet_state = "hidden"
    book.save(file)
    assert list(read_fleet(file)) == [2]


def test_a_workbook_that_unpacks_to_too_much_is_refused(file):
    workbook_of([HEADINGS, SHIP]).save(file)
    with ZipFile(file, "a", ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", b" " * 20_000_000)
    assert "unpacks to 19 MB" in refusal(file)


def test_a_damaged_workbook_is_refused(file):
    workbook_of([HEADINGS, SHIP]).save(file)
    file.write_bytes(file.read_bytes()[:-100])
    assert "not a readable .xlsx workbook" in refusal(file)


@pytest.mark.parametrize("second", [[["Vessel", *HEADINGS[1:]], SHIP], [SHIP]], ids=["other headings", "no header"])
def test_ships_on_a_second_sheet_are_never_dropped(file, second):
    book = workbook_of([HEADINGS, SHIP])
    sheet = book.create_sheet("More")
    for row in second:
        sheet.append(row)
    book.save(file)
    assert "several sheets" in refusal(file)


def test_a_ship_above_the_header_is_not_taken_for_a_title(file):
    workbook_of([SHIP, HEADINGS, SHIP]).save(file)
    assert "above the header in row 2" in refusal(file)


def rewrite(file, old, new):
    with ZipFile(file) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in xml for xml in parts.values())
    with ZipFile(file, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml.replace(old, new))


@contextmanager
def xlsxwriter_sheet(file, *headings):
    with Workbook(file) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", *headings])
        sheet.write_column(1, 0, ["A", "B"])
        yield book, sheet


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_the_zero_stored_for_a_formula_that_was_never_calculated_is_a_bad_row(file, mode):
    with xlsxwriter_sheet(file, "machinery.bow_thruster_kw") as (book, sheet):
        book.set_calc_mode(mode)
        sheet.write_column(1, 1, ["=520+530", 0])
    rows = read_fleet(file)
    assert "recalculate" in rows[2][0].message
    assert rows[3]["machinery"]["bow_thruster_kw"] == 0


def test_every_cell_of_an_array_formula_that_was_never_calculated_is_a_bad_row(file):
    with xlsxwriter_sheet(file, "machinery.bow_thruster_kw") as (_, sheet):
        sheet.write_array_formula("B2:B3", "{=ROW(A2:A3)*100}")
    assert ["recalculate" in problem.message for (problem,) in read_fleet(file).values()] == [True, True]


def test_a_formula_that_was_calculated_to_zero_is_read(file):
    with xlsxwriter_sheet(file, "machinery.bow_thruster_kw") as (_, sheet):
        sheet.write_formula("B2", "=1-1")
    rewrite(file, b' fullCalcOnLoad="1"', b"")
    assert read_fleet(file)[2]["machinery"]["bow_thruster_kw"] == 0


def test_a_percentage_is_a_fraction_where_the_field_is_one(file):
    rows = [["A", 0.95, "16,5"], ["B", 0.81125, "12,25"], ["C", None, 0.95]]
    book = workbook_of([["name", "hull.block_coefficient", "hull.breadth_m"], *rows])
    for cell in ("B2", "B3", "C4"):
        book.active[cell].number_format = "0.0%"
    book.save(file)
    read = read_fleet(file)
    assert [read[number]["hull"]["block_coefficient"] for number in (2, 3)] == [0.95, 0.81125]
    assert read[4][0].path == "hull.breadth_m"


def with_second_sheet(file, rows):
    book = workbook_of([["name", "ship_type"], ["A", "tanker"]])
    sheet = book.create_sheet("Lists", 0)
    for row in rows:
        sheet.append(row)
    book.save(file)


def test_a_sheet_of_drop_down_lists_is_skipped_with_a_notice(file):
    with_second_sheet(
        file, [["Ship type", "Ice class", "Flag", "Year"], ["tanker", "IA", "Malta", 2024], ["tug", "IB", None, 2025]]
    )
    assert read_fleet(file) == {2: {"name": "A", "ship_type": "tanker"}}
    with open_fleet(file) as fleet:
        assert [notice.en for notice in fleet.notices] == ["sheets of drop-down lists were skipped: Lists"]


@pytest.mark.parametrize(
    "rows",
    [
        [["Vessel", "Ship type", "Ice class"], ["B", "tanker", "IA"]],
        [["Unit", "Ship type", "Ice class"], ["B", "tanker", "IA"], ["C", "tanker", "IB"]],
        [["Unit", "Ship type", "hull.breadth_m"], ["B", "tanker", 20]],
    ],
    ids=["named ships", "a repeated choice", "a figure"],
)
def test_a_sheet_of_ships_is_not_taken_for_lists(file, rows):
    with_second_sheet(file, rows)
    assert "several sheets" in refusal(file)


def test_a_line_break_in_a_cell_is_read_as_one(file):
    with xlsxwriter_sheet(file, "notes", "hull.breadth_m") as (_, sheet):
        sheet.write_row(1, 1, ["one\r\ntwo", "16.5\r\n"])
    assert read_fleet(file)[2] == {"name": "A", "notes": "one\ntwo", "hull": {"breadth_m": 16.5}}


@pytest.mark.parametrize("format_id", [27, 31, 36, 57, 58])
def test_a_date_in_a_built_in_east_asian_format_is_a_date(file, format_id):
    with xlsxwriter_sheet(file, "dates.contract") as (book, sheet):
        sheet.write_datetime("B2", date(2015, 3, 4), book.add_format({"num_format": 14}))
    rewrite(file, b'numFmtId="14"', b'numFmtId="%d"' % format_id)
    assert read_fleet(file)[2]["dates"]["contract"] == date(2015, 3, 4)


def test_strict_open_xml_is_named_as_the_cause(file):
    workbook_of([HEADINGS, SHIP]).save(file)
    rewrite(file, b"schemas.openxmlformats.org/spreadsheetml/2006/main", b"purl.oclc.org/ooxml/spreadsheetml/main")
    assert "Strict Open XML" in refusal(file)
