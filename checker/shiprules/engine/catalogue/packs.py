"""Opens rule packs: folders of an organisation's own rules, added with `--rules`."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from shiprules.common.errors import RuleError
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.engine.catalogue.released import released
from shiprules.language.syntax.expressions import Place
from shiprules.language.syntax.load import read_tree

_BACKUPS = ("~", ".bak", ".orig")


def open_packs(folders: Sequence[str | PathLike[str]]) -> list[RuleTree]:
    packs = [RuleTree(Path(folder), str(Path(folder))) for folder in folders]
    problems, owners = [], dict.fromkeys(released().rule_ids, "the built-in rules")
    for pack in packs:
        if not pack.editions:
            cause = "there are no rules in this folder" if pack.root.is_dir() else "there is no such folder"
            problems.append(Place(pack.shown_as).problem(cause, "rules are kept as <group>/<rule>/<edition>.yaml"))
        for rule_id, files in pack.editions.items():
            if rule_id in owners:
                cause = f"{rule_id} is already in {owners[rule_id]}, and a pack cannot replace it or add an edition"
                problems.append(Place(pack.shown(files[0]), 1).problem(cause, "give your rule an id of its own"))
            owners.setdefault(rule_id, pack.shown_as)
    if problems:
        raise RuleError(problems)
    return packs


def refuse_misplaced_rules(packs: Sequence[RuleTree]) -> None:
    """Reject rule files in the wrong place, which would otherwise be skipped without warning."""
    problems = []
    for pack in packs:
        editions = {file for files in pack.editions.values() for file in files}
        for file in (*pack.files, *pack.other_files):
            if file not in editions and not file.endswith(_BACKUPS) and _looks_like_a_rule(pack.root / file):
                cause = "this rule file is not where rules are looked for"
                problems.append(Place(pack.shown(file), 1).problem(cause, "keep it as <group>/<rule>/<edition>.yaml"))
    if problems:
        raise RuleError(problems)


def _looks_like_a_rule(path: Path) -> bool:
    try:
        return path.is_file() and "id" in read_tree(path, path.name)
    except RuleError:
        return False
