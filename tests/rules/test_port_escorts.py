"""Which calls the escort rules take, how they stand beside the berthing rules, and what holds for any escort."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shiprules
from support import EXAMPLES
from support.ports import calling, check_ports

AMERICAN_PLACES = {
    "san_francisco": "San Francisco; San Francisco Bay; Port of Oakland; Richmond, CA; Martinez; Benicia; "
    "Сан-Франциско; US SFO; USOAK",
    "puget_sound": "Puget Sound; Seattle; Tacoma; Anacortes; Bellingham; Ferndale; Cherry Point; Сиэтл; USSEA; USTIW",
    "prince_william_sound": "Prince William Sound; Port Valdez; Валдиз; USVDZ",
}
PLACE_OF = {
    "port.san_francisco": "Oakland",
    "port.puget_sound": "Tacoma",
    "port.prince_william_sound": "Valdez",
    "port.gothenburg_escort": "Gothenburg",
}
TANKER = {"ship_type": "tanker", "hull": {"deadweight_t": 80_000, "gross_tonnage": 45_000, "displacement_t": 95_000}}
LADEN = {"tank_contents": "oil", "oil_cargo_t": 70_000, "escort_zones": [{"zone": 4, "current_knots": 1.5}]}
STRONG_ESCORT = [{"escort": True, "braking_force_kips": 200, "power_kw": 4000}] * 2

PACKS_OSAKA = """
id: port.osaka
edition: 2026
title: Our own table for Osaka
source: An invented table
standing: project
clause: table 1
uses: [port/slots]
steps:
  port_names: {replaces: true, formula: '["Osaka"]'}
  ship_words: {label: A step whose name the built-in files took later, formula: 2}
  required: {replaces: true, formula: 'repeat("any", ship_words)'}
"""


def verdicts(result):
    return [(finding.rule, finding.subject, finding.verdict) for finding in result.findings]


def escort(rule, tugs):
    findings = check_ports(calling({"port": PLACE_OF[rule], **LADEN, "tugs": tugs}, **TANKER), rule).findings
    return next(finding for finding in findings if finding.rule == rule)


@pytest.mark.parametrize(("rule", "names"), AMERICAN_PLACES.items())
def test_a_passing_escort_does_not_make_the_berthing_tugs_look_checked(rule, names):
    calls = [{"port": name, **LADEN, "tugs": STRONG_ESCORT} for name in names.split("; ")]
    result = check_ports(calling(*calls, **TANKER))
    expected = [(f"port.{rule}", "pass")] * len(calls) + [("port.estimate", "review")] * len(calls)
    assert [(finding.rule, finding.verdict) for finding in result.findings] == expected
    assert {finding.values["port_rule"] for finding in result.findings[len(calls) :]} == {None}


def test_a_rule_on_berthing_tugs_does_not_drop_a_call_that_only_an_escort_rule_knows():
    result = check_ports(calling({"port": "Seattle"}, {"port": "Osaka"}), "port.kobe")
    assert verdicts(result) == [("port.kobe", "0", "review"), ("port.kobe", None, "not_applicable")]


@pytest.mark.parametrize(("rule", "place"), PLACE_OF.items())
def test_an_escort_rule_asked_for_by_id_drops_no_call_that_may_be_its_own(rule, place):
    own = {"port": place, **LADEN, "tugs": STRONG_ESCORT}
    elsewhere = "Seattle" if place == "Valdez" else "Valdez"
    vessel = calling(own, {}, {"port": place + "x"}, {"port": "Kobe"}, {"port": elsewhere}, **TANKER)
    assert verdicts(check_ports(vessel, rule)) == [
        (rule, "0", "pass"),
        (rule, "1", "incomplete"),
        (rule, "2", "review"),
    ]


def test_gothenburgs_berthing_rule_points_to_its_escort_rule():
    (finding,) = check_ports(calling({"port": "Gothenburg"}), "port.gothenburg").findings
    assert "port.gothenburg_escort" in finding.message


def test_a_packs_own_rule_for_osaka_runs_in_place_of_the_built_in_one(tmp_path):
    file = tmp_path / "port" / "osaka" / "2026.yaml"
    file.parent.mkdir(parents=True)
    file.write_text(PACKS_OSAKA, encoding="utf-8")
    result = check_ports(calling({"port": "Osaka", "tugs": [{}]}, hull={"length_oa_m": 150}), rules=[tmp_path])
    own, estimate = result.findings
    assert (own.edition, own.verdict, own.limit, estimate.values["port_rule"]) == ("2026", "fail", 2, "port.osaka")
    assert result.ruleset["stand_ins"] == ["port.osaka"]


def test_the_example_gives_the_verdicts_that_its_comments_describe():
    findings = check_ports(EXAMPLES / "tanker_escorts.yaml").findings
    not_passed = [(each.rule, each.verdict) for each in findings if each.verdict not in ("pass", "info")]
    assert not_passed == [("port.san_francisco", "fail"), *[("port.estimate", "review")] * 3]


tugs = st.fixed_dictionaries(
    {},
    optional={"escort": st.booleans(), "braking_force_kips": st.integers(1, 200), "power_kw": st.integers(500, 4000)},
)


@pytest.mark.parametrize("rule", PLACE_OF)
@given(st.lists(tugs, max_size=5), tugs)
def test_one_more_tug_never_spoils_a_pass_or_brings_a_fail(rule, booked, extra):
    before, after = escort(rule, booked).verdict, escort(rule, [extra, *booked]).verdict
    assert after == "pass" or before != "pass"
    assert after != "fail" or before == "fail"


@pytest.mark.parametrize(
    ("path", "call"),
    [
        ("tank_contents", {"tank_contents": "empty"}),
        ("oil_cargo_t", {"oil_cargo_t": 1, "tank_contents": "ballast"}),
        ("displacement_t", {"displacement_t": 0}),
        ("flashpoint_c", {"flashpoint_c": 401}),
        *(("escort_zones[0].zone", {"escort_zones": [{"zone": zone}]}) for zone in (None, 0, 3, 5, 7, 1.5, True)),
        ("escort_zones[1].zone", {"escort_zones": [{"zone": 2}, {"zone": 2}]}),
        ("escort_zones[0].current_knots", {"escort_zones": [{"zone": 1, "current_knots": -1}]}),
        ("tugs[0].braking_force_kips", {"tugs": [{"braking_force_kips": 501}]}),
        ("tugs[0].shaft_power_kw", {"tugs": [{"shaft_power_kw": 3001, "power_kw": 3000}]}),
    ],
)
def test_a_value_that_is_out_of_range_or_contradicts_another_is_refused(path, call):
    with pytest.raises(shiprules.InputError) as refusal:
        check_ports(calling(call))
    assert [problem.path for problem in refusal.value.problems] == [f"port_calls[0].{path}"]
