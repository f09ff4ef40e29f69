"""Making a ship worse in one input never improves a verdict. The inputs and the exceptions are in inputs.yaml."""

import pytest

from support.sample_ships import RULE_IDS, entries_for, findings_before_and_after, worsened_ships

BADNESS = {"pass": 0, "info": 0, "not_applicable": 0, "review": 1, "incomplete": 1, "fail": 2}
JUDGING_RULES = [rule_id for rule_id in RULE_IDS if any(entries_for(rule_id))]


def is_excepted(before, after):
    return (before.verdict, after.verdict) != ("fail", "pass") and any(
        (exception["from"], exception["to"]) == (before.verdict, after.verdict)
        and (exception["says"] in before.message or exception["says"] in after.message)
        for entry in entries_for(before.rule)
        for exception in entry.get("exceptions", ())
    )


def test_every_rule_has_an_entry_in_the_table_of_inputs():
    assert [rule_id for rule_id in RULE_IDS if not entries_for(rule_id)] == []


@pytest.mark.parametrize("rule_id", JUDGING_RULES)
def test_a_worse_input_never_improves_a_verdict(rule_id):
    compared = [
        (worse.name, before, after)
        for ship, worse in worsened_ships(rule_id)
        for before, after in findings_before_and_after(ship, worse)
    ]
    assert compared, "No example has an input that inputs.yaml lists as having a worse direction."
    improved = [
        f"{name}: {before.verdict} ({before.message}) became {after.verdict} ({after.message})"
        for name, before, after in compared
        if BADNESS[after.verdict] < BADNESS[before.verdict] and not is_excepted(before, after)
    ]
    assert not improved, "\n".join(improved)
