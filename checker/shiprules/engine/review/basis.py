"""The basis of a decision: a record of the finding as the reviewer saw it, and what has changed since."""

import base64
import json
import zlib
from collections.abc import Iterator
from math import isclose
from typing import Any

from pydantic import TypeAdapter
from typing_extensions import TypedDict

from shiprules.common.numbers import is_number
from shiprules.common.paths import leaves, split_path, value_at
from shiprules.common.record import Record
from shiprules.engine.review.inputs_seen import Reads, Seen, input_changes, noting, seen_in
from shiprules.engine.run.declared import RULE as DECLARED
from shiprules.engine.run.declared import declared_subject
from shiprules.engine.run.evaluate import Evaluation
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import Finding
from shiprules.engine.run.reviewed import BasisChange
from shiprules.language.runtime.subjects import run_rule
from shiprules.language.syntax.merge import Definition
from shiprules.vessel.read.limits import MAX_BYTES
from shiprules.vessel.read.submission import Submission

_PREFIX = "v1."
_FIGURE_TOLERANCE = 1e-7
"""Wide enough for another order of summing or another machine's arithmetic, and far below any printed digit."""


class Basis(TypedDict):
    rule: str
    subject: str | None
    ship: dict[str, str | None]
    edition: str | None
    verdict: str
    figures: dict[str, list[float | bool | None]]
    inputs: Seen


_BASIS = TypeAdapter(Basis)


def basis_text(basis: Basis) -> str:
    """One line, because a finding may read hundreds of inputs and the review file has to stay readable."""
    packed = zlib.compress(json.dumps(basis, separators=(",", ":"), sort_keys=True).encode(), 9)
    return _PREFIX + base64.urlsafe_b64encode(packed).decode()


def parse_basis(text: str | None) -> Basis | None:
    """None for anything that `basis_text` did not write."""
    if not text or not text.startswith(_PREFIX):
        return None
    unpacker = zlib.decompressobj()
    try:
        content = unpacker.decompress(base64.urlsafe_b64decode(text.removeprefix(_PREFIX)), MAX_BYTES)
        basis = _BASIS.validate_json(content, strict=True)
        json.dumps(basis, allow_nan=False)
    except (ValueError, zlib.error):
        return None
    return basis if unpacker.eof and not unpacker.unused_data else None


class BasisRecorder:
    """Records the findings of one vessel."""

    def __init__(self, submission: Submission, plan: Plan) -> None:
        self._plan, self._data = plan, plan.catalogue.custom.admitted(submission)
        self._reads: Reads = {}
        self._noting: Record = noting(self._data, self._reads)

    def basis_of(self, finding: Finding) -> Basis:
        return {
            "rule": finding.rule,
            "subject": finding.subject,
            "ship": {key: self._data.get(key) for key in ("name", "imo_number", "hull_number")},
            "edition": finding.edition,
            "verdict": finding.verdict,
            "figures": _figures(finding),
            "inputs": seen_in(self._data, self._read_by(finding)),
        }

    def changes(self, then: Basis, now: Basis) -> list[BasisChange]:
        found: list[BasisChange] = [
            {"what": "ship", "path": key, "old": then["ship"].get(key), "new": value}
            for key, value in now["ship"].items()
            if _spelt_plainly(then["ship"].get(key)) != _spelt_plainly(value)
        ]
        found += input_changes(then["inputs"] or {"fields": {}}, now["inputs"], self._data)
        for key in ("edition", "verdict"):
            if then[key] != now[key]:
                found.append({"what": key, "path": key, "old": then[key], "new": now[key]})
        return [*found, *_figure_changes(then["figures"], now["figures"])]

    def _read_by(self, finding: Finding) -> Reads:
        reads: Reads = {}
        catalogue = self._plan.catalogue
        editions = catalogue.editions(finding.rule) if finding.rule in catalogue.rule_ids else ()
        if definition := next((each for each in editions if each.edition == finding.edition), None):
            reads = self._reworked(finding, definition)
        elif finding.rule == DECLARED:
            items = [item for item in self._data["declared"] if declared_subject(item) == finding.subject]
            reads = {item.path: dict.fromkeys(item.shape.members) for item in items}
        # A rule may name an input as missing without having tried to read it.
        for steps in filter(None, map(split_path, finding.missing)):
            depth = next((n for n in range(len(steps)) if value_at(self._data, steps[: n + 1]) is None), None)
            if depth is not None and isinstance(holder := value_at(self._data, steps[:depth]), Record):
                reads.setdefault(holder.path, {}).setdefault(str(steps[depth]), None)
        return reads

    def _reworked(self, finding: Finding, definition: Definition) -> Reads:
        """The finding is worked alone, since a run shares work between findings and then reads its inputs once."""
        evaluation = Evaluation(self._noting, self._plan)
        stages: list[Reads] = []

        def take_reads() -> Reads:
            taken = dict(self._reads)
            self._reads.clear()
            return taken

        def is_wanted(subject: str | None) -> bool:
            stages.append(take_reads())
            return subject == finding.subject

        for judged in run_rule(self._plan.catalogue.rule(definition), evaluation, "en", True, is_wanted):
            if judged.subject == finding.subject:
                reads = take_reads()
                # A subject that the rule built itself also rests on what was read to build the list of subjects.
                if stages[1:] and not isinstance(judged.frame.worked.get(definition.subject or ""), Record):
                    for path, members in stages[1].items():
                        reads[path] = members | reads.get(path, {})
                return reads
        return take_reads()


def _spelt_plainly(text: str | None) -> str | None:
    return text and " ".join(text.removeprefix("IMO ").casefold().split())


def _figures(finding: Finding) -> dict[str, list[float | bool | None]]:
    """The figures by name. Those in a list are sorted, since their order may be that of the file."""
    named: dict[str, list[Any]] = {}
    for steps, value in leaves({"actual": finding.actual, "limit": finding.limit, "values": finding.values}):
        if value is None or isinstance(value, (int, float)):
            named.setdefault(".".join(step for step in steps if isinstance(step, str)), []).append(value)
    return {name: sorted(values, key=lambda each: (each is None, each or 0)) for name, values in named.items()}


def _figure_changes(then: dict[str, list[Any]], now: dict[str, list[Any]]) -> Iterator[BasisChange]:
    """Only the names that both have, since a later release may add, drop or rename its intermediate steps."""
    for name, new in now.items():
        old = then.get(name, new)
        if len(old) != len(new) or not all(map(_same_figure, old, new)):
            old, new = (each[0] if len(each) == 1 else each for each in (old, new))
            yield {"what": "figure", "path": name, "old": old, "new": new}


def _same_figure(old: Any, new: Any) -> bool:
    if is_number(old) and is_number(new):
        return isclose(old, new, rel_tol=_FIGURE_TOLERANCE, abs_tol=1e-12)
    return old is new
