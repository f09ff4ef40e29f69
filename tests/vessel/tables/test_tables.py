import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiprules import InputError
from shiprules.vessel.read.reading import MAX_BYTES
from support import EXAMPLES
from support.fleets import read_fleet
from support.readings import damaged

WEIGHTS = "name;hull.deadweight_t;hull.breadth_m\n"


@pytest.fixture
def table(tmp_path):
    def read(text, encoding="utf-8", name="fleet.csv"):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return read_fleet(tmp_path / name)

    return read


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_table_with_a_title_and_blank_rows_is_read_in_any_dialect(table, delimiter, line_end, encoding):
    lines = ["Флот, 2026; итог", "", " Name |Ship type|HULL.Breadth_m", 'Волга|танкер|"16,5"', "||", "Дон||12"]
    assert table(line_end.join(lines).replace("|", delimiter), encoding) == {
        4: {"name": "Волга", "ship_type": "tanker", "hull": {"breadth_m": 16.5}},
        6: {"name": "Дон", "hull": {"breadth_m": 12}},
    }


@pytest.mark.parametrize(
    ("cell", "elsewhere", "read"),
    [
        ("7,154", "16,5", 7.154), ("7.154", "16.5", 7.154), ("7,154", "1,234.5", 7154), ("7.154", "1.234,5", 7154),
        ("7,154", "16", None), ("7.154", "16", None), ("7,154", "16.5", None), ("7.154", "16,5", None),
    ],
)  # fmt: skip
def test_the_whole_table_decides_what_a_mark_before_three_digits_means(table, cell, elsewhere, read):
    first = table(f"name;hull.deadweight_t\nA;{cell}\nB;{elsewhere}")[2]
    assert "ambiguous" in first[0].message if read is None else first["hull"]["deadweight_t"] == read


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("B;heavy;16", 2, "expected a number"),
        ("B;#DIV/0!;16", 2, "spreadsheet error"),
        ("#ССЫЛКА!;900;16", 1, "spreadsheet error"),
        (";900;16", 1, "required"),
        ("B;900", None, "cells: 2, headings: 3"),
        ("B;9;00;", None, "cells: 4, headings: 3"),
        ('"B;900;16', None, "not closed"),
        pytest.param("B" * 200_000 + ";900;16", None, "longer than", id="long cell"),
        pytest.param("B" * (MAX_BYTES + 9), None, "larger than 5 MB", id="long row"),
    ],
)
def test_a_bad_row_is_placed_and_costs_only_itself(table, row, column, cause):
    rows = table(f'{WEIGHTS}A;800;15\n{row}\nC;700;14\n"D";600;13\n')
    (problem,) = rows.pop(3)
    assert (problem.line, problem.column, cause in problem.message) == (3, column, True)
    assert {number: vessel["name"] for number, vessel in rows.items()} == {2: "A", 4: "C", 5: "D"}


def test_two_stray_quotes_do_not_join_rows_but_a_cell_may_have_lines(table):
    rows = table('name,flag,notes\n"A,x,y\nB",x,y\nC,x,"one\ntwo"')
    assert [isinstance(each, list) for each in rows.values()] == [True, False, False]
    assert rows[4]["notes"] == "one\ntwo"


def test_a_broken_byte_costs_only_its_row(table):
    rows = table("name\nВолга\n".encode() + b"A\xff\n")
    assert (rows[2]["name"], "encoding" in rows[3][0].message) == ("Волга", True)


def test_headings_reach_lists_maps_and_custom_data(table):
    report = "energy.annual_reports[0]"
    headings = f"name,{report}.name,{report}.fuel_t.MGO,energy.shuttle_tanker,custom.age,custom.code,custom.ok,# Owner"
    assert table(f"{headings}\nA,2024,12.5,1,17,007,TRUE,Someone")[2] == {
        "name": "A",
        "energy": {"annual_reports": [{"name": "2024", "fuel_t": {"diesel": 12.5}}], "shuttle_tanker": True},
        "custom": {"age": 17, "code": "007", "ok": True},
    }


def test_no_tugs_can_be_told_from_tugs_not_yet_known(table):
    call = "port_calls[0]"
    rows = table(f"name,{call}.name,{call}.tugs[0].bollard_pull_tf,{call}.tugs\nA,a,,[]\nB,b,,\nC,c,50,[]")
    assert [rows[number]["port_calls"][0].get("tugs") for number in (2, 3)] == [[], None]
    assert "also given as []" in rows[4][0].message


def test_a_gap_in_a_list_is_refused_and_not_closed(table):
    (problem,) = table("name,machinery.main_engines[0].mcr_kw,machinery.main_engines[1].mcr_kw\nA,,900")[2]
    assert (problem.path, problem.column) == ("machinery.main_engines[0]", 2)


def test_a_value_under_no_heading_is_not_dropped(table):
    assert table("name,,flag\nA,7000,x\nB,,x")[2][0].column == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,hull.deadweigt_t\nA,1", "did you mean deadweight_t?"),
        ("name,Deadwieght\nA,B", "start it with #"),
        ("name,machinery.main_engines.mcr_kw\nA,1", "such as machinery.main_engines[0]."),
        ("name,flag,Flag\nA,x,y", "column 2 fills the same field"),
        ("name,custom.a,custom.a.b\nA,1,2", "column 2 fills the same field"),
        ("name,port_calls[5000].name\nA,a", "expected a path"),
        ("name,hull.depth_m,hull.breadth_m\nA,9,20\nname,hull.breadth_m,hull.depth_m\nB,20,9", "a second header"),
        ("name,flag\nA,x\nname,flag,notes\nB,x,y", "a second header"),
        ("flag\nx", "needs a name"),
        ("a,b\n1,2", "no header"),
        ("name,flag\n", "no vessels"),
        ("", "no vessels"),
    ],
)
def test_a_table_whose_header_is_unusable_is_refused_whole(table, text, cause):
    with pytest.raises(InputError) as refused:
        table(text)
    assert cause in str(refused.value)


def test_json_lines_are_numbered_as_in_an_editor(table):
    rows = table('{"name": "A"}\n\n{"name": \n{"name": "C", "name": "D"}\n{"name": "E"}', name="fleet.jsonl")
    assert (rows[1], rows[5]) == ({"name": "A"}, {"name": "E"})
    assert [(rows[number][0].line, rows[number][0].message[:9]) for number in (3, 4)] == [
        (3, "not valid"),
        (4, "duplicate"),
    ]


def test_a_folder_is_read_in_the_order_of_its_names(tmp_path):
    for name, text in {"b.yaml": "name: B", "a.json": json.dumps({"name": "A"}), "c.txt": "", ".d.json": ""}.items():
        (tmp_path / name).write_text(text)
    assert read_fleet(tmp_path) == {1: {"name": "A"}, 2: {"name": "B"}}


@given(content=st.binary() | damaged((EXAMPLES / "fleet.csv").read_bytes()))
def test_any_bytes_give_rows_or_are_refused(tmp_path_factory, content):
    file = tmp_path_factory.getbasetemp() / "any.csv"
    file.write_bytes(content)
    try:
        assert all(read_fleet(file).values())
    except InputError as error:
        assert error.problems
