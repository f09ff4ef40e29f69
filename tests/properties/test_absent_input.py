"""Leaving out an input never turns another verdict into a pass, unless the pass says what it took in its place.

The inputs that have a default, and the words that state it, are in inputs.yaml.
"""

import random
from fnmatch import fnmatchcase
from itertools import islice

import pytest

from support.sample_ships import (
    RULE_IDS,
    entries_for,
    field_of,
    findings_before_and_after,
    inputs_of,
    seeded_sample,
    ships_for,
    trials_of,
    worsened_ships,
)


def parts_of(vessel):
    """Each input, and each object that holds inputs. Taking an item out of a list describes another ship."""
    paths = (steps[:length] for steps in inputs_of(vessel) for length in range(1, len(steps) + 1))
    return list(dict.fromkeys(steps for steps in paths if isinstance(steps[-1], str)))


def passes(ship):
    return all(finding.verdict == "pass" for finding in ship.findings.values())


def ships_that_do_not_pass(rule_id):
    """Those among the examples, and those that one worse input has cost their pass."""
    worsened = [worse for ship, worse in worsened_ships(rule_id) if passes(ship)]
    ships = ships_for(rule_id) + worsened
    random.Random(2026).shuffle(ships)
    return list(islice((ship for ship in ships if not passes(ship)), trials_of(rule_id)))


def states_its_default(finding, field):
    return any(
        fnmatchcase(field, fields) and words in finding.message
        for entry in entries_for(finding.rule)
        for fields, words in entry.get("defaults", {}).items()
    )


@pytest.mark.parametrize("rule_id", RULE_IDS)
def test_an_absent_input_never_makes_a_silent_pass(rule_id):
    trials = [(ship, steps) for ship in ships_that_do_not_pass(rule_id) for steps in parts_of(ship.vessel)]
    assert trials
    silent = [
        f"Without {field_of(steps)}, {ship.name!r} went from {before.verdict} to pass: {after.message}"
        for ship, steps in seeded_sample(rule_id, trials)
        for before, after in findings_before_and_after(ship, ship.changed(steps, None))
        if before.verdict != "pass" == after.verdict and not states_its_default(after, field_of(steps))
    ]
    assert not silent, "\n".join(silent)
