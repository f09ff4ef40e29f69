// A curve: one table of points with its plot beside it. The file may hold it as a list of points or as parallel lists.

import { button, element, fill } from "../../common/dom.js";
import { say } from "../../common/words.js";
import { emit, on, removeItem, setValue, state } from "../../state/store.js";
import { Figure, joinPath, valueAt } from "../../state/tree.js";
import { labelWithUnit } from "../fields.js";
import { notesArea } from "../notes.js";
import { layout } from "../shown.js";
import { pasteButton } from "./paste.js";
import { plot } from "./plot.js";
import { tableView } from "./table.js";

const sheets = new WeakMap();

/** The lists of an object that `node.curve` names, as one table. */
export function curveOfLists(node, steps) {
  const lists = node.curve.map((key) => [...steps, key]);
  const columns = node.curve.map((key) => {
    const { item, label, unit, help } = node.members[key];
    return { node: { ...item, label, unit, help }, at: (row) => [...steps, key, row] };
  });
  const filled = () => Math.max(...lists.map((list) => valueAt(state.tree, list)?.length ?? 0));
  const path = joinPath(lists[0]);
  const aimedRow = layout.target.startsWith(`${path}[`) ? parseInt(layout.target.slice(path.length + 1)) : 0;
  layout.unabridged.add(path);
  const sheet = {
    label: columns[1].node.label,
    path,
    count: Math.max(filled(), aimedRow + 1),
    columns,
    offered: columns,
    filled,
    remove: (row) => lists.forEach((list) => removeItem(list, row)),
    clear: () => lists.forEach((list) => setValue(list, null)),
  };
  const add = () => emit("redraw", `${path}[${filled()}]`);
  const help = columns.map((column) => column.node.help).filter(Boolean);
  const content = [
    help.length && element("p", { class: "hint" }, help.join(" ")),
    lists.map((list) => notesArea(joinPath(list))),
    withPlot(sheet),
    element("div", { class: "ways" }, button(say("add_point"), add), pasteButton(sheet)),
  ];
  // One wrapper for each list, so that a link to any of them leads to the table.
  const wrap = (inner, list) => element("div", { class: "body", "data-path": joinPath(list) }, inner);
  return lists.reduce(wrap, content);
}

export function withPlot(sheet) {
  const place = element("div", { class: "plot" });
  sheets.set(place, sheet);
  drawPlot(place);
  return element("div", { class: "curve" }, tableView(sheet), place);
}

function drawPlot(place) {
  const { columns, filled } = sheets.get(place);
  const [x, ...others] = columns;
  const numberAt = (column, row) => {
    const value = valueAt(state.tree, column.at(row));
    return value instanceof Figure ? Number(value.text) : NaN;
  };
  const rows = [...Array(filled()).keys()];
  const plotOf = (y) => {
    const points = rows
      .map((row) => [numberAt(x, row), numberAt(y, row)])
      .filter((pair) => pair.every(Number.isFinite));
    return points.length > 1 && plot(points, labelWithUnit(x.node), labelWithUnit(y.node));
  };
  fill(place, others.map(plotOf));
}

on("notes outcome", () => document.querySelectorAll(".plot").forEach(drawPlot));
