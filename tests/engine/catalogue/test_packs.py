import shutil

import pytest

import shiprules
from support import EXAMPLES
from support.packs import HEAD, write_pack
from support.vessels import example

BRIDGES = EXAMPLES / "bridge_rules"
OK = "require: 1 < 2\n"


def check(change=None, pack=BRIDGES):
    return shiprules.check(example("river_boat", change), rules=[pack])


def test_the_bridge_is_passed_at_datum_and_not_in_high_water():
    assert [(each.subject, each.verdict) for each in check().findings] == [("At datum", "pass"), ("In spring", "fail")]


def test_the_water_level_is_required():
    finding = check({"custom.bridges[0].water_level_m": None}).findings[0]
    assert (finding.verdict, finding.missing) == ("incomplete", ["custom.bridges[0].water_level_m"])


def test_custom_fields_are_validated_by_the_packs_schema():
    with pytest.raises(shiprules.InputError) as refusal:
        check({"custom.air_draught_m": 538, "custom.bridges[0].water_levl_m": 0})
    assert [problem.path for problem in refusal.value.problems] == ["custom.air_draught_m", "custom.bridges[0]"]
    assert "did you mean water_level_m?" in refusal.value.problems[1].message


def test_the_result_names_and_hashes_the_pack_and_follows_an_edit(tmp_path):
    pack = shutil.copytree(BRIDGES, tmp_path / "bridge_rules")
    before = check(pack=pack)
    assert before.ruleset == check().ruleset != shiprules.check({"name": "A"}).ruleset
    assert before.ruleset["packs"][0]["name"] == "bridge_rules"
    rule = pack / "bridge" / "clearance" / "1.yaml"
    rule.write_text(rule.read_text(encoding="utf-8").replace("0.30", "0.05"), encoding="utf-8")
    after = check(pack=pack)
    assert (after.verdict, after.ruleset["sha256"] == before.ruleset["sha256"]) == ("pass", False)


def test_a_slip_in_a_custom_path_is_found_at_load(tmp_path):
    shutil.copy(BRIDGES / "custom.schema.json", tmp_path)
    with pytest.raises(shiprules.RuleError, match="did you mean air_draught_m"):
        check(pack=write_pack(tmp_path, "require: custom.air_draft_m < 2"))


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"energy__eedi__2030": HEAD + OK}, "energy.eedi is already in the built-in rules"),
        ({"stray": HEAD + OK}, "not where rules are looked for"),
        ({"own__other__1": HEAD + OK}, "its path says own.other"),
    ],
)
def test_no_rule_is_replaced_or_skipped_silently(tmp_path, files, words):
    with pytest.raises(shiprules.RuleError, match=words):
        check(pack=write_pack(tmp_path, OK, **files))


def test_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(shiprules.InputError, match="no rules in this folder"):
        check(pack=tmp_path)


@pytest.mark.parametrize(
    ("schema", "words"),
    [("{", "not valid JSON"), ('{"type": 5}', "not a JSON Schema"), ('{"$ref": "other.json"}', "points outside")],
)
def test_a_broken_schema_is_named(tmp_path, schema, words):
    (tmp_path / "custom.schema.json").write_text(schema)
    with pytest.raises(shiprules.RuleError, match=words):
        check(pack=write_pack(tmp_path, OK))


def test_a_rule_that_asks_for_its_own_findings_needs_review(tmp_path):
    result = check(
        pack=write_pack(tmp_path, 'require: len([f for f in findings("own.rule") if f.verdict == "pass"]) > 0')
    )
    assert result.verdict != "pass"


@pytest.mark.parametrize("name", ["1.YAML", "1.yaml.txt", "1.json", "1"])
def test_a_rule_file_with_a_slipped_extension_is_refused(tmp_path, name):
    (write_pack(tmp_path, OK) / "own" / "other").mkdir()
    (tmp_path / "own" / "other" / name).write_text(HEAD.replace("own.rule", "own.other") + OK)
    with pytest.raises(shiprules.RuleError, match="not where rules are looked for"):
        check(pack=tmp_path)


def test_a_decimal_comma_inside_braces_is_never_read_as_a_whole_number():
    content = (EXAMPLES / "river_boat.yaml").read_bytes().replace(b"0.25", b"0,25")
    with pytest.raises(shiprules.InputError, match="write a decimal point"):
        shiprules.check(content, rules=[BRIDGES])


def test_a_misspelt_list_is_refused_but_another_packs_field_is_not(tmp_path):
    with pytest.raises(shiprules.InputError, match="did you mean bridges"):
        check({"custom.bridgs": [{"name": "A"}]})
    (write_pack(tmp_path, OK) / "custom.schema.json").write_text('{"properties": {"locks": {}}}')
    assert shiprules.check(example("river_boat", {"custom.locks": 2}), rules=[BRIDGES, tmp_path]).verdict == "fail"


def test_two_items_of_one_name_stay_two_subjects():
    findings = check({"custom.bridges[1].name": "At datum"}).findings
    assert [(each.subject, each.verdict) for each in findings] == [("At datum", "pass"), ("At datum (2)", "fail")]
