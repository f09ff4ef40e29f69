"""What a reader with only the report must not stumble over."""

import re
from pathlib import Path

import yaml

from shiprules.output.report.html import report_html
from support import EXAMPLES
from support.reports import explained_report, parsed, text_of, texts

TANKER = Path(__file__).with_name("ice_tanker.yaml")


def body_of(vessel, *rules, lang="en"):
    return parsed(report_html(explained_report(vessel, only=list(rules), lang=lang)))


def rows_of(body):
    return [[text_of(cell) for cell in row] for row in body.iter("tr")]


def test_the_escort_speed_with_the_greatest_heeling_moment_is_the_one_worked():
    assert "(10 knots is worked above)" in text_of(body_of(EXAMPLES / "escort_tug.yaml", "escort.stability"))


def test_a_load_table_gives_each_load_under_its_thickness_and_speed():
    body = body_of(EXAMPLES / "shuttle_tanker.yaml", "ice.permissible_speed")
    rows = rows_of(body)
    start = next(place for place, row in enumerate(rows) if row[0].startswith("Ice thicknesses of the plan"))
    points = list(zip(*(row[1:] for row in rows[start : start + 3]), strict=True))
    assert points[1] == ("0.8", "6", "3.785")
    assert points[3] == ("1.9", "2", "3.491")
    assert "[[" not in text_of(body)
    assert "Strength curve (S3)" in text_of(body)


def test_the_cii_outlook_has_a_row_for_each_year():
    rows = rows_of(body_of(EXAMPLES / "existing_tanker.yaml", "energy.cii_outlook"))
    years = {row[0]: row[2] for row in rows if len(row) == 5 and row[0].isdigit() and row[2].isalpha()}
    assert years == {"2025": "D", "2026": "D", "2027": "D", "2028": "D", "2029": "D", "2030": "E"}


def test_a_value_that_lacks_an_input_is_called_not_known():
    text = text_of(body_of(EXAMPLES / "rst27.yaml", "energy.eedi"))
    assert re.search(r"=\snot known", text)
    assert not re.search(r"=\s\?", text)


def test_a_remedy_names_the_item_and_not_its_path():
    (remedy,) = texts(body_of(EXAMPLES / "port_calls.yaml", "port.darwin", lang="ru"), "remedy")
    assert "(Bow tug)" in remedy
    assert "port_calls" not in remedy


def test_a_ship_that_cannot_move_has_no_attainable_speed():
    vessel = yaml.safe_load(TANKER.read_text(encoding="utf-8"))
    vessel["ice"]["conditions"] = [{"name": "Thick", "kind": "level", "thickness_m": 1.4, "speed_knots": 3}]
    text = text_of(body_of(vessel, "ice.attainable_speed"))
    assert re.search(r"Vlow\s=\s—.*the ship cannot move", text)
    assert "gives 0" not in text
    assert "Intended speed (V" not in text


def test_the_symbols_of_a_years_fuel_and_distance_stand_for_nothing_else():
    text = "".join(text_of(body_of(EXAMPLES / "product_tanker.yaml", "energy.cii")).split())
    assert "Mfuel=Σ(FC·CF)" in text
    assert "fclass=1.0099+95.1DWT" in text
    assert "Dx=Σ(Dvoyage)" in text


def test_a_sheet_does_not_credit_one_standards_paragraphs_to_another():
    text = text_of(body_of(EXAMPLES / "pressure_vessel.yaml", "shell.test_strength"))
    assert "GOST 34233.2-2017, whose sections are cited by number alone" in text
    assert "paragraphs are those of" not in text


def test_a_sentence_whose_figure_has_no_value_is_left_out():
    text = text_of(body_of(EXAMPLES / "dcv36.yaml", "energy.power_limit"))
    assert "This is advice." in text
    assert "the EEXI is —" not in text


def test_the_conclusion_takes_the_colour_of_the_worst_finding_even_if_another_is_worked():
    body = body_of(EXAMPLES / "shuttle_tanker.yaml", "ice.permissible_speed")
    assert [each.get("class") for each in body.iter("div") if "conclusion" in each.get("class", "")] == [
        "conclusion fail"
    ]


def test_a_risk_index_from_a_weaker_class_is_called_a_lower_bound():
    text = text_of(body_of(EXAMPLES / "shuttle_tanker.yaml", "ice.class_conditions"))
    assert "POLARIS has no row for Arc7, so this is a lower bound" in text
