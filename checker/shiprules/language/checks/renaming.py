"""Copies a rule file with some of its names changed."""

import ast
from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from shiprules.language.checks.names_used import is_function
from shiprules.language.syntax.expressions import Expression, called_name
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import Row, RuleFile, SeriesEntry, Step

Renames = Mapping[str, str]


def renamed(file: RuleFile, names: Renames, verdict_lists: Renames, *, hide_functions: bool = False) -> RuleFile:
    """`names` renames steps, tables, parameters and variables. Verdict lists have names of their own.

    With `hide_functions`, the names are steps with parameters, so a call of one never means the function of that name.
    """
    copy: RuleFile = _Renamer(names, verdict_lists, hide_functions).copy(file)
    copy.steps, copy.tables = _keys(copy.steps, names), _keys(copy.tables, names)
    copy.verdict_lists = _keys(copy.verdict_lists, verdict_lists)
    return copy


def _keys(entries: dict[str, Any], names: Renames) -> dict[str, Any]:
    return {names.get(name, name): entry for name, entry in entries.items()}


class _Renamer(ast.NodeTransformer):
    def __init__(self, names: Renames, verdict_lists: Renames, hide_functions: bool) -> None:
        self.names, self.verdict_lists, self.hide_functions = names, verdict_lists, hide_functions

    def copy(self, part: Any) -> Any:
        if isinstance(part, Expression):
            is_affected = part.names & self.names.keys() or "rework" in part.names
            return Expression(self._source(part), part.place) if is_affected else part
        if isinstance(part, Template):
            return part.with_placeholders(self._source)
        if isinstance(part, BaseModel):
            return self._entry(part)
        if type(part) is dict:
            return {key: self.copy(member) for key, member in part.items()}
        return [self.copy(member) for member in part] if type(part) is list else part

    def _entry(self, entry: BaseModel) -> BaseModel:
        copy = entry.model_copy()
        # Assigning attributes would mark every key as set, and an overriding step inherits the keys that it leaves
        # unset.
        members = copy.__dict__
        members.update({key: self.copy(member) for key, member in members.items() if key != "rows"})
        if isinstance(entry, Step):
            members["of"] = [self.names.get(name, name) for name in entry.of]
        if isinstance(entry, (RuleFile, SeriesEntry)) and entry.for_each:
            members["for_each"] = _keys(members["for_each"], self.names)
        if isinstance(entry, Row) and entry.include:
            members["include"] = self.verdict_lists.get(entry.include, entry.include)
        return copy

    def _source(self, expression: Expression) -> str:
        return ast.unparse(self.visit(Expression(expression.source, expression.place).tree))

    def visit_Name(self, node: ast.Name) -> ast.Name:
        return ast.Name(self.names.get(node.id, node.id), node.ctx)

    def visit_Call(self, node: ast.Call) -> ast.Call:
        name = called_name(node)
        if self.hide_functions:
            name = self.names.get(name, name)
        if name == "record":
            # A record's members are read as `.member`, so they keep their names.
            node.keywords = [*(ast.keyword(ast.unparse(each), each) for each in node.args), *node.keywords]
            node.args = []
        elif name == "rework":
            node.keywords = [ast.keyword(self.names.get(str(each.arg), each.arg), each.value) for each in node.keywords]
        node.args = [self.visit(each) for each in node.args]
        node.keywords = [self.visit(each) for each in node.keywords]
        if not is_function(name):
            node.func = self.visit(node.func)
        return node
