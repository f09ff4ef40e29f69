"""The report as one self-contained HTML page. The PDF is set from the same page."""

from functools import cache, partial
from hashlib import sha256
from typing import TYPE_CHECKING, Any

from markupsafe import Markup, escape

from shiprules.common.record import Record
from shiprules.common.system.resources import data_folder
from shiprules.common.text import Language, printable
from shiprules.common.wording import say, unit_name
from shiprules.engine.analysis.explain import ExplainedResult, Explanation
from shiprules.engine.analysis.parts import structures_of
from shiprules.engine.analysis.remedies import Advice, Remedy
from shiprules.engine.run.result import binding_verdict_differs, plausibility_finding
from shiprules.language.runtime.verdicts import Comparison
from shiprules.language.trace.terms import symbolic
from shiprules.output.formatting import figures
from shiprules.output.formatting.choices import choice_name
from shiprules.output.formatting.formula_html import formula_html, text_html
from shiprules.output.formatting.parts import weakest_sentence
from shiprules.output.formatting.remedies import remedy_sentence, unsearched_sentence
from shiprules.output.formatting.review import decision_sentences
from shiprules.output.formatting.sheet_lines import requirement_sentence
from shiprules.output.report.attachments import attachments_of
from shiprules.output.report.content import summary
from shiprules.output.report.content.citations import citations_of
from shiprules.output.report.content.full_working import FullWorkings, content_of
from shiprules.output.report.content.inputs import input_in_words
from shiprules.output.report.content.outline import Entry, sections_of, tally
from shiprules.output.report.content.shortening import MAX_PARAGRAPHS, shortened
from shiprules.output.report.content.steps import rows_of
from shiprules.output.report.page_margins import running_texts
from shiprules.output.report.review import review_pages
from shiprules.output.report.sheet.sections import RuleSheets

if TYPE_CHECKING:
    from jinja2 import Environment


def report_html(explained: ExplainedResult) -> str:
    lang, result = explained.plan.options.lang, explained.result
    sections = sections_of(explained, lang)
    citations = citations_of(explained.submission, lang)
    sheets = RuleSheets(lang, explained.submission.data, {each.heading.path: each.number for each in citations})
    digests = summary.digests(sections)
    numbers = {(each.finding.rule, each.finding.subject): each.number for one in sections for each in one.entries}
    page = templates(lang).get_template("report.html")
    html = page.render(
        styles=Markup(style_sheet("report") + style_sheet("finding")),
        running_texts=running_texts(result, lang),
        review_styles=Markup(style_sheet("review")),
        result=result,
        options=explained.plan.options,
        submission=explained.submission,
        file_sha256=next(
            sha256(each.content).hexdigest() for each in attachments_of(explained) if each.role == "vessel"
        ),
        doubt=plausibility_finding(result),
        shows_binding_verdict=binding_verdict_differs(result),
        counts=tally(result.findings),
        particulars=summary.particulars(explained, lang),
        not_assessed=summary.not_assessed(explained, lang),
        digests=digests,
        structures=structures_of(result, explained.plan.catalogue),
        number_of=lambda finding: numbers[finding.rule, finding.subject],
        citations=citations,
        verdicts_said=summary.verdicts_said(digests),
        needs=summary.needs(sections, lang),
        decisions=summary.decisions(sections),
        inapplicable=summary.inapplicable(explained),
        declared=summary.declared_figures(explained, lang),
        sections=sections,
        sheets=None if explained.working == "full" else [sheets.make(section.entries) for section in sections],
        unsearched=unsearched_sentence(explained.unsearched, lang) if explained.unsearched else None,
        entries=[entry for section in sections for entry in section.entries],
        most_paragraphs=MAX_PARAGRAPHS,
        review=review_pages(explained, [entry for section in sections for entry in section.entries]),
    )
    return shortened(html, lang)


def finding_html(explanation: Explanation, lang: Language) -> Markup:
    """One finding with its sheet or its full working, for a page that includes `style_sheet("finding")`."""
    entry = Entry("", explanation)
    if explanation.sheet is None:
        entry.full_working = FullWorkings(lang).make(content_of(explanation, lang), "")
    sheet = RuleSheets(lang).make([entry]) if explanation.sheet else None
    return Markup(templates(lang).get_template("single_finding.html").render(entry=entry, sheet=sheet))


@cache
def style_sheet(name: str) -> str:
    return (data_folder("reports") / "styles" / f"{name}.css").read_text(encoding="utf-8")


def _criterion_html(comparison: Comparison, explanation: Explanation, lang: Language) -> Markup:
    steps = explanation.definition.steps if explanation.definition else {}
    return formula_html(symbolic(comparison.requirement.test.tree, steps), lang)


def _subject_of(explanation: Explanation, lang: Language) -> str:
    """A subject that the rule itself lists, such as hogging, is translated. One that the user named is not."""
    subject, listed = explanation.finding.subject or "", explanation.definition and explanation.definition.subjects
    return (listed and f'"{subject}"' in listed.source and choice_name(subject, lang)) or subject


def _remedy_sentence(remedy: Advice | Remedy, explanation: Explanation, vessel: Record | None, lang: Language) -> str:
    if isinstance(remedy, Advice) or remedy.label is None or vessel is None or remedy.path.startswith("custom."):
        return remedy_sentence(remedy, lang)
    subject = explanation.sheet.subject_path if explanation.sheet else None
    return remedy_sentence(remedy, lang, input_in_words(remedy.label(lang), remedy.path, lang, vessel, subject))


def _headline(entry: Entry, lang: Language) -> str:
    sheet = entry.explanation.sheet
    return sheet.headline(lang) if sheet and sheet.headline else ""


def _applies_differs(entries: list[Entry]) -> bool:
    return len({each.explanation.sheet.applies for each in entries if each.explanation.sheet}) > 1


def _after_value(unit: str) -> str:
    return unit if unit in ("", "°") else f"\u00a0{unit}"


def _as_text(value: object) -> object:
    return text_html(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def templates(lang: Language) -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(data_folder("reports") / "templates"),
        autoescape=True,
        finalize=_as_text,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # Folding constants takes longer than it saves.
    )
    helpers: dict[str, Any] = {
        "lang": lang,
        "say": lambda key, **facts: say("report", key, lang, **facts),
        "term": lambda key: say("terms", key, lang),
        "after_value": _after_value,
        "subject_of": partial(_subject_of, lang=lang),
        "remedy_sentence": partial(_remedy_sentence, lang=lang),
        "weakest_sentence": partial(weakest_sentence, lang=lang),
        "decision_sentences": partial(decision_sentences, lang=lang),
        "headline": partial(_headline, lang=lang),
        "applies_differs": _applies_differs,
        "requirement_sentence": partial(requirement_sentence, lang=lang),
        "unit_name": partial(unit_name, lang=lang),
        "shown_figures": partial(figures.shown_figures, lang=lang),
        "fits_one_page": summary.fits_one_page,
        "rows_of": rows_of,
        "formula_html": partial(formula_html, lang=lang),
        "criterion_html": partial(_criterion_html, lang=lang),
        "finding_figures": partial(figures.finding_figures, lang=lang),
        "comparison_figures": partial(figures.comparison_figures, lang=lang),
    }
    environment.filters["attribute"] = lambda text: escape(printable(text))
    environment.globals.update(helpers)
    return environment
