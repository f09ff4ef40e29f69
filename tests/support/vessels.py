"""The example vessels as plain mappings, to be changed by path."""

import json

from shiprules.common.paths import split_path, with_value
from shiprules.vessel.read.reading import read_vessel
from support import EXAMPLES


def example(name, change=None):
    vessel = json.loads(read_vessel(read_vessel(EXAMPLES / f"{name}.yaml").data).as_file())
    for path, value in (change or {}).items():
        vessel = with_value(vessel, split_path(path), value)
    return vessel


def saved(folder, name, vessel):
    path = folder / name
    path.write_text(json.dumps(vessel, indent=1), encoding="utf-8")
    return path
