"""Where a function first falls to zero."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiprules.methods.roots import edge, positive_until


def test_a_falling_function_is_positive_until_its_root():
    assert positive_until(lambda x: 2 - x * x, 0, 10) == pytest.approx(2**0.5)


@pytest.mark.parametrize("start", [0, -1])
def test_a_function_that_starts_at_or_below_zero_gives_the_low_end(start):
    assert positive_until(lambda x: start + (x - 3), 3, 10) == 3


@pytest.mark.parametrize("function", [lambda x: 11 - x, lambda x: 1 + x, lambda x: (x - 5) ** 2 + 0.001])
def test_a_function_that_stays_positive_gives_the_high_end(function):
    assert positive_until(function, 0, 10) == 10


@given(first=st.floats(0.01, 9), width=st.floats(0.001, 5))
def test_the_lower_root_of_a_dip_is_found_however_narrow_it_is(first, width):
    assert positive_until(lambda x: (x - first) * (x - first - width), 0, 10) == pytest.approx(first)


def test_a_dip_that_ends_on_the_high_end_gives_its_lower_root():
    assert positive_until(lambda x: (x - 4) * (x - 10), 0, 10) == pytest.approx(4)


@pytest.mark.parametrize("high", [1, 0, float("nan")])
def test_a_range_that_does_not_rise_is_refused(high):
    with pytest.raises(ValueError, match="must be less than"):
        positive_until(abs, 1, high)


@pytest.mark.parametrize(("start", "end"), [(0, 4), (4, 0)])
def test_an_edge_is_given_on_the_side_where_the_test_holds(start, end):
    assert 2**0.5 - 0.001 <= edge(lambda x: x * x < 2, start, end, 16, 0.001) < 2**0.5


def test_the_first_edge_is_found_and_not_a_later_one():
    assert edge(lambda x: not 1 < x < 2, 0, 4, 16, 0.001) == 1


def test_a_test_that_never_changes_has_no_edge():
    assert edge(lambda x: x < 5, 0, 4, 16, 0.001) is None
