"""Loading conditions in invented stability booklets."""

import pytest

from shiprules.api.documents.importing import import_uploads

DOWN = "Heel (deg)\tKN (m)\tGZ (m)\n0\t0\t0,000\n10\t1,1\t0,210\n20\t2,2\t0,400\n"
ACROSS = "Heel, deg    0    10    20\nKN, m    0    1.1    2.2\nGZ, m    0.000    0.210    0.400\n"
CURVE = {"heel_deg": [0, 10, 20], "gz_m": [0, 0.21, 0.4]}


def drafted(text):
    (draft,) = import_uploads([("booklet.txt", text.encode())])
    doubts = {doubt["path"].rpartition(".")[2] for doubt in draft["doubts"] if doubt["path"].startswith("stability")}
    return draft["vessel"].get("stability", {}).get("loading_conditions"), doubts


@pytest.mark.parametrize("table", [DOWN, ACROSS])
def test_a_bare_table_is_a_condition_named_after_its_file(table):
    assert drafted(table) == ([{"name": "booklet", **CURVE}], set())


def test_each_condition_takes_the_figures_below_its_name_and_not_those_of_the_ship():
    text = (
        "Ship name: ASH\nMain particulars\nDisplacement: 9000 t\n"
        f"Loading condition: Departure\nDisplacement: 8,400 t\nGM solid: 1.4 m\nGM (fluid): 1.20 m\n{ACROSS}"
        f"Condition 2 - Arrival\nDisplacement: 7900 t\nKG: 6.1 m\nFlooding angle: 41.5 deg\n{ACROSS}"
    )
    departure = {"name": "Departure", "displacement_t": 8400, "gm_m": 1.2, **CURVE}
    arrival = {"name": "2. Arrival", "displacement_t": 7900, "downflooding_deg": 41.5, **CURVE}
    assert drafted(text) == ([departure, arrival], {"kg_m"})


def test_levers_in_feet_are_converted():
    (condition,), _ = drafted("Heel\tGZ\ndeg\tft\n0\t0\n10\t1\n20\t2\n")
    assert condition["gz_m"] == [0, 0.3048, 0.6096]


def test_a_curve_printed_to_180_degrees_is_taken_to_90():
    (condition,), _ = drafted("Heel\tGZ\n0\t0\n45\t0.5\n90\t0.1\n135\t-0.4\n180\t0\n")
    assert (condition["heel_deg"], condition["gz_m"]) == ([0, 45, 90], [0, 0.5, 0.1])


def test_a_table_for_both_sides_gives_the_side_of_the_list():
    (condition,), _ = drafted("Heel\tGZ\n-20\t-0.38\n-10\t-0.19\n0\t0.02\n10\t0.23\n20\t0.42\n")
    assert (condition["heel_deg"], condition["gz_m"]) == ([0, 10, 20], [-0.02, 0.19, 0.38])


@pytest.mark.parametrize(
    "text",
    [
        ACROSS + ACROSS.replace("0.400", "0.500"),
        "Heel\tGZ\tGZ\n0\t0\t0\n10\t0.2\t0.3\n20\t0.4\t0.5\n",
        "Heel (rad)\tGZ (m)\n0\t0\n0.2\t0.2\n0.4\t0.4\n",
        "Heel\tGZ\n0\t0.05\n10\t0.2\n20\t0.4\n",
        "Heel\tGZ\n0\t0\n10\t210\n20\t400\n",
    ],
    ids=["two tables", "two columns", "radians", "a list to the other side", "millimetres"],
)
def test_a_table_that_is_not_certain_is_left_out_whole(text):
    assert drafted(text) == ([{"name": "booklet"}], {"heel_deg", "gz_m"})


def test_a_document_with_no_gz_table_gives_no_condition():
    assert drafted("Ship name: ASH\nLoading condition: Departure\nDisplacement: 8400 t") == (None, set())
