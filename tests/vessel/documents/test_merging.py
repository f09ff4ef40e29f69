from shiprules.api.documents.importing import import_uploads
from support.documents import figures


def merged(*texts):
    return import_uploads([(f"{number}.txt", text.encode()) for number, text in enumerate(texts, 1)])


def test_documents_of_one_ship_merge_and_a_disagreement_is_a_doubt():
    (draft,) = merged("Ship name: M/V Ash\nDWT: 5000 t\nDepth: 9 m", "Ship name: ASH\nDWT: 5200 t\nBeam: 16 m")
    assert figures(draft) == {"name": "M/V Ash", "hull.depth_m": 9, "hull.breadth_m": 16}
    assert draft["sources"]["hull.breadth_m"]["file"] == "2.txt"
    (doubt,) = draft["doubts"]
    assert [(each["value"], each["file"]) for each in doubt["candidates"]] == [(5000, "1.txt"), (5200, "2.txt")]


def test_one_imo_number_joins_a_russian_and_an_english_document():
    (draft,) = merged("Ship name: Neva\nIMO: 9074729", "Название судна: Нева\nНомер ИМО: 9074729\nДедвейт: 5000 т")
    assert figures(draft) == {"name": "Neva", "imo_number": "9074729", "hull.deadweight_t": 5000}


def test_different_names_or_imo_numbers_are_never_merged():
    assert len(merged("Ship name: ASH\nDWT: 5000 t", "Ship name: ELM\nBeam: 16 m")) == 2
    assert len(merged("Ship name: ASH\nIMO: 9074729", "Ship name: ASH\nIMO: 9176187")) == 2
    assert len(merged("Ship name: ASH\nIMO: 9074729", "IMO: 12345678\nBeam: 16 m")) == 2


def test_a_document_with_no_name_joins_the_only_ship_with_a_doubt():
    (draft,) = merged("Beam: 16 m", "Ship name: ASH")
    assert figures(draft) == {"name": "ASH", "hull.breadth_m": 16}
    assert "1.txt names no ship" in draft["doubts"][0]["reason"]
    assert len(merged("Beam: 16 m", "Ship name: ASH", "Ship name: ELM")) == 3


def test_a_document_with_no_name_and_other_particulars_stays_apart():
    assert len(merged("Ship name: ASH\nDWT: 5000 t\nGT: 3000", "DWT: 46000 t\nGT: 26000\nBeam: 32 m")) == 2


def test_reports_of_two_years_become_two_annual_reports():
    report = "Ship name: ASH\nReporting year: {}\nHFO consumption: {} t"
    (draft,) = merged(report.format(2025, 900), report.format(2024, 800))
    assert draft["vessel"]["energy"]["annual_reports"] == [
        {"name": "2024", "year": 2024, "fuel_t": {"hfo": 800}},
        {"name": "2025", "year": 2025, "fuel_t": {"hfo": 900}},
    ]


def test_namesakes_in_a_table_stay_apart():
    assert len(merged("Ship name;DWT;GT\nASH;5000;\nASH;;300\n")) == 2


def test_weights_that_do_not_add_up_are_drafted_as_stated_with_a_note():
    (draft,) = merged("Ship name: ASH\nDWT: 5000 t\nLightship: 2100 t\nDisplacement: 7000 t")
    assert draft["vessel"]["hull"]["displacement_t"] == 7000
    assert "100 t" in draft["sources"]["hull.displacement_t"]["note"]
