"""Prints the result of `shiprules check`: each finding, then the verdict."""

from collections import Counter
from collections.abc import Iterator

from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.analysis.explain import ExplainedResult, Explanation
from shiprules.engine.analysis.parts import structures_of
from shiprules.engine.run.result import SEVERITY, SEVERITY_RANK, binding_verdict_differs, plausibility_finding
from shiprules.output.formatting.parts import weakest_sentence
from shiprules.output.formatting.remedies import remedy_sentence, unsearched_sentence
from shiprules.output.terminal.lines import badge, comparison_text, finding_name, wrapped
from shiprules.output.terminal.review import decision_lines, outcome_line, review_lines

INDENT = 4


def result_text(explained: ExplainedResult) -> str:
    result, lang = explained.result, explained.plan.options.lang
    file = f" ({explained.submission.name})" if explained.submission.name else ""
    lines = [printable(say("text", "heading", lang, vessel=result.vessel["name"] + file, as_of=result.as_of))]
    for reading in explained.submission.readings:
        lines.append(wrapped(say("text", "read_as", lang, path=reading.path, given=reading.given, read=reading.read)))
    for explanation in explained.explanations:
        lines += ["", *_finding_lines(explanation, lang)]
    if explained.unsearched:
        lines += ["", wrapped(unsearched_sentence(explained.unsearched, lang))]
    for structure in structures_of(result, explained.plan.catalogue):
        lines += ["", wrapped(weakest_sentence(structure, lang))]
    lines += review_lines(result, lang)
    counts = Counter(finding.verdict for finding in result.findings)
    tally = ", ".join(
        f"{say('terms', f'verdict.{each}', lang)}: {counts[each]}" for each in SEVERITY_RANK if counts[each]
    )
    if counts.keys().isdisjoint(SEVERITY):
        tally = "; ".join(filter(None, (say("text", "nothing_judged", lang), tally)))
    lines += ["", say("text", "verdict", lang, verdict=badge(result.verdict, lang), tally=tally)]
    if binding_verdict_differs(result):
        binding = badge(result.binding_verdict, lang) if result.binding_verdict else say("text", "none_judged", lang)
        lines.append(say("text", "binding_verdict", lang, verdict=binding))
    if plausibility_finding(result) and result.findings[1:]:
        lines.append(wrapped(say("text", "figures_in_doubt", lang), hanging=INDENT))
    if result.review:
        lines.append(outcome_line(result, lang))
    left_out = ", ".join(result.not_assessed) or say("text", "nothing", lang)
    lines.append(wrapped(say("text", "not_assessed", lang, rules=left_out), hanging=INDENT))
    return "\n".join(lines)


def _finding_lines(explanation: Explanation, lang: Language) -> Iterator[str]:
    finding = explanation.finding
    yield "  ".join(filter(None, (badge(finding.verdict, lang), finding_name(finding), comparison_text(finding, lang))))
    yield wrapped(f"{finding.title}. {finding.message}", INDENT)
    if any(path not in finding.message for path in finding.missing):
        yield wrapped(say("findings", "missing", lang, paths=", ".join(finding.missing)), INDENT)
    yield from decision_lines(finding.decision, lang)
    if explanation.remedies:
        yield wrapped(say("text", "would_take", lang), INDENT)
    for remedy in explanation.remedies:
        yield wrapped(f"- {remedy_sentence(remedy, lang)}", INDENT, hanging=2)
