"""Parses the expressions of a rule file, which are a small subset of Python's syntax."""

import ast
import re
import warnings
from typing import NamedTuple, TypeGuard

from shiprules.common.errors import Problem
from shiprules.common.text import Text

MAX_LENGTH = 4000
MAX_NESTING = 40

Comprehension = ast.ListComp | ast.GeneratorExp
LITERALS = {"true": True, "false": False, "null": None}
COMPARISONS: dict[type[ast.cmpop], str] = {
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip
ARITHMETIC: dict[type[ast.operator], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")

_ALLOWED = frozenset({
    ast.BoolOp, ast.And, ast.Or, ast.BinOp, ast.UnaryOp, ast.USub, ast.Not, ast.IfExp, ast.Compare, ast.Call,
    ast.keyword, ast.Constant, ast.Name, ast.Attribute, ast.Subscript, ast.Slice, ast.List, ast.Tuple, ast.ListComp,
    ast.GeneratorExp, ast.comprehension, ast.Load, ast.Store, *COMPARISONS, *ARITHMETIC,
})  # fmt: skip
_HINTS = {ast.BitXor: "write a power as **", ast.Is: "write == null", ast.IsNot: "write != null"}


class Place(NamedTuple):
    file: str | None = None
    line: int | None = None

    def problem(self, cause: str, fix: Text | str | None = None, path: str = "") -> Problem:
        return Problem(path, Text(cause), Text(fix) if isinstance(fix, str) else fix, self.file, self.line)


class Placed(str):
    """A string from a rule file, with its file and line."""

    place: Place


class BuiltInPlaced(Placed):
    """A text of a built-in rule file. Only these are looked up in the catalogues."""


class Expression:
    """A parsed expression. Raises ValueError when the source is outside the language."""

    __slots__ = ("names", "place", "source", "terms", "tree")

    def __init__(self, source: str, place: Place) -> None:
        self.source = source.replace("\n", " ").strip()
        self.place = place
        self.tree = _parse(self.source)
        if isinstance(self.tree, ast.Tuple):
            raise ValueError("a comma cannot stand here; write a decimal with a point, and a list in [brackets]")
        self.names: set[str] = set()
        self.terms = 0
        """How many names, numbers, operations and calls it holds."""
        self._validate(self.tree, 0)

    def _validate(self, node: ast.AST, depth: int) -> None:
        if type(node) not in _ALLOWED:
            hint = _HINTS.get(type(node), "use numbers, names, + - * / **, comparisons and the listed functions")
            raise ValueError(f"{type(node).__name__} is not part of the rule language; {hint}")
        if depth > MAX_NESTING:
            raise ValueError(f"the expression is nested more than {MAX_NESTING} deep; split it into steps")
        if not node._fields:  # An operator.
            return
        self.terms += isinstance(node, ast.expr)
        if isinstance(node, ast.Name):
            self.names.add(_plain_name(node.id))
            return
        if isinstance(node, ast.Constant):
            _validate_constant(node.value)
            return
        if isinstance(node, ast.Attribute):
            _plain_name(node.attr)
        elif isinstance(node, ast.keyword):
            _plain_name(node.arg or "**")
        elif isinstance(node, ast.comprehension):
            _validate_loop(node)
        for child in ast.iter_child_nodes(node):
            self._validate(child, depth + 1)


def _parse(source: str) -> ast.expr:
    if len(source) > MAX_LENGTH:
        raise ValueError(f"the expression is longer than {MAX_LENGTH} characters; split it into steps")
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(source, mode="eval").body
    except SyntaxError as error:
        raise ValueError(f"cannot read {source[:80]!r}: {error.msg}") from None
    except (RecursionError, MemoryError):
        raise ValueError("the expression is nested too deeply; split it into steps") from None


def _plain_name(name: str) -> str:
    if not NAME.fullmatch(name):
        raise ValueError(f"{name!r} is not a name; use Latin letters, digits and _, starting with a letter")
    return name


def _validate_constant(value: object) -> None:
    if value is None or isinstance(value, bool):
        raise ValueError(f"{value} is spelt {'null' if value is None else str(value).lower()} in a rule")
    if not isinstance(value, str) and not (isinstance(value, (int, float)) and value < 1e300):
        raise ValueError("a constant must be a text or a finite number")


def _validate_loop(loop: ast.comprehension) -> None:
    targets = loop.target.elts if isinstance(loop.target, ast.Tuple) else [loop.target]
    names = {target.id for target in targets if isinstance(target, ast.Name)}
    if loop.is_async or not names or len(names) != len(targets):
        raise ValueError("`for` takes one name, or different names separated by commas")


def loop_names(loop: ast.comprehension) -> tuple[str, ...]:
    targets = loop.target.elts if isinstance(loop.target, ast.Tuple) else [loop.target]
    return tuple(target.id for target in targets if isinstance(target, ast.Name))


def is_comprehension(node: ast.AST) -> TypeGuard[Comprehension]:
    return isinstance(node, (ast.ListComp, ast.GeneratorExp))


def operands_of(node: ast.expr) -> list[ast.expr]:
    return [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]


def called_name(node: ast.Call) -> str:
    """`sqrt` for a function, `curves.area` for a method."""
    return node.func.id if isinstance(node.func, ast.Name) else ast.unparse(node.func)


def index_keys(node: ast.expr) -> list[ast.expr]:
    """The keys of `table[a, b]` or `(a, b) in table`."""
    return node.elts if isinstance(node, ast.Tuple) else [node]
