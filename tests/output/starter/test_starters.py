import re

import pytest
from click.testing import CliRunner
from openpyxl import load_workbook

import shiprules
from shiprules.cli import main
from shiprules.common.paths import join_path, leaves
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF
from support.fleets import read_fleet
from support.readings import TANKER

GROUPS = list(make_plan().catalogue.groups)


def init(*arguments):
    return CliRunner().invoke(main, ["init", *map(str, arguments)], catch_exceptions=False)


def switched_on(starter):
    """With every list that is offered in comments uncommented, as the file tells its reader to."""
    while block := re.search(r"^( *)# [a-z_0-9]+:\n(?:\1#  .*\n)+", starter, re.MULTILINE):
        plain = re.sub(rf"(?m)^{block[1]}# ", block[1], block[0])
        starter = starter[: block.start()] + plain + starter[block.end() :]
    return starter


@pytest.mark.parametrize("group", GROUPS)
def test_a_starter_is_valid_as_written_and_with_its_lists_on_and_nothing_passes(group):
    starter = init(group, "--lang", "ru").stdout
    # An EU report needs its year and fuel, and an escort zone its number. A starter must not invent them.
    filled = switched_on(starter).replace("- zone:\n", "- zone: 1\n")
    if group == "eu":
        filled = filled.replace(" year:\n", " year: 2025\n").replace("- fuel:\n", "- fuel: hfo\n")
    for text in (starter, filled):
        result = shiprules.check(text.encode(), only=[group], as_of=AS_OF)
        assert result.verdict == "incomplete"
        assert "pass" not in {finding.verdict for finding in result.findings}


def test_a_starter_gives_each_field_its_meaning_unit_and_need():
    starter = init("energy.eedi").stdout
    assert "# Deadweight: a number above 0 and up to 700000 t. Needed by energy.eedi.\n  deadweight_t:\n" in starter
    assert "Optional; 1 if absent.\n      count:\n" in starter
    assert "port_calls" not in starter


def test_a_list_that_a_rule_runs_on_is_switched_on_when_the_rule_is_named():
    assert "energy" not in read_vessel(init("energy").stdout_bytes).data
    assert "annual_reports" in read_vessel(init("energy.cii").stdout_bytes).data["energy"]


def test_a_template_of_all_groups_takes_a_ship_and_gives_it_back(tmp_path):
    file = tmp_path / "fleet.xlsx"
    assert init(*GROUPS, "--out", file).exit_code == 0
    book, cells = load_workbook(file), {join_path(steps): value for steps, value in leaves(TANKER)}
    book["Fleet"].append([cells.get(heading.value) for heading in book["Fleet"][1]])
    book.save(file)
    assert read_fleet(file) == {2: read_vessel(TANKER).data}


def test_a_starter_is_never_written_over_a_file(tmp_path):
    file = tmp_path / "ship.yaml"
    assert init("energy.cii", "--out", file).exit_code == 0
    assert (init("ice", "--out", file).exit_code, file.read_text("utf-8")) == (2, init("energy.cii").stdout)


def test_an_unknown_group_is_refused_with_the_nearest():
    refused = init("enrgy")
    assert (refused.exit_code, "did you mean energy?" in refused.stderr) == (2, True)
