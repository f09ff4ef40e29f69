"""What must hold for any hull in any ice, and the inputs that the hull rules refuse."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import shiprules
from shiprules.common.paths import split_path, with_value
from support import AS_OF, EXAMPLES

RULES = ["ice.permissible_speed", "ice.safe_envelope", "ice.polaris", "ice.class_conditions"]
TABULATED = yaml.safe_load((EXAMPLES / "shuttle_tanker.yaml").read_text(encoding="utf-8"))["ice"]["bow_sections"][0]
PLATED = {
    "name": "Plated",
    "normal_frame_angle_deg": 30,
    "x_over_l": 0.1,
    "waterline_angle_deg": 25,
    "plate_net_thickness_mm": 30,
    "frame_spacing_m": 0.4,
    "yield_stress_mpa": 355,
    "framing": "longitudinal",
    "frame_span_m": 2,
    "frames_match_plating": True,
}
FRAMED = {key: value for key, value in PLATED.items() if key != "frames_match_plating"} | {
    "name": "Framed",
    "framing": "transverse",
    "frame": {
        "profile": "tee",
        "web_height_mm": 300,
        "web_thickness_mm": 14,
        "flange_width_mm": 100,
        "flange_thickness_mm": 16,
        "web_angle_deg": 90,
        "yield_stress_mpa": 355,
        "end_brackets": True,
        "one_simple_support": False,
    },
}


def ship(sections, conditions, ice_class="PC1"):
    return {
        "name": "Ship",
        "ice_class": ice_class,
        "hull": {"displacement_t": 18000},
        "ice": {
            "properties": {"flexural_strength_kpa": 500, "crushing_pressure_mpa": 2},
            "bow_sections": sections,
            "conditions": [
                {"name": str(index), "kind": "level", "thickness_m": thickness, "speed_knots": speed}
                for index, (thickness, speed) in enumerate(conditions)
            ],
        },
    }


def findings(vessel, rule="ice.permissible_speed"):
    return shiprules.check(vessel, only=[rule], as_of=AS_OF).findings


def limits(section, thicknesses, ice_class="PC1", **condition):
    vessel = ship([section], [(each, 1) for each in thicknesses], ice_class)
    vessel["ice"]["conditions"] = [each | condition for each in vessel["ice"]["conditions"]]
    return [finding.values["permissible_speed_knots"] for finding in findings(vessel)]


def levels(most, divisor):
    return st.builds(
        lambda first, step: [(first + index * step) / divisor for index in range(3)],
        st.integers(1, most),
        st.integers(1, most),
    )


def grids(low, high):
    return st.lists(st.lists(st.floats(low, high), min_size=3, max_size=3), min_size=3, max_size=3)


tabulated = st.fixed_dictionaries({
    "name": st.just("Tabulated"),
    "normal_frame_angle_deg": st.floats(0, 89),
    "load_table": st.fixed_dictionaries({
        "thicknesses_m": levels(100, 100),
        "speeds_knots": levels(50, 10),
        "pressure_mpa": grids(1, 5),
        "height_m": grids(0.2, 1.5),
        "force_mn": grids(0.5, 30),
    }),
    "strength_curve": st.tuples(
        st.fixed_dictionaries({"height_m": st.floats(0.5, 2), "pressure_mpa": st.floats(3, 8)})
    ).map(list),
})  # fmt: skip
plated = st.fixed_dictionaries({
    "normal_frame_angle_deg": st.floats(0, 70),
    "x_over_l": st.floats(0, 0.25),
    "waterline_angle_deg": st.floats(0, 75),
    "plate_net_thickness_mm": st.floats(3, 40),
    "frame_spacing_m": st.floats(0.2, 1.5),
    "yield_stress_mpa": st.floats(150, 1000),
    "framing": st.sampled_from(["transverse", "longitudinal"]),
    "frame_span_m": st.floats(0.5, 8),
    "frames_match_plating": st.booleans(),
}).map(lambda drawn: PLATED | drawn)  # fmt: skip
# These classes have a design load for every bow form, a vertical one included.
classes = st.sampled_from(["IC", "IA", "IA Super", "Arc4", "PC7", "PC6"])
kinds = st.sampled_from(["level", "broken", "brash_channel"])
# Whole centimetres, which are the thicknesses that a load table is scanned at.
thicknesses = st.integers(1, 130).map(lambda centimetres: centimetres / 100)


@given(tabulated | plated, st.lists(thicknesses, min_size=2, max_size=5), classes, kinds)
def test_thicker_ice_never_raises_the_permissible_speed(section, drawn, ice_class, kind):
    speeds = limits(section, sorted(drawn), ice_class, kind=kind)
    assert speeds == pytest.approx(sorted(speeds, reverse=True))


@given(plated, st.lists(st.floats(1, 100), min_size=2, max_size=2), thicknesses, classes, kinds)
def test_larger_floes_never_raise_the_permissible_speed(section, sizes, thickness, ice_class, kind):
    [small], [large] = (
        limits(section, [thickness], ice_class, kind=kind, concentration_tenths=5, floe_size_m=size)
        for size in sorted(sizes)
    )
    assert large <= small + 1e-6


@pytest.mark.parametrize(("ice_class", "thickest"), [("none", 0.15), ("IC", 0.4), ("IA", 0.8), ("PC5", 1.2)])
def test_no_plating_earns_a_speed_in_ice_thicker_than_the_class_is_meant_for(ice_class, thickest):
    within, *beyond = limits(PLATED | {"plate_net_thickness_mm": 100}, [thickest, thickest + 0.001, 2.2], ice_class)
    assert (within > 0, beyond) == (True, [0, 0])


@given(plated, st.floats(0.01, 60), thicknesses, classes, kinds)
def test_thicker_plating_never_lowers_the_permissible_speed(section, added, thickness, ice_class, kind):
    stronger = section | {"plate_net_thickness_mm": section["plate_net_thickness_mm"] + added}
    [thick], [thin] = (limits(each, [thickness], ice_class, kind=kind) for each in (stronger, section))
    assert thick >= thin - 1e-6


@given(tabulated, st.floats(1e-6, 5))
def test_nothing_passes_outside_the_plan_however_strong_the_side(section, beyond):
    thickest, fastest = section["load_table"]["thicknesses_m"][2], section["load_table"]["speeds_knots"][2]
    strong = section | {"strength_curve": [{"height_m": 10, "pressure_mpa": 40}]}
    found = findings(ship([strong], [(thickest, fastest), (thickest + beyond, 0.1), (0.01, fastest + beyond)], None))
    assert [finding.verdict for finding in found] == ["pass", "review", "review"]


@given(tabulated | plated, st.integers(0, 9), classes)
def test_the_curve_of_the_envelope_agrees_with_a_condition_on_it(section, index, ice_class):
    curve = findings(ship([section], [], ice_class), "ice.safe_envelope")[-1].values["curve"]
    for point in curve[index : index + 1] or curve[-1:]:
        assert limits(section, [point["thickness_m"]], ice_class) == pytest.approx([point["speed_knots"]])


def test_the_widest_plan_is_scanned_to_its_far_corner():
    plan = {"thicknesses_m": [0.01, 5.005, 10], "speeds_knots": [0.1, 20.05, 40]}
    curve = [{"height_m": 2, "pressure_mpa": 6}]
    section = TABULATED | {"load_table": TABULATED["load_table"] | plan, "strength_curve": curve}
    vessel = ship([section], [(10, 40)], ice_class=None)
    assert [finding.verdict for finding in findings(vessel)] == ["pass"]
    envelope = findings(vessel, "ice.safe_envelope")[-1].values
    assert (envelope["safe_thickness_m"], envelope["safe_speed_knots"], len(envelope["curve"])) == (10, 40, 100)


def passing_ship():
    vessel = ship([TABULATED, PLATED, FRAMED], [(0.3, 3)], "IA")
    vessel["ice"]["regimes"] = [{"name": "Regime", "tenths": {"grey": 5}}]
    return vessel


def inputs(value, path=""):
    """The path of every field but the names."""
    if isinstance(value, dict):
        for key in sorted(value.keys() - {"name"}):
            member = f"{path}.{key}".lstrip(".")
            yield member
            yield from inputs(value[key], member)
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from inputs(item, f"{path}[{index}]")


def check_changed(path, value, rules=RULES):
    return shiprules.check(with_value(passing_ship(), split_path(path), value), only=rules, as_of=AS_OF)


def test_the_ship_that_the_tests_below_spoil_passes():
    assert check_changed("name", "Ship").verdict == "pass"


# Without the frame or the declaration a section is judged by the class's design load, which is lower.
OPTIONAL = [
    "ice.properties.crushing_pressure_mpa",
    "ice.bow_sections[1].frames_match_plating",
    "ice.bow_sections[2].frame",
]


@pytest.mark.parametrize("path", [path for path in inputs(passing_ship()) if path not in OPTIONAL])
def test_no_required_input_can_be_left_out_of_a_pass(path):
    assert check_changed(path, None, RULES[:1] + RULES[2:]).verdict == "incomplete"


def test_a_pass_without_the_crushing_pressure_states_the_one_that_it_took():
    found = check_changed("ice.properties.crushing_pressure_mpa", None, RULES[:1]).findings[0]
    assert (found.verdict, "Assumed crushing pressure: 1.5 MPa" in found.message) == ("pass", True)


TABLE, SECTION, REGIME = "ice.bow_sections[0].load_table", "ice.bow_sections[1]", "ice.regimes[0]"
RANGES = {
    "ice.conditions[0].thickness_m": (0.01, 10),
    "ice.conditions[0].speed_knots": (0.1, 40),
    "ice.conditions[0].concentration_tenths": (1, 10),
    "ice.properties.flexural_strength_kpa": (100, 3000),
    "ice.properties.crushing_pressure_mpa": (0.5, 10),
    "ice.bow_sections[0].strength_curve[0].height_m": (0.01, 10),
    "ice.bow_sections[0].strength_curve[0].pressure_mpa": (0.1, 40),
    f"{TABLE}.pressure_mpa[1][1]": (0.1, 40),
    f"{TABLE}.height_m[1][1]": (0.01, 10),
    f"{TABLE}.force_mn[1][1]": (0.01, 500),
    f"{SECTION}.normal_frame_angle_deg": (0, 89),
    f"{SECTION}.x_over_l": (0, 0.5),
    f"{SECTION}.waterline_angle_deg": (0, 90),
    f"{SECTION}.plate_net_thickness_mm": (3, 100),
    f"{SECTION}.frame_spacing_m": (0.2, 1.5),
    f"{SECTION}.yield_stress_mpa": (150, 1000),
    f"{SECTION}.frame_span_m": (0.5, 8),
    f"{REGIME}.tenths.grey": (1, 10),
    f"{REGIME}.speed_knots": (0.1, 40),
}


def refused_paths(path, value):
    with pytest.raises(shiprules.InputError) as refusal:
        check_changed(path, value)
    return [problem.path for problem in refusal.value.problems]


@pytest.mark.parametrize(("path", "ends"), RANGES.items())
def test_a_range_takes_its_ends_and_nothing_beyond(path, ends):
    for end, beyond in zip(ends, (-0.001, 0.001), strict=True):
        assert check_changed(path, end).verdict != "incomplete"
        assert refused_paths(path, end + beyond) == [path]


@pytest.mark.parametrize(
    ("path", "value", "blamed"),
    [
        (f"{TABLE}.thicknesses_m", [0.8, 1.9, 3.00001], "[1]"),
        (f"{TABLE}.thicknesses_m", [1, 1, 2], "[1]"),
        (f"{TABLE}.thicknesses_m", [9, 10, 11], "[2]"),
        (f"{TABLE}.thicknesses_m", [1, 2], ""),
        (f"{TABLE}.speeds_knots", [2, 4, 6, 8], ""),
        (f"{TABLE}.speeds_knots", [0, 5, 10], "[0]"),
        (f"{TABLE}.speeds_knots", [2, 10, 6], "[2]"),
        (f"{TABLE}.force_mn", [[1, 2, 3]] * 2, ""),
        (f"{TABLE}.height_m[2]", [1, 2], ""),
        (f"{TABLE}.pressure_mpa[0]", [1, 2, 3, 4], ""),
        ("ice.bow_sections[0].strength_curve[1]", {"height_m": 1.2, "pressure_mpa": 3}, ".height_m"),
        (f"{REGIME}.tenths", {"grey": 6, "new": 5}, ""),
        (f"{REGIME}.tenths", {"gray": 6}, ".gray"),
    ],
)
def test_an_ill_formed_plan_curve_or_regime_is_refused(path, value, blamed):
    assert refused_paths(path, value) == [path + blamed]
