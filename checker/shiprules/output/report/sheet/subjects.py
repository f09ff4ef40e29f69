"""The findings of one rule together: a table of their figures, and their messages grouped by cause."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace

from markupsafe import Markup

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.analysis.explain import Explanation
from shiprules.language.runtime.inputs_read import Input
from shiprules.language.runtime.rule import Side
from shiprules.language.trace.sheet.build import CriterionLine, Message, Sheet
from shiprules.language.trace.sheet.line import SheetLine
from shiprules.language.trace.sheet.members import MAX_SIDE_BY_SIDE, side_by_side
from shiprules.output.formatting.figures import comparison_figures
from shiprules.output.report.content.inputs import heading_of, input_in_words
from shiprules.output.report.content.outline import Entry, urgency
from shiprules.output.report.sheet.tables import Quantity, input_cells, quantity_of_input, step_cells

MAX_LISTED_SUBJECTS = 2 * MAX_SIDE_BY_SIDE
"""Up to so many subjects have every differing figure and their own messages."""
MAX_ROW_QUANTITIES = 10
NARROW_COLUMN_CHARACTERS = 6
WIDEST_SPAN = 3
MAX_STEP_COLUMNS = 4
MAX_NOTES = 12
MAX_CAUSES = 30

Column = tuple[Quantity, list[Markup]]


@dataclass(frozen=True, slots=True)
class SubjectTable:
    entries: list[Entry]
    quantities: list[Column]
    has_subject_columns: bool
    is_abridged: bool = False
    """Some inputs that differ did not fit."""
    spans: list[int] = field(default_factory=list)
    """The `column_span` of each quantity, where subjects take a row each."""


@dataclass(frozen=True, slots=True)
class Cause:
    """Findings with one verdict for one reason."""

    entries: list[Entry]
    message: str
    example: Entry | None
    """Whose message it is, where the findings' messages differ in their figures."""


@dataclass(frozen=True, slots=True)
class Remark:
    text: str
    entries: list[Entry]
    """Empty if it is true of all the findings that it could be true of."""


def message_of(explanation: Explanation, lang: Language) -> Message:
    """A message that only lists missing paths is replaced by the names of those fields."""
    finding = explanation.finding
    message = explanation.sheet.message if explanation.sheet else Message(finding.message)
    if finding.verdict == "pass" and not message.conditions:
        return replace(message, conditions=_assumptions(explanation, lang))
    if not finding.missing or message.settled_by:
        return message
    subject = explanation.sheet.subject_path if explanation.sheet else None
    names = dict.fromkeys(_field_in_words(path, subject, lang) for path in finding.missing)
    listed = [*list(names)[:MAX_NOTES], *(["…"] if len(names) > MAX_NOTES else [])]
    lead = say("report", "inputs_missing", lang) if finding.missing[0] in message.lead else message.lead
    settled_by = say("report", "supply_these", lang, fields="; ".join(listed))
    return Message(lead, settled_by, message.notes, cause=settled_by)


def _assumptions(explanation: Explanation, lang: Language) -> list[str]:
    """The conditions of a pass whose rule words none."""
    assumed = (each for each in explanation.inputs if each.assumed)
    names = dict.fromkeys(heading_of(each.path, lang, each.shape).label or each.path for each in assumed)
    return [say("report", "assumed_inputs", lang, inputs="; ".join(names))] if names else []


def _field_in_words(path: str, subject: str | None, lang: Language) -> str:
    """The subject's own index is left out, so that subjects which lack the same field are grouped."""
    label = heading_of(path, lang).label
    if label and lang != "en":  # The paths are English words. Page one lists them for whoever edits the file.
        return input_in_words(label, path, lang, subject=subject)
    if subject and path.startswith(f"{subject}."):
        path = f"{subject.rpartition('[')[0]}[]{path.removeprefix(subject)}"
    return f"{label} ({path})" if label else path


def causes_of(entries: list[Entry], messages: dict[Entry, Message]) -> list[Cause]:
    """Among many findings, those that one verdict row decided are one cause, and the most pressing speaks for them."""
    is_few = len(entries) <= MAX_LISTED_SUBJECTS
    alike = defaultdict(list)
    for entry in entries if is_few else sorted(entries, key=urgency):
        message = messages[entry]
        words = (
            message.lead if is_few else re.sub(r"[0-9.,−-]+", "", message.lead.replace(entry.finding.subject or "", ""))
        )
        is_judged = not is_few and entry.finding.verdict in ("pass", "fail", "info")
        alike[entry.finding.verdict, message.cause if is_judged else words].append(entry)
    causes = []
    for found in list(alike.values())[:MAX_CAUSES]:
        lead = messages[found[0]].lead
        causes.append(Cause(found, lead, None if all(messages[each].lead == lead for each in found) else found[0]))
    return causes


def remarks_of(texts: dict[Entry, list[str]]) -> list[Remark]:
    by_text = defaultdict(list)
    for entry, own in texts.items():
        for text in own:
            by_text[text].append(entry)
    commonest = sorted(by_text.items(), key=lambda pair: -len(pair[1]))
    return [Remark(text, [] if len(found) == len(texts) else found) for text, found in commonest]


