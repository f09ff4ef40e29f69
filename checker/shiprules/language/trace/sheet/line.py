"""`SheetLine`, one step of a calculation sheet, and `Symbols`, which finds the symbols that its formula prints."""

import ast
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from shiprules.common.numbers import is_number
from shiprules.common.record import Record
from shiprules.common.text import Text
from shiprules.language.syntax.merge import Definition
from shiprules.language.syntax.rule_file import Step
from shiprules.language.syntax.scalars import Standing
from shiprules.language.trace.terms import Term, is_letter
from shiprules.language.values.tables import TableRow

LITERAL = "literal"
"""The text of a number that the formula itself holds, as against one that was looked up."""
_INDEX = re.compile(r"\[[0-9]+\]")


@dataclass(slots=True, eq=False)
class SheetLine:
    name: str
    step: Step
    symbol: Term | None
    """With its arguments, for a step that has parameters. None for a step that is known by its label."""
    value: Any
    clause: Text | None = None
    standing: Standing | None = None
    formula: Term | None = None
    """None where the formula cannot be written without the names of the program."""
    numbers: Term | None = None
    reason: Text | None = None
    """The rule's own words for the case that was taken."""
    condition: Term | None = None
    """The comparison of numbers that chose the case, where the rule has no words for it."""
    is_numerical: bool = False
    """A numerical method gave the value."""
    is_unknown_of_equation: bool = False
    """The step is set to a solution, so its own label, such as "Intended speed", would be untrue of the value."""
    variant: tuple[tuple[Term, Any], ...] = ()
    """The steps that were set to other values for this working."""
    member: Record | None = None
    """The item of an input list that this working belongs to."""
    rows: list[TableRow] = field(default_factory=list)
    inputs: list[str] = field(default_factory=list)
    """The paths that the formula reads."""
    uses: list["SheetLine"] = field(default_factory=list)
    folded: list["SheetLine"] = field(default_factory=list)
    """The steps that are written into this formula, as formulas or numbers, and have no line of their own."""
    copies: "SheetLine | str | None" = None
    """The line or the input path that is the whole formula."""
    is_direct: bool = True
    """It is the finding's own value of the step, and not a working with arguments or with other steps changed."""

    @property
    def label(self) -> Text:
        return self.step.label or Text(self.name.replace("_", " "))

    @property
    def calculates(self) -> bool:
        return self.numbers is not None and self.numbers.kind != "value"

    @property
    def is_solved(self) -> bool:
        """Its value is the solution of an equation."""
        return self.formula is not None and self.formula.kind == "solution"

    @property
    def is_table(self) -> bool:
        return isinstance(self.value, list) and bool(self.value) and all(type(each) is dict for each in self.value)

    @property
    def is_figure(self) -> bool:
        items = self.value if isinstance(self.value, list) else [self.value]
        return any(map(is_number, items)) and all(each is None or is_number(each) for each in items)


def shape_of(term: Term) -> object:
    """Equal for two formulas that differ only in the items that they read and the numbers that they look up."""
    if term.text == LITERAL:
        return repr(term.value)
    return _INDEX.sub("", term.text), *map(shape_of, term.parts)


def reached(roots: Iterable[SheetLine], stops_at: Callable[[SheetLine], bool] | None = None) -> Iterator[SheetLine]:
    """The roots and all that they use, each after the lines that it uses."""
    seen: set[SheetLine] = set()

    def visit(line: SheetLine) -> Iterator[SheetLine]:
        if line not in seen:
            seen.add(line)
            for used in () if stops_at and stops_at(line) else line.uses:
                yield from visit(used)
            yield line

    for root in roots:
        yield from visit(root)


class Symbols:
    """Finds the symbol of a step, an input, a table column or a member of a record."""

    def __init__(self, definition: Definition) -> None:
        self._steps = definition.steps
        self._stated = definition.sheet.symbols

    def of_step(self, name: str) -> Term | None:
        if symbol := self._steps[name].symbol:
            return Term("symbol", symbol)
        return self.of_path(name)

    def of_path(self, path: str) -> Term | None:
        """The rule's symbol for the longest ending of the path, or its last name if that is a letter."""
        names = _INDEX.sub("", path).split(".")
        for start in range(len(names)):
            if symbol := self._stated.get(".".join(names[start:])):
                return Term("symbol", symbol)
        return Term("name", names[-1]) if is_letter(names[-1]) else None

    def of_member(self, name: str) -> Term | None:
        """A member of a record is often the step of the same name."""
        return self.of_path(name) or (self.of_step(name) if name in self._steps else None)

    def of_node(self, node: ast.expr) -> Term | None:
        return self.of_path(ast.unparse(node))


def member_name(item: Any) -> str | None:
    """An item's name, or its number in its list."""
    if not isinstance(item, dict):
        return None
    if isinstance(name := item.get("name"), (str, Text)):
        return str(name)
    numbers = _INDEX.findall(getattr(item, "path", ""))
    return f"№\u00a0{int(numbers[-1][1:-1]) + 1}" if numbers else None


def list_of(member: Record) -> str:
    """The path of the list that holds the item."""
    return member.path.rpartition("[")[0]
