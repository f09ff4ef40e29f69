"""Limits on a rule's work. Operations are counted rather than timed, so results are the same on every machine.

One operation is roughly one item of a list, ten characters of a text or ten terms of a formula.
"""

import ast
from collections.abc import Iterable
from typing import Any, Protocol

BUDGET = 10_000_000
"""Operations for one finding."""
PACKS_BUDGET = 30_000_000
"""Operations for all the findings that rule packs give for one vessel."""
MAX_SIZE = 200_000
"""The most items or characters that one value may hold."""
CHARACTERS_PER_OPERATION = 10
_TERMS_PER_OPERATION = 10


class Meter(Protocol):
    """Counts work against a budget, and raises an error when the budget runs out."""

    def charge_budget(self, amount: int) -> None: ...

    def spend_on(self, value: Any, rate: int = 1) -> None: ...


def formula_cost(trees: Iterable[ast.AST]) -> int:
    """The cost of evaluating these formulas once, not counting the lists and texts that they handle."""
    return cost_of_terms(sum(isinstance(node, ast.expr) for tree in trees for node in ast.walk(tree)))


def cost_of_terms(terms: int) -> int:
    return 1 + terms // _TERMS_PER_OPERATION
