"""Decisions and comments give the outcome, and never change a verdict."""

import jsonschema
import pytest

import shiprules
from shiprules.engine.authoring.json_schemas import json_schema
from support.packs import write_pack
from support.reviews import decided, tanker

RULE = """
require: hull.breadth_m <= 10
verdicts:
  - {when: flag == "info", verdict: info}
  - {when: flag == "review", verdict: review, message: Decide.}
  - {when: flag == "not_applicable", verdict: not_applicable, message: Outside.}
"""
BREADTHS = {"pass": 9, "fail": 11}
ALLOWED = {
    "accepted": ({"review"}, "pass"),
    "equivalent": ({"review", "fail"}, "pass"),
    "exempt": ({"review", "fail", "incomplete"}, "not_applicable"),
    "rejected": ({"review", "fail", "incomplete", "pass", "info", "not_applicable"}, "fail"),
}


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return [write_pack(tmp_path_factory.mktemp("pack"), RULE)]


def boat(verdict):
    return {"name": "Boat", "flag": verdict, "hull": {"breadth_m": BREADTHS.get(verdict)}}


def checked(verdict, review, rules, **options):
    return shiprules.check(boat(verdict), rules=rules, review=review, **options)


@pytest.mark.parametrize("verdict", sorted(ALLOWED["rejected"][0]))
@pytest.mark.parametrize("word", ALLOWED)
def test_each_decision_settles_only_its_own_verdicts(rules, word, verdict):
    may_settle, counts_as = ALLOWED[word]
    (entry,) = decided(boat(verdict), "own.rule", "rejected", rules=rules)["decisions"]
    (finding,) = checked(verdict, {"decisions": [entry | {"decision": word}]}, rules).findings
    assert (finding.verdict, finding.outcome) == (verdict, counts_as if verdict in may_settle else verdict)
    if verdict not in may_settle:
        with pytest.raises(shiprules.InputError, match="cannot settle"):
            decided(boat(verdict), "own.rule", word, rules=rules)


@pytest.mark.parametrize("word", ["equivalent", "exempt"])
def test_a_decision_that_needs_a_reference_is_nothing_without_one(rules, word):
    with pytest.raises(shiprules.InputError, match="needs a reference"):
        decided(boat("fail"), "own.rule", word, rules=rules, reference=" ")
    (entry,) = decided(boat("fail"), "own.rule", word, rules=rules)["decisions"]
    assert checked("fail", {"decisions": [entry | {"reference": ""}]}, rules).outcome == "fail"


@pytest.mark.parametrize(
    ("verdict", "comment", "outcome"),
    [("pass", {}, "review"), ("pass", {"status": "closed"}, "pass"), ("fail", {}, "fail"), ("info", {}, "incomplete")],
)
def test_the_outcome_is_review_at_best_while_a_comment_is_open(rules, verdict, comment, outcome):
    assert checked(verdict, {"comments": [{"text": "Why?", **comment}]}, rules).outcome == outcome


def test_a_vessel_of_which_nothing_is_left_judged_does_not_pass(rules):
    assert checked("fail", decided(boat("fail"), "own.rule", rules=rules), rules).outcome == "incomplete"
    odd = {"name": "Odd", "ship_type": "tanker", "hull": {"length_bp_m": 176, "breadth_m": 90}}
    result = shiprules.check(odd, review=decided(odd, "vessel.plausibility", "accepted"))
    assert (result.findings[0].outcome, result.outcome) == ("pass", "incomplete")


def test_a_rejection_holds_against_a_second_entry_but_deciding_again_replaces_it(rules):
    review = decided(boat("review"), "own.rule", "rejected", rules=rules)
    (entry,) = review["decisions"]
    result = checked("review", {"decisions": [entry, entry | {"decision": "accepted"}]}, rules)
    assert (result.outcome, result.review["unused_decisions"][0]["status"]) == ("fail", "overridden")
    again = decided(boat("review"), "own.rule", "accepted", rules=rules, review=review)
    assert (len(again["decisions"]), checked("review", again, rules).outcome) == (1, "pass")


def test_a_decision_with_no_finding_is_listed():
    review = decided(tanker(), "ice.min_power")
    left_out = shiprules.check(tanker(), only=["energy.eedi"], review=review)
    gone = shiprules.check(tanker({"ice": None}), review=review)
    assert [each.review["unused_decisions"][0]["status"] for each in (left_out, gone)] == ["not_checked", "lapsed"]


def test_a_comment_is_drafted_for_what_waits_for_the_submitter(rules):
    def drafts(verdict, review=None):
        return [each["text"] for each in checked(verdict, review or {}, rules).review["draft_comments"]]

    assert "11 > 10" in drafts("fail")[0]
    assert "hull.breadth_m" in drafts("incomplete")[0]
    assert "A reason" in drafts("pass", decided(boat("pass"), "own.rule", "rejected", rules=rules))[0]
    assert drafts("pass") == drafts("review") == drafts("fail", {"comments": [{"rule": "own.rule"}]}) == []


def test_only_a_reviewed_result_has_the_added_keys_and_it_fits_the_schemas(rules):
    plain = checked("fail", None, rules).to_dict()
    assert {"outcome", "review", "decision"}.isdisjoint([*plain, *plain["findings"][0]])
    review = decided(boat("fail"), "own.rule", rules=rules, review={"comments": [{"text": "Why?"}]})
    jsonschema.validate(review, json_schema("review"))
    jsonschema.validate(checked("fail", review, rules).to_dict(), json_schema("result"))
