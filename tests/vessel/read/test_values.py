from datetime import date, datetime
from decimal import Decimal

import pytest

from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.read.submission import Reading
from support.readings import read_as, refusal_of

DEADWEIGHT, CONTRACT = "hull.deadweight_t", "dates.contract"


@pytest.mark.parametrize(
    ("given", "number"),
    [
        ("7154", 7154), (" 7 154 ", 7154), ("7\u00a0154,5", 7154.5), ("7'154", 7154), ("10,5", 10.5), ("0,154", 0.154),
        ("7154,123", 7154.123), ("7,154.5", 7154.5), ("7.154,5", 7154.5), ("7.154", 7.154), ("7,154E+3", 7154),
        ("+12", 12), (Decimal("7154.5"), 7154.5), ("N/A", None), ("", None),
    ],
)  # fmt: skip
def test_a_number_that_can_mean_one_thing_is_read(given, number):
    assert read_as(DEADWEIGHT, given) == number


def test_a_typographic_minus_is_read():
    assert read_as("ice.properties.air_temperature_c", "−12,5") == -12.5


def test_a_comma_before_three_digits_is_ambiguous_and_both_readings_are_offered():
    message = refusal_of(DEADWEIGHT, "7,154").message
    assert "write 7154 if the mark separates thousands, or 7.154 if it is a decimal mark" in message
    assert "a number between 7 and 8" in message


@pytest.mark.parametrize(
    "given",
    [
        "7154 t", "71 54", "1,2,3", "7_154", "10²", "0x10", "nan", "inf", "1e999", "-", "5%", True, [1], {"t": 1},
        float("nan"), float("inf"), 0, -1, 700_001, pytest.param(10**5000, id="huge"), date(2020, 5, 10), object(),
    ],
)  # fmt: skip
def test_anything_else_for_a_number_is_refused_with_the_range(given):
    assert "expected a number above 0 and up to 700000 t" in refusal_of(DEADWEIGHT, given).message


def test_a_count_takes_a_whole_number_however_it_is_written():
    path = "machinery.propellers.count"
    assert [repr(read_as(path, given)) for given in (2.0, "2", "2,0")] == ["2"] * 3
    assert "a whole number" in refusal_of(path, 2.5).message


@pytest.mark.parametrize(
    "given",
    [
        "25.04.2015", "25/04/2015", "04/25/2015", "25-4-2015", "2015/04/25", "2015-4-25", "25 April 2015",
        "April 25th, 2015", "25-Apr-2015", "25 апреля 2015 г.", "25 апр. 2015", "2015-04-25 00:00:00",
        "2015-04-25T00:00:00Z", datetime(2015, 4, 25, 9), date(2015, 4, 25),
    ],
)  # fmt: skip
def test_a_date_that_can_mean_one_day_is_read(given):
    assert repr(read_as(CONTRACT, given)) == repr(date(2015, 4, 25))


def test_with_points_the_day_comes_first_and_with_slashes_either_may():
    assert read_as(CONTRACT, "03.04.2015") == date(2015, 4, 3)
    assert read_as(CONTRACT, "03/03/2015") == date(2015, 3, 3)
    assert "write 2015-03-04 or 2015-04-03" in refusal_of(CONTRACT, "03/04/2015").message


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("01.03.15", "expected a date"), ("2015", "expected a date"), (42064, "expected a date"),
        ("March 2015", "expected a date"), ("2015-02-28T21:00:00Z", "expected a date"), ("2015-02-30", "no such day"),
        ("04.25.2015", "no such day"), ("1899-12-31", "at least 1900-01-01"), ("2101-01-01", "at most 2100-12-31"),
    ],
)  # fmt: skip
def test_any_other_date_is_refused(given, cause):
    assert cause in refusal_of(CONTRACT, given).message


@pytest.mark.parametrize(("given", "truth"), [("yes", True), ("TRUE", True), ("нет", False), ("ЛОЖЬ", False)])
def test_a_boolean_may_be_a_word(given, truth):
    assert read_as("energy.shuttle_tanker", given) is truth


def test_a_number_for_a_boolean_is_refused():
    assert "true or false" in refusal_of("energy.shuttle_tanker", 1).message


def test_a_text_written_without_quotes_keeps_its_digits():
    assert read_vessel(b"name: 3.10\nhull_number: 007\nimo_number: 9074729").data == {
        "name": "3.10",
        "hull_number": "007",
        "imo_number": "9074729",
    }


def test_an_imo_number_may_have_a_prefix_and_must_have_its_check_digit():
    for given in ("IMO 9074729", "imo9074729", "9 074 729", "9074729.0"):
        assert read_as("imo_number", given) == "9074729"
    assert "check digit" in refusal_of("imo_number", "9074728").message


def test_what_was_read_as_something_else_is_recorded():
    vessel = {"name": "A", "ice_class": "ЛУ4", "hull": {"deadweight_t": "7 154", "breadth_m": "16.5"}}
    assert read_vessel(vessel).readings == (Reading("ice_class", "ЛУ4", "Arc4"), Reading(DEADWEIGHT, "7 154", "7154"))
