"""A damaged table or column map gets an error or a result, never another exception."""

from collections import Counter
from io import BytesIO
from random import Random

import pytest

from shiprules import InputError
from shiprules.api.fleets.uploads import describe_table, table_vessels
from support import EXAMPLES
from support.documents import ods
from support.fleets import workbook_of

TABLE, MAP = (EXAMPLES / "fleets/owner.csv").read_bytes(), (EXAMPLES / "fleets/owner-map.yaml").read_bytes()
ROWS = [line.split(",") for line in TABLE.decode().splitlines()]
PIECES = [
    b",",
    b"\n",
    b'"',
    b"-",
    b"[",
    b"]",
    b":",
    b" ",
    b"{",
    b"2024",
    b"(ft)",
    b"null",
    b"\xff",
    b"\0",
    b"1e999",
    b".",
]


def damaged(content, random):
    content = bytearray(content)
    for _ in range(random.randint(1, 4)):
        at = random.randrange(len(content))
        content[at : at + random.choice((0, 1, 1, 12))] = random.choice([*PIECES, b""])
    return bytes(content)


def outcome(content, name, column_map):
    try:
        describe_table(content, name, column_map)
        table_vessels(content, name, column_map)
    except InputError as error:
        assert str(error)
        return "refused"
    return "read"


def test_a_damaged_csv_file_or_map_is_read_or_refused():
    random = Random(0)
    outcomes = Counter(outcome(damaged(TABLE, random), "fleet.csv", MAP) for _ in range(60))
    outcomes.update(outcome(TABLE, "fleet.csv", damaged(MAP, random)) for _ in range(60))
    assert set(outcomes) == {"read", "refused"}


@pytest.mark.parametrize(("suffix", "times"), [("xlsx", 20), ("ods", 3)])
def test_a_damaged_workbook_is_read_or_refused(suffix, times):
    workbook_of(ROWS).save(saved := BytesIO())
    content, random = saved.getvalue() if suffix == "xlsx" else ods(ROWS), Random(0)
    assert "refused" in [outcome(damaged(content, random), f"fleet.{suffix}", MAP) for _ in range(times)]


def test_an_old_workbook_that_is_only_its_signature_is_refused():
    assert outcome(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + Random(0).randbytes(2000), "fleet.xls", None) == "refused"
