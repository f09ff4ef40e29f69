"""Page one: the vessel, the findings at a glance, and what is left to supply or decide."""

import re
from collections import defaultdict
from dataclasses import dataclass

from markupsafe import Markup

from shiprules.common.numbers import figure, is_number, localized
from shiprules.common.paths import split_path, value_at
from shiprules.common.record import Record
from shiprules.common.text import Language
from shiprules.common.wording import unit_name
from shiprules.engine.analysis.explain import ExplainedResult
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.declared import declared_subject
from shiprules.engine.run.result import PLAUSIBILITY, Finding, margin_pct
from shiprules.output.formatting.figures import percentage, side_by_side
from shiprules.output.formatting.formula_html import EXACT_DIGITS, value_html
from shiprules.output.report.content.inputs import Heading, heading_of
from shiprules.output.report.content.outline import Entry, Section, tally, urgency

MAX_ROWS = 26
"""About what fits on page one."""
PARTICULARS = (
    "imo_number", "hull_number", "flag", "ship_type", "ice_class", "hull.length_oa_m", "hull.length_bp_m",
    "hull.breadth_m", "hull.depth_m", "hull.draught_m", "hull.deadweight_t", "hull.displacement_t",
    "hull.gross_tonnage",
)  # fmt: skip
_KIND_OF_AUTHORITY = {"published_method": "methods", "submission": "own", "organisation": "own"}
_KINDS = ("doubt", "binding", "methods", "own")
_CHARACTERS_A_ROW = 160
_LINES_A_PAGE = 56
_INDEX = re.compile(r"\[[0-9]+\]")


@dataclass(frozen=True, slots=True)
class Digest:
    """A rule's rows on page one."""

    section: Section
    shown: list[Entry]
    others: list[tuple[str, int]]
    """How many of each verdict are left to the rule's section."""


@dataclass(frozen=True, slots=True)
class Need:
    """One field that is absent, from one or several items of a list."""

    heading: Heading
    paths: list[str]
    entries: list[Entry]


@dataclass(frozen=True, slots=True)
class DeclaredFigure:
    finding: Finding
    name: str
    declared: str | Markup
    recomputed: str | Markup
    difference: str = ""
    tolerance: str = ""
    unit: str = ""


def particulars(explained: ExplainedResult, lang: Language) -> list[tuple[Heading, object]]:
    found = []
    for path in PARTICULARS:
        if (value := value_at(explained.submission.data, split_path(path) or ())) is not None:
            is_text = path in ("imo_number", "hull_number", "flag")
            found.append((heading_of(path, lang), value if is_text else value_html(value, lang, EXACT_DIGITS)))
    return found


def digests(sections: list[Section]) -> dict[str, list[Digest]]:
    """By kind of authority. Where the findings are too many, each rule shows its most pressing ones."""
    most = MAX_ROWS
    while most > 1 and sum(min(len(section.entries), most + 1) for section in sections) > MAX_ROWS:
        most -= 1
    by_kind: dict[str, list[Digest]] = {kind: [] for kind in _KINDS}
    for section in sections:
        ranked = sorted(section.entries, key=urgency)
        shown, others = (ranked[:most], ranked[most:]) if len(ranked) > most + 1 else (section.entries, [])
        kind = _KIND_OF_AUTHORITY.get(section.first.authority or "", "binding")
        kind = "doubt" if section.first.rule == PLAUSIBILITY else kind
        by_kind[kind].append(Digest(section, shown, tally(entry.finding for entry in others)))
    return {kind: found for kind, found in by_kind.items() if found}


