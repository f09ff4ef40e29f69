"""Comparison and logic over values that may be unknown."""

import math
from collections.abc import Callable, Iterable
from datetime import date
from operator import ge, gt, le, lt
from typing import Any, NoReturn

from shiprules.common.numbers import compare
from shiprules.common.unknown import Unknown, merge
from shiprules.language.faults import RuleFaultError

_NUMBERS: frozenset[Any] = frozenset({int, float})


def order(left: Any, right: Any) -> Any:
    """-1, 0 or 1 for two numbers or two dates."""
    if type(left) is date and type(right) is date:
        return (left > right) - (left < right)
    if type(left) in _NUMBERS and type(right) in _NUMBERS:
        return compare(left, right)
    if isinstance(left, Unknown) or isinstance(right, Unknown):
        return merge((left, right))
    raise RuleFaultError("not_comparable", left=repr(left)[:40], right=repr(right)[:40])


def _ordering(holds: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    answers = holds(0, 0), holds(1, 0), holds(-1, 0)

    def test(left: Any, right: Any) -> Any:
        if type(left) in _NUMBERS and type(right) in _NUMBERS:
            return answers[compare(left, right)]
        return holds(left, right) if type(left) is date is type(right) else holds(order(left, right), 0)

    return test


less, at_most, greater, at_least = map(_ordering, (lt, le, gt, ge))


def equal(left: Any, right: Any) -> Any:
    kind = type(left)
    if kind is type(right) and (kind is str or kind is bool or kind is int or kind is list):
        return left == right
    if kind is Unknown or type(right) is Unknown:
        return merge((left, right))
    if left is None or right is None:
        return left is right
    if isinstance(left, (list, dict)) and isinstance(right, (list, dict)):
        return left == right
    # Values of two kinds are an error, not merely unequal: "no" for false must not slip through.
    return order(left, right) == 0


def contains(value: Any, items: Any) -> Any:
    if type(value) is Unknown or type(items) is Unknown:
        return merge((value, items))
    if not isinstance(items, (list, dict)):
        raise RuleFaultError("not_a_list")
    if type(value) in _NUMBERS:
        return any(equal(value, item) for item in items)
    return value in items


def truth(value: Any) -> Any:
    """The value, if it is true, false or unknown: a number or a text is never taken as a condition."""
    if value is True or value is False or type(value) is Unknown:
        return value
    raise RuleFaultError("not_a_condition", value=repr(value)[:40])


def negated(value: Any) -> Any:
    return value if type(truth(value)) is Unknown else not value


def joined(decisive: bool, answer: Any, *others: Callable[[], Any]) -> Any:
    """`or` when true is decisive, and `and` when false is. Conditions after the decisive one are not worked."""
    for other in others:
        if answer is decisive:
            break
        answer = decide((answer, other()), decisive)
    return answer


def decide(values: Iterable[Any], decisive: bool) -> Any:
    """`decisive` if any value is; an unknown is outweighed by it, but an error never is."""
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


def part(items: Any, start: Any, stop: Any) -> Any:
    if any(type(value) is Unknown for value in (items, start, stop)):
        return merge((items, start, stop))
    return items[None if start is None else whole(start) : None if stop is None else whole(stop)]


def whole(number: Any) -> int:
    if number != int(number):
        raise RuleFaultError("not_whole", value=number)
    return int(number)


def known_list(items: list[Any]) -> Any:
    """A list is known only when all its items are."""
    for value in items:
        if type(value) is Unknown:
            return merge(items)
    return items


def all_known(*values: Any) -> bool:
    return Unknown not in map(type, values) or give_up()


def give_up() -> NoReturn:
    """Leaves the work to careful code."""
    raise NotImplementedError


def known_record(members: dict[str, Any]) -> Any:
    values = known_list(list(members.values()))
    return values if type(values) is Unknown else members
