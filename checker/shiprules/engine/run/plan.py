"""Validates the options of a run and turns them into a `Plan`, which can be used for any number of vessels."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from functools import lru_cache
from os import PathLike
from pathlib import PurePath
from typing import Any, NamedTuple

from shiprules.common.errors import InputError, Problem, suggestion
from shiprules.common.text import LANGUAGES, Language, Text
from shiprules.engine.catalogue.catalogue import Catalogue, Group, RuleFolders, open_catalogue
from shiprules.language.syntax.merge import Definition


class Options(NamedTuple):
    """The options of a run as plain data, to be recorded or sent to another process."""

    as_of: date
    only: tuple[str, ...] = ()
    editions: tuple[tuple[str, str], ...] = ()
    rules: tuple[str, ...] = ()
    lang: Language = "en"

    def to_dict(self) -> dict[str, Any]:
        """The arguments of `make_plan`."""
        return {
            "only": list(self.only),
            "as_of": self.as_of.isoformat(),
            "editions": dict(self.editions),
            "rules": list(self.rules),
            "lang": self.lang,
        }


@dataclass(frozen=True, slots=True, eq=False)
class Plan:
    options: Options
    catalogue: Catalogue
    selected: frozenset[str]
    pinned: Mapping[str, Definition]
    ruleset: Mapping[str, Any] = field(repr=False)
    in_order: tuple[tuple[str, Group], ...] = field(init=False, repr=False)
    """The rules that always run and then the selected ones, each with its group, in the order of a result."""

    def __post_init__(self) -> None:
        rules = [(rule_id, group) for group in self.catalogue.groups.values() for rule_id in group.rule_ids]
        always = always_run(self.catalogue)
        first = [each for each in rules if each[0] in always]
        others = [each for each in rules if each[0] in self.selected and each[0] not in always]
        object.__setattr__(self, "in_order", (*first, *others))

    def only(self, *names: str) -> "Plan":
        """The same plan for other groups or rules; with none named, for all."""
        return plan_for(self.catalogue, self.options._replace(only=names))

    def speaking(self, lang: Language) -> "Plan":
        return replace(self, options=self.options._replace(lang=lang))


@lru_cache(maxsize=8)
def always_run(catalogue: Catalogue) -> frozenset[str]:
    """The rules that run whatever is selected. A built-in rule with a section is never one, so it need not be read."""
    return frozenset(
        rule_id
        for group in catalogue.groups.values()
        for rule_id in group.rule_ids
        if not (group.section and catalogue.tree_of[rule_id] is catalogue.built_in)
        and catalogue.editions(rule_id)[-1].always_runs
    )


def make_plan(
    only: Iterable[str] | str | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    rules: RuleFolders | str | PathLike[str] | None = None,
    lang: str = "en",
) -> Plan:
    folders, names = _texts(rules) if rules else (), _texts(only) if only else ()
    if editions and not isinstance(editions, Mapping):
        raise InputError([Problem("editions", Text('expected a mapping, such as {"energy.eedi": "2012"}'))])
    pins = tuple((str(rule), str(edition)) for rule, edition in editions.items()) if editions else ()
    if lang not in LANGUAGES:
        raise InputError([Problem("lang", Text(f"unknown language {lang!r}"), suggestion("", LANGUAGES))])
    return _plan(open_catalogue(folders), _day(as_of), names, pins, folders, lang)


@lru_cache(maxsize=64)
def _plan(catalogue: Catalogue, *options: Any) -> Plan:
    """Cached, so that a caller who checks many vessels with the same options builds the plan once."""
    return plan_for(catalogue, Options(*options))


def _texts(names: Any) -> tuple[str, ...]:
    """Accept a single name or path as a list of one."""
    return (str(names),) if isinstance(names, (str, PurePath)) else tuple(map(str, names))


@lru_cache(maxsize=64)
def plan_for(catalogue: Catalogue, options: Options) -> Plan:
    known = [*catalogue.groups, *catalogue.rule_ids]
    problems = [unknown_rule("only", name, known) for name in options.only if name not in known]
    pinned = {}
    for rule_id, edition in options.editions:
        if rule_id not in catalogue.rule_ids:
            problems.append(unknown_rule("edition", rule_id, catalogue.rule_ids))
            continue
        available = {definition.edition: definition for definition in catalogue.editions(rule_id)}
        if edition in available:
            pinned[rule_id] = available[edition]
        else:
            cause = Text(f"{rule_id} has no edition {edition!r}", f"у правила {rule_id} нет редакции {edition!r}")
            problems.append(Problem("edition", cause, suggestion("", available)))
    if problems:
        raise InputError(problems)
    selected = frozenset(
        rule_id
        for group in catalogue.groups.values()
        for rule_id in group.rule_ids
        if not options.only or rule_id in options.only or group.name in options.only
    )
    return Plan(options, catalogue, selected, pinned, catalogue.identity())


def edition_pins(pairs: Iterable[str]) -> dict[str, str]:
    """Parse `RULE=EDITION` texts into a mapping."""
    pins: dict[str, str] = {}
    for pair in pairs:
        rule_id, _, edition = pair.partition("=")
        if not edition or pins.setdefault(rule_id, edition) != edition:
            cause = Text(
                f"found {pair!r}, expected one RULE=EDITION a rule, such as energy.eedi=2012",
                f"указано {pair!r}, нужна одна запись ПРАВИЛО=РЕДАКЦИЯ на правило, например energy.eedi=2012",
            )
            raise InputError([Problem("edition", cause)])
    return pins


def unknown_rule(path: str, name: str, known: Iterable[str]) -> Problem:
    cause = Text(f"there is no rule or group {name[:80]!r}", f"нет правила или группы {name[:80]!r}")
    return Problem(
        path, cause, suggestion(name, known) or Text("see `shiprules rules list`", "см. `shiprules rules list`")
    )


def _day(as_of: date | str | None) -> date:
    if as_of is None:
        return date.today()
    if isinstance(as_of, date):
        return as_of.date() if isinstance(as_of, datetime) else as_of
    with suppress(ValueError):
        if isinstance(as_of, str) and len(as_of) == 10:
            return date.fromisoformat(as_of)
    cause = Text(
        f"found {as_of!r}, expected a date such as 2026-06-01", f"указано {as_of!r}, нужна дата вида 2026-06-01"
    )
    raise InputError([Problem("as_of", cause)])
