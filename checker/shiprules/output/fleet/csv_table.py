"""Writes fleet results as CSV: one line per finding, with the vessel's verdict."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from io import StringIO
from pathlib import Path

from shiprules.common.system.files import head_of
from shiprules.common.text import FORMULA_STARTS, Text, printable
from shiprules.engine.run.fleet import FleetRow
from shiprules.engine.run.plan import Plan
from shiprules.output.fleet.lines import FINDING_COLUMNS, finding_lines, vessel_name

_COLUMNS = ("row", "vessel", "vessel_verdict", "not_assessed", *FINDING_COLUMNS, "vessel_binding_verdict")


def holds_results(path: Path) -> bool:
    """Whether the file holds fleet results, even if a spreadsheet has saved it with another delimiter."""
    return bool(re.match(rb'(?:\xef\xbb\xbf)?"?row\W+vessel\W+vessel_verdict\W', head_of(path)))


def serialise(row: FleetRow) -> bytes:
    vessel = [row.row, vessel_name(row), row.verdict, ", ".join(row.result.not_assessed) if row.result else None]
    binding = row.result.binding_verdict if row.result else None
    return _csv([*vessel, *map(line.get, FINDING_COLUMNS), binding] for line in finding_lines(row) or [{}])


@contextmanager
def writer(path: Path, plan: Plan, notices: Iterable[Text] = ()) -> Iterator[Callable[[bytes], object]]:
    with path.open("wb") as file:
        # Without a byte order mark, Excel assumes the system's code page.
        file.write("\ufeff".encode() + _csv([_COLUMNS]))
        yield file.write


def _csv(lines: Iterable[Iterable[object]]) -> bytes:
    text = StringIO()
    csv.writer(text).writerows(
        [_escape_formulas(cell) if isinstance(cell, str) else cell for cell in line] for line in lines
    )
    return text.getvalue().encode()


def _escape_formulas(cell: str) -> str:
    """Stops a spreadsheet from reading the text as a formula. In some locales a semicolon also starts a cell."""
    cell = printable(cell)
    if ";" in cell or cell.lstrip().startswith(FORMULA_STARTS):
        return ";".join(
            f"'{part}" if part.lstrip(' "').startswith(FORMULA_STARTS) else part for part in cell.split(";")
        )
    return cell
