"""Writes the column map of a fleet table."""

from pathlib import Path

from shiprules.common.system.files import FileKind, check_target, write_whole
from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.output.fleet.column_map import column_map_yaml, describe_columns
from shiprules.vessel.tables.columns.column_map import read_column_map
from shiprules.vessel.tables.opening import open_fleet


def write_column_map(table: Path, target: Path, given: Path | None, encoding: str | None, lang: Language) -> str:
    """Write the map, and return a line that says what it holds. The entries of the `given` map are kept.

    A map that the user may have edited is replaced only if it is the given one.
    """
    with open_fleet(table, encoding, read_column_map(given), to_map=True) as fleet:
        assert fleet.survey
        content, described = column_map_yaml(fleet.survey, lang).encode(), describe_columns(fleet.survey, lang)

    def loses_nothing(path: Path) -> bool:
        is_same = path.stat().st_size == len(content) and path.read_bytes() == content
        return is_same or (given is not None and path.samefile(given))

    kind = FileKind("column_map", loses_nothing)
    check_target(target, kind, [table])
    write_whole(target, content, kind)
    columns = described["columns"]
    doubts = sum(each["status"] == "doubt" for each in columns) + len(described["values"] + described["constants"])
    read = sum(each["path"] is not None for each in columns)
    return say("columns", "written", lang, read=read, columns=len(columns), doubts=doubts, out=printable(str(target)))
