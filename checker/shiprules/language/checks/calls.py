"""Checks that each call has the arguments that its function, built-in, step or method takes."""

import ast
import inspect
from collections.abc import Collection
from datetime import date

from shiprules.common.errors import suggestion
from shiprules.common.text import Text
from shiprules.language.checks.names import Vocabulary
from shiprules.language.syntax.expressions import called_name, is_comprehension
from shiprules.language.values.functions import FUNCTIONS

CauseAndFix = tuple[str, Text | str | None]

# For each built-in: the minimum and maximum number of arguments, and its usage.
BUILTIN_USAGE = {
    "given": (1, 1, "given(path)"),
    "assume": (2, 2, "assume(path, default)"),
    "known": (1, 1, "known(value)"),
    "missing": (1, 1, "missing(path)"),
    "worked": (1, 1, "worked(step)"),
    "record": (0, 200, "record(step, name=value)"),
    "rework": (1, 1, "rework(value, step=other)"),
    "solve": (4, 4, "solve(condition, name, low, high, scan=16)"),
    "first": (1, 1, "first(value for item in list if condition)"),
    "all": (1, 1, "all(condition for item in list)"),
    "any": (1, 1, "any(condition for item in list)"),
    "where_least": (1, 1, "where_least(score for item in list)"),
    "where_greatest": (1, 1, "where_greatest(score for item in list)"),
    "findings": (1, 1, 'findings("group.rule")'),
    "findings_with": (2, 2, 'findings_with("group.rule", [[path, number], …])'),
    "step_of": (2, 2, 'step_of("group.rule", "step"), or step_of("group.rule", "step", other_step=value)'),
    "traced": (1, 1, "traced(step), or traced(step(argument))"),
    "with_input": (3, 3, "with_input(value, path, number)"),
    "across": (2, 2, 'across("group", "step")'),
}


def call_error(node: ast.Call, vocabulary: Vocabulary, local_names: Collection[str]) -> CauseAndFix | None:
    name, step = called_name(node), vocabulary.steps.get(called_name(node))
    if len({keyword.arg for keyword in node.keywords}) != len(node.keywords):
        return f"{name} is given the same named argument twice", None
    if step and step.of:
        return _count_error(name, node, len(step.of), len(step.of))
    if name in FUNCTIONS:
        return _count_error(name, node, FUNCTIONS[name].least, FUNCTIONS[name].most) or _date_error(name, node)
    if name in BUILTIN_USAGE:
        least, most, usage = BUILTIN_USAGE[name]
        if not least <= len(node.args) <= most or not _is_well_formed(name, node, vocabulary, local_names):
            return f"{name} has the wrong arguments", f"write {usage}"
        return _reference_error(name, node, vocabulary)
    if method := vocabulary.host.method(name):
        try:
            inspect.signature(method).bind(*node.args, **{str(keyword.arg): None for keyword in node.keywords})
        except TypeError as error:
            return f"{name}: {error}", f"it takes {', '.join(inspect.signature(method).parameters)}"
        return None
    callable_steps = [each for each, entry in vocabulary.steps.items() if entry.of]
    return f"unknown function {name}", suggestion(name, [*FUNCTIONS, *BUILTIN_USAGE, *callable_steps])


def _count_error(name: str, node: ast.Call, least: int, most: int) -> CauseAndFix | None:
    if node.keywords:
        return f"{name} takes no named arguments", None
    if not least <= len(node.args) <= most:
        return f"{name} takes {least if least == most else f'{least} to {most}'} arguments, not {len(node.args)}", None
    return None


def _date_error(name: str, node: ast.Call) -> CauseAndFix | None:
    if name == "date" and isinstance(text := node.args[0], ast.Constant):
        try:
            date.fromisoformat(str(text.value))
        except ValueError:
            return f"{text.value!r} is not a date", 'write date("2022-04-01")'
    return None


def _is_well_formed(name: str, node: ast.Call, vocabulary: Vocabulary, local_names: Collection[str]) -> bool:
    arguments, keywords = node.args, [keyword.arg for keyword in node.keywords]
    if name == "record":
        return all(isinstance(argument, ast.Name) for argument in arguments)
    if name == "rework":
        return bool(keywords)
    if name == "solve":
        return isinstance(arguments[1], ast.Name) and keywords in ([], ["scan"], ["until_same"], ["scan", "until_same"])
    if keywords and name != "step_of":
        return False
    subject = arguments[0]
    if name in ("given", "assume"):
        if isinstance(subject, ast.Name):
            return vocabulary.is_input(subject.id, local_names)
        return isinstance(subject, ast.Attribute) or (
            isinstance(subject, ast.Subscript) and not isinstance(subject.slice, ast.Slice)
        )
    if name == "traced":
        step = called_name(subject) if isinstance(subject, ast.Call) else ast.unparse(subject)
        return step in vocabulary.steps and isinstance(subject, ast.Call) == bool(vocabulary.steps[step].of)
    if name in ("findings", "across", "step_of"):
        return all(isinstance(each, ast.Constant) and isinstance(each.value, str) for each in arguments)
    if name == "findings_with":
        return isinstance(subject, ast.Constant) and isinstance(subject.value, str)
    if name == "worked":
        return isinstance(subject, ast.Name) and subject.id in vocabulary.framed
    return name in ("known", "missing", "all", "any", "with_input") or is_comprehension(subject)


def _reference_error(name: str, node: ast.Call, vocabulary: Vocabulary) -> CauseAndFix | None:
    names_a_rule = name in ("findings", "findings_with", "step_of")
    if names_a_rule and (rule := ast.literal_eval(node.args[0])) not in vocabulary.host.rule_ids:
        return f"unknown rule {rule}", suggestion(rule, vocabulary.host.rule_ids)
    if name == "rework":
        settable = [each for each, step in vocabulary.steps.items() if not step.of]
        for keyword in node.keywords:
            if keyword.arg not in (*settable, vocabulary.definition.subject):
                return f"rework cannot set {keyword.arg}: it is not a step without parameters", suggestion(
                    str(keyword.arg), settable
                )
    return None
