"""Generates docs/rule-catalogue.md from the rule files."""

import re
from collections.abc import Iterable, Iterator

from pages import NOTICE, table
from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.rule_file import Cited, Step, TableEntry

INTRODUCTION = """\
Each rule is listed with its requirement, the clauses that its latest edition works, and what it leaves out. **Take a
clause that is not listed as unchecked.** A row names the main quantities of a clause, and their
[standing](rule-language.md#files), which says how far they were checked against the source. A bare number is a clause
of the rule's own source. [The rule book](reports.md#the-rule-book) prints every formula and table.
"""
CONDITIONAL = """\
Some of these are checked by one of the rules below if the file gives their data. Each finding lists what remains.
"""
# Rule files cite these in place of a clause, for steps that only read or convert a figure.
NOT_CLAUSES = {"input", "constant", "conversion of units"}
LABELS_IN_A_ROW = 3

Parts = list[tuple[str, Step | TableEntry, Cited]]


def catalogue_page() -> Iterator[str]:
    yield from ("# Rule catalogue", "", NOTICE, "", INTRODUCTION)
    catalogue = open_catalogue()
    groups = catalogue.groups.values()
    yield from table(["group", "rules"], ([str(each.title), _links(each.rule_ids)] for each in groups))
    for group in groups:
        yield from (f"## {group.title} (`{group.name}`)", "")
        latest = [catalogue.editions(each)[-1] for each in group.rule_ids]
        omissions = [[str(text) for text in each.not_checked] for each in latest]
        common = [text for text in omissions[0] if all(text in each for each in omissions[1:] or [[]])]
        yield from _bullets("The rules of this group leave out:", common)
        if any(each.not_checked_when for each in latest):
            yield CONDITIONAL
        listed_under: dict[tuple[str, ...], str] = {}
        for rule_id, its_omissions in zip(group.rule_ids, omissions, strict=True):
            yield from _heading(catalogue, rule_id)
            yield from _clauses(catalogue.rule(catalogue.editions(rule_id)[-1]), listed_under)
            own = [text for text in its_omissions if text not in common]
            yield from _bullets("Also left out:" if common else "Left out:", own)


def cited_parts(rule: Rule) -> Parts:
    """Each step and table that bears on a finding, and each case with a clause or a standing of its own."""
    used = rule.vocabulary.reached_from(rule.vocabulary.judging_expressions())
    parts: Parts = [(name, entry, entry) for name, entry in rule.definition.tables.items() if name in used]
    for name, step in rule.definition.steps.items():
        if name in used and step.is_shown():
            parts += [(name, step, step), *((name, step, case) for case in step.cases if case.clause or case.standing)]
    return parts


def _heading(catalogue: Catalogue, rule_id: str) -> Iterator[str]:
    editions = catalogue.editions(rule_id)
    latest = editions[-1]
    # A requirement with a placeholder reads well only on a sheet, where the placeholder is filled.
    requirement = str(latest.sheet.requirement.text if latest.sheet.requirement else "")
    requirement = "" if "{" in requirement else requirement
    if requirement and latest.sheet.clause:
        requirement = f"{requirement.removesuffix('.')} ({latest.sheet.clause})."
    yield from (f"### `{rule_id}`", "", f"**{latest.title}.** {requirement}".rstrip(), "")
    runs = "It runs on every check." if latest.always_runs else f"It runs when the file has `{latest.runs_on}`."
    dated = f" The edition follows `{latest.governing_date}`, if given." if latest.governing_date else ""
    yield from (f"Authority: {say('terms', f'authority.{latest.authority}', 'en')}. {runs}{dated}", "")
    for each in editions:
        since = f", from {each.in_force_from}" if each.in_force_from else ""
        yield f"- [Edition {each.edition}](../{each.file}){since}: {each.source}"
    yield ""


def _clauses(rule: Rule, listed_under: dict[tuple[str, ...], str]) -> Iterator[str]:
    """A row for each clause. One that an earlier rule of the group has shown in the same words is referred to."""
    by_clause: dict[str, Parts] = {}
    for name, entry, part in cited_parts(rule):
        if (clause := str(part.clause or entry.clause)) not in NOT_CLAUSES:
            by_clause.setdefault(clause, []).append((name, entry, part))
    rows = []
    shared: dict[str, list[str]] = {}
    for clause in sorted(by_clause, key=_in_reading_order):
        parts = by_clause[clause]
        standings = sorted({str(part.standing or entry.standing) for _, entry, part in parts})
        row = [clause, _main_labels(rule, parts), ", ".join(standings)]
        first_rule = listed_under.setdefault(tuple(row), rule.definition.id)
        if first_rule == rule.definition.id:
            rows.append(row)
        else:
            shared.setdefault(first_rule, []).append(clause)
    if rows:
        yield from table(["clause", "what is worked", "standing"], rows)
    for first_rule, clauses in shared.items():
        yield from (f"It also draws on these rows of {_links([first_rule])}: {'; '.join(clauses)}.", "")


def _main_labels(rule: Rule, parts: Parts) -> str:
    """Quantities come before tests and tables. Among them, those that no other step of the clause uses come first."""
    inner = {used for name, _, _ in parts for used in rule.vocabulary.uses.get(name, ())}
    ranked = sorted(parts, key=lambda each: (not _is_quantity(each[1]), each[0] in inner))
    labels = list(dict.fromkeys(short_label(entry) for _, entry, _ in ranked))
    more = len(labels) - LABELS_IN_A_ROW
    return "; ".join(labels if more <= 1 else [*labels[:LABELS_IN_A_ROW], f"and {more} more"])


def _is_quantity(entry: Step | TableEntry) -> bool:
    return isinstance(entry, Step) and bool(entry.symbol or entry.unit)


def short_label(entry: Step | TableEntry) -> str:
    """A table's label may go on to explain its cells."""
    return re.split(r"\. (?=[A-Z])", str(entry.label))[0]


def _in_reading_order(clause: str) -> tuple[bool, list[str]]:
    """Numbered clauses come first, with 2.2.9 before 2.2.10."""
    pieces = re.split(r"(\d+)", clause.lower())
    return len(pieces) == 1, [piece.zfill(9) if piece.isdigit() else piece for piece in pieces]


def _links(rule_ids: Iterable[str]) -> str:
    return ", ".join(f"[`{each}`](#{each.replace('.', '')})" for each in rule_ids)


def _bullets(heading: str, texts: list[str]) -> Iterator[str]:
    if texts:
        yield from (heading, "", *(f"- {text}" for text in texts), "")
