"""The series of a chart. Colour never stands alone: dashes, marks, hatching and lightness tell them apart too."""

from collections import Counter
from math import nan
from textwrap import fill
from typing import Any

from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap, to_rgb
from matplotlib.lines import Line2D

from shiprules.common.numbers import figure, is_number, localized
from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.language.syntax.messages import spell
from shiprules.language.trace.charts import Series

Colour = tuple[float, float, float]

_INK = "#14304f"
_COLOURS = (_INK, "#1f77a8", "#8a5a19", "#6b4a94", "#2d7d74", "#666666")
_VERDICT_COLOURS = {"pass": "#1b6e3c", "fail": "#b3261e", "incomplete": "#8a5a00", "review": "#8a5a00"}
_TONE_COLOURS = {**_VERDICT_COLOURS, "info": _INK, "not_applicable": "#88929c", "muted": "#88929c"}
_VERDICT_MARKS = {"pass": "o", "fail": "X", "incomplete": "s", "review": "^"}
_GRADES = LinearSegmentedColormap.from_list("grades", ["#9fdcae", "#e3c84b", "#d9772b", "#8f1410"])
_WIDTHS = {"bold": 2.0, "thin": 0.7}
_DASHES: dict[str, Any] = {"dashed": (0, (5, 2.5)), "dotted": (0, (1, 2))}
_LEVEL_DASHES = ("solid", (0, (5, 2.5)), (0, (1, 2)), (0, (6, 2, 1, 2)), (0, (10, 3)), (0, (5, 2, 1, 2, 1, 2)))
_LINE_MARKS = ("", "s", "^", "D", "v", "x", "+", "*", "<", ">")
_POINT_MARKS = ("o", "D", "s", "v", "P", "*")
_HATCHES = ("////", "\\\\\\\\", "....", "xxxx", "||||", "----")
_INSIDE_A_BAR: dict[str, Any] = {"label_type": "center", "bbox": {"facecolor": "white", "linewidth": 0, "pad": 1.5}}
# The white ground keeps a limit's line from striking through the figure.
_ABOVE_A_BAR: dict[str, Any] = {"padding": 2, "bbox": {"facecolor": "white", "linewidth": 0, "pad": 0.5}}
_MOST_BARS_NAMED = 24
_LONGEST_BAND_NAME = 3
"""A graded band with so short a label bears it at its end."""


