"""Code that reads each step and input once, and holds it in a local for as long as that reading is sure to have run."""

import ast
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial

from shiprules.language.runtime.compiler.careful_code import CarefulCode
from shiprules.language.runtime.compiler.certainties import input_shape
from shiprules.language.runtime.compiler.code_space import CodeSpace, Locals


class HoldingCode(CarefulCode):
    def __init__(self, space: CodeSpace) -> None:
        super().__init__(space)
        self._held: dict[str, str] = {}
        """What is sure to have been read or checked by now, each with the local that holds it."""

    def code(self, node: ast.expr, names: Locals) -> str:
        with self._aside():
            return self._operand(node, names)

    @contextmanager
    def _otherwise(self) -> Iterator[None]:
        """For code that runs when a condition is false. Later code cannot count on what it reads."""
        held, self._held = self._held, dict(self._held)
        try:
            yield
        finally:
            self._held = held

    def _aside(self) -> AbstractContextManager[None]:
        """For any other code that may not run."""
        return self._otherwise()

    def _holding(self, key: str, write: Callable[[], str]) -> str:
        if key in self._held:
            return self._held[key]
        source = write()
        self._held[key] = self._temporary()
        return f"({self._held[key]} := {source})"

    def _with_local(self, node: ast.expr, names: Locals) -> tuple[str, str]:
        """Code for the node, and a local that holds its value once that code has run."""
        source = self._operand(node, names)
        if source.isidentifier():
            return source, source
        if isinstance(node, ast.Name) and node.id in self._held and node.id not in names:
            return source, self._held[node.id]
        local = self._temporary()
        return f"({local} := {source})", local

    def _name(self, node: ast.Name, names: Locals) -> str:
        write = partial(super()._name, node, names)
        is_step = node.id in self.vocabulary.framed and node.id not in names
        return self._holding(node.id, write) if is_step or input_shape(node, names, self.vocabulary) else write()

    def _attribute(self, node: ast.Attribute, names: Locals) -> str:
        shape = input_shape(node, names, self.vocabulary)
        if shape is None or shape.default is None:
            write = partial(super()._attribute, node, names)
            return self._holding(ast.unparse(node), write) if shape else write()
        # A watched record has to see its default taken.
        source, record = self._with_local(node.value, names)
        is_absent = f"{node.attr!r} not in {source} and type({record}) is Record"
        return f"({self.space.constant(shape.default)} if {is_absent} else {record}[{node.attr!r}])"

    def _for_each_item(self, loop: ast.comprehension, names: Locals, body: Callable[[Locals], str]) -> str:
        with self._aside():
            return super()._for_each_item(loop, names, body)

    def _in_other_frame(self, node: ast.expr, names: Locals) -> str:
        with self._aside():
            self._held.clear()
            return super()._in_other_frame(node, names)
