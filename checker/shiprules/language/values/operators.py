"""Comparison, addition and logic over values that may be unknown."""

import math
import re
from collections.abc import Callable, Iterable
from datetime import date
from operator import ge, gt, le, lt
from typing import Any, NoReturn

from shiprules.common.numbers import compare, without_residue
from shiprules.common.unknown import Unknown, merge
from shiprules.language.values.budget import Meter
from shiprules.language.values.errors import EvaluationError

_NUMBERS: frozenset[Any] = frozenset({int, float})
_COMPARISON_COST = 3
_LONG_TEXT = 1000
"""Comparing this many characters costs one operation."""
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_DATE_LENGTH = 10


def as_date(value: Any) -> date | None:
    """The value as a date, or None. Accepts texts such as 2026-06-01, which is how `custom` holds dates."""
    if type(value) is date:
        return value
    try:
        return date.fromisoformat(value) if isinstance(value, str) and _DATE.fullmatch(value) else None
    except ValueError:
        return None


def order(left: Any, right: Any) -> Any:
    """-1, 0 or 1 for two numbers or two dates."""
    if type(left) is date and type(right) is date:
        return (left > right) - (left < right)
    if type(left) in _NUMBERS and type(right) in _NUMBERS:
        return compare(left, right)
    if isinstance(left, Unknown) or isinstance(right, Unknown):
        return merge((left, right))
    if (earlier := as_date(left)) and (later := as_date(right)):
        return order(earlier, later)
    raise EvaluationError("not_comparable", left=brief(left), right=brief(right))


def brief(value: Any) -> str:
    """A short form of a value for an error message. Lists are not printed, because they may be huge."""
    if isinstance(value, (list, dict)):
        return "[…]" if isinstance(value, list) else "{…}"
    return repr(value[:40] if isinstance(value, str) else value)[:40]


