"""Writes the starting files for a new rule and its examples."""

import re
from pathlib import Path

from shiprules.common.errors import InputError
from shiprules.common.system.files import write_whole
from shiprules.engine.catalogue.catalogue import built_in_tree
from shiprules.language.syntax.expressions import Place


def scaffold(rule_id: str, pack: Path) -> list[Path]:
    """Write the files. An existing rule is never overwritten."""
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,60}\.[a-z][a-z0-9_]{0,60}", rule_id):
        raise InputError([Place().problem(f"{rule_id!r} is not a rule's id", "write it like bridge.clearance")])
    folder = pack.joinpath(*rule_id.split("."))
    if rule_id in built_in_tree().editions or folder.exists():
        raise InputError([Place(str(folder)).problem(f"the rule {rule_id} exists", "choose another id")])
    try:
        folder.mkdir(parents=True)
    except OSError as error:
        raise InputError([Place(str(folder)).problem(f"cannot create the folder: {error.strerror}")]) from None
    files = {folder / "1.yaml": "rule.yaml", folder / "examples.yaml": "examples.yaml"}
    for target, name in files.items():
        template = (Path(__file__).parent / "new_rule" / name).read_text(encoding="utf-8")
        write_whole(target, template.replace("group.rule", rule_id).encode())
    return list(files)
