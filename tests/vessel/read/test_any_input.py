"""Whatever comes in gives a vessel or an `InputError`, and nothing else."""

import json

from hypothesis import given
from hypothesis import strategies as st

from shiprules import InputError
from shiprules.common.paths import leaves, with_value
from shiprules.vessel.read.reading import read_vessel
from support import EXAMPLES
from support.readings import TANKER, damaged

FILES = [json.dumps(TANKER, indent=1).encode(), (EXAMPLES / "rst27.yaml").read_bytes()]
PLAIN = st.none() | st.booleans() | st.integers() | st.floats() | st.dates() | st.text(st.characters(), max_size=12)
ANYTHING = st.recursive(PLAIN, lambda inner: st.lists(inner) | st.dictionaries(PLAIN, inner), max_leaves=6)
PLACES = sorted(
    {steps[:end] for steps, _ in leaves(TANKER) for end in range(1, len(steps) + 1)} | {("custom",)}, key=str
)


def is_read_or_refused(source):
    try:
        submission = read_vessel(source)
    except InputError as error:
        return bool(error.problems) and all(problem.describe("ru").isprintable() for problem in error.problems)
    return read_vessel(submission.data).sha256 == submission.sha256


@given(st.binary() | st.sampled_from(FILES).flatmap(damaged))
def test_any_bytes_are_read_or_refused(content):
    assert is_read_or_refused(content)


@given(st.sampled_from(PLACES), ANYTHING)
def test_any_value_in_any_place_is_read_or_refused(steps, value):
    assert is_read_or_refused(with_value(TANKER, steps, value))
