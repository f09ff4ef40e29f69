"""Finds the `custom` fields that rules read, so that the form can offer them even if a pack has no schema."""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import replace

from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Text
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.language.syntax.merge import Definition
from shiprules.vessel.schema.shapes import unit_of

ITEM = "[]"
Keys = tuple[str, ...]
"""The path from `custom` to a field, such as `("bridges", ITEM, "span_m")`."""


def custom_keys(catalogue: Catalogue, rule_ids: Iterable[str]) -> list[Keys]:
    """Only a pack's rules are searched, because no built-in rule reads `custom`."""
    of_packs = (rule_id for rule_id in rule_ids if catalogue.tree_of[rule_id] is not catalogue.built_in)
    return [keys for rule_id in of_packs for each in catalogue.editions(rule_id) for keys in _named(catalogue, each)]


def with_field(shape: Shape, keys: Keys) -> Shape:
    if not keys or shape.kind not in ("any", "list", "object"):
        return shape
    key, rest = keys[0], keys[1:]
    if key == ITEM:
        return replace(shape, kind="list", item=with_field(shape.item or ANY, rest))
    member = shape.members.get(key) or Shape("text" if key == "name" else "any", Text(key), unit=unit_of(key))
    return replace(shape, kind="object", members={**shape.members, key: with_field(member, rest)})


def _named(catalogue: Catalogue, definition: Definition) -> Iterator[Keys]:
    known: dict[str, Keys] = {"custom": ()}
    if definition.subject and definition.subjects and (keys := _keys(definition.subjects.tree, known)):
        known[definition.subject] = (*keys, ITEM)
        yield (*keys, ITEM, "name")
    expressions = [expression for step in definition.steps.values() for expression in step.expressions()]
    for expression in (*expressions, *catalogue.rule(definition).vocabulary.judging_expressions()):
        nodes, names = list(ast.walk(expression.tree)), dict(known)
        for loop in (node for node in nodes if isinstance(node, ast.comprehension)):
            if isinstance(loop.target, ast.Name) and (keys := _keys(loop.iter, names)):
                names[loop.target.id] = (*keys, ITEM)
        yield from filter(None, (_keys(node, names) for node in nodes))


def _keys(node: ast.AST, names: dict[str, Keys]) -> Keys | None:
    if isinstance(node, ast.Attribute) and (keys := _keys(node.value, names)) is not None:
        return (*keys, node.attr)
    return names.get(node.id) if isinstance(node, ast.Name) else None
