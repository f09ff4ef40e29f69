"""Integration up to a limit, against motions that are solved in closed form."""

from math import cos, exp, log, pi

import pytest

from shiprules.methods.motion import run_until


def falling(height, speed):
    return [speed, -10]


def test_a_falling_body_lands_when_the_formula_says():
    run = run_until(falling, {"height": 20, "speed": 0}, {"height": 0}, 60)
    assert run["reached"] == "height"
    assert run["time"] == pytest.approx(2)
    assert run["final"] == pytest.approx({"height": 0, "speed": -20}, abs=1e-5)


def test_the_limit_reached_first_ends_the_run():
    run = run_until(falling, {"height": 20, "speed": 0}, {"height": 0, "speed": -15}, 60)
    assert (run["reached"], run["time"]) == ("speed", pytest.approx(1.5))


def test_with_no_limit_reached_the_run_lasts_its_duration():
    run = run_until(lambda x: [-x], {"x": 1}, {"x": 2}, 3)
    assert (run["reached"], run["time"]) == (None, 3)
    assert run["final"]["x"] == pytest.approx(exp(-3), rel=1e-5)


def test_a_least_value_in_mid_run_is_found():
    run = run_until(lambda x, v: [v, -x], {"x": 1, "v": 0}, {}, 1.7 * pi)
    assert run["least"]["x"] == pytest.approx(-1, abs=1e-3)
    assert run["final"]["x"] == pytest.approx(cos(1.7 * pi), abs=1e-5)


def test_a_stiff_motion_is_resolved():
    run = run_until(lambda slow, fast: [-slow, 1e7 * (slow - fast)], {"slow": 1, "fast": 1}, {"fast": 0.01}, 600)
    assert run["time"] == pytest.approx(log(100), rel=1e-4)


def test_a_motion_too_quick_to_follow_is_refused_in_bounded_time():
    with pytest.raises(ValueError, match="did not finish"):
        run_until(lambda x, v: [v, -1e8 * x], {"x": 1, "v": 0}, {}, 600)


@pytest.mark.parametrize(
    ("rates", "limits", "duration", "cause"),
    [
        (falling, {"depth": 0}, 1, "limits on variables"),
        (falling, {}, 0, "positive duration"),
        (lambda height, speed: [speed], {}, 1, "one rate for each"),
        (lambda height, speed: [speed, float("nan")], {}, 1, "finite"),
    ],
)
def test_unusable_arguments_are_refused(rates, limits, duration, cause):
    with pytest.raises(ValueError, match=cause):
        run_until(rates, {"height": 1, "speed": 0}, limits, duration)
