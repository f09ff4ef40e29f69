"""The example shells and midship section, with changes."""

import shiprules
from shiprules.common.paths import join_path, split_path, with_value
from shiprules.common.yaml_tree import parse_yaml
from support import AS_OF, EXAMPLES

HOUSING = parse_yaml((EXAMPLES / "instrument_housing.yaml").read_text(encoding="utf-8"))
TANKER = parse_yaml((EXAMPLES / "midship_section.yaml").read_text(encoding="utf-8"))


def findings(vessel, rule):
    return shiprules.check(vessel, only=[rule], as_of=AS_OF).findings


def changed(vessel, prefix, changes):
    """`changes` holds paths that follow `prefix`; None removes one."""
    for path, value in changes.items():
        vessel = with_value(vessel, split_path(prefix + path), value)
    return vessel


def input_paths(data, steps=()):
    """The path of every plain value but the names and notes."""
    if isinstance(data, (dict, list)):
        for key, member in data.items() if isinstance(data, dict) else enumerate(data):
            yield from input_paths(member, (*steps, key))
    elif steps[-1] not in ("name", "notes"):
        yield join_path(steps)
