"""A table in the form of the law, with pairs that run across a row's band."""

import pytest

from support.cli import run
from support.packs import finding_of, write_pack

RULE = """
tables:
  reduction:
    keys: [size]
    columns: [early, late]
    rows:
      - [x >= 20000,         10,   20]
      - [10000 <= x < 20000, null, [0, 20]]
      - [x < 10000,          null, [0, 5]]
steps:
  row: {hidden: true, formula: "reduction[hull.deadweight_t]"}
  early: {label: Early, formula: "interpolate_band(row.early, row.size, hull.deadweight_t)"}
  late: {label: Late, formula: "interpolate_band(row.late, row.size, hull.deadweight_t)"}
verdicts: [{show: early}]
require: late <= 20
"""


def finding(folder, deadweight):
    return finding_of(folder, RULE, {"hull": {"deadweight_t": deadweight}})


@pytest.mark.parametrize(("size", "early", "late"), [(10000, None, 0), (12500, None, 5), (20000, 10, 20)])
def test_a_pair_is_interpolated_and_other_cells_are_kept(tmp_path, size, early, late):
    values = finding(tmp_path, size).values
    assert (values["early"], values["late"]) == (early, late)


def test_a_pair_in_a_band_with_one_edge_needs_review(tmp_path):
    assert finding(tmp_path, 5000).verdict == "review"


def test_the_table_is_printed_as_it_was_written(tmp_path):
    assert "[0, 20]" in run("rules", "show", "own.rule", "--rules", write_pack(tmp_path, RULE)).stdout
