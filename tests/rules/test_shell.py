"""What holds for every pressure shell."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF, EXAMPLES
from support.structures import HOUSING, changed, findings, input_paths

EXTERNAL, INTERNAL, STATED = "shell.external_pressure", "shell.internal_pressure", "shell.stated_basis"
standard_rules = st.sampled_from([EXTERNAL, INTERNAL])


@st.composite
def parts(draw):
    """A part within the range of the formulas, even with its wall doubled."""

    def share(low, high):
        return diameter * draw(st.floats(low, high))

    diameter, yield_stress = draw(st.floats(200, 5000)), draw(st.floats(150, 900))
    part = {
        "name": "Part",
        "shape": draw(st.sampled_from(["cylinder", "cone", "elliptical_head", "hemispherical_head", "flat_cover"])),
        "inner_diameter_mm": diameter,
        "thickness_mm": share(0.004, 0.025),
        "allowance_mm": share(0.0005, 0.001),
        "weld_factor": draw(st.floats(0.5, 1)),
        "length_mm": share(0.5, 20),
        "small_diameter_mm": share(0.1, 0.9),
        "head_height_mm": share(0.2, 0.5),
        "openings_mm": share(0.02, 0.7),
        "working_depth_m": draw(st.floats(1, 500)),
        "internal_pressure_mpa": draw(st.floats(0.01, 5)),
        "material": {
            "kind": draw(st.sampled_from(["carbon_steel", "austenitic_steel", "aluminium", "titanium"])),
            "yield_mpa": yield_stress,
            "tensile_mpa": yield_stress * draw(st.floats(1, 2.5)),
            "elastic_modulus_mpa": draw(st.floats(60_000, 210_000)),
        },
    }
    if part["shape"] == "cylinder" and draw(st.booleans()):
        sizes = {
            "spacing_mm": (0.1, 0.5),
            "end_bay_mm": (0.1, 0.5),
            "width_mm": (0.005, 0.05),
            "height_mm": (0.01, 0.2),
        }
        part["rings"] = {name: share(*bounds) for name, bounds in sizes.items()}
    return part


def finding_for(part, rule, **changes):
    found = findings({"name": "Test", "pressure_shells": [part | changes]}, rule)
    (finding,) = (each for each in found if each.rule == rule)  # A random material may also be found implausible.
    return finding


@given(parts(), standard_rules, st.floats(1.001, 2))
def test_a_thicker_wall_never_lowers_the_allowable_pressure(part, rule, factor):
    assert finding_for(part, rule, thickness_mm=factor * part["thickness_mm"]).limit > finding_for(part, rule).limit


@given(parts(), standard_rules)
def test_the_lenient_reading_never_allows_less_than_the_cautious_one(part, rule):
    finding = finding_for(part, rule)
    assert finding.values["allowable_pressure_upper"] >= finding.limit


@given(parts(), st.floats(1, 2))
def test_the_required_thickness_is_the_wall_whose_limit_is_the_load(part, factor):
    wall = factor * part["thickness_mm"]
    load = finding_for(part, EXTERNAL, thickness_mm=wall).limit
    finding = finding_for(part, EXTERNAL, working_depth_m=None, external_pressure_mpa=load)
    assert finding.values["required_thickness"] == pytest.approx(wall, abs=0.001)


@given(parts(), standard_rules, st.floats(1, 2500))
def test_a_stated_basis_never_passes_and_changes_nothing_under_the_standard(part, rule, stress):
    basis = {"allowable_stress_mpa": stress, "stability_factor": 1, "ring_effective_width_mm": 5000}
    assert finding_for(part, STATED, stated_basis=basis).verdict in ("fail", "review")
    assert finding_for(part, rule, stated_basis=basis).to_dict() == finding_for(part, rule).to_dict()


@pytest.mark.parametrize(
    ("rule", "unneeded"),
    [
        (EXTERNAL, ("internal_pressure_mpa", "[0].weld_factor", "[1].weld_factor")),
        (INTERNAL, ("working_depth_m", "length_mm", "elastic_modulus_mpa")),
    ],
)
def test_removing_an_input_names_it_unless_it_is_optional(rule, unneeded):
    for path in input_paths(HOUSING):
        found = findings(changed(HOUSING, "", {path: None}), rule)
        optional = path.endswith(("ship_type", "edge_factor", "openings_mm", *unneeded))
        assert [each.missing for each in found if each.verdict == "incomplete"] == ([] if optional else [[path]])


def test_no_pressure_is_reported_outside_the_range_of_the_formulas():
    finding = finding_for(HOUSING["pressure_shells"][0], EXTERNAL, thickness_mm=60)
    assert (finding.verdict, finding.limit) == ("review", None)
    assert set(finding.values) == {"net_thickness", "thickness_ratio", "design_pressure"}


def first_chart(vessel, rule):
    explanation = explain(read_vessel(vessel), make_plan([rule], AS_OF), with_remedies=False).explanations[0]
    assert explanation.chart_errors == []
    return explanation.charts[0]


def test_the_chart_shows_both_readings_the_stated_basis_and_the_depth():
    chart = first_chart(EXAMPLES / "deep_sea_hull.yaml", EXTERNAL)
    band, cautious, stated, load, built = chart.series
    assert band.low == cautious.y
    assert all(low < high < claimed for low, high, claimed in zip(cautious.y, band.y, stated.y, strict=True))
    assert (built.x, built.y, load.y) == ([7.5], [pytest.approx(8.98, abs=0.005)], [pytest.approx(36.2, abs=0.005)])
    assert load.y[0] * chart.y2.factor == pytest.approx(3000)


def test_the_chart_for_internal_pressure_has_no_depth():
    assert first_chart(HOUSING, INTERNAL).y2 is None
