"""The report's numbered sections, one a rule, and which of their findings are worked in full."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from math import inf

from shiprules.common.record import Record
from shiprules.common.text import Language
from shiprules.engine.analysis.explain import ExplainedResult, Explanation
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.result import SEVERITY, Finding
from shiprules.output.report.content.full_working import FullWorking, FullWorkings, WorkingContent, content_of

MAX_LINES = 2200
"""Typesetting takes time and memory by the line. A report with more gives its least pressing findings in brief."""
LEAST_LINES = 500
CHART_LINES = 20
"""What a chart costs, in lines."""
VERDICT_ORDER = (*SEVERITY, "info", "not_applicable")


@dataclass(slots=True, eq=False)
class Entry:
    number: str
    explanation: Explanation
    full_working: FullWorking | None = None
    """Its full working, in a report that prints those. None for a finding that such a report gives in brief."""

    @property
    def finding(self) -> Finding:
        return self.explanation.finding


@dataclass(slots=True)
class Section:
    number: str
    entries: list[Entry]

    @property
    def first(self) -> Finding:
        """For what the rule's findings share: title, source, edition and authority."""
        return self.entries[0].finding

    @property
    def not_checked(self) -> list[str]:
        """What the rule left out for any of its subjects."""
        return list(dict.fromkeys(text for entry in self.entries for text in entry.finding.not_checked))

    def in_brief(self) -> list[list[Entry]]:
        """The findings that have no full working, those that read alike together."""
        alike = defaultdict(list)
        for entry in (entry for entry in self.entries if entry.full_working is None):
            finding, own_remedies = entry.finding, entry if entry.explanation.remedies else None
            alike[finding.verdict, finding.message, finding.actual, finding.limit, own_remedies].append(entry)
        return list(alike.values())


def urgency(entry: Entry) -> tuple[int, float]:
    """Sorts the worst verdict first, and within it the least margin."""
    finding = entry.finding
    return VERDICT_ORDER.index(finding.verdict), inf if finding.margin_pct is None else finding.margin_pct


def tally(findings: Iterable[Finding]) -> list[tuple[str, int]]:
    counts = Counter(finding.verdict for finding in findings)
    return [(verdict, counts[verdict]) for verdict in VERDICT_ORDER if verdict in counts]


def sections_of(explained: ExplainedResult, lang: Language) -> list[Section]:
    by_rule = defaultdict(list)
    for each in explained.explanations:
        if each.finding.rule != DECLARED and each.finding.verdict != "not_applicable":
            by_rule[each.finding.rule].append(each)
    sections = [
        Section(
            str(number),
            [Entry(f"{number}.{place}" if found[1:] else str(number), each) for place, each in enumerate(found, 1)],
        )
        for number, found in enumerate(by_rule.values(), 1)
    ]
    if explained.working != "full":
        return sections
    contents, workings = _contents_that_fit(sections, lang, explained.submission.data), FullWorkings(lang)
    for entry in (entry for section in sections for entry in section.entries if entry in contents):
        entry.full_working = workings.make(contents[entry], entry.number)
    return sections


def _contents_that_fit(sections: list[Section], lang: Language, vessel: Record) -> dict[Entry, WorkingContent]:
    """Each rule's most pressing finding is always worked; then the others by urgency, while there is room."""
    ranked = [sorted(section.entries, key=urgency) for section in sections]
    others = sorted((entry for entries in ranked for entry in entries[1:]), key=urgency)
    room = max(LEAST_LINES, MAX_LINES - 2 * len(others))
    counted: set[Hashable] = set()
    contents = {}
    for place, entry in enumerate([*(entries[0] for entries in ranked), *others]):
        if room <= 0 and place >= len(ranked):
            break
        contents[entry] = content = content_of(entry.explanation, lang, vessel)
        costs: dict[Hashable, int] = dict.fromkeys(content.lines, 1)
        costs |= {table: len(table.rows) for table in content.tables}
        costs |= dict.fromkeys(map(repr, content.charts), CHART_LINES)
        carried = len(costs.keys() & counted)
        room -= 4 + len(content.fields) // 2 + carried // 5 + sum(costs[key] for key in costs.keys() - counted)
        counted |= costs.keys()
    return contents
