"""Every cell of the larger tables, copied a second time in the paper's own layout."""

import pytest

from support.ports import judged

MOVEMENTS = ("arrival", "departure")

GOTHENBURG = {120: "1/1 1/1 1/1", 160: "2/2 1/1 1/1", 200: "3/2 2/2 2/2", 260: "4/3 3/2 2/2", 300: "4/4 4/4 4/4"}
EQUIPMENT = [{"bow_thruster_kw": 0}, {"bow_thruster_kw": 900}, {"bow_thruster_kw": 900, "high_lift_rudder": True}]

LULEA = {
    (5000, 900): "1/0 0/0 0/0",
    (5000, 0): "1/1 1/1 1/1",
    (20_000, 900): "1/1 1/0 1/0",
    (20_000, 0): "2/2 2/2 2/2",
    (30_000, 900): "2/1 2/1 2/1",
    (30_000, 0): "None/None 2/2 2/2",
    (50_000, 900): "2/2 2/2 2/2",
    (50_000, 0): "3/2 3/2 3/2",
}

# Tide, type, draught and thruster. A thruster's row is the weakest, so any other that binds shows through it.
DARWIN = {
    ("flood", "other", 6, 0): "W,W C,C AC,AC AA,AA AAA,AAA",
    ("flood", "other", 6, 900): "none,none none,none C,C A,A AA,AA",
    ("flood", "container_ship", 6, 900): "C/WW,W C,C AC,AC AA,AA AAA,AAA",
    ("flood", "other", 9, 900): "none,none none,none AA,AA AA,AA AAA,AAA",
    ("flood", "tanker", 6, 900): "C,C AC,AC AA,AA AA,AA AAA,AAA",
    ("ebb", "other", 6, 0): "CW,C CW,C AC,AC AA,AA AAAA,AAA",
    ("ebb", "other", 6, 900): "C,C C,C C,C AA,AA AAA,AAA",
    ("ebb", "container_ship", 6, 900): "C,C CW,C AC,AC AA,AA AAA,AAA",
}


def numbers(call, **ship):
    return "/".join(str(judged({**call, "movement": each}, **ship).values["required_tugs"]) for each in MOVEMENTS)


@pytest.mark.parametrize(("length", "row"), GOTHENBURG.items())
def test_gothenburg_gives_the_numbers_of_table_1(length, row):
    call = {"port": "gothenburg", "terminal": "torshamnen"}
    assert [numbers(call, hull={"length_oa_m": length}, machinery=each) for each in EQUIPMENT] == row.split()


@pytest.mark.parametrize(("ship", "row"), LULEA.items())
def test_lulea_gives_the_numbers_of_table_6(ship, row):
    particulars = {"hull": {"deadweight_t": ship[0]}, "machinery": {"bow_thruster_kw": ship[1]}}
    terminals = ("uddebo", "victoria", "sandskar")
    assert [numbers({"port": "lulea", "terminal": each}, **particulars) for each in terminals] == row.split()


@pytest.mark.parametrize(("ship", "row"), DARWIN.items())
def test_darwin_gives_the_slots_of_table_3(ship, row):
    tide, ship_type, draught, thruster = ship

    def slots(length, movement):
        call = {"port": "darwin", "tide": tide, "berthing_side": "port", "movement": movement, "draught_m": draught}
        particulars = {"hull": {"length_oa_m": length}, "machinery": {"bow_thruster_kw": thruster}}
        return judged(call, ship_type=ship_type, **particulars).values["least_slots"].replace(" + ", "")

    assert [",".join(slots(length, each) for each in MOVEMENTS) for length in (80, 100, 130, 180, 250)] == row.split()
