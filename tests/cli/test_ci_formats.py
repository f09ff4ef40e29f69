"""SARIF and JUnit, each read back by an outside library."""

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
    assert len(marks) == 11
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
