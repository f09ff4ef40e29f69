"""The built-in files, steps and tables that packs of format 1 rely on are all still there."""

from hashlib import sha256
from pathlib import Path

import pytest

from shiprules.engine.catalogue import released as released_module
from shiprules.engine.catalogue.catalogue import built_in_tree, open_catalogue
from shiprules.engine.catalogue.released import released
from shiprules.engine.catalogue.used_files import UsedFiles
from shiprules.language.checks.names_used import undefined_names

SHARED_FILES = [name for name in released().files if name.count("/") == 1]


def files_of(name):
    return list(UsedFiles(built_in_tree(), built_in_tree()).of(f"{name}.yaml").values())


def parts(entry):
    name, _, rest = entry.removesuffix(")").partition("(")
    return name, *([word.strip() for word in part.split(",") if word.strip()] for part in rest.split(";"))


def test_the_list_of_format_1_has_not_been_edited():
    listed = Path(released_module.__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    assert len(SHARED_FILES) == 63
    assert sha256(listed.encode()).hexdigest()[:16] == "3df38c9b59c53c1b"


def test_every_released_rule_and_edition_is_still_built_in():
    assert set(released().rule_ids) <= set(open_catalogue().rule_ids)
    assert {f"{name}.yaml" for name in released().files} <= set(built_in_tree().files)


@pytest.mark.parametrize("name", SHARED_FILES)
def test_a_shared_file_keeps_its_steps_tables_and_verdict_lists(name):
    files = files_of(name)
    steps = {key: step for file in files for key, step in file.steps.items() if not (step.extends or step.replaces)}
    tables = {key: table for file in files for key, table in file.tables.items()}
    lost = []
    for promised in released().reached_from(name).values():
        for step, parameters in map(parts, promised.steps):
            if step not in steps or steps[step].of != parameters:
                lost.append(step)
        for table, keys, columns in map(parts, promised.tables):
            if table not in tables or len(tables[table].keys) != len(keys) or set(columns) - set(tables[table].columns):
                lost.append(table)
        lost += set(promised.verdict_lists) - {key for file in files for key in file.verdict_lists}
        lost += {promised.subject} - {None, *(key for file in files for key in file.for_each or ())}
    assert lost == []


@pytest.mark.parametrize("name", SHARED_FILES)
def test_a_shared_file_expects_nothing_new_from_its_user(name):
    expected = undefined_names(files_of(name)) - set(open_catalogue().shape.members)
    assert expected <= {key for file in released().reached_from(name).values() for key in file.expects}
