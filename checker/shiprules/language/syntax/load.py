"""Loads one rule file into its model. Every error is reported with its file and line."""

from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from shiprules.common.errors import InputError, Problem, RuleError, suggestion
from shiprules.common.paths import join_path
from shiprules.common.yaml_tree import LinedDict, LinedList, line_at, parse_yaml
from shiprules.language.syntax.expressions import BuiltInPlaced, Place, Placed
from shiprules.language.syntax.rule_file import RULE_FORMAT, Case, Located, RuleFile, Step, TableEntry

MAX_BYTES = 2_000_000
Model = TypeVar("Model", bound=BaseModel)


def load_rule_file(path: Path, shown_as: str, *, is_built_in: bool = False) -> RuleFile:
    tree = read_tree(path, shown_as)
    if isinstance(stated := tree.get("format"), int) and stated > RULE_FORMAT:
        cause = f"the file is in format {stated}, and this version reads format {RULE_FORMAT}"
        raise RuleError([Place(shown_as, tree.lines["format"]).problem(cause, "upgrade shiprules")])
    _remember_places(tree, shown_as, BuiltInPlaced if is_built_in else Placed)
    file = validated(RuleFile, tree, shown_as)
    cited: list[Step | TableEntry] = [*file.steps.values(), *file.tables.values()]
    for entry in cited:
        entry.clause = entry.clause or file.clause
        entry.standing = entry.standing or file.standing
    return file


def read_tree(path: Path, shown_as: str) -> LinedDict:
    place = Place(shown_as)
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
        if len(content) > MAX_BYTES:
            raise RuleError([place.problem(f"the file is larger than {MAX_BYTES} bytes", "split it with `uses`")])
        is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        tree = parse_yaml(content.decode("utf-16" if is_utf16 else "utf-8-sig"), shown_as)
    except OSError as error:
        raise RuleError([place.problem(f"cannot be read: {error.strerror}")]) from None
    except UnicodeError:
        raise RuleError([place.problem("the file is not in UTF-8", "save it as UTF-8")]) from None
    except InputError as error:
        raise RuleError(error.problems) from None
    if not isinstance(tree, LinedDict):
        raise RuleError([Place(shown_as, 1).problem("expected keys with values, such as `id: group.rule`")])
    return tree


def validated(model: type[Model], tree: LinedDict, shown_as: str) -> Model:
    try:
        entry = model.model_validate(tree)
    except ValidationError as error:
        raise RuleError(_problem(model, fault, tree, shown_as) for fault in error.errors()) from None
    _locate(entry, tree, Place(shown_as, tree.line))
    return entry


def _remember_places(node: LinedDict | LinedList, file: str, kind: type[Placed]) -> None:
    for key, line in node.lines.items():
        value = node[key]
        if type(value) is str:
            node[key] = placed = kind(value)
            placed.place = Place(file, line)
        elif isinstance(value, (LinedDict, LinedList)):
            _remember_places(value, file, kind)


def _locate(entry: Any, node: Any, place: Place) -> None:
    """Set the file and line of each `Located` entry."""
    if isinstance(entry, Located):
        entry._place = place
    if isinstance(entry, list) and not isinstance(node, list):
        _locate(entry[0], node, place)
    elif not isinstance(entry, (Case, TableEntry)):
        members = entry.__dict__ if isinstance(entry, BaseModel) else entry
        for key, line in getattr(node, "lines", {}).items():
            member = members[key] if isinstance(members, list) else members.get(key)
            if isinstance(member, (BaseModel, list, dict)) and member is not node[key]:
                _locate(member, node[key], Place(place.file, line))


def _problem(model: type[BaseModel], fault: ErrorDetails, tree: LinedDict, file: str) -> Problem:
    steps = tuple(step for step in fault["loc"] if step != "[key]")
    place, path = Place(file, line_at(tree, steps)), join_path(steps)
    if fault["type"] == "extra_forbidden":
        return place.problem("unknown key", suggestion(str(steps[-1]), _keys_at(model, steps[:-1])), path)
    if fault["type"] == "missing":
        return place.problem("this key is required", None, path)
    if fault["type"] == "model_type":
        return place.problem("expected keys with values", None, path)
    return place.problem(fault["msg"].removeprefix("Value error, ").replace("Input should be", "expected"), None, path)


def _keys_at(model: type[BaseModel], steps: tuple[str | int, ...]) -> list[str]:
    for step in steps:
        if step in model.model_fields:
            model = _model_in(model.model_fields[str(step)].annotation) or model
    return list(model.model_fields)


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
