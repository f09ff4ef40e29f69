"""The calculation sheet of one rule: which findings are worked, and what each of them prints."""

from collections import defaultdict, deque
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import get_args

from markupsafe import Markup

from shiprules.common.record import Record
from shiprules.common.text import Language
from shiprules.language.runtime.inputs_read import Input
from shiprules.language.syntax.scalars import Standing
from shiprules.language.trace.sheet.build import Sheet
from shiprules.language.trace.sheet.line import SheetLine, reached
from shiprules.language.trace.sheet.members import formula_shape
from shiprules.output.formatting.figures import working_digits
from shiprules.output.formatting.sheet_lines import doubts_in_words
from shiprules.output.report.charts import SHEET_SIZE_INCHES, chart_svg
from shiprules.output.report.content.outline import Entry, urgency
from shiprules.output.report.sheet import subjects, tables
from shiprules.output.report.sheet.steps import Clauses, PrintedStep, printed_step

MAX_WORKED = 6
"""Of one rule's subjects that take different formulas."""
MAX_WORKED_EACH = 30
"""Of the subjects of a rule that asks for each to be worked."""
MAX_STEPS = 200
FEWEST_TERMS = 4
"""Fewer terms than this need no table, since their workings follow at once."""
FEWEST_CARRIED = 3
"""Fewer steps than this are easier read again than looked up."""
FEWEST_SHARED = 10
"""A rule that shares fewer formulas than this with an earlier rule prints them again."""


@dataclass(slots=True)
class Worked:
    """The working of one finding."""

    entry: Entry
    input_groups: list[tables.InputGroup] = field(default_factory=list)
    input_tables: list[tables.Table] = field(default_factory=list)
    citation_numbers: dict[str, int] = field(default_factory=dict)
    """For each imported input, its number in the report's list of sources."""
    earlier_inputs: list[str] = field(default_factory=list)
    """The numbers of the findings that list its other inputs."""
    main: list[PrintedStep] = field(default_factory=list)
    terms: list[PrintedStep] = field(default_factory=list)
    """The table of terms, followed by the other values that took no work."""
    steps: list[PrintedStep] = field(default_factory=list)
    steps_left_out: int = 0
    earlier_steps: dict[str, list[PrintedStep]] = field(default_factory=lambda: defaultdict(list))
    """By the number of the finding that works them."""
    result_tables: list[tables.Table] = field(default_factory=list)
    charts: list[tuple[str, Markup]] = field(default_factory=list)
    follows: Entry | None = None
    """The finding whose formulas it also takes, and which are not printed again."""
    formulas_in: Entry | None = None
    """The same for a finding of an earlier rule."""

    @property
    def is_empty(self) -> bool:
        inputs, results = self.input_groups or self.input_tables, self.result_tables or self.charts
        return not (inputs or self.main or self.terms or self.steps or self.earlier_steps or results)


@dataclass(slots=True)
class RuleSheet:
    lead: Entry
    worst_verdict: str
    clauses: Clauses
    standings: list[str]
    causes: list[subjects.Cause]
    settled_by: list[subjects.Remark]
    notes: list[subjects.Remark]
    conditions: list[subjects.Remark]
    doubts: list[subjects.Remark]
    not_checked: list[subjects.Remark]
    subject_tables: list[subjects.SubjectTable]
    worked: list[Worked]


