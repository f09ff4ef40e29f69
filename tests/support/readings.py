"""A small clean vessel, and ways to vary it and to read the refusal."""

import pytest
from hypothesis import strategies as st

from shiprules import InputError
from shiprules.common.paths import split_path, value_at, with_value
from shiprules.vessel.read.reading import read_vessel

TANKER = {
    "name": "Волга",
    "ship_type": "tanker",
    "dates": {"contract": "2015-03-01", "delivery": "2016-06-01"},
    "hull": {"length_bp_m": 137.1, "deadweight_t": 7022},
    "machinery": {
        "main_engines": [{"count": 2, "mcr_kw": 1200, "sfc_g_kwh": 189, "fuel": "hfo"}],
        "auxiliary": {"sfc_g_kwh": 208, "fuel": "diesel"},
    },
    "energy": {"reference_speed_knots": 10.5},
}


def read_as(path, given):
    """What `given` is read as, in a vessel that has only a name besides."""
    steps = split_path(path)
    return value_at(read_vessel(with_value({"name": "Test"}, steps, given)).data, steps)


def problems_of(source, **options):
    with pytest.raises(InputError) as refused:
        read_vessel(source, **options)
    return refused.value.problems


def refusal_of(path, given):
    """The one problem that `given` causes."""
    (problem,) = problems_of(with_value({"name": "Test"}, split_path(path), given))
    assert problem.path == path
    return problem


@st.composite
def damaged(draw, content):
    """`content` with a few stretches replaced by other bytes."""
    patches = st.binary(max_size=3) | st.sampled_from([bytes([char]) for char in b'"\n,;:[]{}&*-.0'])
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(content)))
        content = content[:start] + draw(patches) + content[start + draw(st.integers(0, 4)) :]
    return content
