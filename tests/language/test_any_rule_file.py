"""Whatever a rule file holds, it gives findings or a RuleError."""

import json
import re
import tempfile
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

import shiprules
from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import make_plan
from shiprules.language.checks.calls import BUILTIN_USAGE
from shiprules.language.values.functions import FUNCTIONS
from shiprules.output.terminal.explanation import explanation_text
from shiprules.output.terminal.result import result_text
from shiprules.vessel.read.reading import read_vessel
from support import ROOT
from support.packs import write_pack

VESSEL = {
    "name": "A",
    "hull": {"breadth_m": 20},
    "machinery": {"main_engines": [{"mcr_kw": 900}]},
    "custom": {"a": "b"},
}
ATOMS = [
    "0", "2", "1e200", '"b"', "true", "null", "[]", "[1, 2]", "as_of", "source", "met", "verdict", "hull", "custom.a",
    "hull.breadth_m", "hull.depth_m", "machinery.main_engines", "base", "twice", "rows", "x",
]  # fmt: skip
SHAPES = [
    "({} + {})", "({} / {})", "({} ** {})", "({} <= {})", "({} == {})", "({} in {})", "({} and {})", "(not {})",
    "({} if {} else {})", "({})[{}]", "({})[{}:]", "({}).v", "[{} for x in {} if {}]", "[{} for x, y in {}]",
    "rows[{}].v", "twice({})", "rework({}, base={})", "solve({}, x, {}, {})", "record(v={})",
    *(f"{name}({', '.join(['{}'] * count)})" for name in (*FUNCTIONS, *BUILTIN_USAGE) for count in (1, 2, 3)),
]  # fmt: skip
expressions = st.recursive(
    st.sampled_from(ATOMS),
    lambda inner: st.builds(str.format, st.sampled_from(SHAPES[:19]) | st.sampled_from(SHAPES), inner, inner, inner),
    max_leaves=9,
)
RULE = """
tables:
  rows: {keys: [k], columns: [v], rows: [[x < 5, 1], [b, 2]]}
steps:
  base: {formula: 1}
  twice: {of: [n], formula: 2 * n}
  answer: {formula: %s}
verdicts: [{show: answer}]
require: hull.breadth_m <= answer
levers: [{vary: hull.breadth_m}, {vary: answer}]
notes: [{text: "{answer}"}]
charts: [{title: T, x: {low: answer}, y: {}, series: [{kind: line, x: answer, y: answer, tone: answer}]}]
"""
SAMPLE = (
    (ROOT / "checker/shiprules/engine/authoring/new_rule/rule.yaml")
    .read_text(encoding="utf-8")
    .replace("group.rule", "own.rule")
)
TOKENS = re.findall(r"\w+|\s+|.", SAMPLE)


def survives(write):
    with tempfile.TemporaryDirectory() as folder:
        write(Path(folder))
        try:
            plan = make_plan(rules=[folder])
        except shiprules.RuleError as error:
            assert all(problem.file and problem.message for problem in error.problems)
            return
        explained = explain(read_vessel(VESSEL), plan)
    assert json.loads(explained.result.to_json())["verdict"] == explained.result.verdict
    assert result_text(explained)
    assert all(explanation_text(each, "ru") for each in explained.explanations)


@settings(max_examples=150)
@given(expressions)
def test_any_expression(expression):
    survives(lambda folder: write_pack(folder, RULE % json.dumps(expression)))


@settings(max_examples=150)
@given(
    st.dictionaries(st.integers(0, len(TOKENS) - 1), st.sampled_from([*TOKENS, "", "[]", "{}", "null", "1e999", "*a"]))
)
def test_any_damage_to_a_rule_file(edits):
    text = "".join(dict(list(edits.items())[:2]).get(index, token) for index, token in enumerate(TOKENS))
    survives(lambda folder: write_pack(folder, "", own__rule__1=text))
