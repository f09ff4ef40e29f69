"""The built-ins that compiled formulas call: loops, tests on inputs, `solve`, and calls to functions and methods."""

from collections.abc import Callable, Iterator
from datetime import date
from hashlib import blake2b
from typing import Any

from shiprules.common.numbers import without_residue
from shiprules.common.record import Record
from shiprules.common.unknown import Unknown, merge
from shiprules.language.runtime.frame import Code, Frame
from shiprules.language.values.errors import EvaluationError, UnknownValueError
from shiprules.language.values.functions import Function
from shiprules.language.values.operators import decide, item, known_list, order, truth, whole

_BISECTIONS = 34
_CALLBACK_COST = 40
_SIZED = frozenset({list, str})
_UNSIZED = frozenset({float, int, date})


def loop(
    frame: Frame, cost: int, items: Any, test: Code | None, body: Code, unpack: bool, nested: bool
) -> Iterator[Any]:
    """The values of a comprehension; an item whose filter is unknown gives an unknown. `cost` is per item."""
    if type(items) is Unknown:
        yield items
        return
    if not isinstance(items, list):
        raise EvaluationError("not_a_list")
    frame.charge_budget(1 + cost * len(items))
    for each in items:
        arguments = each if unpack else (each,)
        taken = True if test is None else test(*arguments)
        if taken is True and nested:
            yield from body(*arguments)
        elif taken is True:
            value = body(*arguments)
            if type(value) in _SIZED:
                frame.charge_budget(len(value))
            elif type(value) is Unknown:
                frame.spend_on(value)
            yield value
        elif taken is not False:
            frame.spend_on(truth(taken))
            yield taken


def mapped(frame: Frame, cost: int, items: Any, test: Code | None, body: Code) -> Any:
    """A quicker `loop` for the commonest comprehension: one variable over one list, with every item evaluated."""
    if type(items) is not list:
        return known_list(list(loop(frame, cost, items, test, body, False, False)))
    if not items:
        return []
    values, is_known = [], True
    frame.charge_budget(1 + cost * len(items))
    for each in items:
        if test is None or (value := test(each)) is True:
            value = body(each)
        elif value is False:
            continue
        else:
            value = truth(value)
        if type(value) is Unknown:
            is_known = False
            frame.spend_on(value)
        elif type(value) in _SIZED:
            frame.charge_budget(len(value))
        values.append(value)
    return values if is_known else merge(values)


def first(values: Iterator[Any]) -> Any:
    return next(values, None)


def all_of(frame: Frame, values: Any) -> Any:
    return _decided(frame, values, False)


def any_of(frame: Frame, values: Any) -> Any:
    return _decided(frame, values, True)


def _decided(frame: Frame, values: Any, decisive: bool) -> Any:
    if type(values) is list:
        frame.charge_budget(len(values))
    return values if type(values) is Unknown else decide(values, decisive)


def extreme(scored: Iterator[Any], sign: int) -> Any:
    """Of (score, item) pairs, the first item with the least (-1) or greatest (1) score."""
    pairs = known_list(list(scored))
    if type(pairs) is Unknown:
        return pairs
    best = pairs[0] if pairs else (None, None)
    for pair in pairs[1:]:
        if order(pair[0], best[0]) == sign:
            best = pair
    return best[1]


def given(holder: Any, key: Any) -> Any:
    if type(holder) is Unknown:
        return holder if holder.doubts else False
    return key if type(key) is Unknown else holder.get(key) is not None


def assume(holder: Any, key: Any, default: Callable[[], Any]) -> Any:
    if type(holder) is Unknown:
        return holder
    if holder.get(key) is not None:
        return holder[key]
    value = default()
    if isinstance(holder, Record) and type(value) is not Unknown:
        holder.note_assumed(key, value)
    return value


def known(value: Any) -> Any:
    return type(value) is not Unknown or (value if value.has_error else False)


