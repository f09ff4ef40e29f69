"""The example vessels of every rule, as ships to be changed one input at a time."""

import json
import os
import random
import re
from collections import defaultdict
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property
from itertools import chain, zip_longest

import yaml

import shiprules
from shiprules.common.paths import join_path, leaves, with_value
from shiprules.engine.authoring.examples import examples_of
from shiprules.engine.catalogue.catalogue import open_catalogue
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF, EXAMPLES, ROOT

TRIALS = int(os.environ.get("SHIPRULES_TRIALS", "50"))
FACTORS = {"worse_if_more": (1.02, 1.2, 1.6, 3), "worse_if_less": (0.98, 0.8, 0.55, 0.3)}
INPUTS = yaml.safe_load((ROOT / "tests/properties/inputs.yaml").read_text(encoding="utf-8"))

# vessel.plausibility judges the file, not the ship: a figure that is left out contradicts nothing.
RULE_IDS = [rule_id for rule_id in open_catalogue().rule_ids if rule_id != "vessel.plausibility"]


@dataclass(frozen=True)
class Ship:
    name: str
    rule_id: str
    vessel: dict
    as_of: str = AS_OF
    edition: str | None = None

    @cached_property
    def findings(self):
        """By subject. A vessel that is refused has none."""
        editions = {self.rule_id: self.edition} if self.edition else None
        try:
            result = shiprules.check(self.vessel, only=self.rule_id, as_of=self.as_of, editions=editions)
        except shiprules.InputError:
            return {}
        return {finding.subject: finding for finding in result.findings if finding.rule == self.rule_id}

    def changed(self, steps, value):
        name = f"{self.name}, with {join_path(steps)} = {value}"
        return replace(self, name=name, vessel=with_value(self.vessel, steps, value))


def findings_before_and_after(ship, changed):
    return [(ship.findings[subject], after) for subject, after in changed.findings.items() if subject in ship.findings]


def entries_for(rule_id):
    return [entry for rules, entry in INPUTS.items() if fnmatchcase(rule_id, rules)]


def trials_of(rule_id):
    return TRIALS // 10 if any(entry.get("slow") for entry in entries_for(rule_id)) else TRIALS


def field_of(steps):
    """A path without its list indexes."""
    return re.sub(r"\[\d+\]", "", join_path(steps))


def inputs_of(vessel):
    """Each given input with its path. A list of numbers, such as a curve, is one input."""
    found = {}
    for steps, value in leaves(vessel):
        while isinstance(steps[-1], int):
            steps = steps[:-1]
            value = vessel
            for step in steps:
                value = value[step]
        if value is not None and steps[-1] not in ("name", "notes", "format"):
            found[steps] = value
    return found


def _plain(vessel):
    return json.loads(read_vessel(read_vessel(vessel).data).as_file())


@cache
def _shipped():
    files = sorted(EXAMPLES.glob("*.yaml"))
    return [(file.stem, _plain(file), shiprules.check(file, as_of=AS_OF)) for file in files]


@cache
def ships_for(rule_id):
    """The files under examples/ that the rule judges, and the rule's own examples."""
    shipped = [
        Ship(name, rule_id, vessel)
        for name, vessel, result in _shipped()
        if any(finding.rule == rule_id for finding in result.findings)
    ]
    own = examples_of(open_catalogue().built_in, rule_id)
    return shipped + [Ship(each.name, rule_id, _plain(each.vessel), each.as_of, each.edition) for each in own]


def seeded_sample(rule_id, trials):
    """Some of the trials, each a ship and a path. The fields take turns, so that a rare one is tried too."""
    by_field = defaultdict(list)
    for trial in random.Random(2026).sample(trials, len(trials)):
        by_field[field_of(trial[1])].append(trial)
    return list(filter(None, chain.from_iterable(zip_longest(*by_field.values()))))[: trials_of(rule_id)]


def _scaled(value, factor):
    if isinstance(value, list):
        return [_scaled(item, factor) for item in value]
    return round(value * factor, 6)


@cache
def worsened_ships(rule_id):
    """Pairs of an example ship and the same ship made worse in one input."""
    entries = entries_for(rule_id)
    worse = [(fields, FACTORS[key]) for entry in entries for key in FACTORS for fields in entry.get(key, ())]
    trials = [
        (ship, steps, _scaled(value, factor))
        for ship in ships_for(rule_id)
        for steps, value in inputs_of(ship.vessel).items()
        for fields, factors in worse
        if fnmatchcase(field_of(steps), fields)
        for factor in factors
    ]
    return [(ship, ship.changed(steps, value)) for ship, steps, value in seeded_sample(rule_id, trials)]
