"""Generates docs/validation.md from the rules' examples and citations."""

from collections import Counter
from collections.abc import Iterator
from math import floor, log10
from typing import Any, get_args

from pages import NOTICE, table
from pages.catalogue import cited_parts
from shiprules.common.numbers import figure, is_number
from shiprules.engine.authoring.examples import Example, Origin, examples_of
from shiprules.engine.authoring.run_examples import finding_for, own_findings, plan_of
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.engine.run.evaluate import evaluate
from shiprules.vessel.read.reading import read_vessel

INTRODUCTION = """\
Every rule carries examples, and CI requires that they hold and reach every branch and table row. Only the figures
under [Outside figures](#outside-figures) come from outside the project. The `computed` examples were worked from the
same formulas by a separate implementation, so they catch slips in the rule files but not a misreading of the source.
No class society or flag State has reviewed the rules.
"""
OUTSIDE = """\
`published` is printed in the source; `peer` comes from an independent program; `quoted` is attributed to a source of
which no copy was at hand. Each pair is **theirs / ours**.
"""


def validation_page() -> Iterator[str]:
    catalogue = open_catalogue()
    examples = {rule_id: list(examples_of(catalogue.built_in, rule_id)) for rule_id in catalogue.rule_ids}
    origins = get_args(Origin)
    yield from ("# Validation", "", NOTICE, "", INTRODUCTION)
    counts = {
        name: Counter(example.origin for rule_id in group.rule_ids for example in examples[rule_id])
        for name, group in catalogue.groups.items()
    }
    rows = ([f"`{name}`", *(str(count[each]) for each in origins)] for name, count in counts.items())
    yield from table(["examples", *origins], rows)
    yield from ("## Outside figures", "", OUTSIDE)
    for rule_id, its_examples in examples.items():
        if outside := [example for example in its_examples if example.origin != "computed"]:
            yield from (f"### `{rule_id}`", "")
            yield from table(["example", "origin", "figures"], (_row(each, catalogue) for each in outside))
    yield from ("## What rests on unconfirmed text", "")
    yield from table(["rule", "steps and tables, in whole or in one case"], _unconfirmed(catalogue))
    yield from ("## Misprints in the sources", "", "The rules use the corrected forms.", "")
    for group in catalogue.groups:
        for path in sorted((catalogue.built_in.root / group).glob("misprints*.md")):
            yield path.read_text(encoding="utf-8")


def _row(example: Example, catalogue: Catalogue) -> list[str]:
    findings = own_findings(example, evaluate(read_vessel(example.vessel), plan_of(example, catalogue)))
    pairs = []
    for expected in example.expect:
        finding = finding_for(expected, findings)
        assert finding, example.name
        theirs = {key: getattr(expected, key) for key in ("actual", "limit")} | expected.values
        ours = {"actual": finding.actual, "limit": finding.limit} | finding.values
        prefix = f"{expected.subject}: " if len(example.expect) > 1 and expected.subject else ""
        listed = [f"`{name}` {_pair(value, ours.get(name))}" for name, value in theirs.items() if value is not None]
        pairs.append(prefix + ("; ".join(listed) or f"{expected.verdict} / {finding.verdict}"))
    return [example.name, f"{example.origin}: {example.source}", "<br>".join(pairs)]


def _pair(theirs: Any, ours: Any) -> str:
    if isinstance(theirs, list) and is_number(ours):
        decimals = max(0, -floor(log10(theirs[1]))) if theirs[1] else 0
        return f"{figure(theirs[0], 10)} / {figure(round(ours, min(decimals, 8)), 10)}"
    return " / ".join(figure(each, 8) if is_number(each) else str(each) for each in (theirs, ours))


def _unconfirmed(catalogue: Catalogue) -> Iterator[list[str]]:
    for rule_id in catalogue.rule_ids:
        for definition in catalogue.editions(rule_id):
            parts = cited_parts(catalogue.rule(definition))
            if labels := dict.fromkeys(str(entry.label) for entry, part in parts if part.standing == "unconfirmed"):
                yield [f"`{rule_id}` {definition.edition}", "; ".join(labels)]
