"""A rule's chart as SVG, drawn by matplotlib."""

import warnings
from dataclasses import replace
from io import StringIO
from textwrap import fill
from threading import Lock
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from shiprules.common.numbers import figure, is_number, localized
from shiprules.common.text import Language, printable
from shiprules.common.wording import unit_name
from shiprules.language.trace.charts import Axis, Chart, Series

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis as Scale
    from matplotlib.figure import Figure

SIZE_INCHES = (7.0, 2.75)
SHEET_SIZE_INCHES = (7.2, 1.55)
"""A chart whose legend needs more room is drawn taller, up to `SIZE_INCHES`."""
NARROW_INCHES = 5.5
"""A chart narrower than this, as on the web page, has fewer ticks and its legend underneath."""
MAX_LEGEND_LINES = 18
_LEGEND_LINE_INCHES = 0.15
_FONTS = "Report Sans, DejaVu Sans Condensed, Arial, sans-serif"
_SETTINGS: dict[Any, Any] = {
    "axes.axisbelow": True,
    "axes.edgecolor": "#56616d",
    "axes.grid": True,
    "axes.linewidth": 0.6,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "font.size": 7.5,
    "grid.color": "#dfe3e8",
    "grid.linewidth": 0.4,
    "hatch.linewidth": 0.4,
    "legend.fontsize": 7,
    "legend.frameon": False,
    "legend.handlelength": 2.8,
    "svg.fonttype": "none",
    "svg.hashsalt": "shiprules",
    "text.parse_math": False,
    # The grid lines mark the numbers, so they need no ticks.
    "xtick.major.size": 0,
    "ytick.major.size": 0,
}
_drawing = Lock()
"""matplotlib's settings are global."""


def chart_svg(chart: Chart, lang: Language, size: tuple[float, float] = SIZE_INCHES) -> str:
    """One `<svg>` element. It holds no script, style sheet or outside reference, so it can stand in any page."""
    import matplotlib
    from matplotlib.backends.backend_svg import FigureCanvasSVG

    drawn = StringIO()
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with _drawing, matplotlib.rc_context(defaults | _SETTINGS), warnings.catch_warnings():
        # Text stays text, so a glyph that matplotlib's own font lacks is still drawn by the viewer.
        warnings.simplefilter("ignore")
        # `savefig` would draw everything twice, the first time only to lay it out.
        canvas: Any = FigureCanvasSVG(_figure(chart, lang, size))
        canvas.print_svg(drawn, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return _embeddable(drawn.getvalue(), printable(chart.title(lang)))


def _figure(chart: Chart, lang: Language, size: tuple[float, float] = SIZE_INCHES) -> "Figure":
    from matplotlib.figure import Figure

    from shiprules.output.report.chart_series import Plotter

    drawing = Figure(figsize=size, layout="constrained")
    axes = drawing.add_subplot()
    axes.set(xscale="log" if chart.x.log else "linear", yscale="log" if chart.y.log else "linear")
    axes.grid(clip_on=False)  # Its lines end at the axes anyway, and clipping each one is slow to print.
    plotter = Plotter(axes, [_drawable(each) for each in chart.series], lang)
    plotter.draw()
    axes.set_xlim(*_within_reach([chart.x.low, chart.x.high]))
    axes.set_ylim(*_within_reach([chart.y.low, chart.y.high]))
    _mark_axis(axes.xaxis, chart.x, lang, numbered=not plotter.bar_names)
    _mark_axis(axes.yaxis, chart.y, lang)
    if chart.y2:
        _second_axis(axes, chart.y2, lang)
    entries = _legend_entries(plotter.legend)
    if size[0] < NARROW_INCHES:
        _fit_narrow(drawing, axes, entries, numbered=not (plotter.bar_names or chart.x.log))
    elif entries:
        drawing.legend(list(entries.values()), list(entries), loc="outside right upper")
        needed = _LEGEND_LINE_INCHES * (1 + sum(label.count("\n") + 1 for label in entries))
        drawing.set_figheight(max(size[1], min(needed, SIZE_INCHES[1])))
    return drawing


def _fit_narrow(drawing: "Figure", axes: "Axes", entries: dict[str, Any], *, numbered: bool) -> None:
    width = drawing.get_figwidth()
    axes.set_xlabel(fill(axes.get_xlabel(), int(14 * width)))
    if numbered:
        axes.locator_params(axis="x", nbins=int(1.6 * width))
    if entries:
        columns = max(1, int(width / 2.1))
        drawing.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=columns)
        lines = sum(label.count("\n") + 1 for label in entries)
        drawing.set_figheight(drawing.get_figheight() + _LEGEND_LINE_INCHES * (1 + lines / columns))


