from datetime import date

import pytest

from shiprules import InputError
from shiprules.api.checks.vessel import VesselCheck
from shiprules.api.plans import plan_from_arguments, plan_with_same_rules
from shiprules.vessel.read.reading import read_vessel
from support.packs import write_pack

RULE = "steps: {{a: {{formula: 1}}, b: {{formula: {}}}}}\nrequire: a <= b\n"


def test_a_plan_with_the_same_rules_ignores_later_edits_to_the_files(tmp_path):
    folders = [str(write_pack(tmp_path, RULE.format(0)))]
    base = plan_from_arguments(rules=folders)
    write_pack(tmp_path, RULE.format(200))
    plans = [plan_with_same_rules(base, ["own"], None, [], "en"), plan_from_arguments(["own"], rules=folders)]
    assert [VesselCheck(read_vessel({"name": "A"}), plan).result.verdict for plan in plans] == ["fail", "pass"]


def test_a_plan_with_the_same_rules_takes_no_other_option_from_its_base():
    base = plan_from_arguments(["ice"], "2020-01-01", ["energy.eedi=2012"], lang="ru")
    plan = plan_with_same_rules(base, ["energy.eedi"], "2026-06-01", [], "en")
    assert (plan.selected, plan.pinned) == ({"energy.eedi"}, {})
    assert (plan.options.as_of, plan.options.lang) == (date(2026, 6, 1), "en")


def test_an_edition_without_its_rule_is_refused():
    with pytest.raises(InputError, match="RULE=EDITION"):
        plan_from_arguments(editions=["2012"])
