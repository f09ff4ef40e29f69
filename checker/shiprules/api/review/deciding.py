"""The public function that records a decision."""

from collections.abc import Iterable, Mapping
from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import VesselSource, read_vessel

if TYPE_CHECKING:
    from shiprules.engine.review.reading import ReviewSource


def decide(
    vessel: VesselSource,
    rule: str,
    *,
    decision: str,
    reason: str,
    by: str,
    subject: str | None = None,
    reference: str | None = None,
    review: "ReviewSource | None" = None,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    rules: RuleFolders | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """Record a decision on one finding, and give the whole review as a mapping that `check` and `report` take.

    If `review` is a path, that file is made or updated too. A mapping is not changed. A decision that cannot settle
    the finding raises `InputError`.
    """
    from shiprules.api.review.operations import Review, ReviewedVessel, change_review_file, read_review

    checked = ReviewedVessel(read_vessel(vessel, encoding=encoding), make_plan(only, as_of, editions, rules))

    def change(before: Review) -> Review:
        return checked.with_decision(before, rule, subject, decision, reason, by, reference)

    if isinstance(review, (str, PathLike)):
        return change_review_file(Path(review), change).to_dict()
    return change(read_review({} if review is None else review)).to_dict()
