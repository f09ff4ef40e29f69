"""Rows of units and of totals are not ships."""

import pytest

from shiprules import InputError
from shiprules.vessel.tables.opening import open_fleet
from support.fleets import read_fleet, workbook_of

HEADER = "# No,name,ship_type,hull.breadth_m,hull.deadweight_t,dates.contract"
SHIP = "1,A,tanker,32.2,49900,2016-02-10"


@pytest.fixture
def table(tmp_path):
    def write(*rows):
        (file := tmp_path / "fleet.csv").write_text("\n".join([HEADER, *rows]), encoding="utf-8")
        return file

    return write


@pytest.mark.parametrize(
    ("row", "kind"),
    [
        (",,,m,t,", "units"),
        (",Units,-,[m],(MT),yyyy-mm-dd", "units"),
        (",ед. изм.,,м,т,", "units"),
        (",Ship name,Type,metres,tonnes,Date", "units"),
        (",Total,,,49900,", "totals"),
        (",Total DWT,,,49900 t,", "totals"),
        (",Gesamt,,,49900,", "totals"),
        (",Итого судов: 1,,,49900,", "totals"),
        (",TOTAL (1 ship),1,-,49900,", "totals"),
        ("Итого:,,,,49 900,", "totals"),
        (",,Average,32.2,49900", "totals"),
        (",合計,,,49900,", "totals"),
    ],
)
def test_such_a_row_is_skipped_with_a_notice(table, row, kind):
    with open_fleet(table(SHIP, row, SHIP)) as fleet:
        assert [each.number for each in fleet.rows] == [2, 4]
        assert [notice.en for notice in fleet.notices] == [f"rows of {kind} were skipped: 3"]


@pytest.mark.parametrize(
    "row", [",Total,tanker,32.2,49900,", ",Total Energy,,,49900,", ",Summit,,,49900,", ",,,32.2,49900,", ",,tanker,,,"]
)
def test_a_row_that_may_be_a_ship_is_never_skipped(table, row):
    assert list(read_fleet(table(SHIP, row))) == [2, 3]


def test_a_row_that_gives_another_unit_refuses_the_table(table):
    with pytest.raises(InputError) as refused:
        read_fleet(table(",,,ft,t,", SHIP))
    (problem,) = refused.value.problems
    assert (problem.path, problem.line, problem.column) == ("hull.breadth_m", 2, 4)
    assert '"ft"' in problem.message


def test_a_workbooks_total_is_skipped_though_its_formula_has_no_result(tmp_path):
    book = workbook_of([["name", "hull.deadweight_t"], [None, "t"], ["A", 7154], ["Total", "=SUM(B3:B3)"]])
    book.active.merge_cells("A1:A2")
    book.save(tmp_path / "fleet.xlsx")
    assert list(read_fleet(tmp_path / "fleet.xlsx")) == [3]
