"""Finds which fields of the vessel file the given rules may read, for starter files and forms."""

import ast
from collections.abc import Iterable, Iterator

from shiprules.common.shape import Shape
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.language.syntax.expressions import called_name
from shiprules.vessel.schema.shapes import vessel_shape


def paths_read(catalogue: Catalogue, rule_ids: Iterable[str]) -> list[str]:
    """Paths such as `machinery.main_engines[].mcr_kw`, in the file's order. A map or a list of numbers is one path.

    A field counts when the rules mention every key on its path, so a few may be listed that no formula reaches.
    """
    words = {"name"}
    waiting, seen = list(rule_ids), set()
    while waiting:
        if (rule_id := waiting.pop()) not in seen:
            seen.add(rule_id)
            waiting += _read_by(catalogue, rule_id, words)
    return list(_paths(vessel_shape(), "", words))


def _read_by(catalogue: Catalogue, rule_id: str, words: set[str]) -> Iterator[str]:
    """Add the keys that a rule mentions to `words`, and yield the rules whose findings it asks for."""
    for definition in catalogue.editions(rule_id):
        vocabulary = catalogue.rule(definition).vocabulary
        expressions = list(vocabulary.judging_expressions())
        for name in vocabulary.reached_from(expressions) & definition.steps.keys():
            expressions += definition.steps[name].expressions()
        words.update((definition.governing_date or "").split("."), (definition.runs_on or "").split("."))
        for node in (node for expression in expressions for node in ast.walk(expression.tree)):
            if isinstance(node, ast.Attribute):
                words.add(node.attr)
            elif isinstance(node, ast.Name) and vocabulary.is_input(node.id, ()):
                words.add(node.id)
            elif (
                isinstance(node, ast.Call)
                and called_name(node) in {"findings", "findings_with"} - definition.steps.keys()
            ):
                other = ast.literal_eval(node.args[0])
                if not _is_in_another_section(catalogue, rule_id, other):
                    yield other


def _is_in_another_section(catalogue: Catalogue, rule_id: str, other_id: str) -> bool:
    """A rule may consult a rule of another section, but it does not ask the user for that section's fields."""
    own, other = (catalogue.groups[each.partition(".")[0]].section for each in (rule_id, other_id))
    return bool(own and other and own != other)


def _paths(shape: Shape, prefix: str, words: set[str]) -> Iterator[str]:
    for key, member in shape.members.items():
        if key not in words:
            continue
        if member.kind == "object":
            yield from _paths(member, f"{prefix}{key}.", words)
        elif member.kind == "list" and member.item and member.item.kind == "object":
            yield from _paths(member.item, f"{prefix}{key}[].", words)
        else:
            yield prefix + key
