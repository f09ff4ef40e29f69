"""The built-in rules against the examples that they carry."""

import pytest

from shiprules.engine.authoring.run_examples import run_examples_of
from shiprules.engine.catalogue.catalogue import open_catalogue


@pytest.mark.parametrize("group", open_catalogue().groups.values(), ids=lambda group: group.name)
def test_examples_hold_and_reach_every_branch(group):
    trial = run_examples_of([], group.rule_ids)
    assert [problem.describe() for problem in trial.failures] == []
    assert [branch.place.problem(branch.description).describe() for branch in trial.unreached] == []
    assert trial.examples >= len(group.rule_ids)
