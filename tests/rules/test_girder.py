"""What holds for every midship section, and the stress in single elements."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import make_plan
from shiprules.methods.load_shortening import Buckling, Plates, Stiffeners
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF
from support.structures import TANKER, changed, findings, input_paths

RULE = "girder.ultimate_strength"
ELEMENTS = TANKER["midship_section"]["elements"]


@st.composite
def sections(draw):
    def element(z):
        sizes = {"z_m": z, "count": draw(st.integers(1, 40)), "thickness_mm": draw(st.floats(8, 30))}
        return draw(st.sampled_from(ELEMENTS)) | sizes

    return [element(z) for z in [0, 20, *draw(st.lists(st.integers(1, 19), max_size=4))]]


def both_ways(elements):
    found = findings(changed(TANKER, "midship_section.", {"elements": elements}), RULE)
    return [each.values for each in found if each.rule == RULE]


def capacities(elements):
    return [values["ultimate_moment"] for values in both_ways(elements)]


@pytest.fixture(scope="module")
def explanations():
    return explain(read_vessel(TANKER), make_plan([RULE], AS_OF), working="full").explanations


@pytest.mark.parametrize(
    ("step", "kind", "index", "torsional", "stresses"),
    [
        pytest.param("stiffeners", Stiffeners, 0, 613.7, [151.43, 264.31, 214.19], id="tee"),
        pytest.param("stiffeners", Stiffeners, 1, 907.5, [155.30, 269.89, 221.29], id="angle of a stronger steel"),
        pytest.param("stiffeners", Stiffeners, 4, 656.4, [150.97, 264.15, 209.53], id="flat bar"),
        pytest.param("plates", Plates, 0, 0, [45.18, 69.27, 55.04], id="plate"),
    ],
)
def test_an_element_gives_the_stresses_worked_from_its_formulas(explanations, step, kind, index, torsional, stresses):
    worked = {working.name: working.value for working in explanations[0].workings}
    element = worked[step][index]
    strains = np.array([0.5, 1, 2]) * element["yield_stress"] / 206_000
    curves = kind([element] * 3, 206_000, Buckling(**worked["buckling"]))
    assert element.get("torsional_stress", 0) == pytest.approx(torsional, abs=0.05)
    assert curves.stress(strains) == pytest.approx(stresses, abs=0.005)
    assert curves.stress(-strains) == pytest.approx(np.array([-0.5, -1, -1]) * element["yield_stress"])


@settings(max_examples=10)
@given(sections())
def test_the_capacity_never_exceeds_the_fully_plastic_moment(elements):
    assert all(0 < each["ultimate_moment"] <= each["plastic_moment"] * (1 + 1e-6) for each in both_ways(elements))


@settings(max_examples=6)
@given(sections())
def test_turning_a_section_over_swaps_hogging_and_sagging(elements):
    turned = [element | {"z_m": 20 - element["z_m"]} for element in reversed(elements)]
    assert capacities(turned) == pytest.approx(capacities(elements)[::-1], rel=1e-5)


def test_five_thousand_elements_bear_what_their_groups_do():
    grouped = [element | {"count": 625} for element in ELEMENTS]
    single = [element | {"count": 1} for element in ELEMENTS] * 625
    assert capacities(single) == pytest.approx(capacities(grouped), rel=1e-5)


def test_a_flange_given_for_a_flat_bar_counts_for_nothing():
    flanged = [*ELEMENTS[:-1], ELEMENTS[-1] | {"flange_width_mm": 200, "flange_thickness_mm": 30}]
    assert capacities(flanged) == capacities(ELEMENTS)


def test_removing_an_input_names_it_unless_it_is_optional():
    vessel = changed(TANKER, "midship_section.", {"elements": [ELEMENTS[index] for index in (2, 4, 6, 7)]})
    for path in input_paths(vessel):
        named = {each for finding in findings(changed(vessel, "", {path: None}), RULE) for each in finding.missing}
        assert named == (set() if path.endswith(("depth_m", "count", "stiffener_yield_mpa")) else {path})


def test_one_chart_shows_both_peaks_and_the_limits_with_hogging_positive(explanations):
    hogging, sagging = explanations
    (chart,) = hogging.charts + sagging.charts
    curve, peaks, *levels = chart.series
    assert peaks.y == [min(curve.y), max(curve.y)] == pytest.approx([-4_279_000, 5_530_000], abs=1000)
    assert peaks.x == [curve.x[curve.y.index(peak)] for peak in peaks.y]
    assert [level.y[0] for level in levels] == [
        hogging.finding.limit, -sagging.finding.limit, hogging.finding.actual, -sagging.finding.actual
    ]  # fmt: skip
