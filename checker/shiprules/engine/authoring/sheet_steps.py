"""Finds misspelt steps under a shared file's `sheet` key.

A rule may lack a step that a shared sheet names, and the sheet then leaves it out. So a name is reported only if no
rule that uses the file has it.
"""

from collections.abc import Iterator

from shiprules.common.errors import Problem, suggestion
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.engine.catalogue.used_files import UsedFiles
from shiprules.language.syntax.rule_file import RuleFile


def unknown_sheet_steps(catalogue: Catalogue, rule_ids: list[str]) -> Iterator[Problem]:
    for rule_id in rule_ids:
        tree = catalogue.tree_of[rule_id]
        own_files = set(map(tree.shown, tree.files))
        for edition in tree.editions[rule_id]:
            files = UsedFiles(tree, catalogue.built_in).of(edition)
            steps = _steps_in(files)
            for shown, file in files.items():
                if not (file.sheet and shown in own_files):
                    continue
                for named in (*file.sheet.main, *file.sheet.terms, *file.sheet.columns):
                    if named.source not in steps and not _any_user_has(named.source, shown, tree, catalogue):
                        cause = f"{named.source} is not a step of any rule that uses this file"
                        yield named.place.problem(cause, suggestion(named.source, steps))


def _any_user_has(step: str, shared_file: str, tree: RuleTree, catalogue: Catalogue) -> bool:
    users = (UsedFiles(tree, catalogue.built_in).of(each) for editions in tree.editions.values() for each in editions)
    return any(shared_file in files and step in _steps_in(files) for files in users)


def _steps_in(files: dict[str, RuleFile]) -> list[str]:
    return [name for file in files.values() for name in file.steps]
