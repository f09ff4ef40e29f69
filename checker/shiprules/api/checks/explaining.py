"""Shows how a rule's findings were calculated, as terminal text or as HTML."""

from dataclasses import dataclass

from shiprules.common.errors import InputError
from shiprules.common.wording import say
from shiprules.common.working import WorkingForm
from shiprules.engine.analysis.explain import explain
from shiprules.engine.analysis.solve import unknown_subject
from shiprules.engine.run.plan import Plan, unknown_rule
from shiprules.engine.run.result import PLAUSIBILITY, overall
from shiprules.output.terminal.explanation import explanation_text
from shiprules.output.terminal.lines import wrapped
from shiprules.vessel.read.submission import Submission


@dataclass(frozen=True, slots=True)
class ExplainedRule:
    text: str
    verdict: str
    """The worst verdict among the findings shown."""


def explain_rule(
    submission: Submission, plan: Plan, rule: str, subject: str | None, working: WorkingForm = "sheet"
) -> ExplainedRule:
    """Explains the findings of a rule or group, or only those for `subject`. A plausibility finding is always shown."""
    lang, known = plan.options.lang, [*plan.catalogue.groups, *plan.catalogue.rule_ids]
    if rule not in known:
        raise InputError([unknown_rule("rule", rule, known)])
    explained = explain(submission, plan.only(rule), working=working, with_charts=False, with_remedies=False)
    shown = [each for each in explained.explanations if subject in (None, each.finding.subject)]
    if subject is not None and not shown:
        raise InputError([unknown_subject(subject, explained.result.findings)])
    shown = [each for each in explained.explanations if each.finding.rule == PLAUSIBILITY or each in shown]
    findings = "\n\n\n".join(explanation_text(each, lang) for each in shown) or say("text", "no_finding", lang)
    not_assessed = wrapped(say("text", "not_assessed", lang, rules=", ".join(explained.result.not_assessed)))
    return ExplainedRule(f"{findings}\n\n{not_assessed}", overall(each.finding.verdict for each in shown))


def explain_as_html(submission: Submission, plan: Plan, subject: str | None, width_px: int) -> str | None:
    """The inputs, steps and charts of the selected rule's finding for `subject`, or None if it has no such finding."""
    from shiprules.output.page.working import working_html

    for explanation in explain(submission, plan, subjects=[subject]).explanations:
        if explanation.finding.rule in plan.options.only and explanation.finding.subject == subject:
            return working_html(explanation, plan.options.lang, width_px)
    return None
