import json

import pytest

import shiprules
from support import AS_OF, EXAMPLES
from support.cli import EEDI_2012, run
from support.vessels import example, saved

TANKER = example("existing_tanker")


def diff(change):
    return shiprules.diff(TANKER, example("existing_tanker", change), as_of=AS_OF)


def moves(difference):
    return [(each["direction"], each["rule"], each["subject"]) for each in difference["findings"]]


def test_the_same_vessel_differs_in_nothing():
    assert (diff({})["inputs"], diff({})["findings"]) == ([], [])


def test_regressions_come_first():
    difference = diff({"energy.annual_reports[3].distance_nm": 70000, "energy.reference_speed_knots": 12})
    assert moves(difference) == [
        ("worse", "energy.eexi", None),
        ("better", "energy.cii", "2025"),
        ("changed", "energy.power_limit", None),
        ("changed", "energy.cii_outlook", None),
    ]
    assert {"path": "energy.reference_speed_knots", "old": 14.9, "new": 12} in difference["inputs"]


def test_a_margin_that_moves_is_reported_under_the_same_verdict():
    (move,) = diff({"energy.reference_speed_knots": 14.8})["findings"]
    assert (move["direction"], move["old"]["verdict"], move["new"]["verdict"]) == ("worse", "pass", "pass")


def test_leaving_out_a_failed_item_is_no_improvement():
    difference = diff({"energy.annual_reports": TANKER["energy"]["annual_reports"][:3]})
    assert moves(difference) == [("worse", "energy.cii", "2025"), ("changed", "energy.cii_outlook", None)]


def test_named_items_are_matched_by_name():
    assert diff({"energy.route_legs": TANKER["energy"]["route_legs"][::-1]})["inputs"] == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_saved_result_compares_one_ship_across_editions(tmp_path, encoding):
    ship, earlier = EXAMPLES / "rst27.yaml", tmp_path / "earlier.json"
    earlier.write_text(run("check", ship, *EEDI_2012, "--format", "json").stdout, encoding=encoding, errors="replace")
    done = run("diff", earlier, ship, "--only", "energy.eedi")
    assert done.exit_code == 3
    assert "PASS → INCOMPLETE" in done.stdout
    assert "(2012)" in done.stdout


@pytest.mark.parametrize(
    ("damage", "words"),
    [({"format": 2}, "later format"), ({"findings": [{"rule": "a"}]}, "damaged"), ({"as_of": None}, "damaged")],
)
def test_a_damaged_result_is_refused(tmp_path, damage, words):
    result = saved(tmp_path, "result.json", shiprules.check(TANKER).to_dict() | damage)
    done = run("diff", result, EXAMPLES / "rst27.yaml")
    assert done.exit_code == 2
    assert words in done.stderr


def test_inputs_are_not_guessed_from_a_saved_result(tmp_path):
    result = saved(tmp_path, "result.json", shiprules.check(TANKER).to_dict())
    assert json.loads(run("diff", result, EXAMPLES / "rst27.yaml", "--format", "json").stdout)["inputs"] is None
