"""From an owner's table to a rated fleet, on the command line and through the steps of the page."""

from io import BytesIO

import pytest
from click.testing import CliRunner
from openpyxl import load_workbook

import shiprules
from shiprules.api.fleets.uploads import describe_table, results_workbook, summarise_vessels, table_vessels
from shiprules.api.plans import plan_from_arguments
from shiprules.cli.checking.fleet import command
from support import EXAMPLES

TABLE, MAP = EXAMPLES / "fleets/owner.csv", EXAMPLES / "fleets/owner-map.yaml"
AS_OF = "2026-06-01"
# By hand for the bulker: the CO₂ of its two fuels over deadweight and distance, and the index at 75 % MCR.
CII = (5150 * 3.114 + 240 * 3.206) * 1e6 / (76000 * 58200)
EEXI = 3.206 * (0.75 * 10200 * 169.5 + (0.025 * 10200 + 250) * 208) / (76000 * 14.3)


def fleet(*arguments):
    return CliRunner().invoke(command, [str(TABLE), "--as-of", AS_OF, "--only", "energy", *map(str, arguments)])


def test_without_a_map_no_ship_is_rated_and_an_unusable_row_keeps_its_name():
    rows = list(shiprules.check_fleet(TABLE, only=["energy.cii"], as_of=AS_OF))
    assert [row.verdict for row in rows] == ["incomplete", "unusable", "incomplete"]
    assert rows[1].name == rows[1].to_dict()["name"] == "Example Tanker"


def test_a_written_map_decides_nothing_until_it_is_edited_and_its_edits_are_never_lost(tmp_path):
    path = tmp_path / "map.yaml"
    assert fleet("--write-map", path).exit_code == 0
    assert fleet("--map", path).stdout == fleet().stdout
    text = path.read_text(encoding="utf-8")
    for line in ('"VLSFO 2025 (mt)": energy.annual_reports[0].fuel_t.hfo', "machinery.", '"Oil/Chemical'):
        text = text.replace(f"# {line}", line)
    path.write_text(text, encoding="utf-8")
    assert isinstance(fleet("--write-map", path).exception, shiprules.InputError)
    assert fleet("--map", path, "--write-map", path).exit_code == 0
    summary = fleet("--map", path).stdout
    assert summary == fleet("--map", MAP).stdout
    assert f"Example Bulker fail {EEXI:.3f} /" in " ".join(summary.split())


def test_the_steps_of_the_page_go_from_the_doubts_to_the_workbook():
    content, plan = TABLE.read_bytes(), plan_from_arguments(["energy"], AS_OF)
    described = describe_table(content, "owner.csv")
    assert [each["heading"] for each in described["columns"] if each["status"] == "doubt"] == ["VLSFO 2025 (mt)"]
    assert [each["candidates"] for each in described["values"]] == [["tanker", "chemical_tanker"]]
    assert len(described["constants"]) == 2

    rows = table_vessels(content, "owner.csv", MAP.read_bytes())
    bulker, not_a_vessel = summarise_vessels([rows[0]["vessel"], "a text"], plan)
    assert (bulker["cii"], bulker["eexi"]) == pytest.approx((CII, EEXI))
    assert not_a_vessel["verdict"] == "unusable"

    headings, first, *_ = load_workbook(BytesIO(results_workbook(content, "a.csv", MAP.read_bytes(), plan)))[
        "Summary"
    ].values
    line = dict(zip(headings, first, strict=True))
    # The required CII of 2025 is 0.91 · 4745 · 76000^-0.622 = 3.975, and C runs from 0.94 to 1.06 of it.
    assert (line["CII year"], line["CII rating"], line["CII outlook"][:6]) == (2025, "C", "C 2025")
    assert line["Attained EEXI"] == pytest.approx(EEXI)
    assert 0 < line["Power limit needed, kW"] == bulker["power_limit_kw"] < 10200
