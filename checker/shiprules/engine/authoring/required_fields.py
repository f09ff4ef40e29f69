"""Finds which fields of the vessel file the given rules require, for starter files."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from shiprules.common.record import Record, new_record
from shiprules.common.shape import Shape
from shiprules.engine.authoring.fields_read import paths_read
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.schema.shapes import vessel_shape

_ALWAYS_OFFERED = ("name", "imo_number")


@dataclass(frozen=True, slots=True)
class FieldNeed:
    key: str
    shape: Shape
    needed_by: list[str]
    """The rules that report the field as missing on a blank vessel."""
    read_by: list[str]
    starts: list[str]
    """The rules that run only when it is given, unless they were asked for by id."""
    members: list["FieldNeed"]
    """The fields of an object, or of a list's items."""


def needs_of(plan: Plan) -> list[FieldNeed]:
    catalogue = plan.catalogue
    rule_ids = [rule_id for rule_id in catalogue.rule_ids if rule_id in plan.selected]
    needed = {rule_id: paths_needed(rule_id, plan) for rule_id in rule_ids}
    read = {
        rule_id: needed[rule_id] | _with_parents(path.replace("[]", "[0]") for path in paths_read(catalogue, [rule_id]))
        for rule_id in rule_ids
    }
    sections = {group.section for group in catalogue.groups.values()}
    runs_on = {each: _starting_path(each, plan) for each in rule_ids}
    asked = {runs_on[each] for each in rule_ids if each in plan.options.only}

    def within(shape: Shape, prefix: str) -> Iterator[FieldNeed]:
        for key, member in shape.members.items():
            path = prefix + key
            read_by = [each for each in rule_ids if path in read[each]]
            if read_by or member.required or path in _ALWAYS_OFFERED:
                needed_by = [each for each in rule_ids if path in needed[each]]
                starts = [each for each in rule_ids if runs_on[each] == path and path not in sections | asked]
                inner = within(member.item, f"{path}[0].") if member.item else within(member, f"{path}.")
                yield FieldNeed(key, member, needed_by, read_by, starts, list(inner))

    return list(within(vessel_shape(), ""))


def _starting_path(rule_id: str, plan: Plan) -> str | None:
    """The part of the file that starts the rule. A rule that needs a subject names it when no item has it."""
    definition = plan.catalogue.editions(rule_id)[-1]
    if not (definition.needs_subject and definition.runs_on):
        return definition.runs_on
    vessel = _blank(vessel_shape(), "", _with_parents([f"{definition.runs_on}[0]"]))
    findings = evaluate(Submission(vessel, ""), plan.only(rule_id)).findings
    return next((path for finding in findings for path in finding.missing), definition.runs_on)


def paths_needed(rule_id: str, plan: Plan) -> set[str]:
    """Run the rule on a blank vessel, add the objects and lists that it lacks, and repeat until none is new."""
    plan = plan.only(rule_id)
    paths: set[str] = set()
    while True:
        findings = evaluate(Submission(_blank(vessel_shape(), "", paths), ""), plan).findings
        missing = _with_parents(path for finding in findings for path in finding.missing)
        if missing <= paths:
            return paths
        paths |= missing


def _blank(shape: Shape, path: str, wanted: set[str]) -> Record:
    """A blank vessel with the wanted objects and lists. Each object gets a name, or it would count as absent."""
    record = new_record(path, shape)
    record["name"] = path
    for key, member in shape.members.items():
        if (inner := record.path_of(key)) in wanted:
            if member.kind == "object":
                record[key] = _blank(member, inner, wanted)
            elif member.kind == "list" and member.item and member.item.kind == "object":
                record[key] = [_blank(member.item, f"{inner}[0]", wanted)]
    return record


def _with_parents(paths: Iterable[str]) -> set[str]:
    return {path[:end] for path in paths for end, char in enumerate(f"{path}.") if char in ".["}
