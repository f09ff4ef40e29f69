"""Changing one entry of a review file, or its document block. The rest stays as the reviewer wrote it."""

import codecs
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from io import StringIO
from textwrap import indent
from typing import Any, Literal

from shiprules.common.errors import InputError
from shiprules.engine.review.model import REVIEW_FORMAT, ReviewFile
from shiprules.engine.review.reading import Review, problem, read_review

Section = Literal["decisions", "comments"]
_NULL_TAG = "tag:yaml.org,2002:null"
_NEEDS_NO_QUOTES = re.compile(r"(?!(?i:true|false|null|yes|no|on|off|y|n)\Z)[^\W\d_]([\w .=/-]*[\w.=])?")


def review_bytes(review: Review) -> bytes:
    """The file as it was given, or for a mapping the YAML that reads back the same."""
    if review.content is not None:
        return review.content
    data = review.to_dict()
    data["document"] = {key: value for key, value in data["document"].items() if value}
    return _dump(_quoted({key: value for key, value in data.items() if value})).encode()


@dataclass(frozen=True, slots=True)
class _Edit:
    section: Section
    index: int | None
    """The entry to change; None adds entries."""
    entries: list[dict[str, Any]]

    def apply_to(self, tree: Any) -> Any:
        if self.index is not None:
            _set_members(tree[self.section][self.index], self.entries[0])
        elif tree.get(self.section):
            tree[self.section].extend(self.entries)
        else:
            tree[self.section] = self.entries
        return tree


@dataclass(frozen=True, slots=True)
class _DocumentEdit:
    members: dict[str, Any]
    section = "document"

    def apply_to(self, tree: Any) -> Any:
        if not tree.get("document"):
            tree["document"] = {}
        _set_members(tree["document"], self.members)
        return tree


@dataclass(frozen=True, slots=True)
class _Removal:
    section: Section
    index: int

    def apply_to(self, tree: Any) -> Any:
        del tree[self.section][self.index]
        return tree


_AnyEdit = _Edit | _DocumentEdit | _Removal


def with_document(review: Review, members: dict[str, Any]) -> Review:
    """A member that is empty is cleared. Those that are not named stay as they are."""
    present = review.file.document.model_dump()
    changed = {key: value or None for key, value in members.items() if (value or None) != (present.get(key) or None)}
    return _edited(review, _DocumentEdit(changed)) if changed else review


def without_entry(review: Review, section: Section, index: int) -> Review:
    return _edited(review, _Removal(section, index))


def with_entries_added(review: Review, section: Section, entries: list[dict[str, Any]]) -> Review:
    return _edited(review, _Edit(section, None, entries)) if entries else review


def with_entry_changed(review: Review, section: Section, index: int, members: dict[str, Any]) -> Review:
    """A member that is None is cleared. Those that are not named stay as they are."""
    return _edited(review, _Edit(section, index, [members]))


def _edited(review: Review, edit: _AnyEdit) -> Review:
    """A changed file is used only if it reads back as exactly the review that is wanted."""
    wanted = read_review(edit.apply_to(review.file.model_dump(exclude_unset=True)), name=review.name).file
    if review.content is None:
        return replace(review, file=wanted)
    text = review.text().rstrip(" \t")
    for version in _json_versions(text, edit, wanted) if review.is_json else _yaml_versions(text, edit):
        content = _encoded_like(review.content, version)
        with suppress(InputError):
            if read_review(content, name=review.name).file == wanted:
                return replace(review, file=wanted, content=content)
    raise InputError([replace(problem(edit.section, "cannot_edit"), file=review.name)])


def _set_members(entry: Any, members: dict[str, Any]) -> None:
    for key, value in members.items():
        if value is not None:
            entry[key] = value
        elif entry.get(key) is not None:
            entry[key] = None


def _json_versions(text: str, edit: _AnyEdit, wanted: ReviewFile) -> Iterator[str]:
    """The changed file with its indentation. The second version is for a number such as 1.10 that stands for text."""
    margin = re.search(r"\n([ \t]+)", text)
    written = partial(json.dumps, ensure_ascii=False, indent=margin[1] if margin else 2, default=str)
    with suppress(ValueError):
        yield written(edit.apply_to(json.loads(text.strip() or "null") or {"format": REVIEW_FORMAT})) + "\n"
    yield written(wanted.model_dump(exclude_unset=True)) + "\n"


def _encoded_like(original: bytes, text: str) -> bytes:
    """Always UTF-8. A file that had a byte order mark or Windows line ends keeps them."""
    has_mark = original.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if b"\r\n" in original.replace(b"\0", b""):
        text = text.replace("\n", "\r\n")
    return text.encode("utf-8-sig" if has_mark else "utf-8", "backslashreplace")


