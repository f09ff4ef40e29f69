"""Rounds a value and its limit for printing, with enough digits that different numbers never look equal."""

from dataclasses import dataclass

from shiprules.common.numbers import figure, figures, localized
from shiprules.common.text import Language
from shiprules.common.wording import unit_name
from shiprules.engine.analysis.explain import Explanation
from shiprules.engine.run.result import Finding, margin_pct
from shiprules.language.runtime.verdicts import Comparison
from shiprules.output.formatting.formula_text import SIGNS, WORKING_DIGITS
from shiprules.output.formatting.limits import shown_limit

_MOST_DIGITS = 17


@dataclass(frozen=True, slots=True)
class Figures:
    actual: str
    limit: str
    """With the sign of the requirement."""
    unit: str
    margin: str


def finding_figures(finding: Finding, lang: Language) -> Figures:
    limit = shown_limit(finding.comparison, finding.limit, finding.unit)
    return _figures(finding.actual, finding.comparison, limit, finding.unit, lang)


def shown_figures(explanation: Explanation, lang: Language) -> Figures:
    """The finding's figures, less any that its rule says have no meaning."""
    tightest = explanation.comparisons[0].requirement if explanation.comparisons else None
    for criterion in explanation.sheet.criteria if explanation.sheet else ():
        if criterion.comparison.requirement is tightest:
            return comparison_figures(criterion.comparison, lang)
    return finding_figures(explanation.finding, lang)


def comparison_figures(comparison: Comparison, lang: Language) -> Figures:
    requirement = comparison.requirement
    limit = shown_limit(requirement.sign, comparison.limit, requirement.unit)
    return _figures(comparison.actual, requirement.sign, limit, requirement.unit, lang)


def working_digits(comparisons: list[Comparison]) -> int:
    """The digits that a working needs for each value to read otherwise than a limit from which it differs."""
    digits = WORKING_DIGITS
    pairs = [[each.actual, each.limit] for each in comparisons if each.actual is not None and each.limit is not None]
    for pair in pairs:
        while digits < _MOST_DIGITS and figures(pair, digits) != [figure(number, digits) for number in pair]:
            digits += 1
    return digits


def _figures(actual: float | None, sign: str | None, limit: float | None, unit: str | None, lang: Language) -> Figures:
    printed = iter(side_by_side([number for number in (actual, limit) if number is not None]))
    actual_text, limit_text = ("" if number is None else localized(next(printed), lang) for number in (actual, limit))
    bound = f"{SIGNS.get(sign, sign)}\u00a0{limit_text}" if sign and limit_text else limit_text
    margin = margin_pct(actual, sign, limit)
    return Figures(
        actual_text,
        bound,
        unit_name(unit, lang) if actual_text or limit_text else "",
        localized(percentage(margin), lang),
    )


def percentage(pct: float | None) -> str:
    """Signed, and never rounded to zero."""
    if pct is None:
        return ""
    size = f"{abs(pct):.1f}" if 0.1 <= abs(pct) < 1000 else figure(abs(pct), 2)
    return f"{'+' if pct > 0 else '−' if pct < 0 else ''}{size}\u00a0%"


def side_by_side(numbers: list[float], digits: int = 4) -> list[str]:
    """With trailing zeros where they give the numbers the same decimals: 14.10 beside 15.78."""
    printed = figures(numbers, digits)
    decimals = max((len(text.partition(".")[2]) for text in printed if "e" not in text), default=0)
    padded = (f"{number:.{decimals}f}" for number in numbers)
    chosen = (
        long if "e" not in short and float(long) == float(short) else short
        for short, long in zip(printed, padded, strict=True)
    )
    return [text.replace("-", "−") for text in chosen]
