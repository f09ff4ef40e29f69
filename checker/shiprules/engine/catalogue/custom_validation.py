"""Validation against a pack's JSON Schema, with a bound on the work. Imported only when a pack has a schema."""

import math
import re
from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any

import regex
from jsonschema import Draft7Validator, Draft202012Validator, FormatChecker, ValidationError, validators
from referencing import Registry

from shiprules.language.values.operators import as_date

MAX_CHECKS = 1_000_000
"""The most schema keywords to apply to values. References can multiply the count without limit."""
PATTERN_SECONDS = 2.0
"""The time allowed for one schema's patterns on one vessel. Backtracking cannot be counted, so it is timed."""
MAX_REPEATS = 100_000
"""`regex` expands counted repeats when it compiles a pattern, which takes memory."""

_Keyword = Callable[[Any, Any, Any, Any], Any]
_COUNT = re.compile(r"(\)?)\{([0-9]{1,12})[,}]")
_DATA_KEYWORDS = ("const", "default", "enum", "examples")
_SCHEMA_MAPS = ("properties", "$defs", "definitions", "dependentSchemas", "dependencies")
_DATES = FormatChecker(())
_DATES.checks("date")(lambda value: not isinstance(value, str) or as_date(value) is not None)


class TooMuchWorkError(Exception):
    """Validation hit its work limit, so it is not known whether the data is valid."""


def errors_in(data: dict[str, Any], schema: Any, *, strictly: bool) -> list[ValidationError]:
    """The validation errors. `strictly` also enforces `format: date` and the `dependencies` keyword of draft 7."""
    validation = _Validation(data)
    keywords: dict[str, _Keyword] = {
        **Draft202012Validator.VALIDATORS,
        "multipleOf": _multiple_of,
        "pattern": validation.pattern,
        "uniqueItems": _unique_items,
    }
    if strictly:
        keywords["dependencies"] = Draft7Validator.VALIDATORS["dependencies"]
    extend: Any = validators.extend
    kind = extend(Draft202012Validator, {name: validation.counted(check) for name, check in keywords.items()})
    # An empty registry, so that a $ref never fetches anything.
    validator = kind(validation.prepared(schema), registry=Registry(), format_checker=_DATES if strictly else None)
    return sorted(validator.iter_errors(data), key=lambda error: error.json_path)


class _MatchedKeys(str):
    """A replacement pattern that lists the keys which the schema's pattern matches. It prints as the original."""

    written: str

    def __repr__(self) -> str:
        return repr(self.written)


class _Validation:
    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data
        self._checks_left, self._seconds_left = MAX_CHECKS, PATTERN_SECONDS

    def counted(self, check: _Keyword) -> _Keyword:
        def run(validator: Any, value: Any, instance: Any, schema: Any) -> Any:
            self._checks_left -= 1 + _size(value) // 4 + _size(instance) // 4
            if self._checks_left < 0:
                raise TooMuchWorkError
            return check(validator, value, instance, schema)

        return run

    def pattern(self, validator: Any, pattern: str, instance: Any, schema: Any) -> Iterator[ValidationError]:
        if isinstance(instance, str) and not self._matches(pattern, instance):
            yield ValidationError(f"{instance[:100]!r} does not match {pattern!r}")

    def prepared(self, schema: Any) -> Any:
        """A copy that keeps jsonschema from running a pattern itself, as it would do with no time limit.

        Three keywords match keys against `patternProperties`, and a `$schema` would switch to the stock validator.
        """
        if isinstance(schema, list):
            return [self.prepared(each) for each in schema]
        if not isinstance(schema, dict):
            return schema
        copy = {}
        for key, value in schema.items():
            if key == "patternProperties" and isinstance(value, dict):
                numbered = enumerate(value.items())
                copy[key] = {self._matched_keys(each, number): self.prepared(sub) for number, (each, sub) in numbered}
            elif key in _SCHEMA_MAPS and isinstance(value, dict):
                copy[key] = {name: self.prepared(sub) for name, sub in value.items()}
            elif key != "$schema":
                copy[key] = value if key in _DATA_KEYWORDS else self.prepared(value)
        return copy

    def _matched_keys(self, pattern: str, number: int) -> _MatchedKeys:
        matched = [re.escape(key) for key in sorted(set(_keys_in(self._data))) if self._matches(pattern, key)]
        listed = _MatchedKeys(rf"(?#{number})\A(?:{'|'.join(matched) if matched else '(?!)'})\Z")
        listed.written = pattern
        return listed

    def _matches(self, pattern: str, text: str) -> bool:
        if self._seconds_left <= 0 or self._checks_left < 0 or _repeats(pattern) > MAX_REPEATS:
            raise TooMuchWorkError
        start = monotonic()
        try:
            return regex.search(pattern, text, timeout=self._seconds_left) is not None
        except (TimeoutError, MemoryError, regex.error):
            raise TooMuchWorkError from None
        finally:
            # A quick match is free, so that a large file of ordinary texts never runs out of time.
            self._seconds_left -= max(0.0, monotonic() - start - 1e-4)
            self._checks_left -= 1


def _size(value: Any) -> int:
    return len(value) if isinstance(value, (list, dict)) else 0


def _keys_in(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        yield from value
    if isinstance(value, (dict, list)):
        for member in value.values() if isinstance(value, dict) else value:
            yield from _keys_in(member)


def _repeats(pattern: str) -> int:
    """An upper bound on the product of the pattern's repeat counts."""
    counts = [(bool(group), max(1, int(count))) for group, count in _COUNT.findall(pattern)]
    singles = [count for is_group, count in counts if not is_group]
    return math.prod(count for is_group, count in counts if is_group) * max(singles, default=1)


def _multiple_of(validator: Any, step: float, instance: Any, schema: Any) -> Iterator[ValidationError]:
    """`multipleOf` with a tolerance, because in floating point 5.1 / 0.01 is 509.99999999999994."""
    for error in Draft202012Validator.VALIDATORS["multipleOf"](validator, step, instance, schema):
        times = instance / step
        if not (math.isfinite(times) and math.isclose(times, round(times), rel_tol=1e-14)):
            yield error


def _unique_items(validator: Any, wanted: bool, instance: Any, schema: Any) -> Iterator[ValidationError]:
    """`uniqueItems` in linear time. The standard check compares every pair of objects."""
    if wanted and isinstance(instance, list) and len(set(map(_hashable, instance))) < len(instance):
        yield ValidationError("the list has non-unique elements")


def _hashable(value: Any) -> Any:
    if isinstance(value, dict):
        return frozenset((key, _hashable(member)) for key, member in value.items())
    return tuple(map(_hashable, value)) if isinstance(value, list) else (isinstance(value, bool), value, None)