def _yaml_versions(text: str, edit: _AnyEdit) -> Iterator[str]:
    """The changed file, first with the fewest lines rewritten.

    ruamel.yaml keeps comments but evens out spacing, so it gets the whole file only when nothing less will do, as
    for a new section in a file that is all in braces.
    """
    from ruamel.yaml.error import YAMLError

    text = text.removesuffix("\n") + "\n" if text.strip() else f"format: {REVIEW_FORMAT}\n"
    if isinstance(edit, _DocumentEdit):
        edit = _DocumentEdit(_quoted(edit.members))
    elif isinstance(edit, _Edit):
        edit = replace(edit, entries=_quoted(edit.entries))
        with suppress(YAMLError):
            yield _with_entry_rewritten(text, edit)
    with suppress(YAMLError):
        yield _dump(edit.apply_to(_yaml().load(text) or {}))


def _with_entry_rewritten(text: str, edit: _Edit) -> str:
    root = _yaml().compose(text)
    pairs = root.value if root and isinstance(root.value, list) else []
    place = next((place for place, (key, _) in enumerate(pairs) if key.value == edit.section), None)
    if place is None:
        return text + _dump({edit.section: edit.entries})
    key, entries = pairs[place]
    lines, first = re.findall(r".*\n", text), key.start_mark.line
    if not (isinstance(entries.value, list) and entries.value):
        heading = re.sub(r":[ \t]*(\[\s*\]|null|~)", ":", lines[first], count=1)
        return "".join([*lines[:first], heading, _entry_lines(edit.entries, "  "), *lines[first + 1 :]])
    if entries.flow_style:
        return _changed_in_brackets(text, entries.value[-1 if edit.index is None else edit.index], edit)
    # Each entry runs from its first line to that of the next entry or section.
    bounds = [node.start_mark.line for node in entries.value]
    bounds.append(pairs[place + 1][0].start_mark.line if pairs[place + 1 :] else len(lines))
    index = len(entries.value) - 1 if edit.index is None else edit.index
    return _changed_in_lines(lines, bounds[index], bounds[index + 1], edit)


def _changed_in_brackets(text: str, node: Any, edit: _Edit) -> str:
    """`node` is the entry to change, or the last one."""
    start, end = node.start_mark.index, node.end_mark.index
    written = []
    for members in edit.entries:
        entry = _yaml().load("{}" if edit.index is None else text[start:end])
        _set_members(entry, members)
        entry.fa.set_flow_style()
        written.append(_dump(entry).strip())
    return (text[:end] + ", " if edit.index is None else text[:start]) + ", ".join(written) + text[end:]


def _changed_in_lines(lines: list[str], start: int, end: int, edit: _Edit) -> str:
    """The lines from `start` to `end` hold the entry to change, or the last one, and any remarks that follow it."""
    while end > start + 1 and lines[end - 1].strip()[:1] in ("", "#"):
        end -= 1
    margin = " " * (len(lines[start]) - len(lines[start].lstrip(" ")))
    if edit.index is None:
        return "".join([*lines[:end], _entry_lines(edit.entries, margin), *lines[end:]])
    entry = _yaml().load("".join(line.removeprefix(margin) for line in lines[start:end]))
    if not isinstance(entry, list):
        return "".join(lines)
    _set_members(entry[0], edit.entries[0])
    return "".join([*lines[:start], _entry_lines(entry, margin), *lines[end:]])


def _entry_lines(entries: list[Any], margin: str) -> str:
    return indent(_dump(entries, offset=0), margin)


def _dump(tree: Any, offset: int = 2) -> str:
    stream, yaml = StringIO(), _yaml()
    yaml.indent(mapping=2, sequence=offset + 2, offset=offset)
    yaml.dump(tree, stream)
    return stream.getvalue()


def _yaml() -> Any:
    from ruamel.yaml import YAML

    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 10**9
    yaml.representer.add_representer(type(None), lambda writer, _: writer.represent_scalar(_NULL_TAG, "null"))
    return yaml


def _quoted(value: Any) -> Any:
    """Quotes round every text that some version of YAML would read as something else."""
    from ruamel.yaml.scalarstring import DoubleQuotedScalarString

    if isinstance(value, dict):
        return {key: _quoted(member) for key, member in value.items()}
    if isinstance(value, list):
        return [_quoted(item) for item in value]
    if isinstance(value, date):
        return date(value.year, value.month, value.day)  # A copy, since YAML writes a repeated object as an alias.
    return (
        DoubleQuotedScalarString(value) if isinstance(value, str) and not _NEEDS_NO_QUOTES.fullmatch(value) else value
    )