def _ordering(holds: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    answers = holds(0, 0), holds(1, 0), holds(-1, 0)

    def test(left: Any, right: Any) -> Any:
        if type(left) in _NUMBERS and type(right) in _NUMBERS:
            return answers[compare(left, right)]
        return holds(left, right) if type(left) is date is type(right) else holds(order(left, right), 0)

    return test


less, at_most, greater, at_least = map(_ordering, (lt, le, gt, ge))


def equal(meter: Meter, left: Any, right: Any) -> Any:
    kind = type(left)
    if kind is type(right) and (kind is str or kind is bool or kind is int):
        if kind is str and len(left) > _LONG_TEXT:
            meter.charge_budget(len(left) // _LONG_TEXT)
        return left == right
    if kind is Unknown or type(right) is Unknown:
        return merge((left, right))
    if left is None or right is None:
        return left is right
    if isinstance(left, (list, dict)) and isinstance(right, (list, dict)):
        meter.spend_on(left, _COMPARISON_COST)
        return _deep_equal(left, right)
    # Comparing different types is an error, so that a "no" written for false does not go unnoticed.
    return order(left, right) == 0


def _deep_equal(left: Any, right: Any) -> bool:
    """Equality inside lists and records, where values of different types are simply unequal."""
    if type(left) in _NUMBERS and type(right) in _NUMBERS:
        return compare(left, right) == 0
    if isinstance(left, list) and isinstance(right, list):
        return len(left) == len(right) and all(map(_deep_equal, left, right))
    if isinstance(left, dict) and isinstance(right, dict):
        return left.keys() == right.keys() and all(_deep_equal(member, right.get(key)) for key, member in left.items())
    if (type(left) is date) != (type(right) is date):
        return as_date(left) == as_date(right)
    return bool(left == right)


def contains(meter: Meter, value: Any, items: Any) -> Any:
    kind = type(value)
    if kind is Unknown or type(items) is Unknown:
        return merge((value, items))
    if not isinstance(items, (list, dict)):
        raise EvaluationError("not_a_list")
    if kind in _NUMBERS:
        meter.charge_budget(_COMPARISON_COST * len(items))
        return any(equal(meter, value, item) for item in items)
    if kind is str and not (len(value) == _DATE_LENGTH and as_date(value)):
        meter.charge_budget(len(items) * (1 + len(value) // _LONG_TEXT))
        return value in items
    meter.spend_on(items, _COMPARISON_COST)
    return any(_deep_equal(value, item) for item in items)


def add(meter: Meter, left: Any, right: Any) -> Any:
    """Add two numbers, or concatenate two lists or texts."""
    total = left + right
    if type(total) is float:
        return without_residue(total, left)
    if type(total) is list:
        meter.charge_budget(len(total))
    elif type(total) is not int:
        meter.spend_on(total)
    return total


def subtract(left: Any, right: Any) -> Any:
    total = left - right
    return without_residue(total, left) if type(total) is float else total


def add_up(meter: Meter, signs: str, total: Any, *others: Any) -> Any:
    """Three terms or more, as in `a + b - c`. The tolerance is relative to the largest of them."""
    if type(total) is list and "-" not in signs and others.count([]) == len(others):
        return total  # Rules join many lists of problems, which are nearly always empty.
    first = total
    for sign, term in zip(signs, others, strict=True):
        if sign == "-":
            total = total - term
        elif type(total) is float:
            total += term
        elif not (type(total) is list is type(term) and not term):
            total = add(meter, total, term)
    return without_residue(total, max(abs(first), *map(abs, others))) if type(total) is float else total


def sum_of(terms: list[Any]) -> Any:
    total = sum(terms)
    return without_residue(total, max(map(abs, terms))) if type(total) is float and len(terms) > 1 else total


def truth(value: Any) -> Any:
    """Return the value if it is true, false or unknown. A number or a text is an error."""
    if value is True or value is False or type(value) is Unknown:
        return value
    raise EvaluationError("not_a_condition", value=brief(value))


def negated(value: Any) -> Any:
    return value if type(truth(value)) is Unknown else not value


def joined(decisive: bool, answer: Any, *others: Callable[[], Any]) -> Any:
    """`or` if `decisive` is true, and `and` if it is false. Evaluation stops at the first decisive condition."""
    for other in others:
        if answer is decisive:
            break
        answer = decide((answer, other()), decisive)
    return answer


def decide(values: Iterable[Any], decisive: bool) -> Any:
    """`any` if `decisive` is true, `all` if it is false. A decisive value overrides missing input but not an error."""
    unknowns: list[Unknown] = []
    for value in values:
        if value is decisive:
            return merge(unknowns) if any(unknown.has_error for unknown in unknowns) else decisive
        if type(truth(value)) is Unknown:
            unknowns.append(value)
    return merge(unknowns) if unknowns else not decisive


def power(base: Any, exponent: Any) -> Any:
    if type(base) is Unknown or type(exponent) is Unknown:
        return merge((base, exponent))
    return math.pow(base, exponent)


def item(container: Any, key: Any) -> Any:
    if type(container) is Unknown or type(key) is Unknown:
        return merge((container, key))
    return container[whole(key) if isinstance(container, list) else key]


def part(meter: Meter, items: Any, start: Any, stop: Any) -> Any:
    if Unknown in (type(items), type(start), type(stop)):
        return merge((items, start, stop))
    taken = items[None if start is None else whole(start) : None if stop is None else whole(stop)]
    meter.charge_budget(len(taken) // 10)
    return taken


def whole(number: Any) -> int:
    if type(number) is int:
        return number
    if compare(number, round(number)):
        raise EvaluationError("not_whole", value=number)
    return round(float(number))


def known_list(items: list[Any]) -> Any:
    """A list is known only when all its items are."""
    for value in items:
        if type(value) is Unknown:
            return merge(items)
    return items


def all_known(*values: Any) -> bool:
    return Unknown not in map(type, values) or fall_back()


def fall_back() -> NoReturn:
    """Abandon fast code. The caller catches this and runs general code."""
    raise NotImplementedError


def known_record(members: dict[str, Any]) -> Any:
    values = known_list(list(members.values()))
    return values if type(values) is Unknown else members
