"""Reads YAML into plain data with line numbers.

It uses the parser's events rather than `yaml.load`, for four reasons: YAML 1.1 reads `no` as false and `2.06e5` as
text, the last duplicate key wins silently, aliases can expand without bound, and deep nesting overflows the C stack.
"""

import re
from dataclasses import dataclass
from math import inf
from typing import Any

import yaml

from shiprules.common.errors import InputError, Problem
from shiprules.common.numbers import Written
from shiprules.common.paths import Steps, join_path
from shiprules.common.text import Text

MAX_DEPTH = 32
MAX_VALUES = 300_000
"""The most values in one document, counting what its aliases expand to."""

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MERGE_KEY = "<<"
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?(?:0|[1-9][0-9]{0,17})")
_DECIMAL = re.compile(r"[-+]?(?:(?:0|[1-9][0-9]*)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


class LinedDict(dict[str, Any]):
    """A mapping, with the line on which it starts and the line of each key."""

    __slots__ = ("line", "lines")
    line: int
    lines: dict[Any, int]


class LinedList(list[Any]):
    """A sequence, with the line on which it starts and the line of each item."""

    __slots__ = ("line", "lines")
    line: int
    lines: dict[Any, int]


def line_at(tree: Any, steps: Steps) -> int | None:
    """The line of the value at a path or, if it is absent, of its nearest existing parent."""
    line = getattr(tree, "line", None)
    for step in steps:
        if step not in getattr(tree, "lines", ()):
            break
        line, tree = tree.lines[step], tree[step]
    return line


def parse_yaml(
    source: str, file: str | None = None, *, duplicates: list[Problem] | None = None, max_items: float = inf
) -> Any:
    """Read one document. Duplicate keys are an error, unless `duplicates` is given to collect them."""
    builder = _Builder(file, max_items)
    try:
        for event in yaml.parse(source, Loader=_LOADER):
            builder.take(event)
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError([_syntax_problem(error, source, file)]) from None
    if duplicates is not None:
        duplicates += builder.duplicates
    elif builder.duplicates:
        raise InputError(builder.duplicates)
    return builder.document


def _syntax_problem(error: Exception, source: str, file: str | None) -> Problem:
    mark = getattr(error, "problem_mark", None)
    detail = getattr(error, "problem", None) or getattr(error, "reason", "unreadable text")
    if mark is not None:
        line, column = mark.line + 1, mark.column + 1
    else:
        before = source.encode(errors="replace")[: getattr(error, "position", 0)]
        line, column = before.count(b"\n") + 1, None
    fix = Text(
        "check the indentation and brackets, and quote text that holds a colon or a comma",
        "проверьте отступы и скобки; текст с двоеточием или запятой возьмите в кавычки",
    )
    return Problem("", Text(f"not valid YAML: {detail}", f"ошибка синтаксиса YAML: {detail}"), fix, file, line, column)


def _scalar(event: Any) -> Any:
    text: str = event.value
    if event.style or event.tag:
        return text
    if len(text) < 6 and (word := text.lower()) in _WORDS:
        return _WORDS[word]
    if _INTEGER.fullmatch(text):
        return int(text)
    return Written(text) if _DECIMAL.fullmatch(text) else text


def _merge_into(node: LinedDict) -> None:
    """Expand `<<: *anchor`. The mapping's own keys take precedence, then those of earlier anchors."""
    bases = node[_MERGE_KEY] if isinstance(node[_MERGE_KEY], list) else [node[_MERGE_KEY]]
    if not all(isinstance(base, LinedDict) for base in bases):
        return
    del node[_MERGE_KEY], node.lines[_MERGE_KEY]
    layers = [*reversed(bases), node]
    members = {key: value for layer in layers for key, value in layer.items()}
    node.lines = {key: line for layer in layers for key, line in layer.lines.items()}
    node.clear()
    node.update(members)


@dataclass(slots=True)
class _Open:
    """A mapping or sequence whose end has not been read yet."""

    node: LinedDict | LinedList
    anchor: str | None
    values_before: int
    key: str | None = None
    key_line: int = 0
    height: int = 1


class _Builder:
    def __init__(self, file: str | None, max_items: float) -> None:
        self.file, self.max_items = file, max_items
        self.document: Any = None
        self.duplicates: list[Problem] = []
        self._open: list[_Open] = []
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._documents = self._values = 0
        self._after_digit: int | None = None

    def take(self, event: Any) -> None:
        kind = type(event)
        if kind is yaml.ScalarEvent:
            self._take_scalar(event)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            self._refuse_if_deep(event, 1)
            node = LinedDict() if kind is yaml.MappingStartEvent else LinedList()
            node.line, node.lines = event.start_mark.line + 1, {}
            self._open.append(_Open(node, event.anchor, self._values))
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            closed = self._open.pop()
            if isinstance(closed.node, dict) and _MERGE_KEY in closed.node:
                _merge_into(closed.node)
            if closed.anchor:
                self._anchors[closed.anchor] = closed.node, self._values - closed.values_before + 1, closed.height
            self._place(closed.node, closed.node.line, closed.height, event)
        elif kind is yaml.AliasEvent:
            self._take_alias(event)
        elif kind is yaml.DocumentStartEvent:
            self._documents += 1
            if self._documents > 1:
                raise self._refusal(event, "a second YAML document starts here", "здесь начинается второй документ")

    def _take_scalar(self, event: Any) -> None:
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._refusal(event, f"the tag {event.tag} is not read", f"тег {event.tag} не поддерживается")
        parent = self._open[-1] if self._open else None
        if parent and parent.key is None and isinstance(parent.node, dict):
            self._refuse_decimal_comma(event)
            parent.key, parent.key_line = event.value, event.start_mark.line + 1
            return
        value = _scalar(event)
        self._after_digit = event.end_mark.index if not event.style and event.value[-1:].isdigit() else None
        if event.anchor:
            self._anchors[event.anchor] = value, 1 + len(event.value) // 100, 0
        self._values += len(event.value) // 100
        self._place(value, event.start_mark.line + 1, 0, event)

    def _refuse_decimal_comma(self, key: Any) -> None:
        """In `{level: 0,25}` YAML sees a level of 0 and a key 25."""
        follows_comma = key.start_mark.column > 0 and self._after_digit == key.start_mark.index - 1
        if follows_comma and not key.style and key.value[:1].isdigit():
            raise self._refusal(
                key,
                "inside braces a comma ends the value; write a decimal point, or put quotes round the number",
                "в фигурных скобках запятая завершает значение; поставьте точку или возьмите число в кавычки",
            )

    def _take_alias(self, event: Any) -> None:
        if event.anchor not in self._anchors:
            raise self._refusal(
                event, f"*{event.anchor} names no finished anchor", f"для *{event.anchor} нет завершённого якоря"
            )
        value, size, height = self._anchors[event.anchor]
        self._values += size
        self._refuse_if_deep(event, height)
        self._place(value, event.start_mark.line + 1, height, event)

    def _place(self, value: Any, line: int, height: int, event: Any) -> None:
        self._values += 1
        if self._values > MAX_VALUES:
            raise self._refusal(
                event,
                f"more than {MAX_VALUES} values, counting what aliases expand to",
                f"больше {MAX_VALUES} значений с учётом развёрнутых псевдонимов",
            )
        if not self._open:
            self.document = value
            return
        parent = self._open[-1]
        if len(parent.node) >= self.max_items:
            raise self._refusal(event, f"more than {self.max_items} items", f"больше {self.max_items} элементов")
        parent.height = max(parent.height, height + 1)
        if isinstance(parent.node, list):
            parent.node.lines[len(parent.node)] = line
            parent.node.append(value)
            return
        if parent.key is None:
            raise self._refusal(event, "a key must be plain text", "ключ должен быть простым текстом")
        if parent.key in parent.node:
            self._note_duplicate(parent.node.lines[parent.key], parent.key_line)
        else:
            parent.node[parent.key], parent.node.lines[parent.key] = value, parent.key_line
        parent.key = None

    def _note_duplicate(self, first_line: int, line: int) -> None:
        path = join_path(len(level.node) if level.key is None else level.key for level in self._open)
        cause = Text(f"duplicate key, first given on line {first_line}", f"ключ уже задан в строке {first_line}")
        self.duplicates.append(Problem(path, cause, Text("keep one", "оставьте один"), self.file, line))

    def _refuse_if_deep(self, event: Any, height: int) -> None:
        if len(self._open) + height > MAX_DEPTH:
            raise self._refusal(event, f"nested more than {MAX_DEPTH} deep", f"вложенность больше {MAX_DEPTH}")

    def _refusal(self, event: Any, en: str, ru: str) -> InputError:
        mark = event.start_mark
        return InputError([Problem("", Text(en, ru), None, self.file, mark.line + 1, mark.column + 1)])
