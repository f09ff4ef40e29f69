"""Which rules run, and what the result says of the others."""

import pytest

import shiprules
from support import AS_OF
from support.vessels import example

OTHER_GROUPS = ["eu", "ice", "escort", "stability", "port", "shell", "girder"]
LISTS = ["energy.cii", "energy.cii_outlook", "energy.fuel_switch", "energy.footprint"]


def check(vessel, *only, **options):
    return shiprules.check(vessel, only=only, **{"as_of": AS_OF, **options})


def test_what_was_not_submitted_is_listed_by_rule_or_by_group():
    result = check(example("bulk_carrier"))
    assert (result.verdict, result.not_assessed) == ("pass", [*LISTS, *OTHER_GROUPS])


def test_what_only_leaves_out_is_listed_too():
    result = check(example("bulk_carrier"), "energy.eedi")
    assert result.not_assessed == ["energy.min_power", "energy.eexi", "energy.power_limit", *LISTS, *OTHER_GROUPS]


def test_a_rule_asked_for_by_id_names_the_part_that_it_lacks():
    (finding,) = check(example("bulk_carrier"), "energy.cii").findings
    assert (finding.verdict, finding.subject, finding.missing) == ("incomplete", None, ["energy.annual_reports"])


def test_a_group_names_its_absent_parts_only_when_its_whole_section_is_absent():
    assert len(check(example("bulk_carrier"), "energy").findings) == 4
    for empty in (None, {}, {"annual_reports": []}):
        findings = check({"name": "A", "energy": empty}, "energy").findings
        assert [finding.verdict for finding in findings] == ["incomplete"] * 8


def test_with_only_information_nothing_was_judged():
    result = check(example("existing_tanker"), "energy.footprint")
    assert ({finding.verdict for finding in result.findings}, result.verdict) == ({"info"}, "incomplete")


def test_before_its_first_edition_a_rule_answers_for_each_subject_unless_pinned():
    findings = check(example("existing_tanker"), "energy.cii", as_of="2022-10-31").findings
    assert {(each.verdict, each.edition) for each in findings} == {("not_applicable", None)}
    assert [each.subject for each in findings] == ["2022", "2023", "2024", "2025"]
    (pinned,) = check(example("rst27"), "energy.eedi", as_of="2001-01-01", editions={"energy.eedi": "2012"}).findings
    assert pinned.verdict == "pass"


def test_the_order_of_keys_and_of_options_changes_no_byte():
    vessel = example("existing_tanker")
    first = check(vessel, "energy.cii", "energy.eexi").to_json()
    assert check(dict(reversed(vessel.items())), "energy.eexi", "energy.cii").to_json() == first


def test_changing_a_result_leaves_the_next_one_alone():
    before = check(example("rst27")).to_json()
    spoilt = check(example("rst27"))
    spoilt.ruleset.clear()
    spoilt.findings[0].not_checked.clear()
    assert check(example("rst27")).to_json() == before


def test_an_unknown_language_is_refused():
    with pytest.raises(shiprules.InputError, match="en, ru"):
        check(example("rst27"), lang="de")


def test_editions_must_be_a_mapping():
    with pytest.raises(shiprules.InputError, match="expected a mapping"):
        check(example("rst27"), editions=["energy.eedi=2012"])
