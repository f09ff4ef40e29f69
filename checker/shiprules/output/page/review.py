"""A review, and the changes since an earlier revision, as the web page shows them."""

from typing import Any

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.analysis.differences import Change, Difference, FindingChange
from shiprules.engine.review.outcome import MAY_SETTLE, NEEDS_REFERENCE
from shiprules.engine.run.result import Finding, Result
from shiprules.engine.run.reviewed import COUNTS_AS, DecisionState
from shiprules.output.formatting.choices import choice_name
from shiprules.output.formatting.figures import finding_figures
from shiprules.output.formatting.formula_text import value_text
from shiprules.output.formatting.review import decision_sentences, review_tally


def review_for_page(result: Result, lang: Language) -> dict[str, Any] | None:
    if result.review is None:
        return None
    return {
        "outcome": result.outcome,
        "tally": review_tally(result, lang),
        "comments": result.review["comments"],
        "drafts": result.review["draft_comments"],
        "unused": [decision_for_page(each, lang) for each in result.review["unused_decisions"]],
        "choices": [
            {
                "word": word,
                "settles": verdicts,
                "counts_as": COUNTS_AS[word],
                "needs_reference": word in NEEDS_REFERENCE,
            }
            for word, verdicts in MAY_SETTLE.items()
        ],
    }


def decision_for_page(decision: DecisionState, lang: Language) -> dict[str, Any]:
    """`inputs` are the paths that the sentences may name. The page shows their labels instead."""
    inputs = [each["path"] for each in decision["changes"] if each["what"] in ("input", "item_added", "item_removed")]
    entry = {key: value for key, value in decision.items() if key not in ("changes", "message")}
    return entry | {"sentences": decision_sentences(decision, lang), "inputs": inputs}


def difference_for_page(difference: Difference, lang: Language) -> dict[str, Any]:
    old, new = difference.old, difference.new
    return {
        "verdict": {"old": old.verdict, "new": new.verdict},
        "findings": [_finding_change(each, lang) for each in difference.moves],
        "lapsed": [decision_for_page(each, lang) for each in difference.lapsed],
        "inputs": [_input_change(each, lang) for each in difference.inputs or ()],
        "remarks": [
            *([say("text", "inputs_not_known", lang)] if difference.inputs is None else []),
            *(say("review", f"other.{each.path}", lang, old=each.old) for each in difference.basis),
        ],
    }


def _finding_change(move: FindingChange, lang: Language) -> dict[str, Any]:
    name = {"rule": move.finding.rule, "title": move.finding.title, "subject": move.finding.subject}
    return name | {"old": _standing(move.old, lang), "new": _standing(move.new, lang)}


def _standing(finding: Finding | None, lang: Language) -> dict[str, str] | None:
    if finding is None:
        return None
    figures = finding_figures(finding, lang)
    margin = figures.margin and f"({figures.margin})"
    return {"verdict": finding.verdict, "figures": " ".join(filter(None, (figures.actual, figures.unit, margin)))}


def _input_change(change: Change, lang: Language) -> dict[str, str]:
    return {"path": change.path, "old": _value(change.old, lang), "new": _value(change.new, lang)}


def _value(value: Any, lang: Language) -> str:
    if value is None:
        return say("review", "absent", lang)
    return (choice_name(value, lang) or value) if isinstance(value, str) else value_text(value, lang, 12)
