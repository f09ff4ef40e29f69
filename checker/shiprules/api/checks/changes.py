"""Finds the value of an input at which a finding passes (`solve`), and compares two revisions (`diff`)."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any, BinaryIO

from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.plan import Plan, make_plan
from shiprules.engine.run.result import Result
from shiprules.vessel.read.reading import VesselSource, read_vessel
from shiprules.vessel.read.submission import Submission


def solve(
    vessel: VesselSource,
    rule: str,
    vary: str,
    *,
    subject: str | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """The nearest value of the input `vary` at which a finding passes, as `shiprules solve --format json` prints it."""
    plan = make_plan(None, as_of, editions, rules)
    return Solution(read_vessel(vessel, encoding=encoding), plan, rule, vary, subject).to_dict()


def diff(
    old: VesselSource | Result,
    new: VesselSource | Result,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """What changed between two vessels or results, as `shiprules diff --format json` prints it."""
    return Comparison(old, new, make_plan(only, as_of, editions, rules), encoding).to_dict()


class Solution:
    """Searches for the nearest value of the input `vary` at which a finding passes."""

    def __init__(self, submission: Submission, plan: Plan, rule: str, vary: str, subject: str | None) -> None:
        from shiprules.engine.analysis.solve import solve_for

        self._remedy, self._lang = solve_for(submission, plan, rule, vary, subject), plan.options.lang
        self.found = self._remedy.value is not None

    def to_dict(self) -> dict[str, Any]:
        return self._remedy.to_dict()

    def text(self) -> str:
        from shiprules.output.formatting.remedies import remedy_sentence
        from shiprules.output.terminal.lines import wrapped

        return wrapped(f"{remedy_sentence(self._remedy, self._lang)} {say('text', 'held_fixed', self._lang)}")


class Comparison:
    """Compares two vessels or saved results."""

    def __init__(
        self, old: VesselSource | Result, new: VesselSource | Result, plan: Plan, encoding: str | None
    ) -> None:
        from shiprules.engine.analysis.diff import compare_sides

        self._difference, self._lang = compare_sides(old, new, plan, encoding), plan.options.lang
        self.new_verdict = self._difference.new.verdict

    def to_dict(self) -> dict[str, Any]:
        return self._difference.to_dict()

    def text(self) -> str:
        from shiprules.output.terminal.difference import difference_text

        return difference_text(self._difference, self._lang)


def read_for_comparison(stream: BinaryIO) -> bytes:
    """Reads a vessel file or a saved result from a stream, up to the size that a saved result may have."""
    from shiprules.engine.analysis.diff import MAX_RESULT_BYTES

    return stream.read(MAX_RESULT_BYTES)