class RuleSheets:
    """Makes the sheets of one report, in the order in which they are printed."""

    def __init__(self, lang: Language, vessel: Record | None = None, cited: dict[str, int] | None = None) -> None:
        self.lang, self.vessel, self.citation_numbers = lang, vessel, cited or {}
        self._shown_in: dict[Hashable, str] = {}
        self._formulas: dict[Hashable, tuple[Entry, set[object]]] = {}
        """By source, the first finding that was worked from it, and the formulas of that finding's rule."""

    def make(self, entries: list[Entry]) -> RuleSheet:
        lang = self.lang
        sheets = {entry: sheet for entry in entries if (sheet := entry.explanation.sheet)}
        earlier, formulas = self._earlier_formulas(sheets)
        chosen = _entries_to_work(sheets, formulas)
        clauses = Clauses((line.clause for entry in chosen for line in sheets[entry].lines), lang)
        messages = {entry: subjects.message_of(entry.explanation, lang) for entry in entries}
        passes = [entry for entry in entries if entry.finding.verdict == "pass"]
        doubts = {entry: doubts_in_words(sheet, lang) for entry, sheet in sheets.items()}
        worked = [self._worked(entry, sheets[entry], clauses, formulas, chosen[0]) for entry in chosen]
        if worked:
            worked[0].formulas_in = earlier
            self._formulas.setdefault(chosen[0].finding.source, (chosen[0], formulas))
        return RuleSheet(
            lead=chosen[0] if chosen else entries[0],
            worst_verdict=min(entries, key=urgency).finding.verdict,
            clauses=clauses,
            standings=[
                each for each in get_args(Standing) if any(each in sheet.standings for sheet in sheets.values())
            ],
            causes=subjects.causes_of(entries, messages),
            settled_by=subjects.remarks_of({each: list(filter(None, [messages[each].settled_by])) for each in entries}),
            notes=subjects.remarks_of({each: messages[each].notes for each in entries}),
            conditions=subjects.remarks_of({each: messages[each].conditions for each in passes}),
            doubts=subjects.remarks_of(doubts),
            not_checked=subjects.remarks_of({each: each.finding.not_checked for each in entries}),
            subject_tables=subjects.subject_tables(entries, lang) if entries[1:] else [],
            worked=[each for each in worked if not (each.follows and each.is_empty)],
        )

    def _earlier_formulas(self, sheets: dict[Entry, Sheet]) -> tuple[Entry | None, set[object]]:
        """Two rules from one source may share a whole method. Its formulas are then printed under the first only."""
        first = next(iter(sheets), None)
        if first is None or _works_each(first) or first.finding.source not in self._formulas:
            return None, set()
        entry, formulas = self._formulas[first.finding.source]
        own = {formula_shape(line) for sheet in sheets.values() for line in sheet.lines if line.calculates}
        main = {formula_shape(line) for sheet in sheets.values() for line in sheet.main}
        return (entry, formulas - main) if len(own & formulas) >= FEWEST_SHARED else (None, set())

    def _worked(self, entry: Entry, sheet: Sheet, clauses: Clauses, formulas: set[object], lead: Entry) -> Worked:
        """`formulas` holds those that the rule's earlier subjects have shown."""
        worked = Worked(entry, follows=None if entry is lead or _works_each(entry) else lead)
        digits = working_digits(entry.explanation.comparisons)
        steps = {line: printed_step(line, self.lang, digits, clauses) for line in sheet.lines if not line.is_table}
        earlier = {line for line, step in steps.items() if line.calculates and step in self._shown_in}
        earlier = earlier if len(earlier) >= FEWEST_CARRIED else set()
        repeats = _repeats(sheet, formulas if worked.follows or entry is lead else set())
        new_searches = {line for line in steps if line.is_solved and formula_shape(line) not in formulas}
        formulas.update(map(formula_shape, sheet.lines))
        # These lines give their values only.
        given = earlier | repeats
        new = [line for line in steps if (line.calculates or line in new_searches) and line not in given]
        roots = new if worked.follows else sheet.roots
        if earlier.intersection(sheet.main):
            roots = [line for line in roots if line not in sheet.terms]
        needed = set(reached(roots, stops_at=given.__contains__))

        main = [line for line in sheet.main if line in needed and line in steps and line not in given]
        terms = [line for line in sheet.terms if line in needed and line in steps and line not in earlier]
        if len(terms) < FEWEST_TERMS:
            terms = []
        others = []
        for line in (line for line in steps if line in needed):
            step = steps[line]
            if line in earlier:
                worked.earlier_steps[self._shown_in[step]].append(step)
            elif line in repeats or (step.is_minor and line not in main):
                terms.append(line)
            elif line not in main:
                others.append(step)
        for line in (line for line in steps if line in needed and line not in given):
            self._shown_in.setdefault(steps[line], entry.number)
        worked.main = [steps[line] for line in main]
        worked.terms = list(dict.fromkeys(_as_term(steps[line]) for line in terms))[:MAX_STEPS]
        worked.steps, worked.steps_left_out = list(dict.fromkeys(others[:MAX_STEPS])), len(others[MAX_STEPS:])
        _name_each_row_once(worked)
        self._add_inputs(worked, sheet, [line for line in needed if line not in given])
        self._add_tables_and_charts(worked, sheet)
        return worked

    def _add_inputs(self, worked: Worked, sheet: Sheet, lines: list[SheetLine]) -> None:
        """An input that an earlier sheet lists is listed again only if a formula here reads it."""
        number, read = worked.entry.number, {path for line in lines for path in line.inputs}
        inputs = worked.entry.explanation.inputs
        shown_in = {each.path: self._shown_in.setdefault((each.path, repr(each.value)), number) for each in inputs}
        # The items of a list are listed whole or not at all.
        new = [path for path, first in shown_in.items() if first == number and not path.endswith("].name")]
        new_lists = {path.partition("[")[0] for path in new}
        subject = (number and sheet.subject_path) or ""
        listed: list[Input] = []
        for given in inputs:
            holder, is_item, _ = given.path.partition("[")
            if is_item and holder == subject.partition("[")[0] and not given.path.startswith(f"{subject}."):
                continue  # Another subject's input stands in the table of subjects.
            is_read = given.path in read and (not is_item or given.path in sheet.input_symbols)
            is_earlier_curve = isinstance(given.value, list) and shown_in[given.path] != number
            if (holder in new_lists and not is_earlier_curve) or is_read:
                listed.append(given)
            elif shown_in[given.path] not in (number, *worked.earlier_inputs):
                worked.earlier_inputs.append(shown_in[given.path])
        worked.citation_numbers = self.citation_numbers
        worked.input_groups, worked.input_tables = tables.arranged_inputs(listed, sheet, self.lang, self.vessel)

    def _add_tables_and_charts(self, worked: Worked, sheet: Sheet) -> None:
        explanation, number, lang = worked.entry.explanation, worked.entry.number, self.lang
        steps = explanation.definition.steps if explanation.definition else {}
        found = [table for each in sheet.member_tables for table in tables.member_tables(each, sheet, lang)]
        for line in (line for line in sheet.lines if line.is_table):
            found += tables.record_tables(line, sheet, steps, lang)
        worked.result_tables = [table for table in found if self._shown_in.setdefault(table, number) == number]
        # A subject that is worked only for its other formulas does not repeat the first subject's kind of chart.
        drawn = {(each.x.label, each.y.label) for each in worked.follows.explanation.charts} if worked.follows else ()
        worked.charts = [
            (chart.title(lang), Markup(chart_svg(chart, lang, SHEET_SIZE_INCHES)))
            for chart in explanation.charts
            if (chart.x.label, chart.y.label) not in drawn and self._shown_in.setdefault(repr(chart), number) == number
        ]


