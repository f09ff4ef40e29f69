"""Generates general code for names and operators. Each operator becomes a call that handles unknowns."""

import ast
import math
from itertools import pairwise

from shiprules.language.runtime.compiler.namespace import CodeNamespace, Locals
from shiprules.language.runtime.compiler.static_facts import is_float
from shiprules.language.syntax.expressions import ARITHMETIC, COMPARISONS, LITERALS, index_keys
from shiprules.language.values.tables import Table

_TESTS = {"==": "equal", "in": "contains", "<": "less", "<=": "at_most", ">": "greater", ">=": "at_least"}
_SHORT_SEARCH = 10
_NEGATED = {"!=": "==", "not in": "in"}


class OperatorCode:
    """Each instance generates one function, so threads that compile at the same time share no state."""

    def __init__(self, namespace: CodeNamespace) -> None:
        self.namespace, self.vocabulary = namespace, namespace.vocabulary
        self._temporaries = 0

    def _temporary(self) -> str:
        self._temporaries += 1
        return f"t{self._temporaries}"

    def code(self, node: ast.expr, names: Locals) -> str:
        """Python source for the node. Each kind of node is handled by the method that has its name."""
        source: str = getattr(self, f"_{type(node).__name__.lower()}")(node, names)
        return source

    def _all(self, nodes: list[ast.expr], names: Locals) -> str:
        return "".join(f"{self.code(node, names)}, " for node in nodes)

    def _constant(self, node: ast.Constant, names: Locals) -> str:
        if (read := self.vocabulary.host.read_number) and not isinstance(node.value, str):
            return f"{self.namespace.constant(read)}({self.namespace.constant(node)})"
        return repr(node.value)

    def _name(self, node: ast.Name, names: Locals) -> str:
        name, vocabulary = node.id, self.vocabulary
        if name in names:
            return f"v_{name}"
        if name in vocabulary.tables:
            table = vocabulary.tables[name]
            return self.namespace.marked(table, self.namespace.constant(table.rows))
        if name in vocabulary.steps and vocabulary.steps[name].of:
            return f"callback(f, {name!r})"
        if name in vocabulary.framed:
            return self._step_value(name)
        if name == "source":
            return self.namespace.constant(vocabulary.definition.source)
        fixed = {**LITERALS, "pi": math.pi, "edition": vocabulary.definition.edition}
        return repr(fixed[name]) if name in fixed else "f.context.as_of" if name == "as_of" else f"f.data[{name!r}]"

    def _step_value(self, name: str) -> str:
        return f"(w[{name!r}] if {name!r} in w else s_{name}(f))"

    def _attribute(self, node: ast.Attribute, names: Locals) -> str:
        container = self.code(node.value, names)
        # Python emits a SyntaxWarning for indexing a literal. Through `item` it is an ordinary error in the step.
        is_named = isinstance(node.value, (ast.Attribute, ast.Subscript)) or (
            isinstance(node.value, ast.Name) and node.value.id not in (*LITERALS, "pi", "edition")
        )
        return f"{container}[{node.attr!r}]" if is_named else f"item({container}, {node.attr!r})"

    def _subscript(self, node: ast.Subscript, names: Locals) -> str:
        if table := self.vocabulary.keyed_table(node.value):
            return self.namespace.marked(None, self._searching(table, "find", self._all(index_keys(node.slice), names)))
        container = self.code(node.value, names)
        if isinstance(node.slice, ast.Slice):
            ends = (self.code(end, names) if end else "None" for end in (node.slice.lower, node.slice.upper))
            return f"part(f, {container}, {', '.join(ends)})"
        return f"item({container}, {self.code(node.slice, names)})"

    def _searching(self, table: Table, method: str, keys: str) -> str:
        search = f"{self.namespace.constant(table)}.{method}({keys})"
        return f"(f.charge_budget({table.search_cost}) or {search})" if table.search_cost > _SHORT_SEARCH else search

    def _list(self, node: ast.List | ast.Tuple, names: Locals) -> str:
        items = f"[{self._all(node.elts, names)}]"
        return items if all(isinstance(item, ast.Constant) for item in node.elts) else f"known_list({items})"

    _tuple = _list

    def _unaryop(self, node: ast.UnaryOp, names: Locals) -> str:
        if isinstance(node.op, ast.Not):
            return self._not(self.condition(node.operand, names))
        return f"(-{self.code(node.operand, names)})"

    def _binop(self, node: ast.BinOp, names: Locals) -> str:
        if isinstance(node.op, (ast.Add, ast.Sub)):
            return self._addition(node, names)
        left, right = self.code(node.left, names), self.code(node.right, names)
        sign = ARITHMETIC[type(node.op)]
        if sign == "*" and (is_float(node.left) or is_float(node.right)):
            return f"({left} * {right})"
        # Multiply in floating point, so that a product cannot build a huge integer or repeat a list or a text.
        return {"**": f"power({left}, {right})", "*": f"(1.0 * {left} * {right})"}.get(sign, f"({left} {sign} {right})")

    def _addition(self, node: ast.expr, names: Locals) -> str:
        terms: list[ast.expr] = []
        signs = ""
        while isinstance(node, ast.BinOp) and isinstance(node.op, (ast.Add, ast.Sub)):
            terms, signs, node = [node.right, *terms], ARITHMETIC[type(node.op)] + signs, node.left
        opening = {"+": "add(f, ", "-": "subtract("}.get(signs, f"add_up(f, {signs!r}, ")
        return f"{opening}{self._all([node, *terms], names)})"

    def condition(self, node: ast.expr, names: Locals) -> str:
        return self.code(node, names)

    def _not(self, condition: str) -> str:
        return f"negated({condition})"

    def _boolop(self, node: ast.BoolOp, names: Locals) -> str:
        return self._logic(node.values, names, isinstance(node.op, ast.Or))

    def _logic(self, conditions: list[ast.expr], names: Locals, decisive: bool) -> str:
        """Code for `or` if `decisive` is true, and for `and` if it is false."""
        first, *others = (self.code(each, names) for each in conditions)
        return f"joined({decisive}, {first}, {''.join(f'lambda: {each}, ' for each in others)})" if others else first

    def _compare(self, node: ast.Compare, names: Locals) -> str:
        if node.ops[1:]:
            return self._chain(node, names)
        sign = COMPARISONS[type(node.ops[0])]
        test = self._test(node.left, _NEGATED.get(sign, sign), node.comparators[0], names)
        return self._not(test) if sign in _NEGATED else test

    def _chain(self, node: ast.Compare, names: Locals) -> str:
        """`a < b < c` becomes `a < b and b < c`.

        If `b` holds another chain, it is bound to a variable. Repeating it would double the code at each level.
        """
        operands, bound = [node.left, *node.comparators], {}
        for index, middle in enumerate(operands[1:-1], 1):
            if any(isinstance(each, ast.Compare) and each.ops[1:] for each in ast.walk(middle)):
                name = f"_{self._temporary()}"  # No name in a rule starts with an underscore.
                operands[index], bound[name] = ast.Name(name), self.code(middle, names)
        links = zip(pairwise(operands), node.ops, strict=True)
        tests: list[ast.expr] = [ast.Compare(left, [sign], [right]) for (left, right), sign in links]
        source = self._logic(tests, (*names, *bound), False)
        if not bound:
            return source
        return f"(lambda {', '.join(f'v_{name}' for name in bound)}: {source})({', '.join(bound.values())})"

    def _test(self, left: ast.expr, sign: str, right: ast.expr, names: Locals) -> str:
        if sign == "in" and (table := self.vocabulary.keyed_table(right)):
            keys = self._all(index_keys(left), names)
            constant, mark = self.namespace.constant, self.namespace.mark
            marks_row = f"{constant(mark)}(f, {constant(table)}.match(({keys})), None) or " if mark else ""
            return f"({marks_row}{self._searching(table, 'has', keys)})"
        return f"{_TESTS[sign]}({'f, ' if sign in ('==', 'in') else ''}{self._all([left, right], names)})"

    def _ifexp(self, node: ast.IfExp, names: Locals) -> str:
        test = self._temporary()
        body, other = (self.namespace.marked(branch, self.code(branch, names)) for branch in (node.body, node.orelse))
        condition = self.code(node.test, names)
        return f"({body} if ({test} := {condition}) is True else {other} if {test} is False else truth({test}))"
