"""No rule runs without bound, and rounding error decides no verdict."""

import json

import pytest

import shiprules
from shiprules.engine.analysis import explain
from shiprules.engine.run import evaluate
from support import AS_OF
from support.packs import explained_rule, finding_of, findings_of, write_pack

RULE = """
tables:
  bands: {keys: [value], columns: [n], rows: [[x < 0, -1], [x >= 0, 1]]}
  exact: {keys: [value], columns: [n], rows: [[0.3, 1]]}
steps:
  answer: {formula: %s}
verdicts: [{when: answer, verdict: pass}, {verdict: fail}]
"""


@pytest.mark.parametrize(
    "condition",
    [
        "not 0.1 + 0.2 - 0.3 > 0",
        "0.3 - 0.2 - 0.1 >= 0",
        "0 == 0.3 - (0.1 + 0.2)",
        "1e9 + 0.1 - 1e9 - 0.1 == 0",
        "2 * (0.1 * 3 - 0.3) <= 0",
        "sum([0.1, 0.2, -0.3]) == 0",
        "sum(x * 0.1 for x in [1, 2, -3]) == 0",
        "sqrt(0.3 - 0.2 - 0.1) == 0",
        "bands[0.3 - 0.2 - 0.1].n == 1",
        "exact[0.1 + 0.2].n == 1",
        "[0.1 + 0.2] == [0.3]",
        "len(distinct([0.1 + 0.2, 0.3])) == 1",
        "sin(180) == 0 and cos(90) == 0",
        "ln(0.1 * 3 / 0.3) == 0 and acos(0.1 * 3 / 0.3) == 0",
        "interpolate(0.1, [0, 0.3], [-0.1, 0.2]) == 0",
        "curves.area([0, 0.1, 0.3], [-0.1, 0, 0.2], 0, 0.2) == 0",
        "round(1.015, 2) == 1.02 and round(2.5) == 2",
        "1e-30 > 0 and 1 + 1e-8 - 1 > 0 and 3e-20 - 2e-20 > 0 and sin(1e-12) > 0",
    ],
)
def test_exact_arithmetic_decides(tmp_path, condition):
    assert finding_of(tmp_path, RULE % json.dumps(condition)).verdict == "pass"


def test_a_sum_that_cancels_is_on_its_limit(tmp_path):
    finding = finding_of(tmp_path, "require: 0.1 + 0.2 - 0.3 > 0")
    assert (finding.verdict, finding.actual) == ("fail", 0)


def test_a_pass_on_the_limit_has_no_negative_margin(tmp_path):
    finding = finding_of(tmp_path, "require: 0.1 + 0.2 <= 0.3")
    assert (finding.verdict, finding.margin_pct) == ("pass", 0)


@pytest.fixture
def small_budgets(monkeypatch):
    """The real budgets take seconds to spend."""
    for module in (evaluate, explain):
        monkeypatch.setattr(module, "BUDGET", 100_000)
        monkeypatch.setattr(module, "PACKS_BUDGET", 300_000)


COSTLY = """
tables:
  long: {keys: [value], columns: [n], rows: %s}
steps:
  items: {formula: "grid(1, 1000, 1)", hidden: true}
  words: {formula: 'repeat("word", 1000)', hidden: true}
  letters: {formula: 'join(words, " a ")', hidden: true}
  answer: {formula: %s}
require: answer >= 0
"""


def costly(tmp_path, work):
    rows = [[f"{number} <= x < {number + 1}", 1] for number in range(300)]
    return finding_of(tmp_path, COSTLY % (json.dumps(rows), json.dumps(f"len([1 for x in items if known({work})])")))


@pytest.mark.usefixtures("small_budgets")
def test_a_short_calculation_fits_the_budget(tmp_path):
    assert costly(tmp_path, "x ** 300 ** 0.5 + len(items) + items[5]").verdict == "pass"


@pytest.mark.usefixtures("small_budgets")
@pytest.mark.parametrize(
    "work",
    [
        "x + 0.5 in items",
        '"other" in words',
        "[items] == [items]",
        "items + items",
        "items[1:] == null and items[2:] == null",
        "letters + letters",
        "fold(letters)",
        'nearest("a word that is misspelt", ["another word, as long as that", "and one more of that length"])',
        "distinct(words)",
        "sorted([items, items])",
        "max([items, items])",
        "repeat(1, 1000)",
        "grid(1, 1000, 1)",
        "missing(words)",
        "(x + 0.5) in long",
        "solve(y > x, y, 0, 1, scan=100)",
        "curves.area([0, 1], [0, 1], 0, 1)",
        "matching.assign([[true]])",
        " + ".join(["max(" + ",".join(["x*x"] * 50) + ")"] * 12),
    ],
    ids=lambda work: work[:30],
)
def test_every_operation_is_charged_for_its_size(tmp_path, work):
    finding = costly(tmp_path, work)
    assert finding.verdict == "review"
    assert "calculation is too long" in finding.message


def test_a_list_that_holds_one_part_many_times_is_charged_in_full(tmp_path, small_budgets):
    vast = "repeat(repeat(repeat(1, 1000), 1000), 1000)"
    assert "too long" in finding_of(tmp_path, RULE % json.dumps(f"{vast} == {vast}")).message


MANY_SUBJECTS = """
for_each: {item: "grid(1, 1000, 1)"}
require: sum(grid(1, 5000, 1)) > item
"""


@pytest.mark.usefixtures("small_budgets")
def test_the_findings_of_a_pack_share_a_budget_and_the_last_says_so(tmp_path):
    *checked, last = findings_of(tmp_path, MANY_SUBJECTS)
    assert 5 < len(checked) < 30
    assert last.verdict == "review"
    assert "the rest of this rule was not checked" in last.message
    assert explained_rule(tmp_path, MANY_SUBJECTS).result.findings == [*checked, last]


@pytest.mark.usefixtures("small_budgets")
def test_a_pack_does_not_spend_the_budget_of_built_in_rules(tmp_path):
    plan = shiprules.engine.run.plan.make_plan(None, AS_OF, rules=[write_pack(tmp_path, MANY_SUBJECTS)])
    run = evaluate.Evaluation({}, plan)
    run.record_work("own.rule", 300_000)
    assert (run.allowance("own.rule"), run.allowance("energy.eedi")) == (0, 100_000)
