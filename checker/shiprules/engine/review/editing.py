"""Changing one entry of a review file. Every other line stays as the reviewer wrote it."""

import codecs
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date
from io import StringIO
from textwrap import indent
from typing import Any, Literal

from shiprules.common.errors import InputError
from shiprules.engine.review.model import REVIEW_FORMAT
from shiprules.engine.review.reading import Review, problem, read_review

Section = Literal["decisions", "comments"]
_NEEDS_NO_QUOTES = re.compile(r"(?!(?i:true|false|null|yes|no|on|off|y|n)\Z)[^\W\d_]([\w .=/-]*[\w.=])?")


def review_bytes(review: Review) -> bytes:
    """The file as it was given, or for a mapping the YAML that reads back the same."""
    if review.content is not None:
        return review.content
    data = review.to_dict()
    data["document"] = {key: value for key, value in data["document"].items() if value}
    return _dump(_quoted({key: value for key, value in data.items() if value})).encode()


def with_entry(review: Review, section: Section, index: int | None, members: dict[str, Any]) -> Review:
    """The review with these members set in one entry, or with no `index` in a new one. None removes a member."""
    data = review.file.model_dump(exclude_unset=True)
    _change(data, section, index, members)
    wanted = read_review(data, name=review.name).file
    if review.content is None:
        return replace(review, file=wanted)
    text = review.text().rstrip(" \t")
    if review.is_json:
        versions = iter([_json_like(text, wanted.model_dump(mode="json", exclude_unset=True))])
    else:
        versions = _yaml_versions(text if text.strip() else f"format: {REVIEW_FORMAT}\n", section, index, members)
    for version in versions:
        content = _encoded_like(review.content, version)
        with suppress(InputError):
            if read_review(content, name=review.name).file == wanted:
                return replace(review, file=wanted, content=content)
    raise InputError([replace(problem(section, "cannot_edit"), file=review.name)])


def _change(data: Any, section: Section, index: int | None, members: dict[str, Any]) -> None:
    if index is not None:
        _set_members(data[section][index], members)
    elif data.get(section):
        data[section].append(_given(members))
    else:
        data[section] = [_given(members)]


def _given(members: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in members.items() if value is not None}


def _set_members(entry: Any, members: dict[str, Any]) -> None:
    for key, value in members.items():
        if value is not None:
            entry[key] = value
        elif entry.get(key) is not None:
            entry[key] = None


def _json_like(text: str, data: dict[str, Any]) -> str:
    """JSON with the indentation and the order of sections that `text` has."""
    before = json.loads(text) if text.strip() else {"format": REVIEW_FORMAT}
    margin = re.search(r"\n([ \t]+)", text)
    return json.dumps(before | data, ensure_ascii=False, indent=margin[1] if margin else 2) + "\n"


def _encoded_like(original: bytes, text: str) -> bytes:
    """Always UTF-8. A file that had a byte order mark or Windows line ends keeps them."""
    has_mark = original.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if b"\r\n" in original.replace(b"\0", b""):
        text = text.replace("\n", "\r\n")
    return text.encode("utf-8-sig" if has_mark else "utf-8", "backslashreplace")


def _yaml_versions(text: str, section: Section, index: int | None, members: dict[str, Any]) -> Iterator[str]:
    """The changed file, first with the fewest lines rewritten.

    ruamel.yaml keeps comments but evens out spacing, so it gets the whole file only when nothing less will do, as
    for a new section in a file that is all in braces.
    """
    from ruamel.yaml import YAMLError

    text, members = text.removesuffix("\n") + "\n", _quoted(members)
    with suppress(YAMLError):
        yield _with_brackets_changed(text, section, index, members)
    with suppress(YAMLError):
        yield _with_lines_changed(text, section, index, members)
    with suppress(YAMLError):
        tree = _yaml().load(text) or {}
        _change(tree, section, index, members)
        yield _dump(tree)


def _with_brackets_changed(text: str, section: Section, index: int | None, members: dict[str, Any]) -> str:
    """For a list that is written in square brackets. Any other file is given back as it is."""
    root = _yaml().compose(text)
    entries = next((value for key, value in root.value if key.value == section), None) if root else None
    if entries is None or not (entries.value and getattr(entries, "flow_style", False)):
        return text
    node = entries.value[-1 if index is None else index]
    start, end = node.start_mark.index, node.end_mark.index
    entry = _yaml().load("{}" if index is None else text[start:end])
    _set_members(entry, members)
    entry.fa.set_flow_style()
    return (text[:end] + ", " if index is None else text[:start]) + _dump(entry).strip() + text[end:]


def _with_lines_changed(text: str, section: Section, index: int | None, members: dict[str, Any]) -> str:
    tree, lines = _yaml().load(text) or {}, re.findall(r".*\n", text)
    if section not in tree:
        return text + _dump({section: [_given(members)]})
    first = tree.lc.key(section)[0]
    end = min((line for key in tree if (line := tree.lc.key(key)[0]) > first), default=len(lines))
    entries = tree[section]
    if not entries:
        heading = re.sub(r":[ \t]*(\[\s*\]|null|~)", ":", lines[first], count=1)
        return "".join([*lines[:first], heading, indent(_entry_text([_given(members)]), "  "), *lines[first + 1 :]])
    starts = [entries.lc.item(number)[0] for number in range(len(entries))]
    start = starts[-1 if index is None else index]
    end = next((each for each in starts if each > start), end)
    while end > start + 1 and lines[end - 1].strip()[:1] in ("", "#"):
        end -= 1
    margin = " " * (len(lines[start]) - len(lines[start].lstrip(" ")))
    if index is None:
        return "".join([*lines[:end], indent(_entry_text([_given(members)]), margin), *lines[end:]])
    entry = _yaml().load("".join(line.removeprefix(margin) for line in lines[start:end]))
    if not isinstance(entry, list):
        return text
    _set_members(entry[0], members)
    return "".join([*lines[:start], indent(_entry_text(entry), margin), *lines[end:]])


def _entry_text(entries: list[Any]) -> str:
    return _dump(entries, offset=0)


def _dump(tree: Any, offset: int = 2) -> str:
    stream, yaml = StringIO(), _yaml()
    yaml.indent(mapping=2, sequence=offset + 2, offset=offset)
    yaml.dump(tree, stream)
    return stream.getvalue()


def _yaml() -> Any:
    from ruamel.yaml import YAML

    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 10**9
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
