import re
from pathlib import Path

import pytest

from shiprules.output.report.pdf import report_pdf
from shiprules.output.terminal.explanation import explanation_text
from support import EXAMPLES
from support.reports import explained_report, pages_of

TANKER = Path(__file__).with_name("ice_tanker.yaml")
HULL_RULES = ["ice.permissible_speed", "ice.safe_envelope"]


def test_the_ice_tanker_takes_twelve_pages_and_prints_the_collision_formulas_once():
    pages = pages_of(report_pdf(explained_report(TANKER)))
    assert len(pages) <= 12
    assert " ".join(pages).count("Area at which the contact is through the sheet (Fr 210)") == 1
    assert " ".join(pages).count("other formulas are as in §4.1") == 2


@pytest.mark.parametrize("ship", [TANKER, EXAMPLES / "shuttle_tanker.yaml"], ids=["estimate", "load tables"])
def test_every_speed_that_the_hull_rules_work_is_within_the_range_of_the_method(ship):
    explanations = explained_report(ship, only=HULL_RULES).explanations
    text = " ".join(word for each in explanations for word in explanation_text(each, "en").split())
    speeds = [float(each) for each in re.findall(r"[=≤] ([0-9.]+) knots", text)]
    assert len(speeds) > 10
    assert [speed for speed in speeds if not 0 < speed <= 11] == []
