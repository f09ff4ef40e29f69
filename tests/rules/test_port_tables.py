"""Every cell of Darwin's table, copied a second time in the paper's own layout."""

import pytest

from support.ports import judged

MOVEMENTS = ("arrival", "departure")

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


@pytest.mark.parametrize(("ship", "row"), DARWIN.items())
def test_darwin_gives_the_slots_of_table_3(ship, row):
    tide, ship_type, draught, thruster = ship

    def slots(length, movement):
        call = {"port": "darwin", "tide": tide, "berthing_side": "port", "movement": movement, "draught_m": draught}
        particulars = {"hull": {"length_oa_m": length}, "machinery": {"bow_thruster_kw": thruster}}
        return judged(call, ship_type=ship_type, **particulars).values["least_slots"].replace(" + ", "")

    assert [",".join(slots(length, each) for each in MOVEMENTS) for length in (80, 100, 130, 180, 250)] == row.split()