def _repeats(sheet: Sheet, shown: set[object]) -> set[SheetLine]:
    """The lines whose formula is worked elsewhere with other numbers.

    The working nearest to the main formulas is the one printed, and the finding's own value goes before any other.
    """
    printed = {line for line in sheet.lines if line.calculates}
    direct = {formula_shape(line) for line in printed if line.is_direct}
    seen, worked = set(shown), set()
    queue, behind_repeats, visited = deque(sheet.roots), deque[SheetLine](), set()
    while queue or behind_repeats:
        if (line := (queue or behind_repeats).popleft()) in visited:
            continue
        visited.add(line)
        shape = formula_shape(line)
        if line in printed and shape not in seen and (line.is_direct or shape not in direct):
            worked.add(line)
            seen.add(shape)
        (behind_repeats if line in printed and line not in worked else queue).extend(line.uses)
    return printed - worked


def _as_term(step: PrintedStep) -> PrintedStep:
    """A term that is worked elsewhere gives only its value in the table of terms."""
    return step if step.is_minor else replace(step, sides=(), reason=Markup(), rows=(), clause="")


def _name_each_row_once(worked: Worked) -> None:
    seen: set[str] = set()
    for steps in (worked.main, worked.terms, worked.steps):
        for place, step in enumerate(steps):
            steps[place] = replace(step, rows=tuple(row for row in step.rows if row not in seen))
            seen.update(step.rows)


def _works_each(entry: Entry) -> bool:
    definition = entry.explanation.definition
    return definition is not None and definition.sheet.subjects == "each"


def _has_result(sheet: Sheet, entry: Entry) -> bool:
    return entry.finding.verdict != "incomplete" and any(line.calculates for line in sheet.lines)


def _entries_to_work(sheets: dict[Entry, Sheet], earlier_formulas: set[object]) -> list[Entry]:
    """The most pressing finding that has a result, then each with a formula or a kind of chart not yet shown."""
    ranked = sorted(sheets, key=lambda entry: (not _has_result(sheets[entry], entry), urgency(entry)))
    if ranked and _works_each(ranked[0]):
        return [entry for entry in sheets if entry in ranked[:MAX_WORKED_EACH]]
    chosen: list[Entry] = []
    shown = set(earlier_formulas)
    for entry in ranked:
        lines = sheets[entry].lines
        charts = {(chart.x.label, chart.y.label) for chart in entry.explanation.charts}
        formulas = {formula_shape(line) for line in lines if line.is_table or (line.calculates and line.is_figure)}
        if not chosen or (len(chosen) < MAX_WORKED and (formulas | charts) - shown):
            chosen.append(entry)
            shown.update(charts, map(formula_shape, lines))
    return chosen
