"""The operators, functions and forms, from one table of expression and result."""

import json

import pytest

from support.packs import explained_rule

VESSEL = {
    "ship_type": "tanker",
    "dates": {"contract": "2015-03-01"},
    "hull": {"breadth_m": 20},
    "machinery": {"main_engines": [{"count": 2, "mcr_kw": 1000}, {"mcr_kw": 500, "fuel": "hfo"}]},
    "custom": {"word": "no", "zero": 0},
}
RULE = """
tables:
  bands:
    keys: [size, kind]
    columns: [n]
    rows:
      - [x < 10, any, 1]
      - [10 <= x <= 20, [a, b], 2]
      - [x > 20, a, 3]
steps:
  base: {formula: 3}
  twice: {formula: 2 * base}
  square: {of: [side], formula: side * side}
  answer: {formula: %s}
verdicts:
  - {needs: answer, verdict: info}
"""
DEPTH, DRAUGHT = "hull.depth_m", "hull.draught_m"


def answer_to(folder, expression):
    """Through the explaining route, so that every form is also walked for its working."""
    (finding,) = explained_rule(folder, RULE % json.dumps(expression), VESSEL).result.findings
    return finding


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("-2 ** 2", -4),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("1.00000001 <= 1", False),
        ("1 < 2 < 2", False),
        ("0.1 + 0.2 in [0.3]", True),
        ('ship_type not in ["tug", "other"]', True),
        ('dates.contract >= date("2015-03-01")', True),
        ("year(as_of)", 2026),
        ("null == null and 1 != null", True),
        ("false and hull.depth_m > 1", False),
        ("hull.depth_m > 1 and false", False),
        ("hull.depth_m > 1 or true", True),
        ("any([hull.depth_m > 1, true])", True),
        ("all(e.mcr_kw > 600 and e.sfc_g_kwh > 1 for e in machinery.main_engines)", False),
        ("1 if true else 1 / 0", 1),
        ("sum(e.count * e.mcr_kw for e in machinery.main_engines)", 2500),
        ("[a * b for a in [1, 2] for b in [10, 20] if a + b != 21]", [10, 20, 40]),
        ("[b - a for a, b in pairs([1, 4, 9])]", [3, 5]),
        ("[i for i, x in numbered([5, 6])] + [1, 2, 3][1:]", [0, 1, 2, 3]),
        ("first(x for x in [1, 2, 0] if 4 / x < 3)", 2),
        ("first(x for x in [1] if x > 1)", None),
        ("where_least(e.mcr_kw for e in machinery.main_engines).fuel", "hfo"),
        ("where_greatest(abs(x) for x in [1, -3, 3])", -3),
        ("[given(hull.breadth_m), given(hull.depth_m), given(energy), given(machinery.power_plant)]", [1, 0, 0, 0]),
        ("assume(hull.depth_m, 7) + assume(hull.breadth_m, 7)", 27),
        ("[known(hull.depth_m + 1), worked(twice), twice > 0 and worked(twice)]", [False, False, True]),
        ("[rework(twice, base=5), twice]", [10, 6]),
        ("solve(twice >= 9, base, 0, 10)", 4.5),
        ("solve(square(x) >= 2, x, 0, 10)", 2**0.5),
        ("solve(x > 20, x, 0, 10)", None),
        ("solve(x >= 4.3, x, 0, 8, scan=1, until_same=floor(x))", 4.5),
        ("solve(twice >= 8.6, base, 0, 8, scan=1, until_same=floor(base))", 4.5),
        ("record(twice, other=1)", {"twice": 6, "other": 1}),
        ('[bands[10, "b"].n, bands[20.0000000001, "a"].n, bands[20.001, "a"].n]', [2, 2, 3]),
        ("bands[5, flag].n", 1),
        ('(30, "b") in bands', False),
        ("sum(row.n for row in bands)", 6),
        ("interpolate(2, [1, 3, 4], [10, 30, 0])", 20),
        ("[sin(30), atan2(1, 1), clamp(5, 0, 1), ceil(0.1 * 30), round(2.345, 1)]", [0.5, 45, 1, 3, 2.3]),
        ("grid(0.25, 0.5, 0.1) + spaced(0, 1, 3)", [0.3, 0.4, 0.5, 0, 0.5, 1]),
        ('join(repeat("A", 2) + present([null, 1.5]), " + ")', "A + A + 1.5"),
        ('fold("Luleå, Гёте-борг")', "luleaгетеборг"),
        ('nearest("kobi", ["kobe", "malta"])', "kobe"),
    ],
)
def test_an_expression_gives_its_value(tmp_path, expression, expected):
    finding = answer_to(tmp_path, expression)
    assert finding.verdict == "info", finding.message
    assert finding.values["answer"] == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("expression", "paths"),
    [
        ("0 * hull.depth_m", [DEPTH]),
        ("max(hull.depth_m, 1) ** sqrt(hull.draught_m)", [DEPTH, DRAUGHT]),
        ("hull.depth_m > 1 and not hull.draught_m == 1", [DEPTH, DRAUGHT]),
        ("hull.depth_m > 1 or false", [DEPTH]),
        ("1 if hull.depth_m > 1 else 1", [DEPTH]),
        ("[e.sfc_g_kwh for e in machinery.main_engines]", [f"machinery.main_engines[{i}].sfc_g_kwh" for i in (0, 1)]),
        ('len([e for e in machinery.main_engines if e.fuel == "hfo"])', ["machinery.main_engines[0].fuel"]),
        ("machinery.auxiliary.gas_mode.fuel", ["machinery.auxiliary.gas_mode.fuel"]),
        ("len(energy.route_legs)", ["energy.route_legs"]),
        ("bands[15, flag].n", ["flag"]),
        ("solve(x > hull.depth_m, x, 0, hull.draught_m)", [DRAUGHT, DEPTH]),
        ("missing(hull.breadth_m)", ["hull.breadth_m"]),
        ("missing([e.gas_mode for e in machinery.main_engines[1:]])", ["machinery.main_engines[1].gas_mode"]),
        ("custom.span.height", ["custom.span"]),
    ],
)
def test_an_unknown_names_every_absent_path(tmp_path, expression, paths):
    finding = answer_to(tmp_path, expression)
    assert (finding.verdict, finding.missing) == ("incomplete", paths)


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("1 / custom.zero", "division by zero"),
        ("sqrt(-1)", "a root"),
        ("(-8) ** 0.5", "a root"),
        ("9 ** 9 ** 9", "too large"),
        ("1e200 * 1e200", "too large"),
        ("1e200 * 1e200 > 1", "too large"),
        ('bands[30, "b"].n', "no row for 30, b"),
        ("interpolate(5, [1, 3], [1, 3])", "outside the curve"),
        ("1 if 1 else 2", "neither true nor false"),
        ("custom.word == false", "cannot be compared"),
        ("custom.word < 1", "cannot be compared"),
        ('"a" * 1000000000', "does not fit"),
        ("custom.word.upper", "does not fit"),
        ("repeat(1, 1e12)", "too long"),
        ("[repeat(1, 100000) for x in repeat(1, 100000)]", "too long"),
    ],
)
def test_an_error_asks_for_review_and_names_the_step(tmp_path, expression, cause):
    finding = answer_to(tmp_path, expression)
    assert finding.verdict == "review"
    assert "step answer" in finding.message
    assert cause in finding.message


@pytest.mark.parametrize("expression", ["square(custom.word) > 0 or true", "known(square(custom.word))"])
def test_no_condition_outweighs_an_error(tmp_path, expression):
    finding = answer_to(tmp_path, expression)
    assert finding.verdict == "review"
    assert "step square" in finding.message
