"""Maximum matching, against trying every way to serve the rows."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiprules.methods.matching import MAX_SIDE, assign

graphs = st.integers(0, 5).flatmap(
    lambda width: st.lists(st.lists(st.booleans(), min_size=width, max_size=width), max_size=5)
)


def every_matching(allowed):
    for columns in product(*([None, *(column for column, fits in enumerate(row) if fits)] for row in allowed)):
        taken = [column for column in columns if column is not None]
        if len(set(taken)) == len(taken):
            yield list(columns)


def merit(columns):
    served = [column is not None for column in columns]
    return sum(served), served


@given(graphs)
def test_the_matching_is_a_largest_one_and_serves_earlier_rows_first(allowed):
    matchings = list(every_matching(allowed))
    assert assign(allowed) in matchings
    assert merit(assign(allowed)) == max(map(merit, matchings))


def test_a_row_gives_up_its_column_to_one_that_has_no_other():
    assert assign([[True, True], [True, False]]) == [1, 0]


def test_the_largest_graph_is_matched_whole():
    staircase = [[column < MAX_SIDE - row for column in range(MAX_SIDE)] for row in range(MAX_SIDE)]
    assert assign(staircase) == list(reversed(range(MAX_SIDE)))


@pytest.mark.parametrize(
    "allowed",
    [[[True], [True, False]], [[1]], [[True]] * (MAX_SIDE + 1), [[True] * (MAX_SIDE + 1)]],
    ids=["ragged", "not boolean", "too many rows", "too many columns"],
)
def test_a_bad_graph_is_refused(allowed):
    with pytest.raises(ValueError, match="a matching takes"):
        assign(allowed)
