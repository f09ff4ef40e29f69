"""What holds for any ship and any booking, at every port."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.ports import PORTS, TERMINALS, judged

pulls = st.sampled_from([10, 26, 48, 50, 62, 78]) | st.floats(0.5, 200)
powers = st.sampled_from([551, 1102, 1764, 2646, 3677.5, 4413]) | st.floats(20, 15_000)
tugs = st.fixed_dictionaries({}, optional={"bollard_pull_tf": pulls, "power_kw": powers}) | st.fixed_dictionaries(
    {"bollard_pull_tf": pulls, "power_kw": powers}
)
ships = st.fixed_dictionaries(
    {
        "ship_type": st.sampled_from(["bulk_carrier", "tanker", "container_ship", "roro_passenger", "lng_carrier"]),
        "hull": st.fixed_dictionaries(
            {
                "length_oa_m": st.integers(70, 400),
                "draught_m": st.integers(4, 16),
                "gross_tonnage": st.integers(1, 90).map(lambda thousands: 1000 * thousands),
                "deadweight_t": st.integers(3, 160).map(lambda thousands: 1000 * thousands),
            }
        ),
        "machinery": st.fixed_dictionaries({"bow_thruster_kw": st.sampled_from([0, 400, 883, 2000])}),
    }
)
calls = st.fixed_dictionaries(
    {
        "movement": st.sampled_from(["arrival", "departure"]),
        "tide": st.sampled_from(["flood", "ebb"]),
        "berthing_side": st.just("port"),
        "wind_knots": st.integers(0, 30),
        "windage_area_m2": st.integers(500, 9000),
        "tugs": st.lists(tugs, max_size=6),
    },
    optional={"pilot_tug_count": st.integers(0, 4)},
)


def at(port, call, **changes):
    return {**call, "port": port, "terminal": TERMINALS.get(port), **changes}


def assert_no_worse(before, after):
    assert after.verdict == "pass" or before.verdict != "pass"
    assert after.verdict != "fail" or before.verdict == "fail"


@pytest.mark.parametrize("port", PORTS)
@given(ships, calls, tugs)
def test_one_more_tug_never_spoils_a_pass_or_brings_a_fail(port, ship, call, extra):
    assert_no_worse(judged(at(port, call), **ship), judged(at(port, call, tugs=[extra, *call["tugs"]]), **ship))


@pytest.mark.parametrize("port", PORTS)
@given(ships, calls, tugs, st.floats(1, 3))
def test_a_stronger_tug_never_spoils_a_pass_or_brings_a_fail(port, ship, call, tug, factor):
    most = {"bollard_pull_tf": 200, "power_kw": 15_000}
    stronger = {figure: min(factor * value, most[figure]) for figure, value in tug.items()}
    assert_no_worse(*(judged(at(port, call, tugs=[*call["tugs"], each]), **ship) for each in (tug, stronger)))


@pytest.mark.parametrize("port", PORTS)
@given(ships, calls, st.data())
def test_the_order_of_tugs_never_matters(port, ship, call, data):
    shuffled = data.draw(st.permutations(call["tugs"]))
    one, other = judged(at(port, call), **ship), judged(at(port, call, tugs=shuffled), **ship)
    assert (one.verdict, one.values, one.message) == (other.verdict, other.values, other.message)
    assert len(one.missing) == len(other.missing)


SHIP = {"length_oa_m": 150, "draught_m": 7, "gross_tonnage": 12_000, "deadweight_t": 20_000}
CALL = {
    "movement": "arrival",
    "tide": "flood",
    "berthing_side": "port",
    "wind_knots": 10,
    "windage_area_m2": 2000,
    "tugs": [{"bollard_pull_tf": 70, "power_kw": 4000}] * 2,
}
NEEDS = {
    "darwin": "length_oa_m draught_m bow_thruster_kw ship_type movement tide berthing_side",
    "dundee": "length_oa_m wind_knots windage_area_m2",
    "gothenburg": "length_oa_m bow_thruster_kw terminal movement",
    "hong_kong": "length_oa_m draught_m",
    "kobe": "gross_tonnage bow_thruster_kw",
    "lulea": "deadweight_t bow_thruster_kw terminal movement",
    "malta": "length_oa_m bow_thruster_kw terminal",
    "milford_haven": "deadweight_t ship_type",
    "osaka": "gross_tonnage bow_thruster_kw",
    "surigao": "gross_tonnage bow_thruster_kw",
}


def judged_without(port, absent):
    def kept(fields):
        return {key: value for key, value in fields.items() if key != absent}

    ship = {"ship_type": "bulk_carrier", "hull": kept(SHIP), "machinery": kept({"bow_thruster_kw": 0})}
    return judged(kept(at(port, CALL)), **kept(ship))


@pytest.mark.parametrize("port", PORTS)
def test_an_absent_input_is_named_if_the_port_needs_it_and_changes_nothing_if_not(port):
    full_booking = "review" if port == "hong_kong" else "pass"
    for absent in [*SHIP, *CALL, "ship_type", "bow_thruster_kw", "terminal"]:
        finding = judged_without(port, absent)
        named = [path.rpartition(".")[2] for path in finding.missing]
        needed = absent in [*NEEDS[port].split(), "tugs"]
        assert (finding.verdict, named) == (("incomplete", [absent]) if needed else (full_booking, [])), absent
