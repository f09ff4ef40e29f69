"""SARIF and JUnit, each read back by an outside library."""

import json
from xml.etree.ElementTree import fromstring

import pytest
from junitparser import Error, Failure, JUnitXml, Skipped
from sarif_pydantic import Sarif

from support import AS_OF, EXAMPLES
from support.cli import run
from support.vessels import example, saved

TANKER = EXAMPLES / "existing_tanker.yaml"


def sarif(*arguments):
    (only_run,) = Sarif.model_validate_json(run("check", *arguments, "--as-of", AS_OF, "--format", "sarif").stdout).runs
    return only_run


def junit(*arguments):
    document = JUnitXml.fromstring(run("check", *arguments, "--as-of", AS_OF, "--format", "junit").stdout_bytes)
    return [(case.name, [type(mark) for mark in case.result]) for suite in document for case in suite]


def line_of(result, path):
    return path.read_text(encoding="utf-8").splitlines()[result.locations[0].physical_location.region.start_line - 1]


def test_a_sarif_result_points_at_the_line_of_its_subject():
    (failed,) = [result for result in sarif(TANKER).results if result.level == "error"]
    assert failed.rule_id == "energy.cii"
    assert "year: 2025" in line_of(failed, TANKER)


def test_an_incomplete_sarif_result_is_a_warning_where_the_input_belongs():
    ship = EXAMPLES / "rst27.yaml"
    (result,) = sarif(ship, "--only", "energy.eedi").results
    assert result.level == "warning"
    assert line_of(result, ship).startswith("hull:")


def test_an_unusable_file_is_an_error_in_both_formats(tmp_path):
    ship = saved(tmp_path, "my ship.json", {"name": "A", "hull": {"breadth_m": 900}})
    (result,) = sarif(ship).results
    assert (result.level, "900" in line_of(result, ship)) == ("error", True)
    assert result.locations[0].physical_location.artifact_location.uri.endswith("/my%20ship.json")
    assert junit(ship) == [("hull.breadth_m", [Error])]


def test_junit_lists_every_finding():
    marks = dict(junit(TANKER))
    assert len(marks) == 13
    assert (marks["energy.eedi"], marks["energy.eexi"], marks["energy.cii 2025"]) == ([Skipped], [], [Failure])


@pytest.mark.parametrize(
    "vessel",
    [
        example("rst27"),
        example("bulk_carrier", {"machinery.azimuth_propulsion": True}),
        {"name": "Nothing to judge \x01 <&>"},
    ],
    ids=["incomplete", "review", "no findings"],
)
def test_what_is_undecided_is_never_green(tmp_path, vessel):
    ship = saved(tmp_path, "ship.json", vessel)
    assert [Error] in dict(junit(ship)).values()
    assert "warning" in [result.level for result in sarif(ship).results]


def sarif_run(*arguments):
    return json.loads(run("check", *arguments, "--as-of", AS_OF, "--format", "sarif").stdout)["runs"][0]


def test_github_gets_only_what_needs_action_and_plain_sarif_gets_everything():
    plain, shaped = sarif_run(TANKER)["results"], sarif_run(TANKER, "--for", "github")["results"]
    verdicts = [[each["properties"]["verdict"] for each in results] for results in (plain, shaped)]
    assert {"pass", "not_applicable", "fail"} <= set(verdicts[0])
    assert verdicts[1] == [verdict for verdict in verdicts[0] if verdict in ("fail", "incomplete", "review")]


def test_for_github_an_unusable_file_is_a_result_of_a_successful_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ship = saved(tmp_path, "ship.json", {"name": "A", "hull": {"breadth_m": 900}})
    assert sarif_run(ship)["invocations"] == [{"executionSuccessful": False}]
    ran = run("check", ship, "--for", "github")
    (shaped,) = json.loads(ran.stdout)["runs"]
    assert (ran.exit_code, shaped["invocations"]) == (2, [{"executionSuccessful": True}])
    assert shaped["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "ship.json"


def test_every_sarif_rule_has_the_texts_that_github_requires(tmp_path):
    unusable, empty = saved(tmp_path, "a.json", {}), saved(tmp_path, "b.json", {"name": "B"})
    document = sarif_run(unusable, empty, TANKER, EXAMPLES / "005rsd06.yaml")
    rules = {rule["id"]: rule for rule in document["tool"]["driver"]["rules"]}
    assert set(rules) == {result["ruleId"] for result in document["results"]} >= {"input", "verdict", "declared"}
    for rule in rules.values():
        assert all(0 < len(rule[key]["text"]) <= 1024 for key in ("shortDescription", "fullDescription"))
        assert rule["help"]["text"]


def test_fingerprints_differ_between_results_and_outlive_an_edit(tmp_path):
    def fingerprints(text):
        (ship := tmp_path / "ship.yaml").write_text(text, encoding="utf-8")
        return [each["partialFingerprints"]["primaryLocationLineHash"] for each in sarif_run(ship)["results"]]

    text = TANKER.read_text(encoding="utf-8")
    before = fingerprints(text)
    assert len(set(before)) == len(before) > 1
    assert fingerprints("# A new first line\nhull_number: H7\n" + text.replace("hull_number:", "#")) == before


def test_for_gitlab_no_case_can_hide_another_even_between_ships_of_one_name(tmp_path):
    files = [str(saved(tmp_path, name, example("existing_tanker", {"name": "Twin"}))) for name in ("a.json", "b.json")]
    document = fromstring(run("check", *files, files[0], "--as-of", AS_OF, "--for", "gitlab").stdout_bytes)
    cases = list(document.iter("testcase"))
    assert len({(case.get("classname"), case.get("name")) for case in cases}) == len(cases) > 3
    assert {case.get("classname") for case in cases} == {f"Twin ({file})" for file in files}


def test_a_plain_junit_case_is_classed_by_its_rule_and_has_its_file_and_message():
    document = fromstring(run("check", TANKER, "--as-of", AS_OF, "--format", "junit").stdout_bytes)
    assert {case.get("file") for case in document.iter("testcase")} == {str(TANKER)}
    case = document.find(".//testcase[failure]")
    assert case.get("classname") == "energy.cii"
    assert case.find("failure").text == case.find("failure").get("message") != ""


def test_a_service_is_refused_with_another_services_format():
    ran = run("check", TANKER, "--for", "github", "--format", "junit")
    assert (ran.exit_code, ran.stdout, "--format sarif" in ran.stderr) == (2, "", True)
