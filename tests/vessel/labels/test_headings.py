import pytest

from shiprules.vessel.labels.headings import read_heading
from shiprules.vessel.labels.units import shape_at
from shiprules.vessel.labels.words import vocabulary

ENGINE, REPORT = "machinery.main_engines[0]", "energy.annual_reports[0]"


@pytest.mark.parametrize(
    ("text", "path", "factor", "year"),
    [
        ("Vessel Name", "name", None, None),
        ("1.2 Vessel's name:", "name", None, None),
        ("IMO No.", "imo_number", None, None),
        ("DWT (mt)", "hull.deadweight_t", 1, None),
        ("Deadweight (DWT), long tons", "hull.deadweight_t", 1.016, None),
        ("L.O.A", "hull.length_oa_m", None, None),
        ("Length оverall (ft.)", "hull.length_oa_m", 0.3048, None),  # with a Cyrillic о
        ("Длина между перпендикулярами, м", "hull.length_bp_m", 1, None),
        ("MouldedBreadth", "hull.breadth_m", None, None),
        ("Summer Draft (m)", "hull.draught_m", 1, None),
        ("Осадка по ЛГВЛ, м", "hull.draught_m", 1, None),
        ("Водоизмещение порожнем, т", "hull.lightweight_t", 1, None),
        ("Capacity (m3)", "hull.cargo_volume_m3", 1, None),
        ("Мощность ГД, л.с.", f"{ENGINE}.mcr_kw", 0.7355, None),
        ("MCR [BHP]", f"{ENGINE}.mcr_kw", 0.7457, None),
        ("EPL (kW)", f"{ENGINE}.limited_mcr_kw", 1, None),
        ("M/E SFOC (g/kWh)", f"{ENGINE}.sfc_g_kwh", 1, None),
        ("A/E SFOC (g/kWh)", "machinery.auxiliary.sfc_g_kwh", 1, None),
        ("aux_engine_fuel_type", "machinery.auxiliary.fuel", None, None),
        ("Design Speed (V_ref)", "energy.reference_speed_knots", None, None),
        ("Distance 2025 (nm)", f"{REPORT}.distance_nm", 1, 2025),
        ("HFO 2025", f"{REPORT}.fuel_t.hfo", None, 2025),
        ("2024 MGO consumed (mt)", f"{REPORT}.fuel_t.diesel", 1, 2024),
        ("Heavy fuel oil (HFO)", f"{REPORT}.fuel_t.hfo", None, None),
        ("DieselGasOil [3.206]", f"{REPORT}.fuel_t.diesel", None, None),
    ],
)
def test_a_trade_heading_gives_its_field_unit_and_year(text, path, factor, year):
    heading = read_heading(text)
    assert (heading.path, heading.unit and heading.unit.factor, heading.year) == (path, factor, year)
    assert heading.doubt is None


@pytest.mark.parametrize(
    "text",
    ["Class", "Size class", "M/E Type", "MOONPOOL BREADTH (ft.)", "Net tonnage", "Suez gross tonnage", "Air draft", "B",
     "Transit draft", "NCR (kW)", "Auxiliary Engine Power", "Total fuel consumption [m tonnes]", "HFO (t/day)",
     "Verifier Name", "Official No.", "SFOC at MCR", "DWT (stones)", "Winter deadweight", "Main engine", "", "(m)",
     "LBP (m), m"],
)  # fmt: skip
def test_a_heading_that_only_resembles_a_field_is_not_known(text):
    assert read_heading(text) is None


@pytest.mark.parametrize(
    "text",
    ["Length (m)", "Design draught", "Draft", "DWT at scantling draught", "Main propulsion power", "Service speed",
     "VLSFO 2025 (mt)", "Calculated MCRlim", "DWT (m)", "TOTAL VESSEL POWER (H.P.)"],
)  # fmt: skip
def test_an_ambiguous_heading_gives_a_doubt_with_its_candidates(text):
    heading = read_heading(text)
    assert heading.doubt("en") != heading.doubt("ru")
    assert heading.path in heading.candidates


def test_every_listed_label_reads_as_its_own_field():
    for entry in vocabulary("labels")["fields"]:
        assert shape_at(entry["path"])
        for label in (*entry.get("labels", ()), *entry.get("vague", ())):
            if label not in entry.get("with_unit", ()):
                heading = read_heading(label)
                assert (heading.path, bool(heading.doubt)) == (entry["path"], "doubt" in entry), label
