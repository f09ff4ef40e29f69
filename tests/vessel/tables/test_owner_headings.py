"""Tables under their owners' headings. The ships are invented."""

import pytest

from shiprules import InputError
from shiprules.vessel.tables.columns.column_map import read_column_map
from shiprules.vessel.tables.opening import open_fleet
from support.documents import ods
from support.fleets import read_fleet, workbook_of

HFO = "energy.annual_reports[0].fuel_t.hfo"
MCR = "machinery.main_engines[0].mcr_kw"


@pytest.fixture
def table(tmp_path):
    """The first ship, or its problems."""

    def read(text, **column_map):
        (tmp_path / "fleet.csv").write_text(text, encoding="utf-8")
        return next(iter(read_fleet(tmp_path / "fleet.csv", column_map=column_map).values()))

    return read


def reports(ship):
    return {each["year"]: each.get("fuel_t") for each in ship["energy"]["annual_reports"]}


@pytest.mark.parametrize(
    ("text", "hull"),
    [
        ("Vessel,Class,Size class,DWT (mt)\nA,1A,Handy,37000", {"deadweight_t": 37000}),
        ("Ship name,LOA (ft),SDWT (LT)\nA,500,10000", {"length_oa_m": 152.4, "deadweight_t": 10160}),
        ("Ship name,LOA,DWT\n,ft,mt\nA,500,10000", {"length_oa_m": 152.4, "deadweight_t": 10000}),
        ("Vessel,Dimensions (ft),\n,LOA,Beam\nA,500,100", {"length_oa_m": 152.4, "breadth_m": 30.48}),
        ("Судно;Дедвейт, т;Ширина, м\nA;7 022;16,7", {"deadweight_t": 7022, "breadth_m": 16.7}),
        ('Vessel,DWT,Beam\nA,"82,000 mt",32.26', {"deadweight_t": 82000, "breadth_m": 32.26}),
        ("Vessel,DWT,GT,Built,Ice class,EPL (kW)\nA,9000,0,2014,-,nil", {"deadweight_t": 9000}),
        ("Vessel,Draft (m),Length (m),DWT\nA,9,120,9000", {"deadweight_t": 9000}),
        ("Vessel,LOA (ft),Beam,MCR\nA,500,100,9000", {"length_oa_m": 152.4}),
        ("Vessel,DWT,Deadweight,GT\nA,9000,8000,6000", {"gross_tonnage": 6000}),
        (",Design,,Summer\nVessel,DWT,Draft (m),DWT\nA,8000,7,9000", {"deadweight_t": 9000}),
        ("Vessel,DWT,GT,LOA\nBulk carriers,,,\n,-,-,-\nA,9000,-,-", {"deadweight_t": 9000}),
        ("Vessel,Date,Built at,DWT\nA,2025-01-01,Ulsan,9000", {"deadweight_t": 9000}),
        ("Vessel;DWT;Beam\nA;82.000;32,26", {"deadweight_t": 82000, "breadth_m": 32.26}),
        ("Name,Vessel name,DWT\nThe owner,A,9000", {"deadweight_t": 9000}),
    ],
)
def test_what_is_certain_is_read_in_the_fields_unit_and_the_rest_is_left_out(table, text, hull):
    assert table(text) == {"name": "A", "hull": hull}


@pytest.mark.parametrize(("other", "month"), [("20/02/2009", 12), ("02/20/2009", 4)])
def test_the_other_dates_of_a_column_tell_the_day_from_the_month(table, other, month):
    assert table(f"Vessel,Built\nA,04/12/2011\nB,{other}")["dates"]["delivery"].month == month
    assert "ambiguous" in table("Vessel,Built\nA,04/12/2011\nB,20/02/2009\nC,02/20/2009")[0].message


def test_a_group_title_tells_whose_engine_a_column_describes(table):
    ship = table("Vessel,Main engine,,Aux engine,\n,MCR (BHP),SFOC,MCR (kW),SFOC\nA,10000,170,900,210")
    assert ship["machinery"] == {"main_engines": [{"mcr_kw": 7457, "sfc_g_kwh": 170}], "auxiliary": {"sfc_g_kwh": 210}}


def test_power_is_left_out_if_it_may_be_that_of_all_engines(table):
    assert table("Vessel,No. of M/E,M/E power (kW)\nA,2,4000")["machinery"] == {"main_engines": [{"count": 2}]}


@pytest.mark.parametrize(
    "header",
    [
        "Vessel,HFO 2025,MGO 2025,MDO 2025,HFO 2024",
        ",2025,,,2024\nVessel,HFO,MGO,MDO,HFO",
        "Vessel,HFO,MGO,MDO,HFO\n,2025,2025,2025,2024",
    ],
)
def test_each_year_is_a_report_and_fuels_of_one_kind_are_added(table, header):
    assert reports(table(f"{header}\nA,5000,200,30,4000")) == {2024: {"hfo": 4000}, 2025: {"hfo": 5000, "diesel": 230}}
    assert reports(table(f"{header}\nA,5000,-,-,")) == {2025: {"hfo": 5000}}


