"""Converts a formula to a tree of `Term`s, which any output can typeset."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from shiprules.language.syntax.expressions import (
    ARITHMETIC,
    COMPARISONS,
    LITERALS,
    called_name,
    index_keys,
    is_comprehension,
    operands_of,
)
from shiprules.language.syntax.rule_file import Step

TermKind = Literal[
    "value", "symbol", "name", "operation", "call", "named", "list", "each", "member", "index", "if",
    "words", "input", "extreme", "item", "solution",
]  # fmt: skip
GREEK = (
    "alpha", "beta", "gamma", "delta", "epsilon", "eta", "theta", "mu", "nu", "pi", "rho", "sigma", "tau", "phi", "psi",
    "chi", "omega",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Term:
    """
    | kind | text | parts |
    |---|---|---|
    | value | | none; `value` holds it, and `exact` says that it is printed with all its digits |
    | symbol | a step's symbol, such as `P_ME` | |
    | name | an input path, a table, a loop variable or a step with no symbol | |
    | operation | `+ - * / **`, a comparison, `and`, `or`, `:`; or `neg`, `not` | the operands |
    | call | | what is called (a name or a symbol), then the arguments |
    | named | an argument's name | its value |
    | list | | the items |
    | each | the loop variables | the value, the list, then any conditions |
    | member | the member's name | what holds it |
    | index | | the table or list, then the keys |
    | if | | the value, the condition, the other value |

    Only calculation sheets use the rest.

    | kind | text | parts |
    |---|---|---|
    | words | | none; `value` holds the label that stands for a missing symbol |
    | input | its path | none; `value` holds its label. It is replaced by a symbol or words before it is printed |
    | extreme | `min` or `max` | the items |
    | item | a member's name, if it has one | its value |
    | solution | | the unknown, and the condition that it was solved for |
    """

    kind: TermKind
    text: str = ""
    parts: tuple["Term", ...] = ()
    value: Any = None
    exact: bool = False


def is_letter(name: str) -> bool:
    """Whether a name reads as a symbol: a letter or the name of a Greek one, with at most a short subscript."""
    letter, _, subscript = name.partition("_")
    return (len(letter) == 1 or letter in GREEK) and len(subscript) <= 2


def symbol_of(name: str, steps: Mapping[str, Step]) -> Term:
    symbol = steps[name].symbol if name in steps else None
    return Term("symbol", symbol) if symbol else Term("name", name)


def operation(node: ast.expr, operands: list[Term]) -> Term:
    """The term for an operator node, with these terms as its operands."""
    if isinstance(node, ast.Compare):
        tests = [
            Term("operation", COMPARISONS[type(sign)], (operands[index], operands[index + 1]))
            for index, sign in enumerate(node.ops)
        ]
        return tests[0] if len(tests) == 1 else Term("operation", "and", tuple(tests))
    if isinstance(node, ast.BinOp):
        return Term("operation", ARITHMETIC[type(node.op)], tuple(operands))
    assert isinstance(node, (ast.BoolOp, ast.UnaryOp))
    sign = {ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "neg"}[type(node.op)]
    return operands[0] if sign in ("and", "or") and len(operands) == 1 else Term("operation", sign, tuple(operands))


def negated(test: Term) -> Term:
    opposites = {"==": "!=", "in": "not in", "<": ">=", ">": "<="}
    opposites |= {opposite: sign for sign, opposite in opposites.items()}
    if test.kind == "operation" and test.text in opposites:
        return Term("operation", opposites[test.text], test.parts)
    return test.parts[0] if (test.kind, test.text) == ("operation", "not") else Term("operation", "not", (test,))


def symbolic(node: ast.expr, steps: Mapping[str, Step]) -> Term:
    """The expression in symbols."""

    def of(*nodes: ast.expr) -> tuple[Term, ...]:
        return tuple(symbolic(each, steps) for each in nodes)

    if isinstance(node, ast.Constant):
        return Term("value", value=node.value, exact=True)
    if isinstance(node, ast.Name):
        return Term("value", value=LITERALS[node.id]) if node.id in LITERALS else symbol_of(node.id, steps)
    if isinstance(node, ast.Attribute):
        (holder,) = of(node.value)
        return (
            Term("name", f"{holder.text}.{node.attr}")
            if holder.kind == "name"
            else Term("member", node.attr, (holder,))
        )
    if isinstance(node, ast.Subscript):
        return Term("index", parts=of(node.value, *index_keys(node.slice)))
    if isinstance(node, ast.Slice):
        return Term("operation", ":", tuple(of(end)[0] if end else Term("name") for end in (node.lower, node.upper)))
    if isinstance(node, ast.Call):
        name = called_name(node)
        set_steps = steps if name == "rework" else {}
        named = (Term("named", symbol_of(str(each.arg), set_steps).text, of(each.value)) for each in node.keywords)
        head = symbol_of(name, steps) if name in steps and steps[name].of else Term("name", name)
        return Term("call", parts=(head, *of(*node.args), *named))
    if is_comprehension(node):
        (term,) = of(node.elt)
        for loop in node.generators:
            term = Term("each", ast.unparse(loop.target).strip("()"), (term, *of(loop.iter, *loop.ifs)))
        return term
    if isinstance(node, ast.IfExp):
        return Term("if", parts=of(node.body, node.test, node.orelse))
    if isinstance(node, (ast.List, ast.Tuple)):
        return Term("list", parts=of(*node.elts))
    return operation(node, list(of(*operands_of(node))))
