"""Applies a rule's verdict rows to one subject and builds the outcome.

Rows are read in order. If a row's condition needs a missing input, later rows cannot decide the verdict. They are
still read, so that the finding lists every missing input.
"""

from dataclasses import dataclass, field
from math import inf
from typing import Any

from shiprules.common.numbers import figures, holds, is_number, localized
from shiprules.common.text import Language
from shiprules.common.unknown import Unknown, merge
from shiprules.common.wording import say, unit_name
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Requirement, Rule, Side
from shiprules.language.syntax.expressions import Expression
from shiprules.language.syntax.messages import Template, spell
from shiprules.language.syntax.rule_file import Row
from shiprules.language.syntax.scalars import Verdict
from shiprules.language.values.errors import EvaluationError, error_as_unknown

_PLAIN = frozenset({float, int, bool, str, type(None)})
_SIGNS = {"<=": ("≤", ">"), "<": ("<", "≥"), ">=": ("≥", "<"), ">": (">", "≤")}


@dataclass(slots=True)
class Comparison:
    requirement: Requirement
    actual: float | None
    limit: float | None

    @property
    def holds(self) -> bool | None:
        if self.actual is None or self.limit is None:
            return None
        return holds(self.actual, self.requirement.sign, self.limit)

    def tightness(self) -> tuple[int, float]:
        """A sort key: a failed requirement comes first, then the one with the smallest margin."""
        if self.actual is None or self.limit is None:
            return 1, 0
        more, less = (self.limit, self.actual) if "<" in self.requirement.sign else (self.actual, self.limit)
        return 2 * bool(self.holds), more / less if less > 0 else inf


@dataclass(slots=True)
class Outcome:
    verdict: Verdict
    message: str = ""
    missing: tuple[str, ...] = ()
    values: dict[str, Any] = field(default_factory=dict)
    actual: float | None = None
    sign: str | None = None
    limit: float | None = None
    unit: str | None = None
    comparisons: list[Comparison] = field(default_factory=list)
    row: Row | None = None
    """The row that decided, if one did."""
    has_error: bool = False


def judge(rule: Rule, frame: Frame, lang: Language, rows: list[Row], earlier_unknown: Unknown | None = None) -> Outcome:
    """Apply the rows. If an `earlier_unknown` is given, no row can decide and they only collect missing inputs."""
    return _OutcomeBuilder(rule, frame, lang, [] if earlier_unknown is None else [earlier_unknown]).outcome(rows)


