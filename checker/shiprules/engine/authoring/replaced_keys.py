"""Lint warnings for a pack that overrides keys of a used file, such as `verdicts`, and so loses their content."""

from collections.abc import Iterable, Iterator
from typing import Any

from shiprules.common.errors import Problem
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.used_files import UsedFiles
from shiprules.language.syntax.expressions import Expression, Place
from shiprules.language.syntax.rule_file import Row, RuleFile

# `title`, `source` and `authority` are not listed, because each rule is meant to give its own.
_WAYS_TO_ADD = {
    "verdicts": "copy the rows that you want to keep",
    "otherwise": "copy the rows that you want to keep",
    "left_out": "copy the rows that you want to keep",
    "require": "list the used file's criteria beside your own",
    "charts": "copy the charts that you want to keep",
    "where": "join the two conditions with `and`",
    "for_each": "remove it, and narrow the list with `where`",
    "shared_fields": "list the used file's fields beside your own",
    "runs_on": "remove it unless that is meant",
    "governing_date": "remove it unless that is meant",
}


def replaced_keys(catalogue: Catalogue, rule_ids: Iterable[str]) -> list[Problem]:
    warnings: list[Problem] = []
    for rule_id in rule_ids:
        if (tree := catalogue.tree_of[rule_id]) is catalogue.built_in:
            continue
        own = {tree.shown(file) for file in tree.files}
        for edition in tree.editions[rule_id]:
            files = UsedFiles(tree, catalogue.built_in).of(edition)
            warnings += _losses(files, own, Place(tree.shown(edition), 1))
    return list(dict.fromkeys(warnings))


def _losses(files: dict[str, RuleFile], own: set[str], edition: Place) -> Iterator[Problem]:
    given: dict[str, list[tuple[str, Any]]] = {}
    for name, file in files.items():
        values = {key: value for key in _WAYS_TO_ADD if (value := getattr(file, key))}
        values |= {f"verdict_lists.{key}": rows for key, rows in file.verdict_lists.items()}
        for key, value in values.items():
            given.setdefault(key, []).append((name, value))
    for key, layers in given.items():
        (winner, new), earlier = layers[-1], layers[:-1]
        if not earlier or (winner not in own and earlier[-1][0] not in own):
            continue
        loser, old = earlier[-1]
        if lost := _lost(old, new):
            place = next((each.place for each in _parts(new) if hasattr(each, "place")), None)
            place = place if winner in own and place and place.file else Place(winner, 1) if winner in own else edition
            fix = _way_to_add_a_row(key, old, files) or _WAYS_TO_ADD.get(key, _WAYS_TO_ADD["verdicts"])
            yield place.problem(f"warning: {winner} replaces `{key}` of {loser}, {_described(lost)}", fix)


def _parts(value: Any) -> list[Any]:
    return list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else [value]


def _lost(old: Any, new: Any) -> list[Any]:
    kept = [_content(part) for part in _parts(new)]
    return [part for part in _parts(old) if _content(part) not in kept]


def _content(part: Any) -> Any:
    """The logic of a row, criterion or condition, without its wording and position, for comparison."""
    if isinstance(part, Expression):
        return part.source
    if isinstance(part, list):
        return [_content(each) for each in part]
    if isinstance(part, str) or part is None:
        return part
    if hasattr(part, "title"):
        return part.title.text.en
    return [_content(getattr(part, key, None)) for key in ("when", "verdict", "include", "needs", "test")]


def _described(lost: list[Any]) -> str:
    if isinstance(lost[0], Row):
        lines = ", ".join(str(row.place.line) for row in lost)
        return f"and these rows of it are lost: {'lines' if lost[1:] else 'line'} {lines}"
    return "which no longer applies"


def _way_to_add_a_row(key: str, old: Any, files: dict[str, RuleFile]) -> str | None:
    """A shared verdict table includes an empty list where its users may put their own rows."""
    if key not in ("verdicts", "otherwise", "left_out"):
        return None
    empty = {name for file in files.values() for name, rows in file.verdict_lists.items() if not rows}
    if name := next((row.include for row in old if row.include in empty), None):
        return f"to add a row and keep the others, put it under `verdict_lists: {{{name}: [...]}}` in place of `{key}`"
    return None
