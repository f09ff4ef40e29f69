"""What the examples beside the scantling rules cannot show: their charts, and the report of many members."""

import re
from pathlib import Path

import pytest
import yaml

import shiprules

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "ia_scantlings.yaml"


@pytest.fixture
def vessel():
    return yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))


def page_of(vessel, rule):
    return shiprules.report(vessel, [rule], "2026-06-01", format="html").decode()


def test_the_side_view_marks_a_zone_that_falls_short(vessel):
    vessel["ice"]["baltic_hull"]["zones"][1]["below_m"] = 0.2
    page = page_of(vessel, "ice.belt_extent")
    assert page.count("<svg") >= 2
    assert page.count("Fitted, not enough") == 1


def test_the_summary_charts_the_regions_and_does_not_list_every_member_again(vessel):
    page = page_of(vessel, "ice.baltic_highest_class")
    assert "Greatest utilisation in each region for IA" in page
    assert "Hold webs" not in page


def test_a_long_table_of_frames_keeps_the_fitted_web_and_gives_words_a_wider_column(vessel):
    hull = vessel["ice"]["baltic_hull"]
    hull["frames"] = [
        frame | {"name": f"F{index}", "web_thickness_mm": 11.25 + index}
        for index, frame in enumerate(hull["frames"] * 5)
    ]
    table = re.search(r'<table class="grid subjects">.*?</table>', page_of(vessel, "ice.baltic_frames"), re.DOTALL)[0]
    assert "<td>25.25</td>" in table
    assert 'class="span-2"' in table


def test_a_stringer_cannot_be_further_from_the_belt_than_from_the_next_stringer(vessel):
    vessel["ice"]["baltic_hull"]["stringers"][1]["distance_to_belt_m"] = 2.4
    with pytest.raises(shiprules.InputError, match=r"stringers\[1\]\.distance_to_belt_m"):
        shiprules.check(vessel)
