"""A tanker under review, and decisions on its findings."""

import json
from functools import cache

import shiprules
from shiprules.common.paths import split_path, with_value
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF, EXAMPLES

REVISION_A = EXAMPLES / "review" / "tanker_a.yaml"
REVISION_B = EXAMPLES / "review" / "tanker_b.yaml"


@cache
def _tanker():
    return read_vessel(dict(read_vessel(REVISION_B).data)).as_file()


def tanker(changes=None):
    """Revision B as a mapping, with the values at these paths changed."""
    vessel = json.loads(_tanker())
    for path, value in (changes or {}).items():
        vessel = with_value(vessel, split_path(path), value)
    return vessel


def decided(vessel, rule, decision="exempt", **options):
    grounds = {"reason": "A reason", "by": "Surveyor", "reference": "Letter 1", "only": [rule], "as_of": AS_OF}
    return shiprules.decide(vessel, rule, decision=decision, **grounds | options)


def decision_on(vessel, review, **options):
    """The state of the review's first decision, when the vessel is checked with that review."""
    entry = review["decisions"][0]
    result = shiprules.check(vessel, **{"only": [entry["rule"]], "as_of": AS_OF} | options, review=review)
    (found,) = (each for each in result.findings if (each.rule, each.subject) == (entry["rule"], entry.get("subject")))
    return found.decision
