"""The `questions.yaml` files name only what exists, and the page's examples are ready to show."""

import pytest

import shiprules
from shiprules.common.paths import split_path
from shiprules.engine.catalogue.catalogue import open_catalogue
from shiprules.engine.catalogue.questions import built_in_questions
from shiprules.vessel.schema.shapes import vessel_shape
from support import EXAMPLES

FILES = built_in_questions()
TITLES = {name: title for file in FILES.values() for name, title in file.examples.items()}


@pytest.mark.parametrize("group", FILES)
def test_a_group_s_questions_name_only_rules_steps_fields_and_questions_that_exist(group):
    file, catalogue = FILES[group], open_catalogue()
    ids = {f"{name}.{key}" for name, each in FILES.items() for key in each.questions}
    paths = [*file.whole_numbers, *file.first, *(path for entry in file.found_in for path in entry.fields)]
    for question in file.questions.values():
        assert set(question.rules) <= {*catalogue.groups, *catalogue.rule_ids}
        assert set(question.next) <= ids
        paths += [*question.also, *question.later]
    assert [path for path in paths if not vessel_shape().at(split_path(path.replace("[]", "[0]")))] == []
    for rule_id, answer in file.answers.items():
        named = set(filter(None, (answer.figure, *answer.table, answer.apply and answer.apply.step)))
        for edition in catalogue.editions(rule_id):
            assert named <= edition.steps.keys()


def test_every_example_for_the_built_in_rules_has_a_title_or_is_left_off_on_purpose():
    assert sorted(TITLES) == sorted(path.name for path in EXAMPLES.glob("*.yaml") if path.name != "river_boat.yaml")


@pytest.mark.parametrize("name", [name for name, title in TITLES.items() if title])
def test_an_example_opens_with_no_incomplete_finding(name):
    findings = shiprules.check(EXAMPLES / name).findings
    assert [(each.rule, each.missing) for each in findings if each.verdict == "incomplete"] == []
