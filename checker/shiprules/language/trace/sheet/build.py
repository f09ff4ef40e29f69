"""Chooses and arranges the lines of a finding's calculation sheet."""

import ast
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from shiprules.common.numbers import is_number
from shiprules.common.text import Language, Text
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.runtime.verdicts import Comparison, Outcome
from shiprules.language.syntax.expressions import Expression
from shiprules.language.syntax.rule_file import Note
from shiprules.language.trace.sheet.doubts import SourceDoubt, source_doubts
from shiprules.language.trace.sheet.line import SheetLine, Symbols, reached
from shiprules.language.trace.sheet.members import MemberTable, tabulate_members
from shiprules.language.trace.sheet.walk import SheetWalk
from shiprules.language.trace.terms import Term


@dataclass(frozen=True, slots=True)
class CriterionLine:
    label: Text
    clause: Text | None
    test: Term | None
    """In symbols."""
    comparison: Comparison
    """Without a side that has no meaning."""
    holds: bool | None


@dataclass(slots=True)
class Message:
    """A finding's message, taken apart."""

    lead: str
    settled_by: str = ""
    notes: list[str] = field(default_factory=list)
    conditions: list[str] = field(default_factory=list)
    """What a pass rests on."""
    cause: object = None
    """Equal for the findings that one row of the verdict table decided."""


@dataclass(slots=True)
class Sheet:
    message: Message
    symbols: Symbols
    subject_path: str | None = None
    requirement: Text | None = None
    clause: Text | None = None
    applies: Text | None = None
    headline: Text | None = None
    roots: list[SheetLine] = field(default_factory=list)
    """Every other line is used by one of these."""
    main: list[SheetLine] = field(default_factory=list)
    terms: list[SheetLine] = field(default_factory=list)
    lines: list[SheetLine] = field(default_factory=list)
    """Every line to print, each after those that it uses. The main lines and the terms are among them."""
    columns: list[SheetLine] = field(default_factory=list)
    """The lines that the rule names for a table of subjects."""
    member_tables: list[MemberTable] = field(default_factory=list)
    criteria: list[CriterionLine] = field(default_factory=list)
    """In the rule's order."""
    input_symbols: dict[str, Term] = field(default_factory=dict)
    """By path, the symbols that steps lend to the inputs which they only read."""
    doubts: list[SourceDoubt] = field(default_factory=list)
    standings: set[str] = field(default_factory=set)

    def symbol_of_input(self, path: str, value: Any = None) -> Term | None:
        if isinstance(value, (bool, str)):
            return None
        return self.input_symbols.get(path) or self.symbols.of_path(path)


def sheet_of(rule: Rule, frame: Frame, outcome: Outcome, lang: Language) -> Sheet:
    """Call it before the frame is used again."""
    entry, steps = rule.definition.sheet, rule.definition.steps
    worked = [name for name in frame.worked if name in steps]
    walk = SheetWalk(rule, frame)
    sheet = Sheet(_message(walk, outcome, lang), walk.symbols, clause=entry.clause)
    sheet.subject_path = getattr(frame.worked.get(rule.definition.subject or ""), "path", None)
    if outcome.verdict == "not_applicable":
        return sheet

    def lines_named(names: Iterable[Expression]) -> list[SheetLine]:
        return [walk.step(each.source) for each in names if each.source in worked]

    in_order = [each for wanted in rule.requirements for each in outcome.comparisons if each.requirement is wanted]
    tests = [walk.formula(each.requirement.test.tree) for each in in_order]
    figure = [walk.formula(outcome.row.figure.tree)] if outcome.row and outcome.row.figure else []
    compared = [line for each in (*tests, *figure) for line in each.uses]
    main, terms = lines_named(entry.main), lines_named(entry.terms)
    sheet.columns = lines_named(entry.columns)
    others = [walk.step(name) for name in worked if _is_wanted(rule, name, frame.worked[name], not main)]
    sheet.roots = list(dict.fromkeys([*main, *terms, *compared, *sheet.columns, *others]))
    every = list(reached(sheet.roots))
    behind_verdict = [*reached(compared), *tests]
    sheet.doubts = source_doubts(
        dict.fromkeys(each for line in behind_verdict for each in (line, *line.folded)), frame, outcome
    )
    _merge_copies(every, sheet.roots)

    every = list(reached(sheet.roots))
    sheet.input_symbols = {
        line.copies: line.symbol
        for line in reversed(every)
        if isinstance(line.copies, str) and line.symbol and not line.step.of
    }
    for line in (*every, *tests):
        line.formula, line.condition = (_with_symbols(each, sheet) for each in (line.formula, line.condition))
    sheet.main = main or [line for line in dict.fromkeys(compared) if line.calculates][: 2 if tests[1:] == [] else 0]
    named = {*sheet.main, *terms}
    shown = [line for line in every if line in named or _is_shown(line, sheet.roots)]
    columns = {each.source for each in entry.columns}
    sheet.lines, sheet.member_tables = tabulate_members(shown, walk.governing, columns)
    used = dict.fromkeys(used for line in sheet.main for used in line.uses)
    sheet.terms = terms or [line for line in used if line.is_direct and line.symbol and is_number(line.value)]
    sheet.terms = [line for line in sheet.terms if line not in sheet.main]
    sheet.standings = {line.standing for line in shown if line.standing and (line.calculates or line.rows)}
    sheet.criteria = [_criterion(walk, each, test) for each, test in zip(in_order, tests, strict=True)]
    sheet.requirement, sheet.applies, sheet.headline = map(
        walk.words, (entry.requirement, entry.applies, entry.headline)
    )
    return sheet


