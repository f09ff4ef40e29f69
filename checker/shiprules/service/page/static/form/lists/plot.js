// A small line plot, so that a mistyped point of a curve stands out.

import { element, svgElement } from "../../common/dom.js";
import { language } from "../../common/words.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [260, 170, 48, 248, 8, 148];

export function plot(points, xLabel, yLabel) {
  const [xTicks, yTicks] = [0, 1].map((axis) => ticks(points.map((point) => point[axis])));
  const scale = (marks, from, to) => (value) => from + ((to - from) * (value - marks[0])) / (marks.at(-1) - marks[0]);
  const [x, y] = [scale(xTicks, LEFT, RIGHT), scale(yTicks, BOTTOM, TOP)];
  const number = (value) => value.toLocaleString(language(), { maximumSignificantDigits: 6, useGrouping: false });
  const drawing = svgElement(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `${yLabel} / ${xLabel}` },
    xTicks.map((mark) => [
      svgElement("line", { x1: x(mark), x2: x(mark), y1: TOP, y2: BOTTOM }),
      svgElement("text", { x: x(mark), y: BOTTOM + 16, "text-anchor": "middle" }, number(mark)),
    ]),
    yTicks.map((mark) => [
      svgElement("line", { x1: LEFT, x2: RIGHT, y1: y(mark), y2: y(mark) }),
      svgElement("text", { x: LEFT - 5, y: y(mark) + 4, "text-anchor": "end" }, number(mark)),
    ]),
    svgElement("polyline", { points: points.map(([across, up]) => `${x(across)},${y(up)}`).join(" ") }),
    points.map(([across, up]) => svgElement("circle", { cx: x(across), cy: y(up), r: 2.5 })),
  );
  return element("figure", {}, element("figcaption", {}, yLabel), drawing, element("p", {}, xLabel));
}

/** Round numbers that span the values. */
function ticks(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const rough = (high - low || Math.abs(high) || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.floor(low / step);
  const length = Math.max(Math.ceil(high / step) - first + 1, 2);
  return Array.from({ length }, (_, index) => (first + index) * step + 0);
}
