"""Python source for names and operators.

The commonest operations are written out in line for plain values, and fall back on `operators` for anything else.
"""

import ast
import math
from itertools import takewhile

from shiprules.common.shape import Shape
from shiprules.language.code_space import CodeSpace, Locals
from shiprules.language.expressions import ARITHMETIC, COMPARISONS, LITERALS, called_name, index_keys, operands_of

_TESTS = {"==": "equal", "in": "contains", "<": "less", "<=": "at_most", ">": "greater", ">=": "at_least"}


class OperatorCode(CodeSpace):
    def code(self, node: ast.expr, names: Locals) -> str:
        source: str = getattr(self, f"_{type(node).__name__.lower()}")(node, names)
        return source

    def _all(self, nodes: list[ast.expr], names: Locals) -> str:
        return "".join(f"{self.code(node, names)}, " for node in nodes)

    def is_sound(self, node: ast.expr, names: Locals) -> bool:
        """The node makes no new number, list or text, so its value needs no check of its own."""
        if isinstance(node, ast.IfExp):
            return self.is_sound(node.body, names) and self.is_sound(node.orelse, names)
        if isinstance(node, ast.Attribute):
            return self.is_sound(node.value, names)
        if isinstance(node, ast.Name):
            return node.id not in names
        if isinstance(node, ast.List):
            return all(isinstance(item, ast.Constant) for item in node.elts)
        is_negation = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
        return is_negation or isinstance(node, (ast.Constant, ast.Compare, ast.BoolOp))

    def input_shape(self, node: ast.expr, names: Locals) -> Shape | None:
        """The shape at a plain path from the input's root."""
        if isinstance(node, ast.Name):
            return self.vocabulary.host.shape.members.get(node.id) if self.vocabulary.is_input(node.id, names) else None
        holder = self.input_shape(node.value, names) if isinstance(node, ast.Attribute) else None
        return holder.members.get(node.attr) if holder and isinstance(node, ast.Attribute) else None

    def is_two_valued(self, node: ast.expr, names: Locals) -> bool:
        """The node is true or false for every input, so Python's own logic serves."""
        if isinstance(node, ast.Call):
            return called_name(node) == "given" and self.input_shape(node.args[0], names) is not None
        if isinstance(node, ast.UnaryOp):
            return isinstance(node.op, ast.Not) and self.is_two_valued(node.operand, names)
        if isinstance(node, ast.BoolOp):
            return all(self.is_two_valued(value, names) for value in node.values)
        shape = self.input_shape(node, names)
        return shape is not None and shape.kind == "boolean" and isinstance(shape.default, bool)

    def unless_false(self, condition: ast.expr, names: Locals) -> str:
        """A Python test that the condition is not false, which then leaves its answer in `test`.

        Most conditions open by comparing a step with texts, and most are false: those are turned down at once.
        """
        whole = f"(test := {self.code(condition, names)}) is not False"
        is_and = isinstance(condition, ast.BoolOp) and isinstance(condition.op, ast.And)
        opening = operands_of(condition)[0] if is_and else condition
        if is_and and isinstance(opening, ast.Name):
            return f"{self.code(opening, names)} is not False and {whole}"
        if isinstance(opening, ast.Compare) and isinstance(opening.left, ast.Name):
            choices = _choices(COMPARISONS[type(opening.ops[0])], opening.comparators[0])
            if _kinds(choices) == {str}:
                texts = "{" + self._all(choices, names) + "}"
                return f"(type(test := {self.code(opening.left, names)}) is not str or test in {texts}) and {whole}"
        return whole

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
            return f"w[{name!r}]" if name in self._worked else f"(w[{name!r}] if {name!r} in w else s_{name}(f))"
        if name == "source":
            return self.constant(vocabulary.definition.source)
        fixed = {**LITERALS, "pi": math.pi, "edition": vocabulary.definition.edition}
        return repr(fixed[name]) if name in fixed else "f.world.as_of" if name == "as_of" else f"f.data[{name!r}]"

    def _attribute(self, node: ast.Attribute, names: Locals) -> str:
        holder = self.code(node.value, names)
        if (shape := self.input_shape(node, names)) and shape.default is not None:
            # A watched record has to see its default taken.
            record, key = self._temporary(), repr(node.attr)
            is_absent = f"{key} not in ({record} := {holder}) and type({record}) is Record"
            return f"({self.constant(shape.default)} if {is_absent} else {record}[{key}])"
        # Python warns of a member of a literal; through `item` it is an ordinary error in the step.
        is_named = holder.startswith(("v_", "f.data", "(w[", "w[", "k"))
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
        if self.is_two_valued(node, names):
            return f"(not {operand})"
        return self._not(operand) if isinstance(node.op, ast.Not) else f"(-{operand})"

    def _not(self, operand: str) -> str:
        value = self._temporary()
        return f"(False if ({value} := {operand}) is True else True if {value} is False else truth({value}))"

    def _binop(self, node: ast.BinOp, names: Locals) -> str:
        left, sign, right = self.code(node.left, names), ARITHMETIC[type(node.op)], self.code(node.right, names)
        if sign == "*" and (_is_float(node.left) or _is_float(node.right)):
            return f"({left} * {right})"
        # Products are worked in floating point: they overflow at once, and cannot repeat a list or a text.
        return {"**": f"power({left}, {right})", "*": f"(1.0 * {left} * {right})"}.get(sign, f"({left} {sign} {right})")

    def _boolop(self, node: ast.BoolOp, names: Locals) -> str:
        plain = list(takewhile(lambda value: self.is_two_valued(value, names), node.values))
        operands, is_or = [self.code(value, names) for value in node.values], isinstance(node.op, ast.Or)
        is_test = isinstance(node.values[-1], (ast.Compare, ast.BoolOp))
        if rest := operands[len(plain) :]:
            operands[len(plain) :] = [self._logic(rest, is_or) if rest[1:] or is_test else f"truth({rest[0]})"]
        return f"({(' or ' if is_or else ' and ').join(operands)})"

    def _logic(self, operands: list[str], decisive: bool) -> str:
        source = operands[0]
        for operand in operands[1:]:
            left, right = self._temporary(), self._temporary()
            is_plain = f"type({right} := {operand}) is bool and {left} is {not decisive}"
            joined = f"{right} if {is_plain} else decide(({left}, {right}), {decisive})"
            source = f"({decisive} if ({left} := {source}) is {decisive} else {joined})"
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
        value, subject, other = self._temporary(), self.code(left, names), self.code(right, names)
        kinds = _kinds(choices := _choices(sign, right))
        if kinds in ({str}, {int}):
            is_plain = f"type({value} := {subject}) is {'str' if str in kinds else 'int'}"
            return f"({value} in {{{self._all(choices, names)}}} if {is_plain} else {_TESTS[sign]}({value}, {other}))"
        return f"{_TESTS[sign]}({subject}, {other})"

    def _ifexp(self, node: ast.IfExp, names: Locals) -> str:
        test = self._temporary()
        body, other = (self.marked(branch, self.code(branch, names)) for branch in (node.body, node.orelse))
        condition = self.code(node.test, names)
        return f"({body} if ({test} := {condition}) is True else {other} if {test} is False else truth({test}))"


def read_first(node: ast.expr) -> frozenset[str]:
    """The name, if any, that an expression reads before it can stop or fail."""
    while isinstance(node, (ast.BoolOp, ast.Compare, ast.BinOp, ast.UnaryOp, ast.Attribute)):
        node = operands_of(node)[0]
    return frozenset([node.id] if isinstance(node, ast.Name) else [])


def _choices(sign: str, right: ast.expr) -> list[ast.expr]:
    """What the left side of `==` or `in` must be one of."""
    return right.elts if sign == "in" and isinstance(right, (ast.List, ast.Tuple)) else [right] * (sign == "==")


def _kinds(nodes: list[ast.expr]) -> set[type | None]:
    return {type(node.value) if isinstance(node, ast.Constant) else None for node in nodes}


def _is_float(node: ast.expr) -> bool:
    if isinstance(node, ast.BinOp):
        return isinstance(node.op, (ast.Mult, ast.Div, ast.Pow))
    return isinstance(node, ast.Constant) and isinstance(node.value, float)
