"""Finds the names that a rule file, or a part of one, reads and introduces."""

import ast
from collections.abc import Iterator, Sequence

from pydantic import BaseModel

from shiprules.language.checks.calls import BUILTIN_USAGE
from shiprules.language.checks.names import BUILT_IN
from shiprules.language.syntax.expressions import Expression, called_name, loop_names
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import RuleFile, SeriesEntry, Step
from shiprules.language.values.functions import FUNCTIONS


def parts_of(part: object) -> Iterator[object]:
    """The part itself and every entry, message and expression inside it."""
    yield part
    if isinstance(part, Template):
        yield from part.expressions()
    elif isinstance(part, (BaseModel, dict, list)):
        members = part.__dict__ if isinstance(part, BaseModel) else part
        for member in members.values() if isinstance(members, dict) else members:
            yield from parts_of(member)


def names_read(part: object) -> set[str]:
    return {name for each in parts_of(part) if isinstance(each, Expression) for name in each.names}


def local_names(part: object) -> set[str]:
    """Parameters and loop variables."""
    names: set[str] = set()
    for each in parts_of(part):
        if isinstance(each, Step):
            names.update(each.of)
        elif isinstance(each, SeriesEntry):
            names.update(each.for_each or ())
        elif isinstance(each, Expression):
            loops = (node for node in ast.walk(each.tree) if isinstance(node, ast.comprehension))
            names.update(name for loop in loops for name in loop_names(loop))
    return names


def solved_names(part: object) -> set[str]:
    """The names that `solve` varies. Each is either a step or a variable local to that call."""
    return {ast.unparse(call.args[1]) for call in _calls(part) if called_name(call) == "solve" and len(call.args) > 1}


def undefined_names(files: Sequence[RuleFile]) -> set[str]:
    """The names that these files read but do not define: inputs, and names expected from the rule that uses them."""
    names: set[str] = set()
    for file in files:
        for name, step in file.steps.items():
            # A step that extends another sees that step's parameters.
            names |= _free_names(step) - {
                each for other in files if name in other.steps for each in other.steps[name].of
            }
        for key, part in file:
            names |= set() if key == "steps" else _free_names(part)
    return names - BUILT_IN - defined_names(files)


def defined_names(files: Sequence[RuleFile]) -> set[str]:
    """The steps, tables and subjects of these files."""
    return {name for file in files for name in (*file.steps, *file.tables, *(file.for_each or ()))}


def _free_names(part: object) -> set[str]:
    functions = {called_name(call).partition(".")[0] for call in _calls(part) if is_function(called_name(call))}
    return names_read(part) - local_names(part) - solved_names(part) - functions


def is_function(name: str) -> bool:
    """Whether a called name belongs to the language or a numerical method, and not to a step."""
    return name in FUNCTIONS or name in BUILTIN_USAGE or "." in name


def _calls(part: object) -> Iterator[ast.Call]:
    trees = (each.tree for each in parts_of(part) if isinstance(each, Expression))
    return (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call))
