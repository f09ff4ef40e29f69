"""Reads the values of the parts of a formula after its finding has been evaluated."""

import ast
from collections.abc import Callable
from typing import Any

from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Comprehension, loop_names

_TERM_COST = 20

Scope = dict[str, Any]


def value_of(rule: Rule, node: ast.expr, frame: Frame, scope: Scope) -> Any:
    """The value of one node, or an `Unknown`. It never raises."""
    frame.budget[0] -= _TERM_COST
    return frame.attempt("", rule.parts[node, tuple(scope)], *scope.values())


def loop_scopes(
    rule: Rule, node: Comprehension, frame: Frame, scope: Scope, most: int, visit: Callable[[ast.expr, Scope], object]
) -> list[Scope] | None:
    """The scope of each item that a comprehension takes, or None if there are more than `most` or one is unknown.

    `visit` is called with each list that is looped over.
    """
    scopes = [scope]
    for loop in node.generators:
        found: list[Scope] = []
        for outer in scopes:
            visit(loop.iter, outer)
            items, names = value_of(rule, loop.iter, frame, outer), loop_names(loop)
            if not isinstance(items, list) or len(found) + len(items) > most or frame.budget[0] < 0:
                return None
            for item in items:
                values = item if isinstance(loop.target, ast.Tuple) else [item]
                if not isinstance(values, list) or len(values) != len(names):
                    return None
                inner = outer | dict(zip(names, values, strict=True))
                answers = (value_of(rule, test, frame, inner) for test in loop.ifs)
                if (taken := next((each for each in answers if each is not True), True)) is True:
                    found.append(inner)
                elif taken is not False:
                    return None
        scopes = found
    return scopes
