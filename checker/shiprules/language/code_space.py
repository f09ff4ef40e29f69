"""Where one rule's generated code lives and runs.

Nothing of a rule file reaches that code but admitted names and the `repr` of constants. A member `a.b` becomes
`a["b"]`, so no attribute of a Python object is reachable, and the code runs with no builtins. In it, `f` is the frame,
`w` the frame's worked steps, `s_x` the function of the step x, `v_x` a local name, and `k…` a constant.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

from shiprules.common.record import Record
from shiprules.language import forms, operators
from shiprules.language.faults import fault_in
from shiprules.language.tables import TableRow
from shiprules.language.vocabulary import Vocabulary

Locals = tuple[str, ...]

_RUNTIME: dict[str, Any] = {
    name: member
    for module in (operators, forms)
    for name, member in vars(module).items()
    if getattr(member, "__module__", None) == module.__name__
} | {
    **{
        each.__name__: each
        for each in (list, str, float, int, bool, id, type, sum, Exception, OverflowError, Record, fault_in)
    },
    "BY_VALUE": frozenset({str, float, int}),
    "BOUNDED": frozenset({bool, int, type(None), Record, TableRow}),
    "__builtins__": {},
}


class CodeSpace:
    """With `mark`, the code also reports each branch and table row that it reaches."""

    def __init__(
        self, vocabulary: Vocabulary, runners: Mapping[str, Callable[..., Any]], mark: Callable[..., Any] | None = None
    ) -> None:
        self.vocabulary = vocabulary
        self._mark = mark
        self._namespace = _RUNTIME | {
            f"s_{name}": partial(self._first_call, runners, name) for name in vocabulary.framed
        }
        self._temporaries = 0
        self._worked: frozenset[str] = frozenset()

    @contextmanager
    def knowing(self, worked: frozenset[str]) -> Iterator[None]:
        """Code written inside runs only when these steps are in `w`, and need not ask."""
        outer, self._worked = self._worked, worked
        try:
            yield
        finally:
            self._worked = outer

    def _first_call(self, runners: Mapping[str, Callable[..., Any]], name: str, *arguments: Any) -> Any:
        """Stands for a step until it is compiled."""
        run = self._namespace[f"s_{name}"] = runners[name]
        return run(*arguments)

    def guarded(self, blamed: str, statements: list[str], is_sound: bool) -> list[str]:
        """Statements that set `value`, which must then be finite and not too large; an error gives an unknown."""
        check = [
            "if type(value) is float:",
            " if value - value: raise OverflowError",
            "elif type(value) not in BOUNDED: f.admit(value)",
        ]
        lines = statements if is_sound else [*statements, *check]
        return [
            "try:",
            *(f" {line}" for line in lines),
            f"except Exception as error: value = fault_in({blamed!r}, error)",
        ]

    def function(self, parameters: Locals, statements: list[str]) -> Callable[..., Any]:
        heading = ", ".join(["f", *(f"v_{name}" for name in parameters)])
        defined: dict[str, Callable[..., Any]] = {}
        exec("\n ".join([f"def formula({heading}):", "w = f.worked", *statements]), self._namespace, defined)
        return defined["formula"]

    def constant(self, value: object) -> str:
        name = f"k{id(value)}"
        self._namespace[name] = value
        return name

    def marked(self, branch: object, code: str) -> str:
        return code if self._mark is None else f"{self.constant(self._mark)}(f, {self.constant(branch)}, {code})"

    def _temporary(self) -> str:
        self._temporaries += 1
        return f"t{self._temporaries}"
