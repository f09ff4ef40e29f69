"""Rules and values that came after release 1dd070c are no disagreement with its reports."""

import json
from pathlib import Path

import pytest

import shiprules
from shiprules.api.reports import reading
from support import EXAMPLES

REPORT = Path(__file__).parent / "format_1" / "report.pdf"
ADDED = ["energy.power_limit", "energy.cii_outlook"]


@pytest.fixture
def verify_early(monkeypatch):
    """Verifies the tanker's result in the shape that 1dd070c stored, less the findings of some rules."""

    def verify(without, attained_factor=1):
        report, tanker = reading.read_report(REPORT), EXAMPLES / "existing_tanker.yaml"
        attached = reading._attachments(REPORT.read_bytes(), REPORT.name)
        options = json.loads(attached["options.json"][0]) | {"only": [], "editions": {}}
        stored = shiprules.check(tanker, as_of=report.options.as_of).to_dict() | {"ruleset": report.result["ruleset"]}
        del stored["binding_verdict"]
        stored["findings"] = [each for each in stored["findings"] if each["rule"] not in without]
        for finding in (each for each in stored["findings"] if each["rule"] == "energy.cii"):
            del finding["values"]["attained_fossil"]
            finding["values"]["attained"] *= attained_factor
        attached |= {
            "result.json": [json.dumps(stored).encode()],
            "options.json": [json.dumps(options).encode()],
            report.options.vessel: [tanker.read_bytes()],
        }
        monkeypatch.setattr(reading, "_attachments", lambda content, name: attached)
        return shiprules.verify(REPORT)

    return verify


def test_added_rules_and_values_are_listed_and_the_report_agrees(verify_early):
    verification = verify_early(ADDED)
    assert verification.differences == []
    assert [each.rule for each in verification.added] == ADDED
    assert verification.added_values == {"energy.cii": ["attained_fossil"]}


def test_a_released_rule_that_the_report_lacks_is_a_difference(verify_early):
    assert [each.place for each in verify_early([*ADDED, "energy.eexi"]).differences] == ["energy.eexi"]


def test_a_changed_value_is_still_a_difference(verify_early):
    assert not verify_early(ADDED, attained_factor=0.9).agrees