class Plotter:
    def __init__(self, axes: Axes, series: list[Series], lang: Language) -> None:
        self.axes, self.series, self.lang = axes, series, lang
        self.legend: dict[str, Any] = {}
        self._bars = [each for each in series if each.kind == "bars"]
        self.bar_names = list(dict.fromkeys(name for each in self._bars for name in self._names(each)))
        self._turns: dict[object, list[str]] = {}

    def draw(self) -> None:
        painters = {"line": self._line, "points": self._points, "bars": self._bar_row}
        painters |= {"area": self._shade, "band": self._shade, "hline": self._level, "vline": self._level}
        for series in self.series:
            handle = painters[series.kind](series)
            is_empty = series.y and all(value is None for value in series.y)
            if handle is not None and series.label and not is_empty:
                self.legend.setdefault(self._label(series), handle)
        self._explain_verdict_marks()
        if self.bar_names:
            self._name_bars()

    def _label(self, series: Series) -> str:
        return printable(series.label(self.lang)) if series.label else ""

    def _turn(self, series: Series, *family: str) -> int:
        """The series' place among those that would otherwise look alike. One label has one look."""
        labels = self._turns.setdefault(family, [])
        if series.label and self._label(series) not in labels:
            labels.append(self._label(series))
        return labels.index(self._label(series)) if series.label else 0

    def _line(self, series: Series) -> Any:
        turn = self._turn(series, "line", series.style)
        (line,) = self.axes.plot(
            _numbers(series.x),
            _numbers(series.y),
            color=_colour(series.tone, 0 if series.style == "bold" and not turn else self._turn(series, "hue") + 1),
            linewidth=_WIDTHS.get(series.style, 1.2),
            linestyle=_DASHES.get(series.style, "solid"),
            marker=_pick(_LINE_MARKS, turn) if len(series.x) > 1 else "o",
            markevery=(0.02 * turn, 0.14) if len(series.x) > 12 else None,
            markersize=3,
            markerfacecolor="white",
            markeredgewidth=0.6,
            zorder=3 if series.style == "bold" else 2,
        )
        return line

    def _level(self, series: Series) -> Any:
        first = {"dashed": 1, "dotted": 2}.get(series.style, 0)
        taken = self._turns.setdefault(series.kind, [])
        free = (turn for turn in range(first, first + len(_LEVEL_DASHES)) if str(turn) not in taken)
        turn = next(free, first) if series.label else first
        taken += [str(turn)] if series.label else []
        look: dict[str, Any] = {"linewidth": _WIDTHS.get(series.style, 1.0), "linestyle": _pick(_LEVEL_DASHES, turn)}
        look["color"] = _colour(series.tone, -1 if series.kind == "vline" else 2)
        rule, places = (self.axes.axhline, series.y) if series.kind == "hline" else (self.axes.axvline, series.x)
        lines = [rule(place, **look) for place in places if place is not None]
        if lines and series.kind == "vline":
            return Line2D([], [], marker="|", markersize=8, **look)
        return lines[0] if lines else None

    def _points(self, series: Series) -> Any:
        turn = self._turn(series, "points", series.style)
        tones, handle = _tones(series), None
        for tone in dict.fromkeys(tones):
            places = [index for index, each in enumerate(tones) if each == tone]
            colour, hollow = _colour(tone, turn), series.style == "hollow"
            (handle,) = self.axes.plot(
                _numbers([series.x[index] for index in places]),
                _numbers([series.y[index] for index in places]),
                linestyle="none",
                marker=_VERDICT_MARKS.get(tone) or _pick(_POINT_MARKS, turn),
                markersize=8 if hollow or tone == "fail" else 6.5,
                markerfacecolor="none" if hollow else colour,
                markeredgecolor=colour if hollow else "white",
                markeredgewidth=0.9 if hollow else 0.5,
                zorder=5,
            )
        return Line2D([], [], linestyle="none") if self._verdicts_of(series)[1:] else handle

    def _verdicts_of(self, series: Series) -> list[str]:
        return [verdict for verdict in _VERDICT_MARKS if series.kind == "points" and verdict in _tones(series)]

    def _explain_verdict_marks(self) -> None:
        for series in self.series:
            verdicts = self._verdicts_of(series)
            if verdicts[1:]:
                self.legend.pop(self._label(series), None)
            for verdict in verdicts if verdicts[1:] or not series.label else ():
                label = ": ".join(filter(None, (self._label(series), say("terms", f"verdict.{verdict}", self.lang))))
                mark = Line2D([], [], linestyle="none", marker=_VERDICT_MARKS[verdict], color=_TONE_COLOURS[verdict])
                self.legend.setdefault(label, mark)

    def _shade(self, series: Series) -> Any:
        graded = is_number(series.tone)
        turn = 0 if graded else self._turn(series, "shade")
        colour = _colour(series.tone, turn + 1)
        look: dict[str, Any] = {"facecolor": colour, "alpha": 0.55 if graded else 0.16, "linewidth": 0, "zorder": 1}
        if series.style in ("hatched", "hollow") or turn:
            hatch = None if series.style == "hollow" else _pick(_HATCHES, turn)
            look = {"facecolor": "none", "edgecolor": colour, "hatch": hatch, "linewidth": 0.6, "zorder": 1.5}
        x, y = _numbers(series.x), _numbers(series.y)
        if series.kind == "area":
            return self.axes.fill(x, y, **look)[0]
        low = _numbers(series.low) or [0.0] * len(x)
        if graded and len(self._label(series)) <= _LONGEST_BAND_NAME:
            self.axes.plot(x, y, color="white", linewidth=0.8, zorder=1)
            middle = (x[-1], (low[-1] + y[-1]) / 2)
            self.axes.annotate(self._label(series), middle, (4, 0), textcoords="offset points", va="center")
        return self.axes.fill_between(x, low, y, **look)

    def _names(self, series: Series) -> list[tuple[str, int]]:
        """Each bar's name, with a count that keeps two bars of one name apart."""
        seen: Counter[str] = Counter()
        names = []
        for name in (printable(spell(each, self.lang)) for each in series.x):
            names.append((name, seen[name]))
            seen[name] += 1
        return names

    def _bar_row(self, series: Series) -> Any:
        turn = next(index for index, each in enumerate(self._bars) if each is series)
        tones = _tones(series)
        places, bars = [], None
        for name in self._names(series):
            beside = [True] if series.low else [each is series for each in self._bars if name in self._names(each)]
            width = min(0.7 / len(beside), 0.4)
            places.append((self.bar_names.index(name) + width * (beside.index(True) - (len(beside) - 1) / 2), width))
        for (place, width), top, low, tone in zip(places, series.y, series.low or [0] * len(tones), tones, strict=True):
            if top is None or low is None:
                continue
            colour, hatched = _colour(tone, turn), series.style == "hatched" or tone == "fail"
            face = "white" if series.style == "hollow" else _tint(colour, 0.25 if hatched else 0.9 / (1 + turn))
            hatch = _pick(_HATCHES, 3 if tone == "fail" else turn) if hatched else None
            look: dict[str, Any] = {"color": face, "edgecolor": colour, "linewidth": 0.7, "hatch": hatch}
            bar = self.axes.bar(place, top - low, width * 0.92, low, **look)
            if len(self.bar_names) * len(self._bars) <= _MOST_BARS_NAMED:
                label_look = _INSIDE_A_BAR if series.low else _ABOVE_A_BAR
                self.axes.bar_label(bar, [localized(figure(top - low), self.lang)], fontsize=7, **label_look)
            bars = bars or bar
        return bars

    def _name_bars(self) -> None:
        count = len(self.bar_names)
        places = range(0, count, 1 + count // _MOST_BARS_NAMED)
        width = max(4, 72 // len(places))
        names = [fill(self.bar_names[place][0], width, max_lines=3, placeholder="…") for place in places]
        self.axes.set_xticks(places, names)
        self.axes.set_xlim(-0.7, count - 0.3)
        self.axes.set_ymargin(0.1)
        self.axes.grid(visible=False, axis="x")


def _numbers(values: list[Any]) -> list[float]:
    return [nan if value is None else value for value in values]


def _pick(options: tuple[Any, ...], turn: int) -> Any:
    return options[turn % len(options)]


def _tones(series: Series) -> list[Any]:
    """One tone for each point."""
    tones = series.tone if isinstance(series.tone, list) else [series.tone] * len(series.x)
    known = [tone if isinstance(tone, (str, int, float)) else None for tone in tones]
    return [*known, *[None] * len(series.x)][: len(series.x)]


def _colour(tone: Any, turn: int) -> Colour:
    if is_number(tone):
        return _GRADES(float(tone))[:3]
    return to_rgb(_TONE_COLOURS.get(tone if isinstance(tone, str) else "") or _pick(_COLOURS, turn))


def _tint(colour: Colour, strength: float) -> Colour:
    red, green, blue = (1 - strength * (1 - part) for part in colour)
    return red, green, blue
