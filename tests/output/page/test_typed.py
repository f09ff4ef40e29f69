"""How the page reads what is typed and pasted."""

import pytest

from shiprules.output.page.pasted import read_pasted
from shiprules.output.page.typed import read_typed

FUEL = "energy.annual_reports[0].fuel_t"


def read(path, text):
    return read_typed([(path, text)], "en")[0]


@pytest.mark.parametrize(
    ("path", "text", "value"),
    [
        ("hull.deadweight_t", "82,000", 82000),
        ("hull.deadweight_t", "82.000", 82000),
        ("hull.deadweight_t", "82 000,5", 82000.5),
        ("hull.draught_m", "14,430", 14.43),
        ("dates.delivery", "15 May 2012", "2012-05-15"),
        (FUEL, "MGO", "diesel"),
    ],
)
def test_a_text_with_one_reading_that_fits_is_taken_and_echoed(path, text, value):
    reading = read(path, text)
    assert reading["value"] == value
    assert text in reading["echo"]


@pytest.mark.parametrize(
    ("path", "text", "values"),
    [
        (f"{FUEL}.hfo", "5,650", [5650, 5.65]),
        (f"{FUEL}.hfo", "5.650", [5650, 5.65]),
        ("dates.delivery", "03/04/2012", ["2012-04-03", "2012-03-04"]),
        (FUEL, "VLSFO", ["diesel", "lfo", "hfo"]),
    ],
)
def test_a_text_with_several_readings_gives_choices_and_no_value(path, text, values):
    reading = read(path, text)
    assert "value" not in reading
    assert [choice["value"] for choice in reading["choices"]] == values


@pytest.mark.parametrize("text", ["820,000", "1e999", "heavy", "-5"])
def test_a_text_with_no_reading_that_fits_is_told_the_range(text):
    assert "700000" in read("hull.deadweight_t", text)["problem"]


@pytest.mark.parametrize(("other", "value"), [("12,5", 5.65), ("1,200.5", 5650)])
def test_the_other_numbers_of_a_pasted_table_show_what_a_comma_means(other, value):
    readings = read_typed([(f"{FUEL}.hfo", "5,650"), (f"{FUEL}.diesel", other)], "en", pasted=True)
    assert readings[0]["value"] == value


def test_a_pasted_heading_is_matched_unless_its_unit_differs_or_it_is_repeated():
    columns = ["energy.annual_reports[0].year", "energy.annual_reports[0].distance_nm", f"{FUEL}.diesel"]

    def matches(text):
        return read_pasted(text, columns)["matches"]

    assert matches("MGO\tКалендарный год\tDistance (nm)\n1\t2\t3") == [2, 0, 1]
    assert matches("Distance, km\tVLSFO\tMGO\tMDO") == [None] * 4


def test_a_quoted_cell_keeps_its_line_break_and_a_stray_quote_swallows_no_row():
    assert read_pasted('"a\nb"\t1\r\n\r\nc\t2', [])["rows"] == [["a\nb", "1"], ["c", "2"]]
    assert read_pasted('"a\t1\nc\t2', [])["rows"] == [['"a', "1"], ["c", "2"]]
