"""What users stored in format 1 opens whole. The samples are never regenerated."""

import json
from pathlib import Path

import shiprules
from shiprules.engine.run.saved_result import saved_result
from support.cli import run

SAMPLES = Path(__file__).parent / "format_1"
STORED = json.loads((SAMPLES / "result.json").read_bytes())
# The verdicts that have been corrected since the samples were stored, as (stored, corrected).
CORRECTED = {
    # The Finnish-Swedish classes set a thickness for a channel, so the rule needs the class, which the sample lacks.
    ("ice.class_conditions", "Fairway"): ("not_applicable", "incomplete"),
}


def test_the_vessel_file_keeps_its_hash_and_its_findings():
    result = shiprules.check(SAMPLES / "vessel.yaml", as_of=STORED["as_of"], rules=[SAMPLES / "rules"])
    assert result.vessel == STORED["vessel"]
    now = {(each.rule, each.subject): each.verdict for each in result.findings}
    stored = {(each["rule"], each["subject"]): each["verdict"] for each in STORED["findings"]}
    assert {key: (verdict, now.get(key)) for key, verdict in stored.items() if now.get(key) != verdict} == CORRECTED


def test_the_rule_pack_holds_its_examples_and_keeps_its_hash():
    assert run("rules", "test", SAMPLES / "rules").exit_code == 0
    assert shiprules.check({"name": "A"}, rules=[SAMPLES / "rules"]).ruleset["packs"] == STORED["ruleset"]["packs"]


def test_the_result_is_read_with_nothing_lost():
    reread = saved_result((SAMPLES / "result.json").read_bytes()).to_dict()
    assert all(reread[key] == STORED[key] for key in STORED if key != "findings")
    assert all(old.items() <= new.items() for old, new in zip(STORED["findings"], reread["findings"], strict=True))


def test_the_report_verifies():
    verification = shiprules.verify(SAMPLES / "report.pdf")
    assert (verification.agrees, verification.result.verdict) == (True, "fail")
