"""Parses JSON, keeping duplicate keys and the text of numbers, and finds the line of any value on request."""

import json
import re
from array import array
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import count, islice
from typing import Any

from shiprules.common.errors import Problem
from shiprules.common.numbers import Written
from shiprules.common.paths import Steps
from shiprules.common.yaml_tree import MAX_DEPTH
from shiprules.vessel.read.limits import MAX_PROBLEMS
from shiprules.vessel.read.phrases import phrase, refusal, shown_path

_TEXT_OR_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?|(?P<opens>[\[{])|(?P<closes>[\]}])', re.DOTALL)
_BETWEEN_VALUES = re.compile(r"[\s,:]*")
_LONG_DIGITS = re.compile("[0-9]{19}")
_SKIPPER = json.JSONDecoder(parse_int=len, parse_float=len)

_Member = tuple[str | int, int, int]
"""A member's key or index, its offset, and the offset of its value."""


class JsonTree:
    """Positions are looked up only on request, so a valid file costs no more than `json.loads`."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._repeating: list[dict[str, Any]] = []
        self._passed: dict[int, tuple[dict[str | int, tuple[int, int]], Iterator[_Member]]] = {}
        self._refuse_if_deep()
        integer = _integer if _LONG_DIGITS.search(text) else int
        try:
            self.data = json.loads(text, object_pairs_hook=self._object, parse_float=Written, parse_int=integer)
        except json.JSONDecodeError as error:
            detail = error.msg.removesuffix(" at").removesuffix(" starting")
            raise refusal("json.syntax", line=error.lineno, column=error.colno, detail=detail) from None

    def line_at(self, steps: Steps) -> int:
        """The line of the value at a path or, if it is absent, of its nearest existing parent."""
        return self._line_and_column(self._find(steps)[0])[0]

    def duplicates(self) -> list[Problem]:
        if not self._repeating:
            return []
        wanted = {id(each) for each in self._repeating}
        return list(islice(self._duplicates_in(self.data, (), wanted), MAX_PROBLEMS))

    def _object(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members = dict(pairs)
        if len(members) < len(pairs):
            members.update(reversed(pairs))
            self._repeating.append(members)
        return members

    def _duplicates_in(self, node: Any, steps: Steps, wanted: set[int]) -> Iterator[Problem]:
        if id(node) in wanted:
            firsts: dict[str | int, int] = {}
            for key, start, _ in self._members(self._find(steps)[1]):
                if firsts.setdefault(key, start) != start:
                    cause = phrase("key.duplicate", line=self._line_and_column(firsts[key])[0])
                    yield Problem(shown_path((*steps, key)), cause, None, None, *self._line_and_column(start))
        for step, child in node.items() if isinstance(node, dict) else enumerate(node):
            if isinstance(child, (dict, list)):
                yield from self._duplicates_in(child, (*steps, step), wanted)

    def _find(self, steps: Steps) -> tuple[int, int]:
        """Where the member at a path starts, and where its value does."""
        place = self._skip_gap(0), self._skip_gap(0)
        for step in steps:
            if (found := self._member(place[1], step)) is None:
                break
            place = found
        return place

    def _member(self, opening: int, step: str | int) -> tuple[int, int] | None:
        """The offsets of one member. Each object or list is scanned once, and only as far as needed."""
        places, rest = self._passed.setdefault(opening, ({}, self._members(opening)))
        while step not in places and (member := next(rest, None)):
            places.setdefault(member[0], member[1:])
        return places.get(step)

    def _members(self, opening: int) -> Iterator[_Member]:
        """The direct members of the object or list that starts at this offset."""
        text = self._text
        if text[opening] not in "[{":
            return
        position = self._skip_gap(opening + 1)
        for index in count():
            if text[position] in "]}":
                return
            start, key = position, index
            if text[opening] == "{":
                key, position = _SKIPPER.raw_decode(text, position)
                position = self._skip_gap(position)
            yield key, start, position
            position = self._skip_gap(_SKIPPER.raw_decode(text, position)[1])

    def _skip_gap(self, position: int) -> int:
        gap = _BETWEEN_VALUES.match(self._text, position)
        return gap.end() if gap else position

    @cached_property
    def _line_starts(self) -> "array[int]":
        starts = array("L", [0])
        starts.extend(match.end() for match in re.finditer("\n", self._text))
        return starts

    def _line_and_column(self, position: int) -> tuple[int, int]:
        line = bisect_right(self._line_starts, position)
        return line, position - self._line_starts[line - 1] + 1

    def _refuse_if_deep(self) -> None:
        if self._text.count("[") + self._text.count("{") <= MAX_DEPTH:
            return
        depth = 0
        for token in _TEXT_OR_BRACKET.finditer(self._text):
            if token.lastgroup:
                depth += 1 if token.lastgroup == "opens" else -1
                if depth > MAX_DEPTH:
                    line, column = self._line_and_column(token.start())
                    raise refusal("limit.depth", line=line, column=column, most=MAX_DEPTH)


def _integer(text: str) -> float:
    """Python refuses to convert very long integers, and no field takes one."""
    return int(text) if len(text) < 19 else Written(text)
