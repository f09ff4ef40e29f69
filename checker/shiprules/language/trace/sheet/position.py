"""`Position`: where the walk stands, which is passed to every function that writes a part of a formula."""

import ast
from dataclasses import dataclass
from typing import Any, Protocol

from shiprules.common.record import Record
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.rule_file import Step
from shiprules.language.trace.evaluated import Scope, value_of
from shiprules.language.trace.sheet.line import SheetLine, Symbols
from shiprules.language.trace.sheet.written import Written
from shiprules.language.trace.terms import Term


class Walk(Protocol):
    """What those functions need of `SheetWalk`, which calls them and so cannot be imported by them."""

    rule: Rule
    steps: dict[str, Step]
    symbols: Symbols
    governing: dict[str, Record]

    def write(self, node: ast.expr, at: "Position") -> Written: ...

    def line_of(
        self,
        name: str,
        frame: Frame,
        arguments: tuple[Any, ...],
        symbols: dict[str, Term | None],
        member: Record | None,
    ) -> SheetLine: ...

    def is_member(self, value: Any) -> bool: ...

    def name_of(self, name: str) -> Term: ...

    def changed(self, at: "Position", names: tuple[str, ...], values: tuple[Any, ...]) -> "Position | None": ...


@dataclass(frozen=True, slots=True)
class Position:
    """The line that is being written, and the values that its formula sees."""

    walk: Walk
    line: SheetLine
    frame: Frame
    scope: Scope
    symbols: dict[str, Term | None]
    """The arguments of the step, in symbols, by parameter."""

    def value(self, node: ast.expr) -> Any:
        return value_of(self.walk.rule, node, self.frame, self.scope)
