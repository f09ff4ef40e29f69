"""Generates docs/rule-catalogue.md from the rule files."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from pages import NOTICE, table
from pages.clause_order import is_part_of, reading_order
from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.rule_file import Cited, Step, TableEntry

INTRODUCTION = """\
Each rule has one table, which follows the clauses of its latest edition. A bare number is a clause of the rule's own
source. **Take a clause that is not listed as unchecked.**

| a row with | means that the clause is |
|---|---|
| nothing under "what is left out" | worked. The row names its main quantities |
| an entry in both columns | worked in part |
| **not checked** | not checked by this rule. If another rule checks it, the row names that rule |

Where the exact clause of an omission has not been established, its row names only the document or the chapter. Rows
at the end that name no document hold steps with no clause, most of them this project's own. The
[standing](rule-language.md#files) says how far the working was checked against the source. A rule that borrows a
formula from another document does not check that the ship complies with that document.
[The rule book](reports.md#the-rule-book) prints every formula and table.
"""
GROUP_NOTES = {
    "shell": """\
In every rule of this group, a bare number is a section of GOST 34233.2. The rules for joints, openings, loads, bolted
covers and the test borrow the formulas for the wall. They do not replace the checks of the wall itself.
"""
}
HEADINGS = ["clause", "what is worked", "what is left out", "standing"]
WITHOUT_CLAUSE = "Left out, and either outside the rule's source or with no known place in it:"
# Rule files cite these in place of a clause, for steps that only read or convert a figure.
NOT_CLAUSES = {"input", "constant", "conversion of units"}
LABELS_IN_A_ROW = 3
RULE_ID = re.compile(r"\w+\.\w+")

Parts = list[tuple[str, Step | TableEntry, Cited]]


class Row(NamedTuple):
    clause: str
    worked: str
    left_out: str
    standing: str


def catalogue_page() -> Iterator[str]:
    yield from ("# Rule catalogue", "", NOTICE, "", INTRODUCTION)
    catalogue = open_catalogue()
    groups = catalogue.groups.values()
    yield from table(["group", "rules"], ([str(each.title), ", ".join(map(_link, each.rule_ids))] for each in groups))
    for group in groups:
        yield from (f"## {group.title} (`{group.name}`)", "")
        if group.name in GROUP_NOTES:
            yield GROUP_NOTES[group.name]
        first_shown: dict[Row, str] = {}
        for rule_id in group.rule_ids:
            rule = catalogue.rule(catalogue.editions(rule_id)[-1])
            rows = _without_repeats(_rows(rule, catalogue), rule_id, first_shown)
            yield from _heading(catalogue, rule_id)
            if used := _rules_used(rule, catalogue):
                yield from (f"See also the rules that it draws on: {', '.join(map(_link, used))}.", "")
            yield from table(HEADINGS, map(list, rows))
            if others := _omissions(rule, catalogue).get(None):
                yield from (WITHOUT_CLAUSE, "", *(f"- {text}" for text in others), "")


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


def _rules_used(rule: Rule, catalogue: Catalogue) -> list[str]:
    """A formula reads another rule by its id in quotes."""
    used = rule.vocabulary.reached_from(rule.vocabulary.judging_expressions())
    steps = [step for name, step in rule.definition.steps.items() if name in used]
    formulas = " ".join(each.source for step in steps for each in step.expressions())
    return [each for each in catalogue.rule_ids if f'("{each}"' in formulas and each != rule.definition.id]


def _rows(rule: Rule, catalogue: Catalogue) -> Iterator[Row]:
    worked, omissions = _worked(rule), _omissions(rule, catalogue)
    clauses = [*worked, *(clause for clause in omissions if clause and clause not in worked)]
    source = str(rule.definition.source)
    for clause in sorted(clauses, key=lambda each: reading_order(each, source)):
        left_out = "<br>".join(f"{text}." for text in omissions.get(clause, []))
        if parts := worked.get(clause):
            standings = sorted({str(part.standing or entry.standing) for _, entry, part in parts})
            yield Row(clause, _main_labels(rule, parts), left_out, ", ".join(standings))
        elif any(is_part_of(each, clause) for each in clauses) or (clause[0].isalpha() and clause in source):
            # "Not checked" would be untrue of a whole document or chapter.
            yield Row(clause, "See the other rows", left_out, "")
        else:
            yield Row(clause, "**not checked**", left_out, "")


def _worked(rule: Rule) -> dict[str, Parts]:
    by_clause: dict[str, Parts] = {}
    for name, entry, part in cited_parts(rule):
        if (clause := str(part.clause or entry.clause)) not in NOT_CLAUSES:
            by_clause.setdefault(clause, []).append((name, entry, part))
    # A clause that only sets a limit on an input, such as the least GM, has a criterion and no step of its own.
    steps = rule.definition.steps
    for criterion in rule.definition.require:
        if criterion.clause and (clause := str(criterion.clause)) not in by_clause:
            by_clause[clause] = [(name, step, step) for name, step in steps.items() if name in criterion.test.names]
    return by_clause


def _omissions(rule: Rule, catalogue: Catalogue) -> dict[str | None, list[str]]:
    """The texts by their clause, with a link to each rule that they name."""
    by_clause: dict[str | None, list[str]] = {}
    for omission in rule.definition.not_checked:
        text = RULE_ID.sub(lambda name: _link(name[0]) if name[0] in catalogue.rule_ids else name[0], omission.text.en)
        by_clause.setdefault(omission.clause.en if omission.clause else None, []).append(text)
    return by_clause


def _without_repeats(rows: Iterable[Row], rule_id: str, first_shown: dict[Row, str]) -> Iterator[Row]:
    """Neighbouring rows that an earlier rule has shown become one row, unless they leave something out."""
    for owner, alike in groupby(rows, lambda row: rule_id if row.left_out else first_shown.setdefault(row, rule_id)):
        run = list(alike)
        if owner == rule_id or len(run) == 1:
            yield from run
        else:
            standings = sorted({each for row in run for each in row.standing.split(", ")})
            yield Row(_listed([row.clause for row in run]), f"As in {_link(owner)}", "", ", ".join(standings))


def _listed(clauses: list[str]) -> str:
    """A resolution, such as MEPC.364(79), is named once for the clauses that follow it."""
    by_document = groupby(clauses, lambda clause: re.sub(r"(?<=\), )\d.*", "", clause))
    runs = ((document, [clause.removeprefix(document) for clause in run]) for document, run in by_document)
    return "<br>".join(document + "; ".join(numbers) for document, numbers in runs)


def _main_labels(rule: Rule, parts: Parts) -> str:
    """The steps that open the sheet come first, then calculated quantities that no other step of the clause uses."""
    main = {name for formula in rule.definition.sheet.main for name in formula.names}
    uses = rule.vocabulary.uses
    inner = {used for name, _, _ in parts for used in uses.get(name, ())}
    ranked = sorted(
        parts,
        key=lambda each: (each[0] not in main, not _is_quantity(each[1]), not uses.get(each[0]), each[0] in inner),
    )
    labels = list(dict.fromkeys(short_label(entry).split("; ")[0] for _, entry, _ in ranked if entry.label))
    more = len(labels) - LABELS_IN_A_ROW
    return "; ".join(labels if more <= 1 else [*labels[:LABELS_IN_A_ROW], f"and {more} more"])


def _is_quantity(entry: Step | TableEntry) -> bool:
    return isinstance(entry, Step) and bool(entry.symbol or entry.unit)


def short_label(entry: Step | TableEntry) -> str:
    """A table's label may go on to explain its cells."""
    return re.split(r"\. (?=[A-Z])", str(entry.label))[0]


def _link(rule_id: str) -> str:
    return f"[`{rule_id}`](#{rule_id.replace('.', '')})"
