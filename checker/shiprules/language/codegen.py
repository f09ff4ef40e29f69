"""From a checked expression to the source of a Python function.

Nothing of a rule file reaches that source but admitted names and the `repr` of constants. A member `a.b` becomes
`a["b"]`, so no attribute of a Python object is reachable, and the function runs with no builtins. The commonest
operations are written out in line for plain values, and fall back on the operators for anything else.
"""

import ast
import math
from collections.abc import Callable, Mapping
from datetime import date
from functools import partial
from typing import Any

from shiprules.common.record import Record
from shiprules.language import forms, operators
from shiprules.language.expressions import (
    ARITHMETIC,
    COMPARISONS,
    LITERALS,
    Comprehension,
    called_name,
    index_keys,
    is_comprehension,
    loop_names,
)
from shiprules.language.faults import fault_in
from shiprules.language.functions import FUNCTIONS
from shiprules.language.tables import TableRow
from shiprules.language.vocabulary import Vocabulary

Locals = tuple[str, ...]
DEFAULT_SCAN = 16

_RUNTIME: dict[str, Any] = {
    name: member
    for module in (operators, forms)
    for name, member in vars(module).items()
    if getattr(member, "__module__", None) == module.__name__
} | {
    **{each.__name__: each for each in (list, str, float, id, len, Exception, OverflowError, Record, fault_in)},
    "BY_VALUE": frozenset({str, float, int}),
    "BOUNDED": frozenset({bool, int, type(None), Record, TableRow}),
    "__builtins__": {},
}
_ORDERINGS = {"<": "less", "<=": "at_most", ">": "greater", ">=": "at_least"}


