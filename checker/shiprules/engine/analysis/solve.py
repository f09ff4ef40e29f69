"""The `solve` command: finds the value of a named input at which a finding passes."""

from shiprules.common.errors import InputError, Problem, suggestion
from shiprules.common.numbers import is_number
from shiprules.common.paths import Steps, join_path, leaves, split_path, value_at
from shiprules.common.text import Text
from shiprules.engine.analysis.explain import Explanation, explain
from shiprules.engine.analysis.remedies import MAX_EVALUATIONS, Remedy, RemedySearch
from shiprules.engine.run.plan import Plan, unknown_rule
from shiprules.engine.run.result import Finding
from shiprules.vessel.read.submission import Submission

_EVALUATIONS = 5 * MAX_EVALUATIONS
"""The user has asked for this one answer, so it may take longer than the remedies of a check."""


def solve_for(submission: Submission, plan: Plan, rule_id: str, path: str, subject: str | None) -> Remedy:
    if rule_id not in plan.catalogue.rule_ids:
        raise InputError([unknown_rule("rule", rule_id, plan.catalogue.rule_ids)])
    search, steps = RemedySearch(submission, plan, _EVALUATIONS), split_path(path)
    current = search.current(steps) if steps else None
    if steps is None or current is None:
        raise InputError([_not_a_number(path, submission)])
    alone = plan.only(rule_id)
    explained = explain(submission, alone, with_workings=False, with_charts=False, with_remedies=False)
    explanations = [each for each in explained.explanations if each.finding.rule == rule_id]
    chosen = _chosen(explanations, subject, _names_along(submission, steps))
    remedy = search.remedy(chosen.finding, steps, current)
    remedy.caution = chosen.cautions.get(path)
    if remedy.value is None and not remedy.stopped and chosen.finding.verdict != "fail":
        # The finding does not pass for some other reason, which its message gives.
        remedy.caution = Text(chosen.finding.message)
    return remedy


def _not_a_number(path: str, submission: Submission) -> Problem:
    numbers = [join_path(steps) for steps, value in leaves(submission.data) if is_number(value)]
    cause = Text(f"the file gives no number at {path[:200]}", f"в файле нет числа по пути {path[:200]}")
    fix = suggestion(path, numbers) or Text("give it a starting value", "задайте начальное значение")
    return Problem("vary", cause, fix)


def _names_along(submission: Submission, steps: Steps) -> list[str]:
    """The names of the list items that the path goes through."""
    return [value_at(submission.data, (*steps[:end], "name")) for end in range(1, len(steps))]


def _chosen(explanations: list[Explanation], subject: str | None, names_along: list[str]) -> Explanation:
    if subject is not None:
        choices = [[each for each in explanations if each.finding.subject == subject]]
    else:
        choices = [
            explanations,
            [each for each in explanations if each.finding.subject and each.finding.subject in names_along],
            [each for each in explanations if each.finding.verdict == "fail"],
        ]
    if chosen := next((each[0] for each in choices if len(each) == 1), None):
        return chosen
    raise InputError([unknown_subject(subject, [each.finding for each in explanations])])


def unknown_subject(subject: str | None, findings: list[Finding]) -> Problem:
    if subject is None:
        cause = Text("the rule gives several findings: name one", "правило даёт несколько выводов: укажите один")
    else:
        cause = Text(f"the rule gives no finding for {subject[:200]!r}", f"у правила нет вывода для {subject[:200]!r}")
    return Problem("subject", cause, suggestion(subject or "", filter(None, (each.subject for each in findings))))
