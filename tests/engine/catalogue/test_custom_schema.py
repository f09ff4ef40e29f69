"""What a pack's custom.schema.json does to a vessel."""

import json

import pytest

import shiprules
from shiprules.engine.catalogue import custom_validation
from shiprules.vessel.read.reading import read_vessel
from support.packs import finding_of

PASSES = "require: 1 < 2"
EXPIRY = {"type": "object", "properties": {"expires": {"type": "string", "format": "date"}}}
IN_DATE = "verdicts: [{when: custom.expires >= as_of, verdict: pass}, {verdict: fail}]"
SLOW_PATTERN, SLOW_TEXT = "^(a|aa)+$", "a" * 80 + "!"


def checked(folder, schema, custom, rule=PASSES):
    (folder / "custom.schema.json").write_text(json.dumps(schema))
    return finding_of(folder, rule, {"custom": custom})


@pytest.mark.parametrize(("day", "verdict"), [("2099-01-01", "pass"), ("2020-01-01", "fail"), ("2026-02-30", "review")])
def test_a_date_compares_with_the_date_of_the_check(tmp_path, day, verdict):
    assert checked(tmp_path, EXPIRY, {"expires": day}, IN_DATE).verdict == verdict


def test_a_date_is_still_a_text_for_rules_that_convert_it(tmp_path):
    rule = "require: year(date(custom.expires)) >= year(custom.expires)"
    assert checked(tmp_path, EXPIRY, {"expires": "2030-01-01"}, rule).verdict == "pass"


def test_a_text_that_is_no_date_opens_and_needs_review(tmp_path):
    finding = checked(tmp_path, EXPIRY, {"expires": "banana"})
    assert finding.verdict == "review"
    assert "custom.expires is 'banana', which is not a date" in finding.message


@pytest.mark.parametrize(("rule", "verdict"), [(PASSES, "review"), ("require: 2 < 1", "fail")])
def test_a_broken_dependency_opens_and_bars_a_pass(tmp_path, rule, verdict):
    schema = {"$schema": "http://json-schema.org/draft-07/schema#", "dependencies": {"crane": ["load_t"]}}
    finding = checked(tmp_path, schema, {"crane": True}, rule)
    assert finding.verdict == verdict
    assert "'load_t' is a dependency of 'crane'" in finding.message
    assert checked(tmp_path, schema, {"crane": True, "load_t": 5}).verdict == "pass"


@pytest.mark.parametrize(
    ("field", "path"),
    [
        ({"$ref": "#/$defs/margin"}, "custom.a"),
        ({"allOf": [{"$ref": "#/$defs/margin"}]}, "custom.a"),
        ({"$ref": "#/$defs/span"}, "custom.a.margin"),
    ],
)
def test_a_default_behind_a_reference_applies(tmp_path, field, path):
    span = {"type": "object", "properties": {"margin": {"$ref": "#/$defs/margin"}, "next": {"$ref": "#/$defs/span"}}}
    schema = {"type": "object", "properties": {"a": field}, "$defs": {"margin": {"default": 3}, "span": span}}
    finding = checked(tmp_path, schema, {"b": 1}, f"require: {path} <= 2")
    assert (finding.verdict, finding.actual) == ("fail", 3)


def test_a_multiple_is_judged_as_it_is_written(tmp_path):
    schema = {"properties": {"a": {"multipleOf": 0.01}}}
    assert all(checked(tmp_path, schema, {"a": value}).verdict == "pass" for value in (5.1, 0.07, 1234567.89))
    for value in (5.105, 12345678.123):
        with pytest.raises(shiprules.InputError, match="not a multiple"):
            checked(tmp_path, schema, {"a": value})


@pytest.mark.parametrize(
    ("schema", "custom"),
    [
        ({"properties": {"a": {"pattern": SLOW_PATTERN}}}, {"a": SLOW_TEXT}),
        ({"patternProperties": {SLOW_PATTERN: {}}, "unevaluatedProperties": False}, {SLOW_TEXT: 1}),
        ({"properties": {"a": {"pattern": "((a{999}){999}){999}"}}}, {"a": "a"}),
        (
            {
                "$ref": "#/$defs/0",
                "$defs": {str(n): {"allOf": [{"$ref": f"#/$defs/{n + 1}"}] * 2} for n in range(40)} | {"40": {}},
            },
            {"a": 1},
        ),
    ],
)
def test_a_schema_that_takes_too_long_gives_review(tmp_path, monkeypatch, schema, custom):
    monkeypatch.setattr(custom_validation, "PATTERN_SECONDS", 0.05)
    monkeypatch.setattr(custom_validation, "MAX_CHECKS", 2000)
    finding = checked(tmp_path, schema, custom)
    assert finding.verdict == "review"
    assert "takes too long" in finding.message


@pytest.mark.parametrize(
    ("custom", "words"),
    [
        ({"x_code": "ab"}, "does not match '\\^"),
        ({"y": 1}, "does not match any of the regexes: '\\^x_'"),
        ({"x_list": [{"a": 1}, {"a": 1.0}]}, "non-unique"),
    ],
)
def test_patterns_and_unique_items_still_refuse(tmp_path, custom, words):
    field = {"pattern": "^(?=.*[0-9])", "uniqueItems": True}
    schema = {"patternProperties": {"^x_": field}, "additionalProperties": False}
    assert checked(tmp_path, schema, {"x_code": "a1", "x_list": [{"a": 1}, {"a": True}]}).verdict == "pass"
    with pytest.raises(shiprules.InputError, match=words):
        checked(tmp_path, schema, custom)


def test_a_merge_key_works_under_custom():
    text = b"name: A\ncustom:\n  spans:\n    - &first {name: One, height_m: 9}\n    - {<<: *first, name: Two}\n"
    assert read_vessel(text).data["custom"]["spans"][1] == {"name": "Two", "height_m": 9}
