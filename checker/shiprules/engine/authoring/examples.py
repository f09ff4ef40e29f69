"""Loads a rule's examples: vessels with expected findings, kept as YAML beside the rule."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from shiprules.common.errors import RuleError, suggestion
from shiprules.common.paths import split_path, with_value
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.language.syntax.expressions import Place
from shiprules.language.syntax.load import read_tree, validated
from shiprules.language.syntax.rule_file import Located
from shiprules.language.syntax.scalars import Day, Entry, Verdict, Word, listed

Origin = Literal["published", "peer", "quoted", "computed"]


class Expectation(Entry):
    """An expected finding. A number is `[value, absolute tolerance]`, or a bare value that must match to 1e-9."""

    subject: Word | None = None
    """May be left out when the rule gives one finding."""
    verdict: Verdict
    edition: Word | None = None
    actual: Any = None
    limit: Any = None
    values: dict[str, Any] = Field(default_factory=dict)
    missing: list[str] = Field(default_factory=list)
    says: Annotated[list[Word], BeforeValidator(listed)] = Field(default_factory=list)
    """Phrases that the English message must contain."""


class _Entry(Located):
    name: Word
    origin: Origin = "computed"
    source: Word | None = None
    vessel: Word | dict[str, Any] | None = None
    """A name under `vessels`, or a whole vessel. By default the first under `vessels`."""
    change: dict[str, Any] = Field(default_factory=dict)
    """Paths with new values; null removes one."""
    as_of: Day | None = None
    edition: Word | None = None
    expect: Annotated[list[Expectation], BeforeValidator(listed)]
    """An empty list expects no finding."""


class _File(Entry):
    as_of: Day
    edition: Word | None = None
    vessels: dict[str, dict[str, Any]] = Field(default_factory=dict)
    examples: list[_Entry] = Field(min_length=1)


@dataclass(frozen=True, slots=True)
class Example:
    rule_id: str
    name: str
    place: Place
    origin: Origin
    source: str | None
    vessel: dict[str, Any]
    as_of: date
    edition: str | None
    expect: list[Expectation]


def examples_of(tree: RuleTree, rule_id: str) -> Iterator[Example]:
    """The rule's examples. An example may use a vessel from any of the rule's example files."""
    files = [
        validated(_File, read_tree(tree.root / name, tree.shown(name)), tree.shown(name))
        for name in tree.examples.get(rule_id, ())
    ]
    shared = {name: vessel for file in files for name, vessel in file.vessels.items()}
    for file in files:
        for entry in file.examples:
            if entry.origin != "computed" and not entry.source:
                raise RuleError([entry.place.problem(f"a {entry.origin} example needs its `source`")])
            vessel = _vessel(entry, file.vessels | {k: v for k, v in shared.items() if k not in file.vessels})
            as_of, edition = entry.as_of or file.as_of, entry.edition or file.edition
            yield Example(
                rule_id, entry.name, entry.place, entry.origin, entry.source, vessel, as_of, edition, entry.expect
            )


def _vessel(entry: _Entry, vessels: dict[str, dict[str, Any]]) -> dict[str, Any]:
    name = entry.vessel or next(iter(vessels), "")
    if isinstance(name, str) and name not in vessels:
        raise RuleError([entry.place.problem(f"no vessel {name!r} under `vessels`", suggestion(name, vessels))])
    vessel = {"name": "Example", **(vessels[name] if isinstance(name, str) else name)}
    for path, value in entry.change.items():
        steps = split_path(path)
        if steps is None or isinstance(steps[0], int):
            raise RuleError([entry.place.problem(f"{path!r} is not a path", "write it like hull.breadth_m")])
        vessel = with_value(vessel, steps, value)
    return vessel
