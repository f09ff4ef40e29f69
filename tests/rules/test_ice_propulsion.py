"""What must hold for any ship's power in ice and for any escort plan."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shiprules
from support import AS_OF, EXAMPLES
from support.freighter import FREIGHTER, freighter

RULES = ["ice.min_power", "ice.attainable_speed", "ice.convoy"]
POWER = "machinery.main_engines[0].mcr_kw"
WORST_FIRST = ["fail", "review", "pass"]

ships = st.fixed_dictionaries({
    "ice_class": st.sampled_from(["IA Super", "IA", "IB", "IC"]),
    "hull.breadth_m": st.floats(14, 30),
    "ice.hull_form.bulbous_bow": st.booleans(),
    "ice.hull_form.stem_angle_deg": st.floats(20, 70),
    "ice.hull_form.waterline_angle_deg": st.floats(12, 60),
    "ice.properties.flexural_strength_kpa": st.floats(100, 3000),
    "ice.properties.friction": st.floats(0.01, 0.5),
    "ice.propulsion.open_water_speed_knots": st.floats(3, 25),
    POWER: st.floats(500, 30_000),
})  # fmt: skip


def findings(changes, rules=RULES):
    """Without those of vessel.plausibility, which always runs and which a random ship may trip."""
    found = shiprules.check(freighter(changes), only=rules, as_of=AS_OF).findings
    return [each for each in found if each.rule in rules]


def in_ice(ship, kind, conditions):
    listed = [
        {"name": str(index), "kind": kind, "thickness_m": thickness, "speed_knots": speed, "thrust_loss_pct": 5}
        for index, (thickness, speed) in enumerate(conditions)
    ]
    return findings({**ship, "ice.conditions": listed, "ice.model_tests": None}, ["ice.attainable_speed"])


def rising(low, high):
    return st.lists(st.floats(low, high), min_size=2, max_size=4).map(sorted)


def never_falls(numbers):
    return all(before <= after + 1e-6 for before, after in pairwise(numbers))


def inputs(value, path=""):
    """The path of every field, whether it holds a value, an object or a list."""
    if isinstance(value, dict):
        for key, member in value.items():
            if key != "name":
                yield f"{path}.{key}".lstrip(".")
                yield from inputs(member, f"{path}.{key}")
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from inputs(item, f"{path}[{index}]")


def test_the_example_freighter_passes_every_rule_that_runs():
    assert shiprules.check(EXAMPLES / "ia_freighter.yaml", as_of=AS_OF).verdict == "pass"


@given(ship=ships, kind=st.sampled_from(["level", "broken"]), thicknesses=rising(0.01, 10))
def test_thicker_ice_never_raises_the_attainable_speed(ship, kind, thicknesses):
    found = in_ice(ship, kind, [(thickness, 3) for thickness in thicknesses])
    for name in ("speed_low_knots", "speed_high_knots"):
        assert never_falls([each.values[name] for each in reversed(found)])


# In thin brash the speed itself can rise, since the side layer takes the place of water.
@given(ship=ships, thicknesses=rising(0.01, 10))
def test_thicker_brash_never_lowers_the_resistance(ship, thicknesses):
    found = in_ice(ship, "brash_channel", [(thickness, 3) for thickness in thicknesses])
    for name in ("r_no_crust_kn", "r_karulina_kn", "r_fsicr_kn"):
        assert never_falls([each.values[name] for each in found])


@given(
    ship=ships, kind=st.sampled_from(["level", "brash_channel"]), thickness=st.floats(0.01, 2), speeds=rising(0.1, 30)
)
def test_a_higher_intended_speed_never_improves_the_verdict(ship, kind, thickness, speeds):
    found = in_ice(ship, kind, [(thickness, speed) for speed in speeds])
    assert never_falls([WORST_FIRST.index(each.verdict) for each in reversed(found)])


@given(ship=ships, factor=st.floats(1, 3))
def test_more_power_never_worsens_a_verdict(ship, factor):
    weaker, stronger = (findings({**ship, POWER: ship[POWER] * each}, RULES[:2]) for each in (1, factor))
    for before, after in zip(weaker, stronger, strict=True):
        assert WORST_FIRST.index(before.verdict) <= WORST_FIRST.index(after.verdict)


@given(ship=ships)
def test_ice_as_thick_as_the_capability_is_broken_at_two_knots(ship):
    (any_ice,) = in_ice(ship, "level", [(0.5, 3)])
    (limiting,) = in_ice(ship, "level", [(any_ice.values["capability_m"], 3)])
    speeds = [limiting.values.get(name) for name in ("speed_lindqvist_knots", "speed_riska_knots")]
    assert min(each for each in speeds if each is not None) == pytest.approx(2, abs=0.001)


@given(ship=ships, thickness=st.floats(0.01, 1.5))
def test_the_estimate_for_a_bulb_brackets_the_speed_by_riska(ship, thickness):
    (found,) = in_ice({**ship, "ice.hull_form.bulbous_bow": True}, "level", [(thickness, 3)])
    assert never_falls([found.values[f"speed_{name}_knots"] for name in ("low", "riska", "high")])


@pytest.mark.parametrize("only", [None, ["ice"]])
def test_power_and_drive_alone_do_not_start_the_attainable_speed(only):
    vessel = freighter({"ice.propulsion": {"power_kw": 6000, "drive": "electric"}})
    assert "ice.attainable_speed" in shiprules.check(vessel, only=only, as_of=AS_OF).not_assessed


def test_asked_for_by_its_id_the_attainable_speed_names_what_power_alone_lacks():
    found = findings({"ice.propulsion": {"power_kw": 6000}}, ["ice.attainable_speed"])
    assert {"ice.propulsion.open_water_speed_knots" in each.missing for each in found} == {True}


@given(ship=ships)
def test_the_bluffer_waterline_sets_the_required_power_whichever_it_is(ship):
    def required(upper_rake, lower_rake):
        form = {**FREIGHTER["ice"]["hull_form"]["lower"], "draught_m": 8}
        both = {**form, "bow_rake_deg": upper_rake, "bulbous_bow": False, "lower": {**form, "bow_rake_deg": lower_rake}}
        return findings({**ship, "ice.hull_form": both}, RULES[:1])[0].limit

    assert required(20, 50) == required(50, 20) == required(50, 50)


@given(
    spacing=st.floats(0, 60),
    floe=st.fixed_dictionaries({
        "ice.convoys[0].floe.static_kn": st.floats(0, 20_000),
        "ice.convoys[0].floe.pack_force_kn": st.floats(0, 20_000),
        "ice.convoys[0].floe.length_m": st.floats(5, 5000),
    }),
)  # fmt: skip
def test_a_floe_never_improves_a_verdict_and_stays_within_its_bounds(spacing, floe):
    plan = {
        "ice.convoys[0].tactic": "two_icebreakers",
        "ice.convoys[0].icebreaker_breadth_m": 15,
        "ice.convoys[0].second_breadth_m": 15,
        "ice.convoys[0].track_spacing_m": spacing,
    }
    (without,), (pushing,) = (findings({**plan, **each}, RULES[2:]) for each in ({"ice.convoys[0].floe": None}, floe))
    assert WORST_FIRST.index(pushing.verdict) <= WORST_FIRST.index(without.verdict)
    assert never_falls([0, pushing.values["floe_opening_m"], 21 / 2])
    assert never_falls([0.1, pushing.values["floe_min_speed_knots"], 5])


def test_removing_an_input_leaves_a_pass_only_where_it_is_optional():
    unread = ("format", "notes", "ship_type", "hull.depth_m", "hull.deadweight_t", "ice.bow_sections", "ice.regimes")
    still_passing = {
        path
        for path in inputs(FREIGHTER)
        if not path.startswith(unread) and all(each.verdict == "pass" for each in findings({path: None}))
    }
    assert still_passing == {
        "dates",
        "dates.keel_laid",
        "machinery.main_engines[0].count",
        "ice.properties.crushing_pressure_mpa",
        "ice.convoys[0].clearance_m",
        "ice.convoys[0].floe",
    }


def test_a_floe_that_the_pack_brings_back_to_rest_is_resolved():
    # The ship slows until its side force is under the pack's, and then sticks: the resistance exceeds its thrust.
    floe = {"static_kn": 5175.350750057161, "pack_force_kn": 7384.4407685806445, "length_m": 44.52023694440649}
    (finding,) = findings({f"ice.convoys[0].floe.{key}": value for key, value in floe.items()}, RULES[2:])
    assert finding.values["floe_outcome"] == "stopped"
