"""Small fleets in files, and what is read from them."""

from openpyxl import Workbook

from shiprules import InputError
from shiprules.vessel.tables.columns.column_map import read_column_map
from shiprules.vessel.tables.opening import open_fleet


def read_fleet(source, encoding=None, column_map=None):
    """By row number: the vessel, or its problems."""
    rows = {}
    with open_fleet(source, encoding, read_column_map(column_map)) as fleet:
        for row in fleet.rows:
            try:
                rows[row.number] = row.reader().data
            except InputError as error:
                rows[row.number] = [row.placed(problem) for problem in error.problems]
    return rows


def workbook_of(rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book
