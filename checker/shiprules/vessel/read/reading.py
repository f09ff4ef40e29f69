"""Reads a vessel from a path, bytes or a mapping. Gives a `Submission`, or an `InputError` with every problem."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from shiprules.common import yaml_tree
from shiprules.common.errors import InputError, Problem
from shiprules.common.text import printable
from shiprules.vessel.read.decoding import decode
from shiprules.vessel.read.json_tree import JsonTree
from shiprules.vessel.read.limits import MAX_BYTES, MAX_PROBLEMS, MB
from shiprules.vessel.read.phrases import refusal, shown
from shiprules.vessel.read.sources import unedited_sources
from shiprules.vessel.read.strict import read_strictly
from shiprules.vessel.read.submission import LineAt, Submission, line_of_path
from shiprules.vessel.schema.fields import MAX_ITEMS
from shiprules.vessel.schema.model import SOURCES_KEY

__all__ = ["MAX_BYTES", "VesselSource", "parse_text", "read_json", "read_vessel", "reading_file"]

VesselSource = str | PathLike[str] | bytes | Mapping[str, Any]

_OPENS_AS_JSON = re.compile(r'\s*+(?:\[|\{\s*+(?:["}]|$))')
_REASONS = {FileNotFoundError: "file.missing", IsADirectoryError: "file.folder", PermissionError: "file.forbidden"}


def read_vessel(source: VesselSource, *, encoding: str | None = None, name: str | None = None) -> Submission:
    """Read a vessel from a file's path, a file's bytes or a mapping. `name` labels bytes in messages."""
    if isinstance(source, (dict, Mapping)):
        return _validate(source)
    if not isinstance(source, (str, PathLike, bytes)):
        raise refusal("file.not_a_vessel", found=shown(source))
    path = None if isinstance(source, bytes) else Path(source)
    name = name or (printable(str(path)) if path else None)
    with reading_file(name):
        content = source if isinstance(source, bytes) else _content(Path(source))
        if len(content) > MAX_BYTES:
            raise refusal("limit.bytes", most=MAX_BYTES // MB)
        text, notices = decode(content, encoding)
        submission = _validate_file(*parse_text(text, Path(name or "").suffix.lower()))
    submission.content, submission.name, submission.path = content, name, path
    submission.encoding, submission.notices = encoding, notices
    return submission


def read_json(text: str) -> Submission:
    return _validate_file(*parse_text(text, ".json"))


def parse_text(text: str, suffix: str = "") -> tuple[Any, LineAt, list[Problem]]:
    """The raw data, a function that finds the line of a path, and any duplicate keys. `suffix` is the file's suffix."""
    if not text.strip():
        raise refusal("file.empty")
    if suffix == ".json" or (suffix not in (".yaml", ".yml") and _OPENS_AS_JSON.match(text)):
        tree = JsonTree(text)
        return tree.data, tree.line_at, tree.duplicates()
    duplicates: list[Problem] = []
    data = yaml_tree.parse_yaml(text, duplicates=duplicates, max_items=MAX_ITEMS)
    return data, partial(yaml_tree.line_at, data), duplicates[:MAX_PROBLEMS]


@contextmanager
def reading_file(name: str | None) -> Iterator[None]:
    """Add the file's name to every problem, and turn operating system errors into problems."""
    try:
        try:
            yield
        except OSError as error:
            raise refusal(_REASONS.get(type(error), "file.unreadable"), detail=error.strerror or error) from None
    except InputError as error:
        raise InputError(replace(problem, file=name) for problem in error.problems) from None


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except ValueError:  # The name is not a valid path, for example because it holds a null byte.
        raise refusal("file.missing") from None


def _validate_file(data: Any, line_at: LineAt, duplicates: list[Problem]) -> Submission:
    try:
        submission = _validate(data, line_at)
    except InputError as error:
        raise _in_line_order([*duplicates, *error.problems]) from None
    if duplicates:
        raise _in_line_order(duplicates)
    submission.line_of = submission.line_of or partial(line_of_path, line_at)
    return submission


def _in_line_order(problems: Iterable[Problem]) -> InputError:
    return InputError(sorted(problems, key=lambda problem: problem.line or MAX_BYTES))


def _validate(data: Any, line_at: LineAt | None = None) -> Submission:
    """Try the fast strict reader first. If it fails, the tolerant reader normalises the data or lists its problems."""
    if isinstance(data, (dict, Mapping)) and SOURCES_KEY in data:
        draft = _validate({key: value for key, value in data.items() if key != SOURCES_KEY}, line_at)
        draft.sources = unedited_sources(data[SOURCES_KEY], draft.data, line_at)
        return draft
    if submission := read_strictly(data):
        return submission
    from shiprules.vessel.read.normalise.validation import read_loosely

    return read_loosely(data, line_at)