def _drawable(series: Series) -> Series:
    return replace(series, x=_within_reach(series.x), y=_within_reach(series.y), low=_within_reach(series.low))


def _within_reach(values: list[Any]) -> list[Any]:
    """A number so large that scaling it would overflow is left as a gap."""
    return [None if is_number(value) and abs(value) > 1e100 else value for value in values]


def _mark_axis(scale: "Scale", axis: Axis, lang: Language, *, numbered: bool = True) -> None:
    from matplotlib.ticker import FixedLocator, LogLocator, MaxNLocator, NullFormatter

    name = ", ".join(filter(None, (axis.label(lang) if axis.label else None, unit_name(axis.unit, lang))))
    scale.set_label_text(fill(printable(name), 28 if scale is scale.axes.yaxis else 80, max_lines=3, placeholder="…"))
    if not numbered:
        return
    low, high = sorted(scale.get_view_interval())
    if axis.log:
        scale.set_major_locator(LogLocator(subs=(1, 2, 5) if high < low * 1000 else (1,)))
    else:
        # Years and counts take whole ticks.
        scale.set_major_locator(MaxNLocator(8, steps=[1, 2, 5, 10], integer=high - low >= 2))
    # Fix the ticks that are in view. matplotlib would otherwise find them again each time it measures a label.
    slack = (high - low) * 1e-9
    scale.set_major_locator(FixedLocator([x for x in scale.get_majorticklocs() if low - slack <= x <= high + slack]))
    scale.set_major_formatter(lambda value, _: localized(figure(round(value, 12), 6), lang).replace("-", "−"))
    scale.set_minor_formatter(NullFormatter())


def _second_axis(axes: "Axes", axis: Axis, lang: Language) -> None:
    if not axis.factor or _within_reach([axis.factor]) == [None]:
        return
    twin = axes.twinx()
    twin.set_yscale(axes.get_yscale())
    low, high = axes.get_ylim()
    twin.set_ylim(low * axis.factor, high * axis.factor)
    twin.grid(visible=False)
    twin.tick_params(axis="y", which="major", length=3.5)
    twin.spines["right"].set_visible(True)
    _mark_axis(twin.yaxis, axis, lang)


def _legend_entries(legend: dict[str, Any]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    lines = 0
    for label, handle in legend.items():
        wrapped = fill(label, 30, max_lines=3, placeholder="…")
        lines += wrapped.count("\n") + 1
        if lines > MAX_LEGEND_LINES:
            from matplotlib.patches import Patch

            return entries | {"…": Patch(visible=False)}
        entries[wrapped] = handle
    return entries


def _embeddable(svg: str, title: str) -> str:
    """Without namespaces, which HTML supplies, and with attributes for styles, which a page's policy may forbid."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element[:] = [child for child in element if not child.tag.endswith("}style")]
        attributes = {name.rpartition("}")[2]: " ".join(value.split()) for name, value in element.items()}
        styles = (style.partition(":") for style in attributes.pop("style", "").split(";") if style)
        element.attrib = attributes | {name.strip(): value.strip() for name, _, value in styles}
        element.attrib.pop("font-family", None)
        element.text, element.tail = element.text if element.tag == "text" else None, None
        if element.tag == "g":
            element.attrib.pop("id", None)
        if element.get("transform", "").startswith("rotate(-0 "):
            del element.attrib["transform"]
    _remove_plain_groups(root)
    root.attrib |= {"xmlns": "http://www.w3.org/2000/svg", "role": "img", "aria-label": title, "font-family": _FONTS}
    return ElementTree.tostring(root, encoding="unicode")


def _remove_plain_groups(parent: ElementTree.Element) -> None:
    """Half of matplotlib's elements are groups that change nothing, and each costs time when the PDF is printed."""
    children: list[ElementTree.Element] = []
    for child in parent:
        _remove_plain_groups(child)
        children += child if child.tag == "g" and not child.attrib else [child]
    parent[:] = children
