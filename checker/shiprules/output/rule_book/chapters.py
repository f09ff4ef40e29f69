"""Decides what the rule book prints for each rule. A step or table that rules share is printed under the first."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from shiprules.common.text import Language, Text
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Expression, Place
from shiprules.language.syntax.merge import Definition
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import Case, Row, Step
from shiprules.output.rule_book.formulas import FormulaPrinter, InputSymbol, Scope
from shiprules.output.rule_book.tables import PrintedTable, printed_table


@dataclass(frozen=True, slots=True)
class PrintedCase:
    when: Markup
    result: Markup
    review: Markup
    because: Markup
    clause: Text | None
    standing: str | None


@dataclass(slots=True)
class PrintedStep:
    label: str
    heading: Markup
    step: Step
    needs: list[Markup]
    cases: tuple[PrintedCase, ...]
    number: str = ""
    """For a shared step, the number under which it was first printed."""


@dataclass(frozen=True, slots=True)
class PrintedVerdict:
    row: Row
    when: Markup
    needs: list[Markup]
    message: Markup
    figure: Markup


@dataclass(frozen=True, slots=True)
class PrintedCriterion:
    label: Text
    test: Markup
    when: Markup
    clause: Text | None


@dataclass(slots=True)
class Chapter:
    number: int
    definition: Definition
    requirement: Markup
    scope: dict[str, Markup]
    criteria: list[PrintedCriterion]
    verdicts: dict[str, list[PrintedVerdict]]
    notes: list[tuple[Markup, Markup]]
    """The condition and the text of each."""
    steps: list[PrintedStep] = field(default_factory=list)
    shared_steps: list[PrintedStep] = field(default_factory=list)
    tables: list[PrintedTable] = field(default_factory=list)
    shared_tables: list[PrintedTable] = field(default_factory=list)
    input_symbols: list[InputSymbol] = field(default_factory=list)


def chapters_of(rules: Sequence[Rule], lang: Language) -> list[Chapter]:
    table_numbers: dict[object, int] = {}
    step_numbers: dict[object, str] = {}
    chapters = []
    for number, rule in enumerate(rules, 1):
        earlier_tables = len(table_numbers)
        printer = FormulaPrinter(rule, lang, table_numbers)
        chapter = _opening(number, printer)
        for name, printed in _steps(printer).items():
            content = (name, printed.step.place, printed.heading, printed.label, *printed.needs, printed.cases)
            (chapter.shared_steps if content in step_numbers else chapter.steps).append(printed)
            printed.number = step_numbers.setdefault(content, f"{number}.{len(chapter.steps)}")
        for name in sorted(printer.tables_named, key=printer.table_number):
            table = printed_table(printer.tables[name], printer)
            (chapter.tables if table.number > earlier_tables else chapter.shared_tables).append(table)
        chapter.input_symbols = list(printer.input_symbols)
        chapters.append(chapter)
    return chapters


def _opening(number: int, printer: FormulaPrinter) -> Chapter:
    definition = printer.rule.definition
    runs_on = Expression(definition.runs_on, Place()) if definition.runs_on else None
    governing_date = Expression(definition.governing_date, Place()) if definition.governing_date else None
    scope = {"runs_on": runs_on, "subjects": definition.subjects, "where": definition.where, "date": governing_date}
    lists = {"verdicts": definition.verdicts, "otherwise": definition.otherwise, "left_out": definition.left_out}
    return Chapter(
        number,
        definition,
        _printed(definition.sheet.requirement, printer),
        {key: printer.formula(each) for key, each in scope.items() if each},
        [
            PrintedCriterion(
                each.label or requirement.actual.label,
                printer.formula(each.test),
                _printed(each.when, printer),
                each.clause or definition.sheet.clause,
            )
            for each, requirement in zip(definition.require, printer.rule.requirements, strict=True)
        ],
        {key: _verdicts(rows, printer) for key, rows in lists.items() if rows or key == "verdicts"},
        [(_printed(note.when, printer), printer.message(note.text)) for note in definition.notes],
    )


def _verdicts(rows: list[Row], printer: FormulaPrinter) -> list[PrintedVerdict]:
    printed = []
    for row in rows:
        for shown in row.show:
            printer.formula(shown)  # The finding reports it, so its steps belong in the book.
        if row.verdict or row.needs:
            message = Markup(" ").join(printer.message(text) for text in (row.message, row.settled_by) if text)
            needs = [printer.needed(each) for each in (*row.needs, *row.missing)]
            printed.append(
                PrintedVerdict(row, _printed(row.when, printer), needs, message, _printed(row.figure, printer))
            )
    return printed


def _steps(printer: FormulaPrinter) -> dict[str, PrintedStep]:
    """Every step that the printed text names, however indirectly. The main formulas come first."""
    definition = printer.rule.definition
    main = [each.source for each in definition.sheet.main if each.source in definition.steps]
    own = [name for name, step in definition.steps.items() if step.place.file == definition.file and step.is_shown()]
    printer.steps_named |= dict.fromkeys([*main, *own])
    printed: dict[str, PrintedStep] = {}
    while waiting := [name for name in printer.steps_named if name not in printed]:
        printed |= {name: _step(name, printer) for name in waiting}
    return {name: printed[name] for name in (*main, *definition.steps) if name in printed}


def _step(name: str, printer: FormulaPrinter) -> PrintedStep:
    step, scope, heading = printer.steps[name], printer.start_step(name), printer.step_heading(name)

    def case_of(case: Case) -> PrintedCase:
        parts = (case.when, case.formula or case.text, case.review, case.because)
        when, result, review, because = (_printed(part, printer, scope) for part in parts)
        return PrintedCase(when, result, review, because, case.clause, case.standing)

    return PrintedStep(
        step.label(printer.lang) if step.label else name.replace("_", " "),
        printer.html(heading) if heading else Markup(),
        step,
        [printer.needed(each, scope) for each in step.needs],
        tuple(map(case_of, step.branches())),
    )


def _printed(part: Expression | Template | None, printer: FormulaPrinter, scope: Scope | None = None) -> Markup:
    if isinstance(part, Template):
        return printer.message(part, scope)
    return printer.formula(part, scope) if part else Markup()
