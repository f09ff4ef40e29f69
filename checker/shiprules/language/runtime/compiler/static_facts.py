"""What is known about a formula at compile time. Fast code uses it to skip needless run-time checks."""

import ast

from shiprules.common.shape import Shape
from shiprules.language.checks.names import Vocabulary
from shiprules.language.runtime.compiler.namespace import Locals
from shiprules.language.syntax.expressions import Expression, called_name

_BOOLEAN_BUILTINS = frozenset({"given", "known", "worked", "all", "any"})


def input_shape(node: ast.expr, names: Locals, vocabulary: Vocabulary) -> Shape | None:
    """The shape of the input that the node reads, if the node is a plain path such as `hull.breadth_m`."""
    if isinstance(node, ast.Name):
        return vocabulary.host.shape.members.get(node.id) if vocabulary.is_input(node.id, names) else None
    if isinstance(node, ast.Attribute) and (container := input_shape(node.value, names, vocabulary)):
        return container.members.get(node.attr)
    return None


def is_condition(node: ast.expr) -> bool:
    """Whether the node always gives true, false or an unknown."""
    if isinstance(node, ast.Call):
        return called_name(node) in _BOOLEAN_BUILTINS
    return isinstance(node, (ast.Compare, ast.BoolOp)) or (isinstance(node, ast.UnaryOp) and type(node.op) is ast.Not)


def is_text(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def is_float(node: ast.expr) -> bool:
    """Whether the node always gives a floating-point number or an unknown."""
    if isinstance(node, ast.BinOp):
        return isinstance(node.op, (ast.Mult, ast.Div, ast.Pow)) or is_float(node.left) or is_float(node.right)
    return isinstance(node, ast.Constant) and isinstance(node.value, float)


def creates_value(node: ast.expr, names: Locals, vocabulary: Vocabulary) -> bool:
    """Whether the node may create a number, list or text that has not yet been checked for size."""
    match node:
        case ast.Constant():
            return False
        case ast.Name(name):
            return name in names
        case ast.Attribute(container):
            return creates_value(container, names, vocabulary)
        case ast.Subscript(container):
            return not vocabulary.keyed_table(container) and creates_value(container, names, vocabulary)
        case ast.Call(ast.Name(name)) if name in vocabulary.steps:
            return False
        case ast.IfExp(_, one, other) | ast.Call(ast.Name("assume"), [one, other]):
            return creates_value(one, names, vocabulary) or creates_value(other, names, vocabulary)
        case ast.Call(ast.Name("rework"), [reworked]):
            return creates_value(reworked, names, vocabulary)
        case ast.List(items):
            return not all(isinstance(item, ast.Constant) for item in items)
    return not is_condition(node)


def can_be_evaluated_twice(expression: Expression) -> bool:
    """Whether falling back is safe. A first attempt evaluates steps, which could change what `worked(step)` returns."""
    if "worked" not in expression.names:
        return True
    match expression.tree:
        case ast.Call(ast.Name("worked")) | ast.BoolOp(ast.And(), [ast.Call(ast.Name("worked")), *_]):
            return sum(isinstance(node, ast.Name) and node.id == "worked" for node in ast.walk(expression.tree)) == 1
    return False