def absent(value: Any) -> Unknown:
    """An unknown that names a record, a path or a list of paths."""
    if isinstance(value, Unknown):
        return value
    if isinstance(value, list):
        return merge(map(absent, value))
    if not isinstance(value, (str, Record)):
        raise EvaluationError("not_a_path")
    return Unknown((value if isinstance(value, str) else value.path,))


def absent_paths(frame: Frame, value: Any) -> Unknown:
    if type(value) is list:
        frame.spend_on(value, 3)
    return absent(value)


def absent_member(frame: Frame, holder: Any, key: Any) -> Unknown:
    is_field = isinstance(holder, Record) and isinstance(key, str)
    return absent_paths(frame, holder.path_of(key) if is_field else item(holder, key))


def rework(frame: Frame, names: tuple[str, ...], values: tuple[Any, ...], body: Code) -> Any:
    child = frame.changed(names, values)
    return body(child, child.worked)


def solve(frame: Frame, cost: int, holds: Code, low: Any, high: Any, scan: Any, rounded: Code | None = None) -> Any:
    """The least value from `low` to `high` at which the condition holds; null when it holds at no scanned point.

    Equal steps find the first interval in which the condition turns true, and bisection narrows it. It stops early once
    `rounded` gives the same at both ends of the interval.
    """
    ends = known_list([low, high, scan])
    if type(ends) is Unknown:
        # Evaluate the condition anyway, so that all its missing inputs are reported together.
        return merge((ends, holds(ends)))
    frame.charge_budget((1 + cost) * (max(0, whole(scan)) + _BISECTIONS))
    below = above = None
    for index in range(whole(scan) + 1):
        point = without_residue(low + (high - low) * index / scan, low)
        if (answer := truth(holds(point))) is True:
            above = point
            break
        if answer is not False:
            return answer
        below = point
    if below is None or above is None:
        return above
    for _ in range(_BISECTIONS):
        if rounded and type(at_end := rounded(above)) is not Unknown and rounded(below) == at_end:
            break
        middle = (below + above) / 2
        answer = truth(holds(middle))
        if type(answer) is Unknown:
            return answer
        below, above = (below, middle) if answer else (middle, above)
    return above


def apply(frame: Frame, function: Function, *arguments: Any) -> Any:
    for argument in arguments:
        if (kind := type(argument)) not in _UNSIZED:
            if kind is Unknown:
                return merge(arguments)
            if function.rate:
                frame.spend_on(argument, function.rate)
    if function.cost:
        frame.charge_budget(function.cost(*arguments))
    value = function.run(*arguments)
    if function.rate and type(value) in _SIZED:
        frame.spend_on(value, function.rate)
    return value


def apply_method(frame: Frame, method: Code, cost_of: Code, arguments: list[Any], keywords: dict[str, Any]) -> Any:
    values = known_list([*arguments, *keywords.values()])
    if type(values) is Unknown:
        return values
    frame.spend_on(values)

    def work() -> Any:
        frame.charge_budget(cost_of(method, arguments, keywords))
        return _plain(method(*arguments, **keywords))

    earlier = frame.context.method_results
    try:
        if earlier is None or any(map(callable, values)):
            return work()
        key = blake2b(repr((method, arguments, keywords)).encode(errors="replace")).digest()
        if key not in earlier:
            earlier[key] = work()
        return earlier[key]
    except UnknownValueError as error:
        return error.unknown


def callback(frame: Frame, name: str) -> Code:
    """Wrap a step that has parameters as a function that a numerical method can call."""

    def work(*arguments: Any) -> Any:
        frame.charge_budget(_CALLBACK_COST)
        value = frame.call(name, *map(_plain, arguments))
        if type(value) is Unknown:
            raise UnknownValueError(value)
        return value

    return work


def _plain(value: Any) -> Any:
    """A method's result with numpy's types turned into Python's."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, (list, tuple)):
        return [_plain(each) for each in value]
    if type(value) is dict:
        return {key: _plain(member) for key, member in value.items()}
    return value