class _OutcomeBuilder:
    __slots__ = ("frame", "lang", "rule", "unknowns")

    def __init__(self, rule: Rule, frame: Frame, lang: Language, unknowns: list[Unknown]) -> None:
        self.rule, self.frame, self.lang, self.unknowns = rule, frame, lang, unknowns

    def outcome(self, rows: list[Row]) -> Outcome:
        row = self._deciding_row(rows)
        outcome = Outcome(self._verdict(row), row=row)
        figure = self.rule.figures[row.figure] if row and row.figure and not self.unknowns else None
        if figure:
            outcome.actual, outcome.unit = self._number(figure, needed=True), figure.unit
        if "met" in self.frame.worked and outcome.verdict != "not_applicable":
            self._compare(outcome)
        outcome.values = self._values()
        worked = self.frame.worked
        worked["verdict"] = self._undecided_verdict() if self.unknowns else outcome.verdict
        stated = self._sentence(row.message) if row and row.message and self._row_decides(row) else None
        notes = self._notes()
        if row and row.settled_by and self._row_decides(row):
            notes = [*filter(None, [self._sentence(row.settled_by)]), *notes]
        if self.unknowns:
            outcome.verdict = worked["verdict"] = self._undecided_verdict()
            lead = self._undecided_message(outcome, stated if outcome.verdict == "incomplete" else None)
        else:
            lead = stated or self._plain_message(outcome, figure)
        outcome.message = " ".join([lead, *notes]) if notes else lead
        return outcome

    def _row_decides(self, row: Row) -> bool:
        return not self.unknowns or (row.verdict == "incomplete" and len(self.unknowns) == len(row.missing))

    def _undecided_verdict(self) -> Verdict:
        """`incomplete` comes before `review`, because supplying the missing input may remove the doubt."""
        return "incomplete" if any(unknown.paths for unknown in self.unknowns) else "review"

    def _deciding_row(self, rows: list[Row]) -> Row | None:
        rule, frame = self.rule, self.frame
        for row, condition in rule.with_conditions(rows):
            applies = condition is None or condition(frame)
            if applies is not True:
                if applies is not False:
                    self.unknowns.append(applies)
                continue
            for expression in row.needs:
                self._evaluate(expression, needed=True)
            for expression in row.show:
                self._evaluate(expression, needed=False)
            if rule.reached is not None and not (row.verdict and self.unknowns):
                rule.mark(frame, row)
            if row.verdict:
                self.unknowns += [frame.attempt(each.source, rule.paths[each]) for each in row.missing]
                return row
        return None

    def _evaluate(self, expression: Expression, *, needed: bool) -> Any:
        value = self.rule.attempts[expression](self.frame)
        if type(value) is Unknown:
            self._record_unknown(value, needed)
        return value

    def _record_unknown(self, unknown: Unknown, needed: bool) -> None:
        if needed:
            self.unknowns.append(unknown)
        elif unknown.has_error:
            self.unknowns.append(Unknown(doubts=tuple(doubt for doubt in unknown.doubts if doubt.is_error)))

    def _verdict(self, row: Row | None) -> Verdict:
        if row and row.verdict and (row.verdict != "pass" or not self.rule.requirements):
            return row.verdict
        met = self.frame["met"]
        if type(met) is Unknown:
            self.unknowns.append(met)
        elif row and not met and not self.unknowns:
            self.unknowns.append(error_as_unknown("verdicts", EvaluationError("pass_unmet")))
        return "pass" if met is True else "fail"

    def _number(self, side: Side, *, needed: bool = False) -> float | None:
        value = side.code(self.frame)
        if type(value) is Unknown:
            self._record_unknown(value, needed)
        return value if type(value) is float or is_number(value) else None

    def _compare(self, outcome: Outcome) -> None:
        comparisons = outcome.comparisons
        for each in self.rule.requirements:
            if each.when is None or self.rule.conditions[each.when](self.frame) is True:
                comparisons.append(Comparison(each, self._number(each.actual), self._number(each.limit)))
        if comparisons:
            if comparisons[1:]:
                comparisons.sort(key=Comparison.tightness)
            tightest = comparisons[0]
            outcome.actual, outcome.limit = tightest.actual, tightest.limit
            outcome.sign, outcome.unit = tightest.requirement.sign, tightest.requirement.unit

    def _values(self) -> dict[str, Any]:
        worked, reported = self.frame.worked, self.rule.reported
        values = {name: worked[name] for name in reported if name in worked}
        if self.rule.reports_plainly and _PLAIN.issuperset(map(type, values.values())):
            return values
        values = {}
        for name, step in reported.items():
            value = worked.get(name)
            if isinstance(value, (list, dict)) and not self._can_afford(name, value):
                continue
            if step.members_as is not None and isinstance(value, dict):
                values.update((step.members_as + key, as_json(member)) for key, member in value.items())
            elif value is not None and type(value) is not Unknown:
                values[name] = as_json(value)
            elif step.always or (value is None and name in worked and step.members_as is None):
                values[name] = None
        return values

    def _can_afford(self, name: str, value: Any) -> bool:
        """Whether the budget covers writing the value out. If it does not, the finding needs review."""
        if (error := self.frame.attempt(name, Frame.spend_on, value)) is not None and not self.unknowns:
            self.unknowns.append(error)
        return error is None

    def _sentence(self, template: Template, *, whole: bool = False) -> str | None:
        wording = template.wording(self.lang)
        if not wording.expressions:
            return wording.pieces[0]
        values = [self._evaluate(expression, needed=False) for expression in wording.expressions]
        for index, value in enumerate(values):
            if type(value) is list and not self._can_afford(wording.expressions[index].source, value):
                values[index] = Unknown()
        return None if whole and any(isinstance(each, Unknown) for each in values) else wording.fill(values, self.lang)

    def _notes(self) -> list[str]:
        sentences, frame, conditions = [], self.frame, self.rule.conditions
        for note in self.rule.definition.notes:
            if (applies := (when := note.when) is None or conditions[when](frame)) is False:
                continue
            if applies is True and (sentence := self._sentence(note.text, whole=True)):
                sentences.append(sentence)
                self.rule.mark(self.frame, note)
            elif type(applies) is Unknown:
                self._record_unknown(applies, needed=False)
        return sentences

    def _undecided_message(self, outcome: Outcome, stated: str | None) -> str:
        unknown = merge(self.unknowns)
        outcome.missing, outcome.has_error = unknown.paths, unknown.has_error
        if unknown.paths:
            return stated or missing_message(unknown.paths, self.lang)
        return " ".join(doubt.message(self.lang) for doubt in unknown.doubts[:5]) or say(
            "findings", "review", self.lang
        )

    def _plain_message(self, outcome: Outcome, figure: Side | None) -> str:
        lang = self.lang
        if outcome.verdict in ("pass", "fail") and outcome.comparisons:
            return " ".join([_comparison_message(comparison, lang) for comparison in outcome.comparisons])
        if figure and outcome.actual is not None:
            return f"{figure.label(lang)}: {spell(outcome.actual, lang)} {unit_name(figure.unit, lang)}".strip() + "."
        return say("findings", outcome.verdict, lang)


def missing_message(paths: tuple[str, ...], lang: Language) -> str:
    shown = ", ".join(paths[:6])
    return say("findings", "missing_more" if paths[6:] else "missing", lang, paths=shown, more=len(paths) - 6)


def _comparison_message(comparison: Comparison, lang: Language) -> str:
    requirement, actual, limit = comparison.requirement, comparison.actual, comparison.limit
    label = requirement.actual.label(lang)
    if actual is None or limit is None:
        return say("findings", "not_compared", lang, label=label)
    sign = _SIGNS[requirement.sign][not holds(actual, requirement.sign, limit)]
    left, right = (localized(each, lang) for each in figures([actual, limit]))
    return f"{label}: {left} {sign} {right} {unit_name(requirement.unit, lang)}".rstrip() + "."


def as_json(value: Any) -> Any:
    """A language-independent copy of the value, in the plain types that a result holds."""
    if isinstance(value, list):
        return [as_json(item) for item in value]
    if isinstance(value, dict):
        return {key: as_json(member) for key, member in value.items()}
    return value if value is None or isinstance(value, (int, float, str)) else str(value)
