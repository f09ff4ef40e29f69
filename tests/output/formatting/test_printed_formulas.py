"""What is printed is read back as a person would read it, and must give the value that the rule worked."""

import ast
import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from shiprules.common.numbers import is_number
from shiprules.language.trace.terms import Term, symbolic
from shiprules.output.formatting.formula_html import formula_html, symbol_html, value_html
from shiprules.output.formatting.formula_text import formula_text
from support import EXAMPLES
from support.packs import explained_rule
from support.reports import explained_report, parsed, text_of

FUNCTIONS = {"sqrt": math.sqrt, "abs": abs, "min": min, "max": max, "floor": math.floor, "ceil": math.ceil}
FUNCTIONS |= {"ln": math.log, "exp": math.exp, "log10": math.log10, "hypot": math.hypot}
FUNCTIONS |= {name: lambda angle, name=name: getattr(math, name)(math.radians(angle)) for name in ("sin", "cos", "tan")}
SPELLINGS = {"·": "*", "−": "-", "^": "**", "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")", "√": "sqrt", "\u00a0": " "}
BY_POSITION = {"fraction": "({})", "over": "({})/", "under": "({})", "radicand": "({})", "sup": "**({})"}


def as_seen(element):
    inner = (element.text or "") + "".join(as_seen(child) + (child.tail or "") for child in element)
    return BY_POSITION.get("sup" if element.tag == "sup" else element.get("class"), "{}").format(inner)


def read(printed, **names):
    source = printed.translate(str.maketrans(SPELLINGS))
    # A bar opens where an operand is due, and closes after one.
    while match := re.search(r"([\w)]\s*)?\|", source):
        source = source[: match.end() - 1] + (")" if match[1] else "abs(") + source[match.end() :]
    return eval(source, FUNCTIONS | names)


def read_html(term, **names):
    return read(as_seen(parsed(formula_html(term, "en"))), **names)


def read_text(term, **names):
    return read(formula_text(term), **names)


def compound(inner):
    return st.one_of(
        st.builds("({}) {} ({})".format, inner, st.sampled_from(["+", "-", "*", "/", "/", "**"]), inner),
        st.builds("{}({})".format, st.sampled_from(["-", "sqrt", "abs"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
    )


formulas = st.recursive(st.sampled_from(["a", "b", "c", "2", "3", "0.7", "2.5e-05"]), compound, max_leaves=9)
INPUTS = {"a": 1.75, "b": -3.0, "c": 4.5e-05}


def value_of(formula):
    try:
        value = eval(re.sub(r"\b([23])\b(?![.])", r"\1.0", formula), FUNCTIONS | INPUTS)
    except (ArithmeticError, ValueError, TypeError):
        value = None
    assume(isinstance(value, float) and math.isfinite(value))
    return value


@pytest.mark.parametrize("reader", [read_html, read_text])
@settings(max_examples=300)
@given(formulas)
def test_a_formula_in_symbols_reads_back_to_its_value(reader, formula):
    expected = value_of(formula)
    term = symbolic(ast.parse(formula, mode="eval").body, {})
    assert reader(term, **INPUTS) == pytest.approx(expected, rel=1e-7, abs=1e-12)


@given(formulas)
def test_a_formula_with_numbers_reads_back_to_the_value_that_the_rule_worked(tmp_path_factory, formula):
    value_of(formula)
    steps = "".join(f"  {name}: {{formula: custom.{name}}}\n" for name in INPUTS)
    rule = f"steps:\n{steps}  x: {{formula: '{formula}'}}\nverdicts: [{{verdict: info, figure: x}}]"
    (explanation,) = explained_rule(
        tmp_path_factory.mktemp("pack"), rule, {"custom": INPUTS}, working="full"
    ).explanations
    working = explanation.workings[-1]
    assume(is_number(working.value))
    for reader in (read_html, read_text):
        assert reader(working.substituted) == pytest.approx(working.value, rel=1e-7, abs=1e-12)


def is_arithmetic(term):
    if term.kind == "call":
        return term.parts[0].text in FUNCTIONS and all(map(is_arithmetic, term.parts[1:]))
    if term.kind == "operation":
        return term.text in ("+", "-", "*", "/", "**", "neg") and all(map(is_arithmetic, term.parts))
    return is_number(term.value)


def test_the_printed_lines_of_a_published_ship_can_be_redone_on_a_calculator():
    explained = explained_report(
        EXAMPLES / "dcv36.yaml", only=["energy.eedi"], editions={"energy.eedi": "2012"}, working="full"
    )
    lines = [
        each for each in explained.explanations[0].workings if each.substituted and is_arithmetic(each.substituted)
    ]
    assert len([line for line in lines if line.substituted.parts]) > 10
    for line in lines:
        assert read_html(line.substituted) == pytest.approx(line.value, rel=2e-5), line.name


@pytest.mark.parametrize(
    ("formula", "en", "ru"),
    [
        (
            "sum(e.n * e.p for e in engines if e.on)",
            "Σe ∈ engines, if e.on (e.n · e.p)",
            "Σe ∈ engines, если e.on (e.n · e.p)",
        ),
        ("a if b and not c else 2", "a if b and not c, otherwise 2", "a если b и не c, иначе 2"),
        ("kind in ['tanker', 'tug']", "kind ∈ [tanker, tug]", "kind ∈ [танкер, буксир]"),
        ("['port', 'harbour', '']", "[port, harbour, “”]", "[port, harbour, “”]"),
        ("a - -b", "a − (−b)", "a − (−b)"),
    ],
)
def test_sums_conditions_and_choices_are_worded_in_each_language(formula, en, ru):
    term = symbolic(ast.parse(formula, mode="eval").body, {})
    assert [text_of(parsed(formula_html(term, lang))) for lang in ("en", "ru")] == [en, ru]


def test_an_underscore_starts_a_subscript():
    assert symbol_html("f_j,ice") == "<var>f<sub>j,ice</sub></var>"


def test_a_symbol_that_is_itself_a_ratio_is_bracketed_under_a_power():
    term = Term("operation", "**", (Term("symbol", "L/B"), Term("value", value=2)))
    assert as_seen(parsed(formula_html(term, "en"))) == "(L/B)**(2)"


@pytest.mark.parametrize("html", [symbol_html("<b>_<i>"), value_html(["<b>", {"<i>": "&"}], "en")])
def test_markup_in_a_symbol_or_a_value_stays_text(html):
    assert "<b>" not in html
    assert "<i>" not in html
    assert "<b>" in text_of(parsed(html))


@pytest.mark.parametrize("example", ["dcv36", "bulk_carrier", "existing_tanker", "ia_freighter"])
def test_the_lines_of_a_calculation_sheet_can_be_redone_on_a_calculator(example):
    sheets = [each.sheet for each in explained_report(EXAMPLES / f"{example}.yaml").explanations if each.sheet]
    lines = [line for sheet in sheets for line in sheet.lines if line.calculates and is_arithmetic(line.numbers)]
    assert len(lines) > 10
    for line in lines:
        assert read_html(line.numbers) == pytest.approx(line.value, rel=2e-4), line.name
