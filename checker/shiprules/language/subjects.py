"""Running a rule: one outcome for each of its subjects."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple

from shiprules.common.text import Language
from shiprules.common.unknown import Unknown
from shiprules.common.wording import say
from shiprules.language.faults import RuleFaultError, fault_in
from shiprules.language.frame import Frame, World
from shiprules.language.judging import Outcome, judge
from shiprules.language.rule import Rule, VerdictTable
from shiprules.language.rule_file import Row
from shiprules.language.templates import spell

Gate = Callable[[str | None], bool]
"""Told of each subject before it is worked; answers whether to work it."""

_NOTHING_TO_READ = VerdictTable([Row.model_construct(verdict="review")])


class Judged(NamedTuple):
    subject: str | None
    outcome: Outcome
    frame: Frame


def subject_names(rule: Rule, world: World) -> list[str | None]:
    """The subjects that the rule would judge."""
    definition = rule.definition
    items = definition.subjects and rule.attempts[definition.subjects](Frame(rule, world))
    if not isinstance(items, list):
        return [None]
    return [name for name, item in _named(items) if _taken(rule, world, item)[0] is not False]


def run_rule(rule: Rule, world: World, lang: Language, asked_by_id: bool, gate: Gate | None = None) -> Iterator[Judged]:
    """Lazily, so that each outcome can be explained and dropped before the next is worked."""
    definition, frame = rule.definition, Frame(rule, world)
    if gate and not gate(None) and definition.subjects is None:
        return
    if definition.subjects is None:
        if (taken := definition.where is None or rule.conditions[definition.where](frame)) is not False:
            yield Judged(None, judge(rule, frame, lang, rule.verdicts, None if taken is True else taken), frame)
        return
    items = rule.attempts[definition.subjects](frame)
    if not isinstance(items, list):
        barred = items if isinstance(items, Unknown) else fault_in("for_each", RuleFaultError("not_a_list"))
        yield Judged(None, judge(rule, _without_subject(rule, frame), lang, _NOTHING_TO_READ, barred), frame)
        return
    count, named_anyway = 0, cache(lambda: _named_by_otherwise(rule, world, lang, items))
    for name, item in _named(items):
        if gate and not gate(name):
            continue
        taken, frame = _taken(rule, world, item)
        if taken is not False:
            count += 1
            outcome = judge(rule, frame, lang, rule.verdicts, None if taken is True else taken)
            yield Judged(name, outcome, frame)
        elif asked_by_id and _may_decide(rule, frame, definition.left_out):
            outcome = judge(rule, frame, lang, VerdictTable(definition.left_out))
            if not (outcome.missing and named_anyway().issuperset(outcome.missing)):
                yield Judged(name, outcome, frame)
    if not count and asked_by_id:
        frame = _without_subject(rule, Frame(rule, world))
        if definition.otherwise:
            yield Judged(None, judge(rule, frame, lang, VerdictTable(definition.otherwise)), frame)
        else:
            yield Judged(None, Outcome("not_applicable", say("findings", "no_subject", lang)), frame)


def _taken(rule: Rule, world: World, item: Any) -> tuple[Any, Frame]:
    definition, frame = rule.definition, Frame(rule, world)
    frame.worked[definition.subject or ""] = item
    return definition.where is None or rule.conditions[definition.where](frame), frame


def _may_decide(rule: Rule, frame: Frame, rows: list[Row]) -> bool:
    return any(row.verdict and (row.when is None or rule.conditions[row.when](frame) is not False) for row in rows)


def _named_by_otherwise(rule: Rule, world: World, lang: Language, items: list[Any]) -> frozenset[str]:
    """The missing inputs that the finding with no subject names. There is no such finding if any item is taken."""
    rows = rule.definition.otherwise
    if not rows or any(_taken(rule, world, item)[0] is not False for item in items):
        return frozenset()
    return frozenset(judge(rule, _without_subject(rule, Frame(rule, world)), lang, VerdictTable(rows)).missing)


def _without_subject(rule: Rule, frame: Frame) -> Frame:
    """Notes that speak of the subject are then left out, as for any value that is not known."""
    frame.worked[rule.definition.subject or ""] = Unknown()
    return frame


def _named(items: list[Any]) -> Iterator[tuple[str | None, Any]]:
    """A name that a pack's list repeats gets the item's number, so that a subject has one finding."""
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