@pytest.mark.parametrize(
    "heading", ["VLSFO 2025", "B30 2025", "Biofuel", "HFO 2025 (m3)", "Boiler fuel 2025", "Other 2025 (t)", "HFO"]
)
def test_a_fuel_in_doubt_withholds_the_other_fuels_of_a_ship_that_burnt_it(table, heading):
    header = f"Vessel,Distance 2025,MGO 2025,{heading}\n"
    assert reports(table(header + "A,50000,200,5000")) == {2025: None}
    assert reports(table(header + "A,50000,200,0")) == {2025: {"diesel": 200}}
    assert reports(table(header + "A,50000,200,5000", columns={heading: None})) == {2025: {"diesel": 200}}


def test_fuel_that_is_not_known_yet_makes_a_bad_row(table):
    assert [problem.path for problem in table("Vessel,MGO 2025,HFO 2025\nA,200,TBC")] == [HFO]


def test_a_mapped_column_stays_in_the_year_of_its_heading(table):
    ship = table("Vessel,HFO 2024,HFO 2025,VLSFO 2025\nA,4000,100,5000", columns={"vlsfo  2025": HFO})
    assert reports(ship) == {2024: {"hfo": 4000}, 2025: {"hfo": 5100}}


def test_a_map_reads_headings_of_which_none_is_known(table):
    ship = table(
        "Flotte\nSchiff;Art;Leistung\nA;Tankschiff;10000",
        columns={"Schiff": "name", "Art": "ship_type", "Leistung": {"path": MCR, "unit": "PS"}},
        values={"ship_type": {"tankschiff": "tanker"}},
    )
    assert ship == {"name": "A", "ship_type": "tanker", "machinery": {"main_engines": [{"mcr_kw": 7355}]}}


def test_a_constant_fills_only_the_rows_that_lack_the_field(table):
    assert [table(f"Vessel,Flag\nA,{cell}", constants={"flag": "Malta"})["flag"] for cell in ("", "Oman")] == [
        "Malta",
        "Oman",
    ]


@pytest.mark.parametrize(
    ("text", "column_map", "cause"),
    [
        ("Vessel,Deadwieght (t)\nA,1", {}, "misspelling"),
        ("Vessel,mcr_kW_,huul.breadth_m\nA,1,2", {}, "did you mean hull"),
        ("Name,A,B\nDWT,1,2\nGT,3,4", {}, "stand in columns"),
        ("Vessel,DWT,GT\nA,1,2\nVessel,GT,DWT\nB,2,1", {}, "a second header"),
        ("Vessel,HFO (m3)\nA,1", {"columns": {"HFO (m3)": HFO}}, "gives the unit m³"),
        ("Vessel,X 2024,X 2025\nA,1,2", {"columns": {"X 2024": HFO, "X 2025": HFO}}, "report of its own"),
        ("Vessel,X\nA,1", {"columns": {"X": "hull.dwt"}}, "columns: X: unknown key"),
        ("Vessel,X\nA,1", {"colums": {}}, "did you mean columns"),
        ("Vessel,X\nA,1", {"columns": {"X": {"path": MCR, "unit": "ft"}}}, "not a known unit"),
        ("Vessel,X\nA,1", {"constants": {"machinery.auxiliary.fuel": "VLSFO"}}, "ambiguous"),
    ],
)
def test_a_table_or_map_that_would_be_misread_is_refused(table, text, column_map, cause):
    with pytest.raises(InputError, match=cause):
        table(text, **column_map)


def test_a_map_chooses_among_sheets_of_ships_and_other_sheets_are_skipped(tmp_path):
    path, book = tmp_path / "fleet.xlsx", workbook_of([["Vessel", "DWT", "GT", "Flag"], ["A", 9000, 6000, "Oman"]])
    book.create_sheet("Contacts").append(["Vessel", "Phone"])
    book.save(path)
    assert read_fleet(path)[2]["name"] == "A"
    tankers = book.copy_worksheet(book.active)
    tankers.title, tankers["A2"] = "Tankers", "B"
    book.save(path)
    with pytest.raises(InputError, match="several sheets"):
        read_fleet(path)
    assert read_fleet(path, column_map={"sheet": "Tankers"})[2]["name"] == "B"


def test_an_open_document_spreadsheet_is_read(tmp_path):
    (tmp_path / "fleet.ods").write_bytes(ods([["Vessel", "DWT", "Beam (m)"], ["A", "9000", "18.5"]]))
    assert read_fleet(tmp_path / "fleet.ods") == {2: {"name": "A", "hull": {"deadweight_t": 9000, "breadth_m": 18.5}}}


def test_the_notices_name_what_was_left_out_and_an_entry_that_matches_nothing(tmp_path):
    (tmp_path / "fleet.csv").write_text("Vessel,Class,Draft,Built\nA,x,9,2014")
    with open_fleet(tmp_path / "fleet.csv", None, read_column_map({"columns": {"Drafts": "hull.draught_m"}})) as fleet:
        notices = " ".join(map(str, fleet.notices))
    assert all(part in notices for part in ('"Class"', '"Draft" was left out', "only a year", 'did you mean "Draft"'))
