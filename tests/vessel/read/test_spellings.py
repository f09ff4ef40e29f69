from typing import get_args

import pytest

from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.schema.choices import Fuel, IceClass, ShipType
from support.readings import problems_of, read_as, refusal_of

TYPE, ICE, FUEL = "ship_type", "ice_class", "machinery.auxiliary.fuel"


@pytest.mark.parametrize(("path", "values"), [(TYPE, ShipType), (ICE, IceClass), (FUEL, Fuel)])
def test_no_alias_hides_a_canonical_value(path, values):
    for value in get_args(values):
        assert read_as(path, f" {value.swapcase().replace('_', ' ')} ") == value


@pytest.mark.parametrize(
    ("path", "given", "value"),
    [
        (TYPE, "Oil tanker", "tanker"), (TYPE, "Ro-ro cargo ship (vehicle carrier)", "vehicle_carrier"),
        (TYPE, "RO–RO CARGO SHIP", "roro_cargo"), (TYPE, "Газовоз СПГ", "lng_carrier"),
        (ICE, "ЛУ3", "Ice3"), (ICE, "lu 4", "Arc4"), (ICE, "ЛЛ9", "Icebreaker9"), (ICE, "IA Supper", "IA Super"),
        (ICE, "ICE-1A*", "IA Super"), (ICE, "ICE-1A", "IA"), (ICE, "1\u0410", "IA"), (ICE, "\u0420\u04216", "PC6"),
        (ICE, "Ice 1", "Ice1"), (ICE, "нет", "none"), (ICE, "n/a", None), (ICE, " ", None),
        (FUEL, "MDO/MGO", "diesel"), (FUEL, "RMD 80", "lfo"), (FUEL, "RMG", "hfo"), (FUEL, "IFO 380", "hfo"),
        (FUEL, "тяжелое топливо", "hfo"), (FUEL, "Тяжёлое топливо", "hfo"), (FUEL, "LPG (Butane)", "butane"),
        ("ice.polaris_class", "1A Super", "IA Super"), ("machinery.power_plant", "Diesel-electric", "diesel_electric"),
    ],
)  # fmt: skip
def test_an_alias_is_read(path, given, value):
    assert read_as(path, given) == value


@pytest.mark.parametrize(
    ("path", "given", "said"),
    [
        (TYPE, "Oil/chemical tanker", "candidates: tanker, chemical_tanker"),
        (TYPE, "Passenger ship", "candidates: passenger, cruise_passenger, roro_passenger"),
        (TYPE, "сухогруз", "candidates: general_cargo, bulk_carrier"),
        (TYPE, "Aframax", "a size, not a type"),
        (TYPE, "tankr", "did you mean tanker?"),
        (ICE, "УЛ", "candidates: Arc5"),
        (ICE, "LL1", "1 was the strongest"),
        (ICE, "ICE-C", "below IC"),
        (ICE, "лёд 40", "River Register"),
        (ICE, "Ice3 (IB)", "expected one of none, Ice1"),
        (ICE, "-", "expected one of"),
        (FUEL, "VLSFO", "bunker delivery note"),
        (FUEL, "IFO 60", "ISO 8217"),
        (FUEL, "HVO", "must not be entered as diesel"),
        ("ice.polaris_class", "ЛУ4", "expected one of PC1"),
    ],
)
def test_a_spelling_with_no_one_meaning_is_refused_with_the_reason(path, given, said):
    problem = refusal_of(path, given)
    assert said in problem.message
    assert problem.wording("ru") != problem.message


def with_fuels(fuels):
    return {"name": "A", "energy": {"annual_reports": [{"name": "2024", "fuel_t": fuels}]}}


def test_the_keys_of_a_fuel_map_take_spellings():
    report = read_vessel(with_fuels({"MGO": 10, "RMG 380": "1 200"})).data["energy"]["annual_reports"][0]
    assert report["fuel_t"] == {"diesel": 10, "hfo": 1200}


def test_two_spellings_of_one_fuel_do_not_overwrite_each_other():
    (problem,) = problems_of(with_fuels({"MGO": 10, "MDO": 20}))
    assert 'it means diesel, as "MGO" does' in problem.message


def test_full_width_letters_and_digits_are_read_everywhere_but_in_a_text():
    def wide(text):
        return "".join(chr(ord(each) + 0xFEE0) for each in text)

    written = {
        "ship_type": wide("tanker"),
        "hull": {"breadth_m": wide("32.2")},
        "dates": {"contract": wide("2016-02-10")},
    }
    data = read_vessel({"name": wide("A1"), **written}).data
    assert (data["name"], data["ship_type"], data["hull"]["breadth_m"]) == (wide("A1"), "tanker", 32.2)
    assert str(data["dates"]["contract"]) == "2016-02-10"
