"""Reads and checks a fleet table uploaded to the web page. Each step takes the file again, so no state is kept."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.text import Language
from shiprules.engine.run.fleet import FleetRow, run_fleet
from shiprules.engine.run.plan import Plan
from shiprules.output.fleet.column_map import column_map_yaml, describe_columns
from shiprules.output.fleet.summary import ship_summary
from shiprules.output.fleet.writing import write_fleet
from shiprules.vessel.read.phrases import refusal
from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.read.submission import Submission
from shiprules.vessel.tables.columns.column_map import read_column_map
from shiprules.vessel.tables.opening import Fleet, Row, open_fleet

MAX_UPLOADED_SHIPS = 2000

UploadedMap = bytes | Mapping[str, Any] | None
"""A column map's data, or the bytes of its file."""


def describe_table(content: bytes, name: str, column_map: UploadedMap = None, lang: Language = "en") -> dict[str, Any]:
    """What was understood of each column under this map, what is still in doubt, and the map as a file."""
    with _opened(content, name, column_map, to_map=True) as fleet:
        assert fleet.survey
        return {
            "ships": fleet.total,
            **describe_columns(fleet.survey, lang),
            "problems": [problem.to_dict(lang) for problem in fleet.problems],
            "notices": [notice(lang) for notice in fleet.notices],
            "map_file": column_map_yaml(fleet.survey, lang),
        }


def table_vessels(
    content: bytes, name: str, column_map: UploadedMap = None, lang: Language = "en"
) -> list[dict[str, Any]]:
    """Each row with its `row` and `name`, and either its `vessel` or its `errors`."""
    with _opened(content, name, column_map) as fleet:
        return [_vessel_of(row, lang) for row in fleet.rows]


def summarise_vessels(vessels: Sequence[Any], plan: Plan) -> list[dict[str, Any]]:
    """Check some of the vessels that `table_vessels` gave. Each summary's `row` is its position here, from 1."""
    _require_few(len(vessels))
    rows = (Row(number, partial(_read_mapping, vessel)) for number, vessel in enumerate(vessels, 1))
    return list(run_fleet(Fleet(rows, len(vessels)), plan, _summary, jobs=1))


def results_workbook(content: bytes, name: str, column_map: UploadedMap, plan: Plan) -> bytes:
    """The workbook that `fleet --out results.xlsx` writes."""
    with _opened(content, name, column_map) as fleet, TemporaryDirectory() as folder:
        target = Path(folder, "results.xlsx")
        for _ in write_fleet(fleet, plan, target, None, jobs=1):
            pass
        return target.read_bytes()


@contextmanager
def _opened(content: bytes, name: str, column_map: UploadedMap, *, to_map: bool = False) -> Iterator[Fleet]:
    # An uploaded text is never taken for the path of a file on this machine.
    given = read_column_map(column_map.encode(errors="replace") if isinstance(column_map, str) else column_map)
    suffix = PurePath(name).suffix
    with TemporaryDirectory() as folder:
        path = Path(folder, "table" + (suffix if suffix[1:].isalnum() and len(suffix) < 10 else ""))
        path.write_bytes(content)
        with open_fleet(path, None, given, to_map=to_map, name=name or path.name) as fleet:
            _require_few(fleet.total or 0)
            yield fleet


def _require_few(ships: int) -> None:
    if ships > MAX_UPLOADED_SHIPS:
        raise refusal("table.too_many", count=ships, most=MAX_UPLOADED_SHIPS)


def _vessel_of(row: Row, lang: Language) -> dict[str, Any]:
    try:
        vessel = json.loads(row.reader().as_file())
    except InputError as error:
        errors = [row.placed(problem).to_dict(lang) for problem in error.problems]
        return {"row": row.number, "name": row.name, "vessel": None, "errors": errors}
    return {"row": row.number, "name": vessel["name"], "vessel": vessel, "errors": []}


def _read_mapping(vessel: Any) -> Submission:
    """As with the map, a text is not a path."""
    return read_vessel(vessel if isinstance(vessel, Mapping) else json.dumps(vessel).encode())


def _summary(row: FleetRow, submission: Submission | None, plan: Plan) -> dict[str, Any]:
    return ship_summary(row)
