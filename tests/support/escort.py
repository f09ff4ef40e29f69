"""The example escort tug, with changes."""

from shiprules.common.paths import split_path, with_value
from shiprules.common.yaml_tree import parse_yaml
from support import EXAMPLES

TUG = parse_yaml((EXAMPLES / "escort_tug.yaml").read_text(encoding="utf-8"))


def changed(changes, vessel=TUG):
    """`changes` holds paths under `escort`; None removes one."""
    for path, value in changes.items():
        vessel = with_value(vessel, split_path(f"escort.{path}"), value)
    return vessel
