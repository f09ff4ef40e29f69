"""The built-ins `traced` and `with_input`: which inputs a formula read, and its value when one is changed."""

from typing import Any

from shiprules.common.numbers import is_number
from shiprules.common.paths import split_path, value_at
from shiprules.common.record import Record, with_member
from shiprules.common.text import Text
from shiprules.common.unknown import Unknown, merge
from shiprules.language.runtime.frame import Code, Frame
from shiprules.language.runtime.inputs_read import Input, watched
from shiprules.language.values.errors import RuleFaultError

_COST = 500
"""The fixed cost of restarting a calculation. The size of the vessel file is charged on top."""


def traced(frame: Frame, name: str, label: Text, arguments: list[Any], subject: str | None) -> Any:
    """Evaluate a step again, and return its name, label and value, and the numeric inputs that it read."""
    log: dict[str, Input] = {}
    fresh = _restarted(frame, watched(frame.data, log), subject)
    value = fresh.call(name, *(_found_in(fresh.data, each) for each in arguments))
    if type(value) is Unknown:
        return value
    inputs = [
        {"path": each.path, "value": each.value, "unit": each.shape.unit}
        for each in log.values()
        if is_number(each.value) and not each.assumed
    ]
    return {"name": name, "label": label, "value": value, "inputs": inputs}


def with_input(frame: Frame, path: Any, value: Any, subject: str | None, body: Code, *local_values: Any) -> Any:
    """What `body` gives when the number at `path` is `value`; null when such a file would be refused."""
    if type(path) is Unknown or type(value) is Unknown:
        return merge((path, value))
    steps = split_path(path) if isinstance(path, str) else None
    if steps is None or not is_number(value_at(frame.data, steps)):
        raise RuleFaultError("not_a_path")
    fresh = _restarted(frame, with_member(frame.data, steps, value), subject)
    if not fresh.context.is_usable():
        return None
    return body(fresh, fresh.worked, *(_found_in(fresh.data, each) for each in local_values))


def _restarted(frame: Frame, data: Record, subject: str | None) -> Frame:
    """A fresh frame for the same rule and subject on other data."""
    frame.charge_budget(_COST + 5 * _size(data))
    fresh = Frame(frame.steps, frame.context.with_data(data, frame.budget))
    fresh.budget, fresh.speculative = frame.budget, True
    if subject:
        fresh.worked[subject] = _found_in(data, frame[subject])
    return fresh


def _found_in(data: Record, value: Any) -> Any:
    """If the value is a record of the input, the record at the same path in `data`. Otherwise the value itself."""
    steps = split_path(value.path) if isinstance(value, Record) else None
    return (value_at(data, steps) or value) if steps else value


def _size(data: Any) -> int:
    members = data.values() if isinstance(data, dict) else data
    return len(data) + sum(_size(each) for each in members if isinstance(each, (dict, list)))
