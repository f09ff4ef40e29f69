import json

import pytest

from shiprules.common.wording import topic
from shiprules.vessel.read.reading import MAX_BYTES, read_vessel
from shiprules.vessel.schema.fields import not_above, not_below
from support.readings import problems_of, refusal_of

MANY_FAULTS = b"""{
  "ship_type": "tanker",
  "ship_type": "tug",
  "hull": {
    "bredth_m": 16,
    "length_bp_m": 137100,
    "draught_m": 9, "depth_m": "6,5",
    "deadweight_t": NaN
  },
  "machinery": {"main_engines": [
    {"mcr_kw": true},
    {"fuel": "hfo", "sfc_g_kwh": 120}
  ]}
}"""


def test_every_problem_is_listed_at_once_with_its_path_and_line():
    problems = problems_of(MANY_FAULTS, name="ship.json")
    assert [(each.line, each.path) for each in problems] == [
        (1, "name"),
        (3, "ship_type"),
        (5, "hull.bredth_m"),
        (6, "hull.length_bp_m"),
        (7, "hull.draught_m"),
        (8, "hull.deadweight_t"),
        (11, "machinery.main_engines[0].mcr_kw"),
        (12, "machinery.main_engines[1].sfc_g_kwh"),
    ]
    assert str(problems[2]) == "ship.json:5: hull.bredth_m: unknown key; did you mean breadth_m?"
    assert problems[3].message == "found 137100, expected a number from 1 to 500 m; check the unit"
    assert problems[3].wording("ru") == "указано 137100, ожидается число от 1 до 500 м; проверьте единицу измерения"


def test_a_nameless_item_does_not_hide_the_contradictions_of_its_list():
    problems = problems_of({"name": "A", "port_calls": [{}, {"name": "b"}, {"name": "b"}]})
    assert [each.path for each in problems] == ["port_calls[0].name", "port_calls[2].name"]


def test_a_key_in_the_wrong_place_is_pointed_to_its_own():
    assert "did you mean hull.deadweight_t?" in refusal_of("deadweight_t", 7000).message


@pytest.mark.parametrize(
    "text",
    [b"name: A\nname: B", b'{"name": "A",\n"Name": "B"}', b'{"name": "A", "custom": {"a": [{"b": 1,\n"b": 2}]}}'],
)
def test_a_duplicate_key_is_refused_at_its_second_line(text):
    (problem,) = problems_of(text)
    assert (problem.line, problem.message[:13]) == (2, "duplicate key")


@pytest.mark.parametrize(
    ("text", "place"), [(b'{"name": "A",\n  "flag" 1}', (2, 10)), (b"name: A\nflag: a: b", (2, 8))]
)
def test_a_syntax_error_gives_line_and_column(text, place):
    (problem,) = problems_of(text)
    assert (problem.line, problem.column) == place


def test_a_later_format_is_refused_as_such_and_for_nothing_else():
    (problem,) = problems_of({"format": 2, "vessel": {"name": "A"}})
    assert "format 2, later than format 1" in problem.message


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (b" \n", "empty"), (b"# nothing", "empty"), (b"[1]", "found a list"), (b"name,flag\nA,B", "shiprules fleet"),
        (b"%PDF-1.7", "this is a PDF"), (b"PK\x03\x04", "workbook"), ("no/such.json", "no such file"),
        ("a\0b", "no such file"), (".", "this is a folder"), ("x" * 5000, "cannot be read"), (None, "found nothing"),
    ],
    ids=lambda value: repr(value)[:20],
)  # fmt: skip
def test_what_is_not_a_vessel_file_is_named_for_what_it_is(source, cause):
    assert cause in problems_of(source)[0].message


@pytest.mark.parametrize(
    "members",
    [
        {"name": "\ud800"}, {"flag": "a\udfff"}, {"\ud800": 1}, {"custom": {"a": "\ud800"}}, {"custom": {"\ud800": 1}},
        {"declared": [{"rule": "a.b", "value": "c", "equals": "\ud800"}]}, {1: 2}, {"custom": {1: 2}},
        {"custom": {"a": float("nan")}}, {"custom": {"a": 10**400}}, {"custom": [1]}, {"name": " "},
        {"declared": [{"rule": " ", "value": "c", "equals": 1}]}, {"port_calls": [None]}, {"port_calls": {"name": "a"}},
    ],
    ids=ascii,
)  # fmt: skip
def test_data_that_no_output_could_hold_is_refused_in_printable_words(members):
    (problem,) = problems_of({"name": "A"} | members)
    assert json.dumps(problem.to_dict(), ensure_ascii=False).encode()
    assert str(problem).isprintable()


def test_a_broken_key_is_spelt_out_in_the_path_of_a_duplicate():
    problems = problems_of(rb'{"name": "A", "custom": {"\ud800": 1, "\ud800": 2}}')
    assert problems[0].path == r"custom.\ud800"


def test_a_mapping_that_holds_itself_is_refused():
    loop = {}
    loop.update(a=loop, b=loop)
    assert "nested more than 32" in problems_of({"name": "A", "custom": loop})[0].message


def test_shared_objects_cannot_multiply_without_bound():
    shared = [1]
    for _ in range(28):
        shared = [shared, shared]
    assert "more than 200000 values" in refusal_of("custom", {"a": shared}).message


def test_a_file_of_five_megabytes_is_read_and_one_byte_more_is_not(tmp_path):
    file = tmp_path / "ship.json"
    file.write_bytes(b'{"name": "A"}'.ljust(MAX_BYTES))
    assert read_vessel(file).data == {"name": "A"}
    file.write_bytes(b'{"name": "A"}'.ljust(MAX_BYTES + 1))
    assert "larger than 5 MB" in problems_of(file)[0].message


@pytest.mark.parametrize("suffix", ["json", "yaml"])
def test_nesting_ends_at_32_and_lists_at_5000(suffix):
    def nested(depth):
        return b'{"name": "A", "custom": {"a": ' + b"[" * (depth - 2) + b"1" + b"]" * (depth - 2) + b"}}"

    def listing(count):
        return json.dumps({"name": "A", "energy": {"cranes": [{"count": 1}] * count}}).encode()

    name = f"ship.{suffix}"
    assert "custom" in read_vessel(nested(32), name=name).data
    assert "nested more than 32" in problems_of(nested(33), name=name)[0].message
    assert "nest" in problems_of(nested(100_000), name=name)[0].message
    assert len(read_vessel(listing(5000), name=name).data["energy"]["cranes"]) == 5000
    assert "5000" in problems_of(listing(5001), name=name)[0].message


def test_an_alias_bomb_is_refused():
    levels = [f"  a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]" for level in range(1, 12)]
    text = "\n".join(["name: A", "custom:", "  a0: &a0 [1]", *levels])
    assert "aliases expand" in problems_of(text.encode())[0].message


def test_the_list_of_problems_ends_at_a_thousand_and_says_so():
    problems = problems_of({"name": "A", "energy": {"cranes": [{"count": 0}] * 2000}})
    assert (len(problems), problems[-1].message[:19]) == (1001, "only the first 1000")


def test_a_negative_limit_is_met_by_an_equal_value():
    assert not not_above("a", -2.0, "b", -2.0)
    assert not not_below("a", -2.0, "b", -2.0)
    assert not_above("a", -1.9, "b", -2.0)


@pytest.mark.parametrize("name", ["reading", "fleet", "starter"])
def test_all_the_wording_is_in_both_languages(name):
    assert [key for key, text in topic(name).items() if not (text.en and (text.ru or text.translate("ru")))] == []