def subject_tables(entries: list[Entry], lang: Language) -> list[SubjectTable]:
    sheets = [entry.explanation.sheet for entry in entries]
    if len(entries) <= MAX_LISTED_SUBJECTS:
        criteria = _criteria(sheets, lang)
        compared = {quantity.label for quantity, cells in criteria if all(cells)}
        inputs = [column for column in _inputs(entries, lang) if column[0].label not in compared]
        quantities = [*inputs, *_steps(sheets, lang, few=True), *criteria]
        width = -(-len(entries) // -(-len(entries) // MAX_SIDE_BY_SIDE))
        return [
            SubjectTable(
                entries[start : start + width],
                [(each, part) for each, cells in quantities if any(part := cells[start : start + width])],
                has_subject_columns=True,
            )
            for start in range(0, len(entries), width)
        ]
    steps, inputs = _steps(sheets, lang, few=False)[:MAX_ROW_QUANTITIES], _inputs(entries, lang)
    room = MAX_ROW_QUANTITIES - sum(map(column_span, steps))
    # The inputs of the main formula come first, then those that have a symbol and that most subjects have.
    main = {path for sheet in sheets if sheet and sheet.main for path in sheet.main[0].inputs}
    ranked = sorted(inputs, key=lambda each: (each[0].path not in main, not each[0].symbol, -sum(map(bool, each[1]))))
    kept = []
    for column in ranked:
        if column_span(column) <= room:
            kept.append(column)
            room -= column_span(column)
    shown = [*(column for column in inputs if column in kept), *steps]
    spans = [column_span(column) for column in shown] if room >= 0 else []
    return [SubjectTable(entries, shown, has_subject_columns=False, is_abridged=len(kept) < len(inputs), spans=spans)]


def column_span(column: Column) -> int:
    """How many narrow columns wide it must be for its cells to stand on one line. Longer texts are wrapped."""
    longest = max(len(cell.striptags()) for cell in set(column[1]))
    return max(1, min(-(-longest // NARROW_COLUMN_CHARACTERS), WIDEST_SPAN))


def own_inputs(explanation: Explanation) -> dict[str, Input]:
    """The inputs of the subject itself, by their paths within it."""
    path = explanation.sheet and explanation.sheet.subject_path
    own = (each for each in explanation.inputs if path and each.path.startswith(f"{path}."))
    return {key: each for each in own if (key := each.path.removeprefix(f"{path}.")) != "name"}


def _inputs(entries: list[Entry], lang: Language) -> list[Column]:
    """Items of a list within the subject, such as the points of a curve, would each take a row and are left out."""
    inputs = [own_inputs(entry.explanation) for entry in entries]
    columns: dict[str, Column | None] = {}
    for entry, own in zip(entries, inputs, strict=True):
        for key, given in own.items():
            if key not in columns and "[" not in key and not isinstance(given.value, list) and entry.explanation.sheet:
                cells = input_cells((each.get(key) for each in inputs), lang)
                quantity = quantity_of_input(given, entry.explanation.sheet, lang)
                differs = len({cell for cell, each in zip(cells, inputs, strict=True) if each}) > 1
                columns[key] = (quantity, cells) if differs else None
    return list(filter(None, columns.values()))


def _steps(sheets: list[Sheet | None], lang: Language, *, few: bool) -> list[Column]:
    """The rule's `columns`, or else the steps that differ: all of them for few subjects, and the first for many."""
    known = [sheet for sheet in sheets if sheet]
    has_columns = any(sheet.columns for sheet in known)

    def lines(sheet: Sheet) -> list[SheetLine]:
        own = [line for line in sheet.lines if line.is_direct and not isinstance(line.value, list)]
        return sheet.columns if has_columns else own if few else [*sheet.terms, *own]

    rows = side_by_side([list(dict.fromkeys(lines(sheet))) if sheet else [] for sheet in sheets], has_columns)
    columns = [step_cells(row, known[0], lang) for row in rows]
    # The two sides of the comparison have their own cells.
    labels = {side.label(lang) for sheet in known for each in sheet.criteria for side in _sides(each)}
    is_single = all(len(sheet.criteria) <= 1 for sheet in known)
    has_own_cells = all(sheet.criteria for sheet in known) if few else is_single
    if has_own_cells:
        columns = [each for each in columns if each[0].label not in labels]
    return columns if few or has_columns else columns[:MAX_STEP_COLUMNS]


def _sides(criterion: CriterionLine) -> tuple[Side, Side]:
    return criterion.comparison.requirement.actual, criterion.comparison.requirement.limit


def _criteria(sheets: list[Sheet | None], lang: Language) -> list[Column]:
    rows: dict[int, Column] = {}
    for place, sheet in enumerate(sheets):
        for criterion in sheet.criteria if sheet else ():
            figures = comparison_figures(criterion.comparison, lang)
            blank = (Quantity(criterion.label(lang), unit=figures.unit), [Markup()] * len(sheets))
            mark = {True: "✓", False: "✗", None: ""}[criterion.holds if figures.limit else None]
            limit = f" ({figures.limit})" if figures.limit else ""
            cell = Markup("<b>{}</b>{}\u00a0{}").format(figures.actual or "—", limit, mark)
            rows.setdefault(id(criterion.comparison.requirement), blank)[1][place] = cell
    return list(rows.values())
