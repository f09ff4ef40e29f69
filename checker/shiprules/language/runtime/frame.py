"""The state of one evaluation of a rule: the values of its steps so far, and the remaining budget."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any, Protocol

from shiprules.common.record import Record
from shiprules.common.text import Language, Text
from shiprules.common.unknown import Unknown
from shiprules.language.values.budget import BUDGET, CHARACTERS_PER_OPERATION, MAX_SIZE
from shiprules.language.values.errors import EvaluationError, error_as_unknown
from shiprules.language.values.tables import TableRow

Code = Callable[..., Any]
_NONE: frozenset[str] = frozenset()
_UNSIZED = frozenset({float, int, bool, date, type(None)})
_ERROR_COST = 50
_SHORT_TEXT = 30


class RuleContext(Protocol):
    """The vessel data, the check date and other rules' findings."""

    data: Record
    as_of: date
    lang: Language
    method_results: dict[bytes, Any] | None
    """A cache of numerical methods' results. It is set only while an input is being varied."""

    def allowance(self, rule_id: str) -> int:
        """The operations that the rule's next finding may use."""

    def record_work(self, rule_id: str, operations: int) -> None: ...

    def findings(self, rule_id: str) -> list[dict[str, Any]]: ...

    def across(self, group: str, step: str, asking: str) -> list[dict[str, Any]]: ...

    def step_of(self, rule_id: str, step: str) -> Any: ...

    def reworked_step_of(self, rule_id: str, step: str, changes: dict[str, Any], budget: list[int]) -> Any: ...

    def with_data(self, data: Record, budget: list[int]) -> "RuleContext": ...

    def is_usable(self) -> bool: ...


class Steps(Protocol):
    runners: Mapping[str, Code]

    def affected_by(self, names: tuple[str, ...]) -> frozenset[str]: ...


class Frame:
    __slots__ = ("affected", "budget", "context", "data", "memo", "parent", "speculative", "steps", "worked")

    def __init__(self, steps: Steps, context: RuleContext, budget: int = BUDGET) -> None:
        self.steps, self.context, self.data = steps, context, context.data
        self.worked: dict[str, Any] = {}
        """The values of steps by name, in the order in which they were finished."""
        self.parent: Frame | None = None
        self.affected = _NONE
        self.memo: dict[tuple[Any, ...], Any] = {}
        self.budget = [budget]
        self.speculative = False

    def __getitem__(self, name: str) -> Any:
        return self.worked[name] if name in self.worked else self.steps.runners[name](self)

    def call(self, name: str, *arguments: Any) -> Any:
        """Evaluate a step that has parameters."""
        return self.steps.runners[name](self, *arguments)

    def attempt(self, name: str, code: Code, *arguments: Any) -> Any:
        """Run compiled code. An error becomes an unknown whose message names the step `name`."""
        try:
            value = code(self, *arguments)
            if type(value) is not float or value - value:
                self.require_finite(value)
        except (MemoryError, ImportError):
            raise  # This is a failure of the machine or the installation, so it must not become a verdict.
        except Exception as error:
            self.budget[0] -= _ERROR_COST
            return error_as_unknown(name, error)
        return value

    def changed(self, names: tuple[str, ...], values: tuple[Any, ...]) -> "Frame":
        """A child frame in which some steps have other values. It shares the steps that do not depend on them."""
        key = (names, *map(_identity, values))
        if (child := self.memo.get(key)) is None:
            self.charge_budget(20)
            child = self.memo[key] = self._sibling(self, self.steps.affected_by(names))
            child.worked.update(zip(names, values, strict=True))
        return child

    def scratch(self) -> "Frame":
        """A copy for trying branches that may not apply, so that their steps stay out of the finding."""
        if self.speculative:
            return self
        if (copy := self.memo.get(())) is None:
            copy = self.memo[()] = self._sibling(None if self.parent is None else self.parent.scratch(), self.affected)
            copy.speculative = True
        copy.worked.update(self.worked)
        return copy

    def _sibling(self, parent: "Frame | None", affected: frozenset[str]) -> "Frame":
        frame = Frame(self.steps, self.context)
        frame.parent, frame.affected, frame.budget, frame.speculative = parent, affected, self.budget, self.speculative
        return frame

    def charge_budget(self, amount: int) -> None:
        budget = self.budget
        budget[0] = left = budget[0] - amount
        if left < 0:
            raise EvaluationError("too_long")

    def spend_on(self, value: Any, rate: int = 1) -> None:
        """Charge the budget for traversing the value and its contents. A part that occurs twice is charged twice."""
        kind = type(value)
        if kind is str:
            self.charge_budget(rate * len(value) // CHARACTERS_PER_OPERATION)
        elif kind is Text:
            self.charge_budget(rate * (len(value.en) + len(value.ru or "")) // CHARACTERS_PER_OPERATION)
        elif kind is list or isinstance(value, dict):
            self.charge_budget(rate * len(value) + 1)
            for member in value if kind is list else value.values():
                if (inner := type(member)) is Text and member.ru is None:
                    member, inner = member.en, str
                if inner not in _UNSIZED and (inner is not str or len(member) > _SHORT_TEXT):
                    self.spend_on(member, rate)
        elif kind is Unknown:
            self.charge_budget(len(value.paths) + len(value.doubts))

    def require_finite(self, value: Any) -> Any:
        """Return the value, or raise an error if it is not finite or is too large to report."""
        kind = type(value)
        if kind is float:
            if value - value:
                raise OverflowError
        elif (kind is list or kind is dict) and value:
            self.charge_budget(len(value) + 1)
            if len(value) > MAX_SIZE:
                raise EvaluationError("too_large")
            for member in value if kind is list else value.values():
                if (inner := type(member)) not in _UNSIZED or (inner is float and member - member):
                    self.require_finite(member)
        elif (kind is str and len(value) > MAX_SIZE) or (kind is Text and len(value.en + (value.ru or "")) > MAX_SIZE):
            raise EvaluationError("too_large")
        return value


def _identity(value: Any) -> Any:
    kind = type(value)
    if kind is str or kind is float:
        return value
    if isinstance(value, Record):
        return Record, value.path
    return (kind, id(value)) if kind in (list, dict, TableRow) or isinstance(value, dict) else (kind, value)
