"""Generates docs/validation.md from the rules' examples and citations."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from math import floor, log10
from typing import Any, get_args

from pages import NOTICE, table
from pages.catalogue import cited_parts, short_label
from shiprules.common.numbers import figure, is_number
from shiprules.engine.authoring.examples import Example, Origin, examples_of
from shiprules.engine.authoring.run_examples import finding_for, own_findings, plan_of
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.engine.run.evaluate import evaluate
from shiprules.vessel.read.reading import read_vessel

INTRODUCTION = """\
Every rule has examples, and the tests require that they hold and reach every branch and table row. Most are `computed`:
they were worked from the same formulas by a separate implementation, so they catch a slip in a rule file but not a
misreading of the source. The others come from outside the project. A `published` figure is printed in its source, a
`peer` figure comes from an independent program, and a `quoted` one is attributed to a source of which no copy was at
hand.
"""
OUTSIDE = """\
Each pair is **theirs / ours**. The tables give the main figure of each example, then the number of figures compared and
the one that differs most, which is often a matter of the source's rounding. A rule's link leads to its example files.
They hold every figure, and say which inputs had to be assumed.
"""
MISPRINTS = """\
The rules use the corrected forms. These notes prove each correction, and say which of a source's results could not be
reproduced.
"""


@dataclass(frozen=True)
class Comparison:
    """One outside figure beside ours."""

    label: str
    theirs: Any
    ours: Any
    tolerance: float
    is_judged: bool

    def difference_pct(self) -> float:
        return abs(self.ours / self.theirs - 1) * 100 if is_number(self.theirs) and self.theirs else 0

    def __str__(self) -> str:
        if not is_number(self.theirs):
            return f"both {self.ours}" if self.theirs == self.ours else f"{self.theirs} / {self.ours}"
        decimals = min(8, max(0, -floor(log10(self.tolerance)))) if self.tolerance else 8
        return f"{figure(self.theirs, 10)} / {figure(round(self.ours, decimals), 10)}"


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
    for group in catalogue.groups.values():
        outside = {each: _outside_rows(catalogue, each, examples[each]) for each in group.rule_ids}
        yield from (f"### {group.title}", "")
        if found := [row for its_rows in outside.values() for row in its_rows]:
            yield from table(["rule", "source", "main figures", "compared", "greatest difference"], found)
        if unchecked := [f"`{rule_id}`" for rule_id, its_rows in outside.items() if not its_rows]:
            yield from (f"No example has an outside figure for {', '.join(unchecked)}.", "")
    yield from ("## What rests on unconfirmed text", "")
    yield from table(["rules", "steps and tables, in whole or in one case"], _unconfirmed(catalogue))
    yield from ("## Misprints in the sources", "", MISPRINTS)
    for name in catalogue.groups:
        for path in sorted((catalogue.built_in.root / name).glob("misprints*.md")):
            titles = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            yield f"- [{name}/{path.name}](../rules/{name}/{path.name}): {'; '.join(titles)}"


def _outside_rows(catalogue: Catalogue, rule_id: str, examples: list[Example]) -> list[list[str]]:
    """One row for each document or program. A citation starts with its name, and goes on to the place in it."""
    by_work: dict[tuple[str, str], list[Example]] = {}
    for example in examples:
        if example.origin != "computed":
            by_work.setdefault((example.origin, str(example.source).split(", ")[0]), []).append(example)
    rows = []
    for (origin, _), cited in by_work.items():
        source = _common_start([str(each.source) for each in cited])
        comparisons = [list(_comparisons(catalogue, rule_id, each)) for each in cited]
        every = [each for of_example in comparisons for each in of_example]
        link = f"[`{rule_id}`](../rules/{rule_id.replace('.', '/')})"
        rows.append([link, f"{origin}: {source}", _main_figures(comparisons), str(len(every)), _furthest(every)])
    return rows


def _common_start(citations: list[str]) -> str:
    parts = zip(*(each.split(", ") for each in citations), strict=False)
    return ", ".join(same[0] for same in takewhile(lambda each: len(set(each)) == 1, parts))


def _comparisons(catalogue: Catalogue, rule_id: str, example: Example) -> Iterator[Comparison]:
    findings = own_findings(example, evaluate(read_vessel(example.vessel), plan_of(example, catalogue)))
    steps = catalogue.editions(rule_id)[-1].steps
    for expected in example.expect:
        finding = finding_for(expected, findings)
        assert finding, example.name
        judged = {"actual": finding.actual, "limit": finding.limit}
        for name, stated in ({key: getattr(expected, key) for key in judged} | expected.values).items():
            if stated is not None:
                ours = (judged | finding.values).get(name)
                theirs, tolerance = stated if isinstance(stated, list) and is_number(ours) else (stated, 0)
                step = steps.get(name)
                label = short_label(step) if step and step.label else f"`{name}`"
                if step and step.unit and step.unit != label.lower():
                    label += f", {step.unit}"
                is_judged = is_number(ours) and ours in judged.values()
                yield Comparison(label, theirs, ours, tolerance, is_judged)


def _main_figures(comparisons: list[list[Comparison]]) -> str:
    """An example's main figure is one that the verdict compares, or else the last number that it lists."""
    pairs: dict[str, list[str]] = {}
    for of_example in filter(None, comparisons):
        numbers = [each for each in of_example if is_number(each.theirs)] or of_example
        main = next((each for each in numbers if each.is_judged), numbers[-1])
        pairs.setdefault(main.label, []).append(str(main))
    return "<br>".join(f"{label}: {'; '.join(listed)}" for label, listed in pairs.items())


def _furthest(comparisons: list[Comparison]) -> str:
    furthest = max(comparisons, key=Comparison.difference_pct)
    if (percent := furthest.difference_pct()) < 0.1:
        return "under 0.1 %" if percent else "none"
    return f"{percent:.1f} % ({furthest.label}: {furthest})"


def _unconfirmed(catalogue: Catalogue) -> Iterator[list[str]]:
    """Rules that rest on the same steps share a row."""
    rules: dict[str, list[str]] = {}
    for rule_id in catalogue.rule_ids:
        editions = {}
        for definition in catalogue.editions(rule_id):
            parts = cited_parts(catalogue.rule(definition))
            labels = dict.fromkeys(short_label(entry) for _, entry, part in parts if part.standing == "unconfirmed")
            editions[f"`{rule_id}` {definition.edition}"] = "; ".join(labels)
        if len(set(editions.values())) == 1:
            editions = {f"`{rule_id}`": next(iter(editions.values()))}
        for name, listed in editions.items():
            rules.setdefault(listed, []).append(name)
    return ([", ".join(names), listed] for listed, names in rules.items() if listed)
