import json

import pytest

import shiprules
from support.cli import run

SHEET = """Ship name: <b>ASH</b> #1
Hull No.: 0506
Ship type: Tanker
Delivery date: 2016-06-01
Deadweight: 7,022 t
Main engine MCR: 2400 kW
Design draught: 4.2 m
"""


@pytest.fixture
def sheet(tmp_path):
    (tmp_path / "sheet.txt").write_text(SHEET, encoding="utf-8")
    return tmp_path / "sheet.txt"


@pytest.fixture
def fleet(tmp_path):
    (tmp_path / "fleet.csv").write_text("Ship name,DWT\n../ASH,5000\nASH,6000\n", encoding="utf-8")
    return tmp_path / "fleet.csv"


def test_json_output_is_what_the_python_api_gives(sheet, fleet):
    assert json.loads(run("import", sheet, "--format", "json").stdout) == shiprules.import_documents([sheet])
    assert list(map(json.loads, run("import", fleet).stdout.splitlines())) == shiprules.import_documents([fleet])


@pytest.mark.parametrize("name", ["ship.yaml", "ship.json"])
def test_a_written_draft_is_the_same_vessel_as_without_its_sources(sheet, name):
    assert run("import", sheet, "--out", sheet.with_name(name)).exit_code == 0
    vessel = shiprules.import_documents(sheet)["vessel"]
    assert vessel["hull_number"] == "0506"
    assert shiprules.check(sheet.with_name(name)).vessel == shiprules.check(vessel).vessel


def test_a_report_cites_a_figure_until_it_is_edited(sheet):
    draft = run("import", sheet).stdout
    assert "Design draught: 4.2 m" in draft
    before = shiprules.report(draft.encode(), format="html").decode()
    assert all(text in before for text in ("Deadweight: 7,022 t", "Delivery date: 2016-06-01", "Hull No.: 0506"))
    assert "<b>ASH" not in before
    after = shiprules.report(draft.replace(" deadweight_t: 7022", " deadweight_t: 7000").encode(), format="html")
    assert b"7,022 t" not in after
    assert b"Main engine MCR: 2400 kW" in after


def test_a_broken_source_is_refused_with_its_line():
    with pytest.raises(shiprules.InputError, match=r"line 3: sources\.name: each source needs"):
        shiprules.check(b"name: ASH\nsources:\n  name: {file: a.pdf}\n")


def test_several_ships_give_a_folder_and_never_one_file(fleet):
    assert run("import", fleet, "--out", fleet.with_name("ship.yaml")).exit_code == 2
    assert run("import", fleet, "--out", fleet.with_name("ships")).exit_code == 0
    assert sorted(path.name for path in fleet.parent.rglob("*")) == ["ash-2.yaml", "ash.yaml", "fleet.csv", "ships"]


def test_an_existing_draft_is_never_replaced(sheet, fleet):
    edited = sheet.with_name("ash-2.yaml")
    edited.write_text("name: Edited")
    assert run("import", sheet, "--out", edited).exit_code == 2
    assert run("import", fleet, "--out", edited.parent).exit_code == 2
    assert edited.read_text() == "name: Edited"
    assert not sheet.with_name("ash.yaml").exists()


def test_every_missing_document_is_named(sheet):
    ended = run("import", sheet, "a.pdf", "b.pdf")
    assert (ended.exit_code, ended.stdout, len(ended.stderr.splitlines())) == (2, "", 2)
