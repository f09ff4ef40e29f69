"""Runs a rule once for each of its subjects, such as each port call, and yields the outcomes."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

from shiprules.common.text import Language
from shiprules.common.unknown import Unknown
from shiprules.common.wording import say
from shiprules.language.runtime.frame import Code, Frame, RuleContext
from shiprules.language.runtime.rule import Rule
from shiprules.language.runtime.verdicts import Outcome, judge
from shiprules.language.syntax.messages import spell
from shiprules.language.syntax.rule_file import Row
from shiprules.language.values.budget import CHARACTERS_PER_OPERATION
from shiprules.language.values.errors import EvaluationError, error_as_unknown

SubjectFilter = Callable[[str | None], bool]
"""Called with each subject's name before it is evaluated. Returning false skips the subject."""

_FINDING_COST = 500
_REVIEW_ONLY = [Row.model_construct(verdict="review")]


class Judged(NamedTuple):
    subject: str | None
    outcome: Outcome
    frame: Frame


def subject_names(rule: Rule, context: RuleContext) -> list[str | None]:
    """The subjects that the rule would judge."""
    definition = rule.definition
    items = definition.subjects and _evaluate_in_new_frame(rule, context, rule.attempts[definition.subjects])[0]
    if not isinstance(items, list):
        return [None]
    return [name for name, item in _named(items) if _is_selected(rule, context, item)[0] is not False]


def run_rule(
    rule: Rule, context: RuleContext, lang: Language, asked_by_id: bool, wanted: SubjectFilter | None = None
) -> Iterator[Judged]:
    """Yield outcomes one at a time, so that each can be explained and freed before the next is evaluated."""
    definition = rule.definition
    if wanted and not wanted(None) and definition.subjects is None:
        return
    if definition.subjects is None:
        taken, frame = _where(rule, _new_frame(rule, context))
        if taken is not False:
            yield _judged(rule, frame, lang, None, rule.definition.verdicts, None if taken is True else taken)
        return
    items, frame = _evaluate_in_new_frame(rule, context, rule.attempts[definition.subjects])
    if not isinstance(items, list):
        earlier_unknown = (
            items if isinstance(items, Unknown) else error_as_unknown("for_each", EvaluationError("not_a_list"))
        )
        yield Judged(None, judge(rule, _without_subject(rule, frame), lang, _REVIEW_ONLY, earlier_unknown), frame)
        return
    count, named_anyway = 0, cache(lambda: _named_by_otherwise(rule, context, lang, items))
    for name, item in _named(items):
        if wanted and not wanted(name):
            continue
        taken, frame = _is_selected(rule, context, item)
        if context.allowance(definition.id) <= 0:
            # The budget has run out, so one finding is given for all the remaining subjects.
            yield Judged(name, _out_of_budget(lang), frame)
            return
        if taken is not False:
            count += 1
            yield _judged(rule, frame, lang, name, rule.definition.verdicts, None if taken is True else taken)
        elif asked_by_id and _may_decide(rule, frame, definition.left_out):
            judged = _judged(rule, frame, lang, name, definition.left_out)
            if not (judged.outcome.missing and named_anyway().issuperset(judged.outcome.missing)):
                yield judged
    if not count and asked_by_id:
        frame = _without_subject(rule, _new_frame(rule, context))
        if definition.otherwise:
            yield _judged(rule, frame, lang, None, definition.otherwise)
        else:
            yield Judged(None, Outcome("not_applicable", say("findings", "no_subject", lang)), frame)


def step_value(rule: Rule, context: RuleContext, step: str) -> Any:
    """The value of a step that needs no subject."""
    return _evaluate_in_new_frame(rule, context, lambda frame: frame[step])[0]


def _new_frame(rule: Rule, context: RuleContext) -> Frame:
    return Frame(rule, context, context.allowance(rule.definition.id))


def _judged(
    rule: Rule,
    frame: Frame,
    lang: Language,
    subject: str | None,
    rows: list[Row],
    earlier_unknown: Unknown | None = None,
) -> Judged:
    before = frame.budget[0]
    outcome = judge(rule, frame, lang, rows, earlier_unknown) if before > 0 else _out_of_budget(lang)
    writing = _FINDING_COST + len(rows) + len(outcome.message) // CHARACTERS_PER_OPERATION
    frame.context.record_work(rule.definition.id, before - frame.budget[0] + writing)
    return Judged(subject, outcome, frame)


def _out_of_budget(lang: Language) -> Outcome:
    return Outcome("review", say("findings", "budget_spent", lang), has_error=True)


def _evaluate_in_new_frame(rule: Rule, context: RuleContext, code: Code) -> tuple[Any, Frame]:
    frame = _new_frame(rule, context)
    before = frame.budget[0]
    value = code(frame)
    context.record_work(rule.definition.id, before - frame.budget[0])
    return value, frame


def _is_selected(rule: Rule, context: RuleContext, item: Any) -> tuple[Any, Frame]:
    frame = _new_frame(rule, context)
    frame.worked[rule.definition.subject or ""] = item
    return _where(rule, frame)


def _where(rule: Rule, frame: Frame) -> tuple[Any, Frame]:
    definition, before = rule.definition, frame.budget[0]
    if definition.where is None or before <= 0:
        return True, frame
    taken = rule.conditions[definition.where](frame)
    frame.context.record_work(definition.id, before - frame.budget[0] + 1)
    return taken, frame


def _may_decide(rule: Rule, frame: Frame, rows: list[Row]) -> bool:
    before = frame.budget[0]
    may = any(row.verdict and (row.when is None or rule.conditions[row.when](frame) is not False) for row in rows)
    frame.context.record_work(rule.definition.id, before - frame.budget[0] + len(rows))
    return may


def _named_by_otherwise(rule: Rule, context: RuleContext, lang: Language, items: list[Any]) -> frozenset[str]:
    """The missing inputs that the `otherwise` finding reports. That finding exists only if no item is selected."""
    rows = rule.definition.otherwise
    if not rows or any(_is_selected(rule, context, item)[0] is not False for item in items):
        return frozenset()
    frame = _without_subject(rule, _new_frame(rule, context))
    return frozenset(_judged(rule, frame, lang, None, rows).outcome.missing)


def _without_subject(rule: Rule, frame: Frame) -> Frame:
    """Make the subject unknown, so that notes which mention it are left out."""
    frame.worked[rule.definition.subject or ""] = Unknown()
    return frame


def _named(items: list[Any]) -> Iterator[tuple[str | None, Any]]:
    """Pair each item with a unique name. A repeated name gets the item's number added."""
    taken = set()
    for index, item in enumerate(items):
        name = _subject_name(item, index)
        while name in taken:
            name = f"{name} ({index + 1})"
        taken.add(name)
        yield name, item


def _subject_name(item: Any, index: int) -> str | None:
    if isinstance(item, dict) and "name" not in item:
        return getattr(item, "path", None) or str(index + 1)
    return None if item is None else spell(item, "en")
