import pytest

import shiprules
from support import EXAMPLES
from support.vessels import example

PINNED = {"only": ["energy.eedi"], "editions": {"energy.eedi": "2012"}}


def declared(**item):
    vessel = example("rst27", {"declared": [{"rule": "energy.eedi", "value": "attained", **item}]})
    return [each for each in shiprules.check(vessel, **PINNED).findings if each.rule == "declared"]


def test_the_misprinted_required_value_of_005rsd06_is_caught():
    result = shiprules.check(EXAMPLES / "005rsd06.yaml", **PINNED)
    assert [(each.subject, each.verdict) for each in result.findings] == [
        (None, "pass"),
        ("energy.eedi attained", "info"),
        ("energy.eedi required", "review"),
    ]
    assert result.verdict == "review"
    assert result.findings[2].message == "Declared 15.35, but recomputed 15.78."


# RST27 attains 14.815.
@pytest.mark.parametrize(
    ("item", "verdict"),
    [
        ({"equals": 14.805}, "info"),
        ({"equals": 14.84}, "review"),
        ({"equals": 14.8}, "info"),
        ({"equals": "14.80"}, "review"),
        ({"equals": 15}, "info"),
        ({"equals": 14}, "review"),
        ({"equals": 14.9, "tolerance_pct": 1}, "info"),
        ({"equals": 14.8, "tolerance_pct": 0}, "review"),
        ({"equals": 1, "value": "no_such_step"}, "review"),
        ({"equals": 14.82, "subject": "another"}, "review"),
        ({"equals": "given", "value": "speed_source"}, "info"),
        ({"equals": True, "value": "phase"}, "review"),
    ],
)
def test_the_tolerance_is_a_thousandth_or_half_the_last_digit(item, verdict):
    assert [each.verdict for each in declared(**item)] == [verdict]


def test_a_figure_of_a_rule_that_did_not_run_gives_no_finding():
    assert declared(rule="energy.eexi", equals=1) == []


def test_a_misspelt_rule_is_refused():
    with pytest.raises(shiprules.InputError, match=r"declared\[0\].rule.*did you mean energy.eedi"):
        declared(rule="energy.edi", equals=1)


def test_a_russian_message_has_decimal_commas():
    message = shiprules.check(EXAMPLES / "005rsd06.yaml", lang="ru", **PINNED).findings[2].message
    assert "15,35" in message and "15,78" in message