def _is_wanted(rule: Rule, name: str, value: Any, takes_all_values: bool) -> bool:
    step = rule.definition.steps[name]
    if step.sheet is not None:
        return step.sheet == "worked" or (step.sheet == "value" and takes_all_values and name in rule.reported)
    is_constant = step.formula is not None and isinstance(step.formula.tree, ast.Constant)
    return takes_all_values and name in rule.reported and is_number(value) and not is_constant


def _is_shown(line: SheetLine, roots: list[SheetLine]) -> bool:
    if line.step.sheet in ("omit", "inline") or not (line.step.is_shown() or line.step.sheet):
        return False
    if line.is_unknown_of_equation or (isinstance(line.copies, str) and line.reason is None):
        return False
    if line.is_table:
        return line in roots
    if line.step.sheet and isinstance(line.value, (bool, str, Text, date)):
        return True
    if isinstance(line.value, list):
        return line.is_figure and line in roots
    return line.is_figure or (line.reason is not None and (line.value is None or isinstance(line.value, str)))


def _merge_copies(lines: list[SheetLine], roots: list[SheetLine]) -> None:
    """Where a step only repeats another that nothing else uses, the two become one line."""
    users = Counter(used for line in lines for used in set(line.uses))
    for line in lines:
        source = line.copies
        if isinstance(source, SheetLine) and isinstance(source.copies, str) and not (source.reason or source.symbol):
            line.copies = source.copies
        if not isinstance(source, SheetLine) or users[source] > 1 or source in roots or source.member != line.member:
            continue
        if source.variant != line.variant or isinstance(source.copies, str):
            continue
        line.formula, line.numbers, line.copies = source.formula, source.numbers, source.copies
        line.uses = [*(each for each in line.uses if each is not source), *source.uses]
        line.rows, line.inputs, line.is_numerical = source.rows, source.inputs, source.is_numerical
        line.reason, line.condition = line.reason or source.reason, line.condition or source.condition
        if source.calculates or source.rows:
            line.clause, line.standing = source.clause, source.standing


def _with_symbols(term: Term | None, sheet: Sheet) -> Term | None:
    """Each input takes its symbol, or else its label."""
    if term is None:
        return None
    if term.kind == "input":
        return sheet.symbol_of_input(term.text) or Term("words", value=term.value)
    return replace(term, parts=tuple(_with_symbols(part, sheet) or part for part in term.parts)) if term.parts else term


def _criterion(walk: SheetWalk, comparison: Comparison, test: SheetLine) -> CriterionLine:
    requirement, tree = comparison.requirement, comparison.requirement.test.tree
    entry = next(each for each in walk.rule.definition.require if each.test is requirement.test)
    assert isinstance(tree, ast.Compare)
    sides = [walk.steps.get(ast.unparse(node)) for node in (tree.left, tree.comparators[0])]
    actual, limit = (
        None if step and walk.is_meaningless(step, walk.frame, {}) else value
        for step, value in zip(sides, (comparison.actual, comparison.limit), strict=True)
    )
    shown = Comparison(requirement, actual, limit)
    return CriterionLine(entry.label or requirement.actual.label, entry.clause, test.formula, shown, comparison.holds)


def _message(walk: SheetWalk, outcome: Outcome, lang: Language) -> Message:
    """The notes stand at the end of the message, so they are taken off it from the last to the first."""
    message = Message(outcome.message, cause=id(outcome.row))

    def cut(sentence: Text | None) -> str:
        words = sentence(lang) if sentence else ""
        if not words or not message.lead.endswith(f" {words}"):
            return ""
        message.lead = message.lead[: -len(words) - 1]
        return words

    for note in reversed(walk.rule.definition.notes):
        if (note.when is None or walk.rule.conditions[note.when](walk.frame) is True) and (
            words := cut(walk.words(note.text))
        ):
            is_condition = outcome.verdict == "pass" and _is_condition(note)
            (message.conditions if is_condition else message.notes).insert(0, words)
    message.settled_by = cut(walk.words(outcome.row.settled_by)) if outcome.row else ""
    return message


def _is_condition(note: Note) -> bool:
    return note.condition or (note.when is not None and "verdict == 'pass'" in ast.unparse(note.when.tree))
