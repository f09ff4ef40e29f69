"""Generates docs/rule-catalogue.md from the rule files."""

from collections import Counter
from collections.abc import Iterator

from pages import NOTICE, table
from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.rule_file import Cited, Step, TableEntry

INTRODUCTION = """\
`shiprules rules show RULE` prints a rule's verdicts, formulas and tables. "Standing" counts its steps, cases and
tables by [how far each was checked](rule-language.md#files); [Validation](validation.md) lists those that are
unconfirmed.
"""


def catalogue_page() -> Iterator[str]:
    yield from ("# Rule catalogue", "", NOTICE, "", INTRODUCTION)
    catalogue = open_catalogue()
    for group in catalogue.groups.values():
        yield from (f"## {group.title} (`{group.name}`)", "")
        for rule_id in group.rule_ids:
            yield from _rule(catalogue, rule_id)


def cited_parts(rule: Rule) -> Iterator[tuple[Step | TableEntry, Cited]]:
    """Each step and table that bears on a finding, and each case that has a standing of its own."""
    used = rule.vocabulary.reached_from(rule.vocabulary.judging_expressions())
    yield from ((entry, entry) for name, entry in rule.definition.tables.items() if name in used)
    for name, step in rule.definition.steps.items():
        if name in used and step.is_shown():
            yield step, step
            yield from ((step, case) for case in step.cases if case.standing not in (None, step.standing))


def _rule(catalogue: Catalogue, rule_id: str) -> Iterator[str]:
    editions = catalogue.editions(rule_id)
    latest = editions[-1]
    dated = f" The edition follows `{latest.governing_date}`, if given." if latest.governing_date else ""
    yield from (f"### `{rule_id}`", "")
    yield f"{latest.title}. Authority: {say('terms', f'authority.{latest.authority}', 'en')}."
    yield from ("Runs on every check." if latest.always_runs else f"Runs on `{latest.runs_on}`.{dated}", "")
    rows = []
    for each in editions:
        counts = Counter(part.standing for _, part in cited_parts(catalogue.rule(each)))
        standing = ", ".join(f"{count} {name}" for name, count in counts.most_common())
        link = f"[{each.edition}](../{each.file})"
        rows.append([link, str(each.in_force_from or "any date"), each.source.en, standing])
    yield from table(["edition", "from", "source", "standing"], rows)
    if latest.not_checked:
        yield from ("Left out:", "", *(f"- {text}" for text in latest.not_checked), "")
