"""Creates, lints and tests rules."""

from collections.abc import Callable
from pathlib import Path

from shiprules.engine.authoring.lint import omissions
from shiprules.engine.authoring.mutation.runner import mutate_rules
from shiprules.engine.authoring.replaced_keys import replaced_keys
from shiprules.engine.authoring.run_examples import run_examples_of
from shiprules.engine.authoring.scaffold import scaffold
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.engine.run.plan import make_plan

Show = Callable[[str], None]
"""Receives each line of output as soon as it is known."""


def create_rule(rule_id: str, pack: str) -> list[Path]:
    """Writes a small rule and its examples into the folder `pack`, and returns the new files."""
    return scaffold(rule_id, Path(pack))


def lint_rules(names: tuple[str, ...], packs: tuple[str, ...], show: Show) -> bool:
    """Returns whether the rules are clean. Warnings are shown but do not count."""
    catalogue, rule_ids = _select_rules(names, packs)
    problems = omissions(catalogue, rule_ids)
    warnings = replaced_keys(catalogue, rule_ids)
    for problem in (*problems, *warnings):
        show(problem.describe())
    counts = f"rules: {len(rule_ids)}, omissions: {len(problems)}"
    show(f"{counts}, warnings: {len(warnings)}" if warnings else counts)
    return not problems


def run_rule_tests(names: tuple[str, ...], packs: tuple[str, ...], show: Show, *, strict: bool, mutate: bool) -> bool:
    """Returns whether all examples pass.

    With `strict` they must also reach every branch, and with `mutate` they must notice every changed number.
    """
    catalogue, rule_ids = _select_rules(names, packs)
    trial = run_examples_of(catalogue.packs, rule_ids)
    unreached = [each.place.problem(f"not reached: {each.description}") for each in trial.unreached]
    for problem in (*trial.failures, *unreached):
        show(problem.describe())
    if hint := _shared_branches_hint(catalogue, rule_ids, [each.file for each in unreached]):
        show(hint)
    reached = f"{trial.branches - len(unreached)} of {trial.branches}"
    show(f"examples: {trial.examples}, failures: {len(trial.failures)}, branches reached: {reached}")
    survivors = []
    if mutate and trial.failures:
        show("No number was changed, because the examples must hold first.")
    elif mutate:
        report = mutate_rules(catalogue.packs, rule_ids)
        survivors = report.survivors
        show("\n".join([*(problem.describe() for problem in survivors), report.summary()]))
    return not (trial.failures or survivors or (strict and unreached))


def _shared_branches_hint(catalogue: Catalogue, rule_ids: list[str], files: list[str | None]) -> str | None:
    """Explains unreached branches in the shared files of a built-in group of which only some rules were tested."""
    for group in catalogue.groups.values():
        folder = f"{catalogue.built_in.shown_as}/{group.name}"
        count = sum((file or "").rpartition("/")[0] == folder for file in files)
        if count and not set(group.rule_ids) <= set(rule_ids):
            return (
                f"Not reached in the shared files of {folder}: {count}. The examples of other rules may reach these; "
                f"to count them too, test the whole group `{group.name}`."
            )
    return None


def _select_rules(names: tuple[str, ...], packs: tuple[str, ...]) -> tuple[Catalogue, list[str]]:
    """`names` holds folders, groups or rules. The default is the packs' rules, or else the built-in ones."""
    built_in = open_catalogue()
    folders = [name for name in names if name not in built_in.groups and ("/" in name or Path(name).is_dir())]
    only = [name for name in names if name not in folders]
    plan = make_plan(only, rules=[*packs, *folders])
    catalogue = plan.catalogue
    own = {rule_id for pack in catalogue.packs for rule_id in pack.editions}
    selected = plan.selected if only or not own else own
    return catalogue, [rule_id for rule_id in catalogue.rule_ids if rule_id in selected]