def verdicts_said(by_kind: dict[str, list[Digest]]) -> tuple[str, ...]:
    """The verdicts whose messages page one has room for. Those of the others are in the list of what to do."""
    findings = [entry.finding for found in by_kind.values() for digest in found for entry in digest.shown]
    verdicts: tuple[str, ...] = ("fail", "info", "pass")
    while (
        verdicts
        and len(findings)
        + sum(1 + len(each.message) // _CHARACTERS_A_ROW for each in findings if each.verdict in verdicts)
        > MAX_ROWS
    ):
        verdicts = verdicts[:-1]
    return verdicts


def fits_one_page(summary: Markup) -> bool:
    """An estimate from the number of blocks and of characters. A wrong guess costs only some blank paper."""
    blocks = len(re.findall(r"<(?:tr|li|p|h2)\b", summary))
    return blocks + len(summary.striptags()) / _CHARACTERS_A_ROW < _LINES_A_PAGE


def needs(sections: list[Section], lang: Language) -> list[Need]:
    by_field: dict[str, list[tuple[str, Entry]]] = defaultdict(list)
    for entry in (entry for section in sections for entry in section.entries):
        for path in entry.finding.missing if entry.finding.outcome != "not_applicable" else ():
            by_field[_INDEX.sub("[]", path)].append((path, entry))
    return [
        Need(heading_of(found[0][0], lang), list(dict(found)), list(dict.fromkeys(entry for _, entry in found)))
        for found in by_field.values()
    ]


def decisions(sections: list[Section]) -> list[list[Entry]]:
    """The findings that wait for a person, those of one rule and one message together."""
    alike = defaultdict(list)
    for entry in (entry for section in sections for entry in section.entries):
        finding = entry.finding
        if finding.rule == PLAUSIBILITY:
            continue  # Its message stands at the head of the page.
        if finding.outcome == "review" or (finding.outcome == "incomplete" and not finding.missing):
            alike[finding.rule, finding.message].append(entry)
    return list(alike.values())


def inapplicable(explained: ExplainedResult) -> list[list[Finding]]:
    alike = defaultdict(list)
    for finding in explained.result.findings:
        if finding.verdict == "not_applicable":
            alike[finding.rule, finding.message].append(finding)
    return list(alike.values())


def not_assessed(explained: ExplainedResult, lang: Language) -> list[tuple[str, str]]:
    """Each group's or rule's name, with its title."""
    catalogue = explained.plan.catalogue
    return [
        (name, (catalogue.groups.get(name) or catalogue.editions(name)[-1]).title(lang))
        for name in explained.result.not_assessed
    ]


def declared_figures(explained: ExplainedResult, lang: Language) -> list[DeclaredFigure]:
    items = {declared_subject(item): item for item in explained.submission.data.get("declared", ())}
    return [
        _declared_figure(finding, _declared_name(items[finding.subject or ""], explained, lang), lang)
        for finding in explained.result.findings
        if finding.rule == DECLARED
    ]


def _declared_name(item: Record, explained: ExplainedResult, lang: Language) -> str:
    """The rule's title and the step's label. A figure that the rule does not know keeps the name that it was given."""
    rule = explained.plan.catalogue.editions(item["rule"])[-1]
    step = rule.steps.get(item["value"])
    label = step.label(lang) if step and step.label else item["value"]
    return f"{', '.join(filter(None, (rule.title(lang), item.get('subject'))))}: {label}"


def _declared_figure(finding: Finding, name: str, lang: Language) -> DeclaredFigure:
    declared, recomputed = finding.values["declared"], finding.values["recomputed"]
    if not (is_number(declared) and is_number(recomputed)):
        return DeclaredFigure(finding, name, value_html(declared, lang, EXACT_DIGITS), value_html(recomputed, lang))
    stated = figure(declared, EXACT_DIGITS)
    digits = max(4, len(stated.replace(".", "").lstrip("-0")))
    printed = (
        stated.replace("-", "−"),
        side_by_side([declared, recomputed], digits)[1],
        percentage(margin_pct(recomputed, ">=", declared)),
        "±" + figure(finding.values["tolerance"], 2),
    )
    declared_text, recomputed_text, difference, tolerance = (localized(each, lang) for each in printed)
    return DeclaredFigure(
        finding, name, declared_text, recomputed_text, difference, tolerance, unit_name(finding.unit, lang)
    )
