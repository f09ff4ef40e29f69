"""The built-ins `traced`, `with_input` and `findings_with`: which inputs were read, and what changing them does."""

from typing import Any

from shiprules.common.numbers import is_number
from shiprules.common.paths import split_path, value_at
from shiprules.common.record import Record, new_record, with_member
from shiprules.common.text import Text
from shiprules.common.unknown import Unknown, merge
from shiprules.language.runtime.frame import Code, Frame
from shiprules.language.runtime.inputs_read import Input, watched
from shiprules.language.values.errors import EvaluationError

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
        raise EvaluationError("not_a_path")
    if type(value) is float and value.is_integer() and type(value_at(frame.data, steps)) is int:
        value = int(value)  # The field may be a count, which a file would give as a whole number.
    fresh = _restarted(frame, with_member(frame.data, steps, value), subject)
    if not fresh.context.is_usable():
        return None
    return body(fresh, fresh.worked, *(_found_in(fresh.data, each) for each in local_values))


def findings_with(frame: Frame, rule_id: str, changes: Any) -> Any:
    """Another rule's findings if the file had these numbers at these paths. A null removes the field."""
    if type(changes) is Unknown:
        return changes
    data = frame.data
    for path, value in changes:
        data = _with_number(frame, data, path, value)
    frame.charge_budget(_COST)
    return frame.context.with_data(data, frame.budget).findings(rule_id)


def _with_number(frame: Frame, data: Record, path: Any, value: Any) -> Record:
    """A copy of the data with one numeric field set or removed. The object that holds the field must be given."""
    steps = split_path(path) if isinstance(path, str) else None
    holder = value_at(data, steps[:-1]) if steps else None
    if not steps or not isinstance(holder, Record) or not isinstance(key := steps[-1], str):
        raise EvaluationError("not_a_path")
    shape = holder.shape.member(key)
    if shape is None or shape.kind not in ("number", "integer") or not (value is None or is_number(value)):
        raise EvaluationError("not_a_path")
    frame.charge_budget(sum(len(value_at(data, steps[:end])) for end in range(len(steps))))
    changed = new_record(holder.path, holder.shape)
    changed.update(holder)
    if value is None:
        changed.pop(key, None)
    else:
        changed[key] = value
    copy: Record = with_member(data, steps[:-1], changed)
    return copy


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
