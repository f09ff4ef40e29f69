from xml.etree import ElementTree

import pytest

from shiprules.common.text import Text
from shiprules.language.trace.charts import Axis, Chart, Series
from shiprules.output.report.charts import chart_svg

SVG = "{http://www.w3.org/2000/svg}"


def axis(log=False, factor=None, label=None, unit=None):
    return Axis(label, unit, log, None, None, factor)


def series(kind="line", label="One", x=(1, 2, 3), y=(2, 4, 3), style="plain", tone=None):
    return Series(kind, Text(label), style, list(x), list(y), [0] * len(x), tone)


def drawn(*all_series, x=None, y=None, y2=None, lang="en"):
    return ElementTree.fromstring(chart_svg(Chart(Text("A"), x or axis(), y or axis(), y2, list(all_series)), lang))


def words(svg):
    return [each.text for each in svg.iter(f"{SVG}text")]


@pytest.mark.parametrize("kind", ["line", "points", "area", "band", "bars", "hline", "vline"])
def test_every_kind_of_series_is_drawn_as_vectors_with_its_gaps(kind):
    svg = drawn(series(kind, x=(1, 2, 3, 4), y=(2, 4, 3, None)))
    assert "One" in words(svg)
    assert not list(svg.iter(f"{SVG}image"))


def test_a_line_that_is_all_gaps_stays_out_of_the_legend():
    assert "Unseen" not in words(drawn(series(), series(label="Unseen", y=(None, None, None))))


def test_numbers_at_the_end_of_the_range_of_floats_leave_gaps():
    assert "One" in words(drawn(series(y=(1.7e308, 1, -1.7e308)), y2=axis(factor=1e308)))


def test_a_users_text_is_neither_mathtext_nor_markup():
    names = ["$\\frac{a$", "<b>&", "_hidden", "海"]
    assert set(names) <= set(words(drawn(*(series(label=name) for name in names))))
    assert set(names) <= set(words(drawn(series("bars", x=names, y=(1, 2, 3, 4)))))


def test_labels_and_units_are_in_the_language_asked_for():
    assert "Скорость, уз" in words(drawn(series(), x=axis(label=Text("Speed", "Скорость"), unit="knots"), lang="ru"))


def test_a_second_axis_is_the_first_times_its_factor():
    assert {"4", "400"} <= set(words(drawn(series(), y2=axis(factor=100))))


def test_a_logarithmic_axis_is_marked_in_plain_numbers():
    assert {"10", "100", "1000"} <= set(words(drawn(series(x=(8, 100, 1500)), x=axis(log=True))))


def test_verdicts_have_marks_of_different_shapes_and_the_legend_names_them():
    svg = drawn(series("points", tone=["pass", "fail", "review"]))
    assert {"One: pass", "One: fail", "One: review"} <= set(words(svg))
    outlines = {path.get("d") for path in svg.iter(f"{SVG}path") if path.get("id") and path.get("d").endswith("z")}
    assert len(outlines) >= 3


def test_a_legend_too_long_for_the_chart_says_that_it_is_cut():
    assert words(drawn(*(series(label=f"Line {number}") for number in range(25))))[-2:] == ["Line 17", "…"]


def test_a_users_matplotlib_settings_change_nothing():
    import matplotlib

    plain = ElementTree.tostring(drawn(series()))
    with matplotlib.rc_context({"text.usetex": True, "axes.facecolor": "black"}):
        assert ElementTree.tostring(drawn(series())) == plain


def test_a_bars_figure_has_the_decimal_mark_of_the_language():
    assert "2,25" in words(drawn(series("bars", x=["A"], y=[2.25]), lang="ru"))
