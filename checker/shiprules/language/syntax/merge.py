"""Merges an edition's rule file with the shared files that it uses."""

import ast
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any

from shiprules.common.errors import Problem, RuleError, suggestion
from shiprules.common.text import Text
from shiprules.language.syntax.expressions import Expression, Place
from shiprules.language.syntax.rule_file import (
    ChartEntry,
    ConditionalOmission,
    Criterion,
    Lever,
    Note,
    Omission,
    Row,
    RuleFile,
    SheetEntry,
    Step,
    TableEntry,
)
from shiprules.language.syntax.scalars import Authority

Opener = Callable[[str, str], tuple[str, RuleFile]]
"""Takes a name under `uses` and the file that names it; gives the used file's name and content."""


@dataclass(frozen=True, slots=True, eq=False)
class Definition:
    id: str
    edition: str
    file: str
    title: Text
    source: Text
    authority: Authority
    in_force_from: date | None
    governing_date: str | None
    runs_on: str | None
    shared_fields: frozenset[str]
    always_runs: bool
    subject: str | None
    """The name under which formulas see the item of `for_each`."""
    subjects: Expression | None
    where: Expression | None
    needs_subject: bool
    tables: dict[str, TableEntry]
    steps: dict[str, Step]
    require: list[Criterion]
    verdicts: list[Row]
    otherwise: list[Row]
    left_out: list[Row]
    notes: list[Note]
    not_checked: list[Omission]
    """All that the rule may leave out, starting with the entries of `not_checked_when`."""
    not_checked_when: list[ConditionalOmission]
    switched_off: list[Expression]
    """The conditions of omissions that this rule never has. They are kept so that their names are still checked."""
    levers: list[Lever]
    charts: list[ChartEntry]
    sheet: SheetEntry


def used_files(name: str, file: RuleFile, open_used: Opener) -> dict[str, RuleFile]:
    """The file and all that it uses, by name. Each comes after those that it uses."""
    return _in_order(name, file, open_used, {}, ())


def define(used: dict[str, RuleFile]) -> Definition:
    """Merge the files. Steps, tables, notes and levers are combined; for other keys the using file's value wins."""
    files = list(used.values())
    name, file = next(reversed(used.items()))
    problems: list[Problem] = []

    def last(key: str) -> Any:
        return next((value for each in reversed(files) if (value := getattr(each, key))), None)

    def joined(key: str) -> list[Any]:
        return [item for each in reversed(files) for item in getattr(each, key)]

    lists = {key: rows for each in files for key, rows in each.verdict_lists.items()}
    subject, subjects = next(iter((last("for_each") or {None: None}).items()))
    tables = _cited(_merged((each.tables for each in files), problems), file)
    steps = _cited(_merged((each.steps for each in files), problems), file)
    switched_off = [each.when for each in joined("not_checked_when") if _is_switched_off(each.when, steps)]
    conditional = [each for each in joined("not_checked_when") if each.when not in switched_off]
    definition = Definition(
        id=file.id or "",
        edition=file.edition or "",
        file=name,
        title=last("title"),
        source=last("source"),
        authority=last("authority"),
        in_force_from=file.in_force_from,
        governing_date=last("governing_date"),
        runs_on=last("runs_on"),
        shared_fields=frozenset(last("shared_fields") or ()),
        always_runs=bool(last("always_runs")),
        subject=subject,
        subjects=subjects,
        where=last("where"),
        needs_subject=bool(last("needs_subject")),
        tables=tables,
        steps=steps,
        require=last("require") or [],
        verdicts=_expanded(last("verdicts") or [], lists, problems),
        otherwise=_expanded(last("otherwise") or [], lists, problems),
        left_out=_expanded(last("left_out") or [], lists, problems),
        notes=joined("notes"),
        not_checked=[*conditional, *_without_repeats(joined("not_checked"))],
        not_checked_when=conditional,
        switched_off=switched_off,
        levers=joined("levers"),
        charts=last("charts") or [],
        sheet=_merged_sheet(files),
    )
    problems += [
        Place(name, 1).problem("this key is required", None, key)
        for key in ("id", "edition", "title", "source", "authority")
        if not getattr(definition, key)
    ]
    if problems:
        raise RuleError(problems)
    return definition


