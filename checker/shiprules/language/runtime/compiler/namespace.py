"""The restricted namespace in which one rule's generated code runs.

Only validated names and the `repr` of constants get from a rule file into that code. A member `a.b` becomes `a["b"]`,
so no Python attribute is reachable, and Python's builtins are removed. In generated code, `f` is the frame, `w` its
step values, `s_x` the function for step x, `v_x` a local name, `t…` a temporary and `k…` a constant.
"""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from shiprules.common.record import Record
from shiprules.common.unknown import Unknown
from shiprules.language.checks.names import Vocabulary
from shiprules.language.runtime import builtins, input_builtins
from shiprules.language.values import operators

Locals = tuple[str, ...]

_RUNTIME: dict[str, Any] = {
    name: member
    for module in (operators, builtins, input_builtins)
    for name, member in vars(module).items()
    if getattr(member, "__module__", None) == module.__name__
} | {
    **{each.__name__: each for each in (any, list, str, float, int, id, type, len, Exception, Record, Unknown)},
    "BY_VALUE": frozenset({str, float, int}),
    "__builtins__": {},
}


class CodeNamespace:
    """With `mark`, the code also reports each branch and table row that it reaches."""

    def __init__(
        self, vocabulary: Vocabulary, runners: Mapping[str, Callable[..., Any]], mark: Callable[..., Any] | None = None
    ) -> None:
        self.vocabulary = vocabulary
        self.mark = mark
        self._globals = _RUNTIME | {f"s_{name}": partial(self._first_call, runners, name) for name in vocabulary.framed}

    def _first_call(self, runners: Mapping[str, Callable[..., Any]], name: str, *arguments: Any) -> Any:
        """Compile a step on its first call, and replace this stub with the compiled function."""
        run = self._globals[f"s_{name}"] = runners[name]
        return run(*arguments)

    def attempt(self, step_name: str, names: Locals, general: Callable[..., Any], fast: str | None) -> list[str]:
        """Statements that set `value` with fast code and fall back to general code. They never raise."""
        arguments = "".join(f"v_{each}, " for each in names)
        fallback = f"value = f.attempt({step_name!r}, {self.constant(general)}, {arguments})"
        return [f"try: value = {fast}", f"except Exception: {fallback}"] if fast else [fallback]

    def function(self, parameters: Locals, statements: list[str]) -> Callable[..., Any]:
        heading = ", ".join(["f", *(f"v_{name}" for name in parameters)])
        defined: dict[str, Callable[..., Any]] = {}
        exec("\n ".join([f"def formula({heading}):", "w = f.worked", *statements]), self._globals, defined)
        return defined["formula"]

    def constant(self, value: object) -> str:
        name = f"k{id(value)}"
        self._globals[name] = value
        return name

    def marked(self, branch: object, code: str) -> str:
        return code if self.mark is None else f"{self.constant(self.mark)}(f, {self.constant(branch)}, {code})"