class Generator:
    """Writes the code of one rule. With `mark`, that code also reports each branch and table row that it reaches."""

    def __init__(
        self, vocabulary: Vocabulary, runners: Mapping[str, Callable[..., Any]], mark: Callable[..., Any] | None = None
    ) -> None:
        self.vocabulary = vocabulary
        self._mark = mark
        self._namespace = _RUNTIME | {
            f"s_{name}": partial(self._first_call, runners, name) for name in vocabulary.framed
        }
        self._temporaries = 0

    def _first_call(self, runners: Mapping[str, Callable[..., Any]], name: str, *arguments: Any) -> Any:
        """Stands for a step until it is compiled."""
        run = self._namespace[f"s_{name}"] = runners[name]
        return run(*arguments)

    def guarded(self, blamed: str, statements: list[str]) -> list[str]:
        """Statements that set `value`, which must then be finite and not too large; an error gives an unknown."""
        return [
            "try:",
            *(f" {statement}" for statement in statements),
            " if value.__class__ is float:",
            "  if value - value: raise OverflowError",
            " elif value.__class__ not in BOUNDED and (value.__class__ is not str or len(value) > 99): f.admit(value)",
            f"except Exception as error: value = fault_in({blamed!r}, error)",
        ]

    def function(self, parameters: Locals, statements: list[str]) -> Callable[..., Any]:
        heading = ", ".join(["f", *(f"v_{name}" for name in parameters)])
        defined: dict[str, Callable[..., Any]] = {}
        exec("\n ".join([f"def formula({heading}):", *statements]), self._namespace, defined)
        return defined["formula"]

    def constant(self, value: object) -> str:
        name = f"k{id(value)}"
        self._namespace[name] = value
        return name

    def marked(self, branch: object, code: str) -> str:
        return code if self._mark is None else f"{self.constant(self._mark)}(f, {self.constant(branch)}, {code})"

    def code(self, node: ast.expr, names: Locals) -> str:
        source: str = getattr(self, f"_{type(node).__name__.lower()}")(node, names)
        return source

    def _all(self, nodes: list[ast.expr], names: Locals) -> str:
        return "".join(f"{self.code(node, names)}, " for node in nodes)

    def _temporary(self) -> str:
        self._temporaries += 1
        return f"t{self._temporaries}"

    def _constant(self, node: ast.Constant, names: Locals) -> str:
        return repr(node.value)

    def _name(self, node: ast.Name, names: Locals) -> str:
        name, vocabulary = node.id, self.vocabulary
        if name in names:
            return f"v_{name}"
        if name in vocabulary.tables:
            table = vocabulary.tables[name]
            return self.marked(table, self.constant(table.rows))
        if name in vocabulary.steps and vocabulary.steps[name].of:
            return f"callback(f, {name!r})"
        if name in vocabulary.framed:
            return f"(f[{name!r}] if {name!r} in f else s_{name}(f))"
        if name == "source":
            return self.constant(vocabulary.definition.source)
        fixed = {**LITERALS, "pi": math.pi, "edition": vocabulary.definition.edition}
        return repr(fixed[name]) if name in fixed else "f.world.as_of" if name == "as_of" else f"f.data[{name!r}]"

    def _attribute(self, node: ast.Attribute, names: Locals) -> str:
        holder = self.code(node.value, names)
        # Python warns of a member of a literal; through `item` it is an ordinary error in the step.
        is_named = holder.startswith(("v_", "f.data", "(f[", "k"))
        return f"{holder}[{node.attr!r}]" if is_named else f"item({holder}, {node.attr!r})"

    def _subscript(self, node: ast.Subscript, names: Locals) -> str:
        if table := self.vocabulary.keyed_table(node.value):
            return self.marked(None, f"{self.constant(table)}.find({self._all(index_keys(node.slice), names)})")
        holder = self.code(node.value, names)
        if isinstance(node.slice, ast.Slice):
            ends = (self.code(end, names) if end else "None" for end in (node.slice.lower, node.slice.upper))
            return f"part({holder}, {', '.join(ends)})"
        return f"item({holder}, {self.code(node.slice, names)})"

    def _list(self, node: ast.List | ast.Tuple, names: Locals) -> str:
        items = f"[{self._all(node.elts, names)}]"
        return items if all(isinstance(item, ast.Constant) for item in node.elts) else f"known_list({items})"

    _tuple = _list

    def _unaryop(self, node: ast.UnaryOp, names: Locals) -> str:
        operand = self.code(node.operand, names)
        return self._not(operand) if isinstance(node.op, ast.Not) else f"(-{operand})"

    def _not(self, operand: str) -> str:
        value = self._temporary()
        return f"(False if ({value} := {operand}) is True else True if {value} is False else truth({value}))"

    def _binop(self, node: ast.BinOp, names: Locals) -> str:
        left, sign, right = self.code(node.left, names), ARITHMETIC[type(node.op)], self.code(node.right, names)
        # Products are worked in floating point: they overflow at once, and cannot repeat a list or a text.
        return {"**": f"power({left}, {right})", "*": f"(1.0 * {left} * {right})"}.get(sign, f"({left} {sign} {right})")

    def _boolop(self, node: ast.BoolOp, names: Locals) -> str:
        return self._logic([self.code(value, names) for value in node.values], isinstance(node.op, ast.Or))

    def _logic(self, operands: list[str], decisive: bool) -> str:
        source = operands[0]
        for operand in operands[1:]:
            left, join = self._temporary(), "either" if decisive else "both"
            source = f"({decisive} if ({left} := {source}) is {decisive} else {join}({left}, {operand}))"
        return source

    def _compare(self, node: ast.Compare, names: Locals) -> str:
        sides = [node.left, *node.comparators]
        signs = [COMPARISONS[type(operator)] for operator in node.ops]
        return self._logic([self._test(sides[i], sign, sides[i + 1], names) for i, sign in enumerate(signs)], False)

    def _test(self, left: ast.expr, sign: str, right: ast.expr, names: Locals) -> str:
        if sign in ("!=", "not in"):
            return self._not(self._test(left, "==" if sign == "!=" else "in", right, names))
        if sign == "in" and (table := self.vocabulary.keyed_table(right)):
            keys = self._all(index_keys(left), names)
            marks_row = f"{self.constant(self._mark)}(f, {self.constant(table)}.match(({keys})), None) or "
            return f"({marks_row if self._mark else ''}{self.constant(table)}.has({keys}))"
        test, other = {"==": "equal", "in": "contains", **_ORDERINGS}[sign], self.code(right, names)
        constants = (
            right.elts if sign == "in" and isinstance(right, (ast.List, ast.Tuple)) else [right] * (sign == "==")
        )
        if constants and all(isinstance(each, ast.Constant) and isinstance(each.value, str) for each in constants):
            value, plain = self._temporary(), "{" + self._all(constants, names) + "}"
            is_text = f"({value} := {self.code(left, names)}).__class__ is str"
            return f"({value} in {plain} if {is_text} else {test}({value}, {other}))"
        return f"{test}({self.code(left, names)}, {other})"

    def _ifexp(self, node: ast.IfExp, names: Locals) -> str:
        test = self._temporary()
        body, other = (self.marked(branch, self.code(branch, names)) for branch in (node.body, node.orelse))
        condition = self.code(node.test, names)
        return f"({body} if ({test} := {condition}) is True else {other} if {test} is False else truth({test}))"

    def _listcomp(self, node: Comprehension, names: Locals) -> str:
        loop, *others = node.generators
        if others or isinstance(loop.target, ast.Tuple):
            return f"known_list(list({self._lazily(node, names)}))"
        return f"mapped({self._loop_arguments(loop, names, lambda inner: self.code(node.elt, inner))})"

    _generatorexp = _listcomp

    def _loop(self, loops: list[ast.comprehension], names: Locals, body: Callable[[Locals], str]) -> str:
        loop, *others = loops
        arguments = self._loop_arguments(
            loop, names, (lambda inner: self._loop(others, inner, body)) if others else body
        )
        return f"loop({arguments}, {isinstance(loop.target, ast.Tuple)}, {bool(others)})"

    def _loop_arguments(self, loop: ast.comprehension, names: Locals, body: Callable[[Locals], str]) -> str:
        bound = loop_names(loop)
        inner, head = (*names, *bound), f"lambda {', '.join(f'v_{name}' for name in bound)}: "
        test = head + self._logic([self.code(test, inner) for test in loop.ifs], False) if loop.ifs else "None"
        return f"f, {self.code(loop.iter, names)}, {test}, {head}{body(inner)}"

    def _call(self, node: ast.Call, names: Locals) -> str:
        name = called_name(node)
        if name in self.vocabulary.steps and self.vocabulary.steps[name].of:
            return f"s_{name}(f, {self._all(node.args, names)})"
        if name == "date" and isinstance(node.args[0], ast.Constant):
            return self.constant(date.fromisoformat(str(node.args[0].value)))
        if name in FUNCTIONS:
            return f"apply(f, {self.constant(FUNCTIONS[name].run)}, {self._all(node.args, names)})"
        if "." in name:
            method, arguments = self.constant(self.vocabulary.host.method(name)), self._all(node.args, names)
            return f"apply_method(f, {method}, [{arguments}], {{{self._members(node.keywords, names)}}})"
        source: str = getattr(self, f"_form_{name}")(node, names)
        return source

    def _members(self, keywords: list[ast.keyword], names: Locals) -> str:
        return "".join(f"{keyword.arg!r}: {self.code(keyword.value, names)}, " for keyword in keywords)

    def _holder_and_key(self, node: ast.expr, names: Locals) -> str | None:
        if isinstance(node, ast.Attribute):
            return f"{self.code(node.value, names)}, {node.attr!r}"
        if isinstance(node, ast.Subscript) and not isinstance(node.slice, ast.Slice):
            return f"{self.code(node.value, names)}, {self.code(node.slice, names)}"
        if isinstance(node, ast.Name) and self.vocabulary.is_input(node.id, names):
            return f"f.data, {node.id!r}"
        return None

    def paths(self, node: ast.expr, names: Locals) -> str:
        """Code for an unknown that names the paths which the node stands for, whether they are given or not."""
        if is_comprehension(node):
            return f"absent(list({self._loop(node.generators, names, lambda inner: self.paths(node.elt, inner))}))"
        member = self._holder_and_key(node, names)
        return f"absent_member({member})" if member else f"absent({self.code(node, names)})"

    def _form_missing(self, node: ast.Call, names: Locals) -> str:
        return self.paths(node.args[0], names)

    def _form_given(self, node: ast.Call, names: Locals) -> str:
        path = node.args[0]
        if not isinstance(path, ast.Attribute):
            return f"given({self._holder_and_key(path, names)})"
        holder, key = self._temporary(), repr(path.attr)
        is_record = f"({holder} := {self.code(path.value, names)}).__class__ is Record"
        return f"({key} in {holder} if {is_record} else given({holder}, {key}))"

    def _form_assume(self, node: ast.Call, names: Locals) -> str:
        return f"assume({self._holder_and_key(node.args[0], names)}, lambda: {self.code(node.args[1], names)})"

    def _form_known(self, node: ast.Call, names: Locals) -> str:
        return f"known({self._all(node.args, names)})"

    def _form_worked(self, node: ast.Call, names: Locals) -> str:
        name = ast.unparse(node.args[0])
        return f"({name!r} in f and known(f[{name!r}]) is True)"

    def _form_record(self, node: ast.Call, names: Locals) -> str:
        own = [ast.keyword(ast.unparse(argument), argument) for argument in node.args]
        return f"known_record({{{self._members([*own, *node.keywords], names)}}})"

    def _form_rework(self, node: ast.Call, names: Locals) -> str:
        changed = tuple(keyword.arg for keyword in node.keywords)
        values = self._all([keyword.value for keyword in node.keywords], names)
        return f"rework(f, {changed!r}, ({values}), lambda f: {self.code(node.args[0], names)})"

    def _form_solve(self, node: ast.Call, names: Locals) -> str:
        name = ast.unparse(node.args[1])
        if name in self.vocabulary.steps:
            holds = f"lambda x: rework(f, ({name!r},), (x,), lambda f: {self.code(node.args[0], names)})"
        else:
            holds = f"lambda v_{name}: {self.code(node.args[0], (*names, name))}"
        scan = self.code(node.keywords[0].value, names) if node.keywords else DEFAULT_SCAN
        return f"solve(f, {holds}, {self._all(node.args[2:], names)}{scan})"

    def _lazily(self, node: ast.expr, names: Locals) -> str:
        """A comprehension whose later items are not worked once the answer is plain."""
        if is_comprehension(node):
            return self._loop(node.generators, names, lambda inner: self.code(node.elt, inner))
        return f"[{self._all(node.elts, names)}]" if isinstance(node, ast.List) else self.code(node, names)

    def _form_first(self, node: ast.Call, names: Locals) -> str:
        return f"first({self._lazily(node.args[0], names)})"

    def _form_all(self, node: ast.Call, names: Locals) -> str:
        return f"all_of({self._lazily(node.args[0], names)})"

    def _form_any(self, node: ast.Call, names: Locals) -> str:
        return f"any_of({self._lazily(node.args[0], names)})"

    def _form_where_least(self, node: ast.Call, names: Locals, sign: int = -1) -> str:
        scores = node.args[0]
        assert is_comprehension(scores)

        def scored(inner: Locals) -> str:
            return f"known_list([{self._all([scores.elt, scores.generators[-1].target], inner)}])"

        return f"extreme({self._loop(scores.generators, names, scored)}, {sign})"

    def _form_where_greatest(self, node: ast.Call, names: Locals) -> str:
        return self._form_where_least(node, names, 1)

    def _form_findings(self, node: ast.Call, names: Locals) -> str:
        return f"f.world.findings({self._all(node.args, names)})"

    def _form_across(self, node: ast.Call, names: Locals) -> str:
        return f"f.world.across({self._all(node.args, names)}{self.vocabulary.definition.id!r})"