def _in_order(
    name: str, file: RuleFile, open_used: Opener, done: dict[str, RuleFile], using: tuple[str, ...]
) -> dict[str, RuleFile]:
    if name in using or len(using) > 20:
        raise RuleError([Place(using[-1], 1).problem(f"files use each other: {' → '.join((*using, name))}")])
    if name not in done:
        for used in file.uses:
            _in_order(*open_used(used, name), open_used, done, (*using, name))
        done[name] = file
    return done


def _merged(layers: Iterable[dict[str, Any]], problems: list[Problem]) -> dict[str, Any]:
    merged: dict[str, Any] = {}
    for layer in layers:
        for name, entry in layer.items():
            takes_over = entry.replaces or (isinstance(entry, Step) and entry.extends)
            if name in merged and not takes_over:
                cause = f"{name} is already defined in {merged[name].place.file}"
                problems.append(entry.place.problem(cause, "rename it, or add `replaces: true`"))
            elif takes_over and name not in merged:
                problems.append(entry.place.problem(f"no used file has {name} to replace", suggestion(name, merged)))
            merged[name] = _in_place_of(merged[name], entry) if name in merged else entry
    return merged


def _without_repeats(omissions: list[Omission]) -> list[Omission]:
    """The using file's entries come first, so an edition can give its own clause to an omission of a shared file."""
    by_text: dict[str, Omission] = {}
    for omission in omissions:
        by_text.setdefault(omission.text.en, omission)
    return list(by_text.values())


def _is_switched_off(condition: Expression, steps: dict[str, Step]) -> bool:
    """Whether the condition needs a step that this rule sets to `false`, so that it holds for no subject."""
    tree = condition.tree
    terms = tree.values if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And) else [tree]
    needed = [steps[term.id] for term in terms if isinstance(term, ast.Name) and term.id in steps]
    return any(step.formula and step.formula.source == "false" and not step.needs for step in needed)


def _merged_sheet(files: list[RuleFile]) -> SheetEntry:
    """Symbols are combined. A file that replaces the criteria also drops the keys that described the old ones."""
    stated: dict[str, Any] = {}
    symbols: dict[str, str] = {}
    has_criteria = False
    for file in files:
        if file.require and has_criteria:
            stated = {}
        has_criteria = has_criteria or bool(file.require)
        if file.sheet:
            stated |= {key: getattr(file.sheet, key) for key in file.sheet.model_fields_set}
            symbols |= file.sheet.symbols
    return SheetEntry.model_construct().model_copy(update=stated | {"symbols": symbols})


def _cited(entries: dict[str, Any], file: RuleFile) -> dict[str, Any]:
    """An entry of a shared file with no citation takes the clause and standing of the edition that uses it."""
    return {
        name: entry
        if entry.clause and entry.standing
        else entry.model_copy(
            update={"clause": entry.clause or file.clause, "standing": entry.standing or file.standing}
        )
        for name, entry in entries.items()
    }


def _in_place_of(old: Any, new: Any) -> Any:
    """A replacement inherits the label, symbol, unit and visibility that it omits. With no formula, it inherits all."""
    if isinstance(new, Step) and new.extends:
        cited = [
            case.model_copy(update={"clause": case.clause or new.clause, "standing": case.standing or new.standing})
            for case in new.cases
        ]
        return old.model_copy(update={"formula": None, "text": None, "cases": [*cited, *old.branches()]})
    if isinstance(new, Step) and not new.model_fields_set & {"formula", "text", "cases"}:
        restated = {key: value for key in new.model_fields_set if (value := getattr(new, key)) is not None}
        return old.model_copy(update=restated)
    kept = {
        "label",
        "symbol",
        "unit",
        "detail",
        "hidden",
        "always",
        "sheet",
    } & old.model_fields_set - new.model_fields_set
    return new.model_copy(update={key: getattr(old, key) for key in kept})


def _expanded(rows: list[Row], lists: dict[str, list[Row]], problems: list[Problem]) -> list[Row]:
    expanded: list[Row] = []
    for row in rows:
        if row.include is None:
            expanded.append(row)
        elif row.include in lists:
            others = {name: listed for name, listed in lists.items() if name != row.include}
            expanded += _expanded(lists[row.include], others, problems)
        else:
            problems.append(row.place.problem(f"no verdict list {row.include} here", suggestion(row.include, lists)))
        if len(expanded) > 1000:
            raise RuleError([row.place.problem("the verdict table has more than 1000 rows")])
    return expanded
