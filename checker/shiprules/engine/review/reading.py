"""Reading a review file from a path, bytes or a mapping."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from shiprules.common.errors import InputError, Problem, suggestion
from shiprules.common.paths import Steps
from shiprules.common.system.files import read_at_most
from shiprules.common.text import printable
from shiprules.common.wording import phrase, topic
from shiprules.engine.review.model import Comment, Decision, Document, Part, ReviewFile
from shiprules.engine.run.reviewed import DecisionWord
from shiprules.vessel.read.decoding import decode
from shiprules.vessel.read.limits import MAX_BYTES, MAX_PROBLEMS, MB
from shiprules.vessel.read.phrases import shown, shown_path
from shiprules.vessel.read.reading import parse_text, reading_file
from shiprules.vessel.read.submission import LineAt

_PARTS: dict[str | int, type[Part]] = {"document": Document, "decisions": Decision, "comments": Comment}
_CHOICES: dict[str | int, tuple[str, ...]] = {"decision": get_args(DecisionWord), "status": ("open", "closed")}


@dataclass(frozen=True, slots=True)
class Review:
    file: ReviewFile
    content: bytes | None = None
    """The file byte for byte; None for a mapping."""
    name: str | None = None
    folder: Path | None = None
    """Where the file is, and so the only folder from which its logo may be read."""
    logo: bytes | None = None
    """A logo that was handed in with the review. It takes the place of the one that the file names."""

    @property
    def is_json(self) -> bool:
        suffix = Path(self.name or "").suffix.lower()
        opens_as_json = "".join(self.text()[:200].split()).startswith(('{"', "{}"))
        return suffix == ".json" or (suffix not in (".yaml", ".yml") and opens_as_json)

    def text(self) -> str:
        return decode(self.content, None)[0] if self.content else ""

    def to_dict(self) -> dict[str, Any]:
        """The review as JSON data, which reads back the same."""
        numbered = self.file.model_copy(update={"comments": self.file.numbered_comments()})
        return numbered.model_dump(mode="json", exclude_none=True)


ReviewSource = str | PathLike[str] | bytes | Mapping[str, Any] | Review


def read_review(source: ReviewSource, *, name: str | None = None, logo: bytes | None = None) -> Review:
    """`name` labels bytes in messages."""
    if isinstance(source, Review):
        return replace(source, logo=logo) if logo else source
    if not isinstance(source, (str, PathLike, bytes)):
        with reading_file(name or "review"):
            return Review(_validated(dict(source) if isinstance(source, Mapping) else source), logo=logo)
    name = name or ("review" if isinstance(source, bytes) else printable(str(source)))
    with reading_file(name):
        content = source if isinstance(source, bytes) else read_at_most(Path(source), MAX_BYTES)
        if len(content) > MAX_BYTES:
            raise InputError([problem("", "too_large", most=MAX_BYTES // MB)])
        text = decode(content, None)[0] if content else ""
        data, line_at, duplicates = parse_text(text, Path(name).suffix.lower()) if text.strip() else (None, None, [])
        if duplicates:
            raise InputError(duplicates)
        file = _validated({} if data is None else data, line_at)
    return Review(file, content, name, None if isinstance(source, bytes) else Path(source).absolute().parent, logo)


def problem(path: str, key: str, /, **facts: object) -> Problem:
    fix = phrase("review", f"{key}.fix", **facts) if f"{key}.fix" in topic("review") else None
    return Problem(path, phrase("review", key, **facts), fix)


def _validated(data: Any, line_at: LineAt | None = None) -> ReviewFile:
    if isinstance(data, dict):
        data = {key: value for key, value in data.items() if key != "$schema"}
    try:
        file = ReviewFile.model_validate(data)
        found = list(_repeated_numbers(file))
    except ValidationError as error:
        found = [(each["loc"], _worded(each)) for each in error.errors()[:MAX_PROBLEMS]]
    if found:
        raise InputError(replace(each, path=shown_path(at), line=line_at and line_at(at)) for at, each in found)
    return file


def _repeated_numbers(file: ReviewFile) -> Iterator[tuple[Steps, Problem]]:
    taken = set()
    for index, comment in enumerate(file.comments):
        if comment.number and comment.number in taken:
            yield ("comments", index, "number"), problem("", "number_taken", number=comment.number)
        taken.add(comment.number)


def _worded(error: ErrorDetails) -> Problem:
    kind, steps, found = error["type"], error["loc"], shown(error["input"])
    key = steps[-1] if steps else ""
    if kind in ("extra_forbidden", "invalid_key"):
        known = (_PARTS[steps[0]] if steps[1:] else ReviewFile).model_fields
        return replace(problem("", "unknown_key"), fix=suggestion(str(key), known))
    if kind == "literal_error":
        return replace(problem("", "unknown_word", found=found), fix=suggestion("", _CHOICES[key]))
    if kind in ("string_too_long", "too_long"):
        return problem("", kind, most=error["ctx"]["max_length"])
    if kind in ("missing", "not_a_file_name", "list_type", "model_type"):
        return problem("", kind, found=found)
    if key in ("format", "date") or (key == "number" and steps[0] == "comments"):
        return problem("", f"bad_{key}", found=found)
    return problem("", "not_text", found=found)
