"""Checks that a shared file lists under `expects` the names that a rule using it must define."""

from collections.abc import Iterator

from shiprules.common.errors import Problem
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.used_files import UsedFiles
from shiprules.language.checks.names_used import defined_names, undefined_names
from shiprules.language.syntax.expressions import Place
from shiprules.language.syntax.merge import used_files
from shiprules.language.syntax.rule_file import RuleFile


def unmet_expectations(catalogue: Catalogue, rule_ids: list[str]) -> Iterator[Problem]:
    """Every built-in file is checked. A pack's file is checked only if it has `expects`."""
    checked: set[str] = set()
    for rule_id in rule_ids:
        tree = catalogue.tree_of[rule_id]
        own_files = {tree.shown(file): file for file in tree.files}
        for edition in tree.editions[rule_id]:
            files = UsedFiles(tree, catalogue.built_in).of(edition)
            provided = defined_names(list(files.values()))
            for shown, file in files.items():
                if shown not in own_files or not (file.expects or tree is catalogue.built_in):
                    continue
                for name, expected in file.expects.items():
                    if name in provided or expected.optional:
                        continue
                    cause = f"{shown} expects {name} ({expected.meaning}), and this rule does not define it"
                    yield Place(tree.shown(edition), 1).problem(cause, "define it, or use a file that does", "uses")
                if shown not in checked:
                    checked.add(shown)
                    with_used = used_files(shown, file, UsedFiles(tree, catalogue.built_in).open)
                    yield from _misstated(shown, list(with_used.values()), set(catalogue.shape.members))


def names_left_to_user(with_used: list[RuleFile], inputs: set[str]) -> set[str]:
    """The names that the last file reads, and that neither it nor the files before it define."""
    return (undefined_names(with_used[-1:]) & undefined_names(with_used)) - inputs


def _misstated(shown: str, with_used: list[RuleFile], inputs: set[str]) -> Iterator[Problem]:
    place, expects = Place(shown, 1), with_used[-1].expects
    # A subject may have the name of an input, so a name that is listed counts as read even then.
    left = names_left_to_user(with_used, inputs - expects.keys())
    for name in sorted(left - expects.keys()):
        cause = f"{name} is used here, but is not defined, taken from a used file or expected"
        yield place.problem(cause, "list it with a few words on its meaning", "expects")
    for name in sorted(expects.keys() - left):
        is_defined = name in defined_names(with_used)
        cause = f"{name} is expected, but {'is already defined' if is_defined else 'this file never uses it'}"
        yield place.problem(cause, "remove it", "expects")
