"""The reviewer's part of a report: the document block, the running header, the decisions and the comment sheet."""

from dataclasses import dataclass
from hashlib import sha256

from markupsafe import Markup

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.analysis.explain import ExplainedResult
from shiprules.engine.run.result import Finding
from shiprules.engine.run.reviewed import CommentState, DecisionState, DraftComment, ReviewState
from shiprules.output.formatting.review import decision_sentences, entry_name, review_tally
from shiprules.output.report.content.outline import Entry
from shiprules.output.report.page_margins import css_string, one_line

_DOCUMENT_KEYS = ("number", "revision", "organisation", "reviewer", "submitter")
_HEADER_LOGO = (
    '@top-left-corner {{ content: ""; image-rendering: crisp-edges; padding: 4.5mm 2mm 4.5mm 5mm; '
    "background: url({address}) no-repeat right center / contain content-box; }}"
)


@dataclass(frozen=True, slots=True)
class ReviewPages:
    explained: ExplainedResult
    state: ReviewState
    entries: dict[tuple[str | None, str | None], Entry]
    """The findings that have a numbered place in the report."""
    lang: Language

    def say(self, key: str, **facts: object) -> str:
        return say("review", key, self.lang, **facts)

    def document(self) -> list[tuple[str, str]]:
        given = self.state["document"]
        return [(self.say(f"document.{key}"), given[key]) for key in _DOCUMENT_KEYS if given[key]]

    def logo(self) -> Markup | None:
        """It is Base64 that this program wrote, so it needs no escaping."""
        return Markup(self.explained.logo) if self.explained.logo else None

    def tally(self) -> str:
        return review_tally(self.explained.result, self.lang)

    def file_sha256(self) -> str:
        return sha256(self.explained.review_file[1]).hexdigest() if self.explained.review_file else ""

    def decisions(self) -> list[tuple[Finding | None, DecisionState]]:
        beside_findings = [(each, each.decision) for each in self.explained.result.findings if each.decision]
        return [*beside_findings, *((None, each) for each in self.state["unused_decisions"])]

    def decision_summary(self, decision: DecisionState) -> str:
        return decision_sentences(decision, self.lang)[0]

    def entry_of(self, item: DecisionState | CommentState | DraftComment) -> Entry | None:
        return self.entries.get((item["rule"], item["subject"]))

    def name_of(self, item: DecisionState | CommentState | DraftComment) -> str:
        return entry_name(item)

    def running_header(self) -> Markup:
        """As quoted text in a style sheet, which browsers print too."""
        result, given = self.explained.result, self.state["document"]
        revision = given["revision"] and self.say("header.revision", revision=one_line(given["revision"], 8))
        lines = [
            (one_line(given["number"], 30), revision, one_line(result.vessel["name"], 36)),
            (one_line(given["organisation"], 45), one_line(given["reviewer"], 30)),
        ]
        left = "\n".join(filter(None, (" · ".join(filter(None, line)) for line in lines)))
        outcome, verdict = (say("terms", f"verdict.{each}", self.lang) for each in (result.outcome, result.verdict))
        right = self.say("header.outcome", outcome=outcome) + "\n" + self.say("header.verdict", verdict=verdict)
        boxes = (
            f"@{box} {{ content: {css_string(text)}; white-space: pre; }}"
            for box, text in (("top-left", left), ("top-right", right))
        )
        logo = self.explained.logo and _HEADER_LOGO.format(address=self.explained.logo)
        return Markup(f"@page {{ {' '.join(boxes)} {logo or ''} }}")


def review_pages(explained: ExplainedResult, entries: list[Entry]) -> ReviewPages | None:
    state = explained.result.review
    by_name: dict[tuple[str | None, str | None], Entry] = {
        (each.finding.rule, each.finding.subject): each for each in entries
    }
    return ReviewPages(explained, state, by_name, explained.plan.options.lang) if state else None
