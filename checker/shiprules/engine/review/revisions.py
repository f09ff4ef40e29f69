"""Finds the reviewer's decisions that no longer apply to a new revision of the vessel file."""

from shiprules.engine.analysis.diff import Side
from shiprules.engine.review.model import Decision
from shiprules.engine.review.outcome import reviewed
from shiprules.engine.review.reading import read_review
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import decisions_of
from shiprules.engine.run.reviewed import DecisionState


def lapsed_decisions(old: Side, new: Side, plan: Plan) -> list[DecisionState]:
    """Those that were in force on the old side and do not fit the new one, and the new side's own lapsed ones."""
    states = decisions_of(new.result)
    earlier = [each for each in decisions_of(old.result) if each["status"] == "in_force"]
    if earlier and new.submission:
        entries = [{key: value for key, value in each.items() if key in Decision.model_fields} for each in earlier]
        states = decisions_of(reviewed(new.result, read_review({"decisions": entries}), new.submission, plan)) + states
    return list({(each["rule"], each["subject"]): each for each in states if each["status"] == "lapsed"}.values())
