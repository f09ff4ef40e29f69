import json

import pytest

from shiprules.engine.authoring.mutation.mutants import changes_of
from support.cli import run
from support.packs import HEAD, write_pack

BANDS = """
tables:
  sizes:
    keys: [size]
    columns: [limit, pair]
    rows:
      - [10 <= x < 20, 5, [1, 2]]
      - [x >= 20, 7, [3, 4]]
steps:
  limit: {formula: "sizes[custom.size].limit + sizes[custom.size].pair[custom.end]"}
require: custom.load <= limit
verdicts:
  - {when: custom.size not in sizes, verdict: not_applicable, message: Too small.}
"""


def examples(*cases):
    """Each case is the vessel's `custom` and the finding expected."""
    listed = [{"name": "A case", "vessel": {"custom": custom}, "expect": expect} for custom, expect in cases]
    return json.dumps({"as_of": "2026-06-01", "examples": listed})


def mutate(folder, body, *cases, names=(), **other_files):
    pack = write_pack(folder, body, own__rule__examples=examples(*cases), **other_files)
    return run("rules", "test", pack, *names, "--mutate")


def sized(size, end, limit):
    return {"size": size, "end": end, "load": 0}, {"verdict": "pass", "limit": limit}


PINNING_BANDS = [
    ({"size": 9.9}, {"verdict": "not_applicable"}),
    sized(10, 0, 6),
    sized(19.9, 1, 7),
    sized(20, 0, 10),
    sized(30, 1, 11),
]


@pytest.mark.parametrize(
    ("written", "changes"),
    [
        ("0", (-1, 1)),
        ("0.0", (-0.1, 0.1)),
        ("-3", (-4, -2)),
        ("0.19", (0.18, 0.2)),
        ("1.10", (1.09, 1.11)),
        ("961.79", (952.18, 971.4)),
        ("20000", (19800, 20200)),
        ("2.06e5", (204000, 208000)),
        ("2023", (2022, 2024)),
    ],
)
def test_a_number_moves_by_its_last_digit_or_by_one_percent(written, changes):
    assert changes_of(written) == changes


def test_a_table_whose_every_number_is_pinned_passes(tmp_path):
    done = mutate(tmp_path, BANDS, *PINNING_BANDS)
    assert "numbers changed: 9, not noticed: 0 (0 of 9 in table cells, 0 of 0 in formulas)" in done.stdout
    assert done.exit_code == 0


@pytest.mark.parametrize(
    ("left_out", "words"),
    [
        (0, "1.yaml:11: table sizes, row 1 (10 <= x < 20), column size: no example notices 10 changed to 9\n"),
        (2, "1.yaml:11: table sizes, row 1 (10 <= x < 20), column size: no example notices 20 changed to 19\n"),
        (3, "1.yaml:12: table sizes, row 2 (x >= 20), column size: no example notices 20 changed to 21\n"),
        (4, "1.yaml:12: table sizes, row 2 (x >= 20), column pair: no example notices 4 changed to 3 or 5\n"),
    ],
)
def test_an_edge_or_cell_that_no_example_pins_is_named(tmp_path, left_out, words):
    done = mutate(tmp_path, BANDS, *PINNING_BANDS[:left_out], *PINNING_BANDS[left_out + 1 :])
    assert words in done.stdout
    assert done.exit_code == 1


def test_a_limit_must_be_pinned_from_both_sides(tmp_path):
    on_it, across = ({"size": 50}, {"verdict": "pass"}), ({"size": 50.1}, {"verdict": "fail"})
    one_side = mutate(tmp_path / "one", "require: custom.size <= 50", on_it)
    assert "1.yaml:6: require, in `custom.size <= «50»`: no example notices 50 changed to 51\n" in one_side.stdout
    assert "(0 of 0 in table cells, 1 of 1 in formulas)" in one_side.stdout
    assert mutate(tmp_path / "both", "require: custom.size <= 50", on_it, across).exit_code == 0


@pytest.mark.parametrize(("tolerance", "status"), [(0.5, 0), (2, 1)])
def test_a_loose_tolerance_does_not_pin_a_coefficient(tmp_path, tolerance, status):
    body = "steps:\n  load: {formula: 1.25 * custom.size}\nrequire: load <= custom.most"
    case = {"size": 100, "most": 999}, {"verdict": "pass", "actual": [125, tolerance]}
    assert mutate(tmp_path, body, case).exit_code == status


def test_a_number_tested_for_equality_is_changed_too(tmp_path):
    body = "verdicts:\n  - {when: custom.count == 2, verdict: fail}\n  - {verdict: pass}"
    assert mutate(tmp_path, body, ({"count": 2}, {"verdict": "fail"})).exit_code == 0


def test_numbers_that_serve_only_messages_and_charts_are_not_tried(tmp_path):
    body = """
    tables:
      kinds: {keys: [kind], columns: [limit, page], rows: [[a, 5, 77]]}
    steps:
      percent: {formula: 100 * custom.size}
    require: custom.size <= kinds["a"].limit
    notes:
      - {when: custom.size > 0, text: "{percent} %, see page {kinds['a'].page}."}
    charts:
      - {title: Size, x: {low: 0}, y: {}, series: [{kind: hline, y: 3}]}
    """
    done = mutate(tmp_path, body, ({"size": 1}, {"verdict": "pass", "limit": 5}))
    assert "numbers changed: 1, not noticed: 0" in done.stdout


def test_an_example_of_another_rule_pins_a_shared_number(tmp_path):
    shared = """
    tables:
      kinds: {keys: [kind], columns: [limit], rows: [[a, 5]]}
    require: custom.size <= 3 * kinds["a"].limit
    """
    done = mutate(
        tmp_path,
        "uses: [own/shared]",
        ({"size": 1}, {"verdict": "pass"}),
        names=["own.rule"],
        own__shared=shared,
        other__rule__1=HEAD.replace("own.rule", "other.rule") + "uses: [own/shared]",
        other__rule__examples=examples(({"size": 1}, {"verdict": "pass", "limit": 15})),
    )
    assert "numbers changed: 2, not noticed: 0" in done.stdout


def test_a_pack_need_not_pin_the_built_in_files_that_it_uses(tmp_path):
    body = "uses: [shared/constants]\nrequire: custom.size <= gravity"
    assert "numbers changed: 0" in mutate(tmp_path, body, ({"size": 1}, {"verdict": "pass"})).stdout


def test_nothing_is_changed_while_an_example_fails(tmp_path):
    done = mutate(tmp_path, "require: custom.size <= 50", ({"size": 1}, {"verdict": "fail"}))
    assert "the examples must hold first" in done.stdout
    assert done.exit_code == 1
