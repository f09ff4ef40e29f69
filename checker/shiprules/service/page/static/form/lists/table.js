// An editable table. A `sheet` describes it: `columns` of `{node, at(row)}`, a `count` of rows, and `remove(row)`.

import { button, element } from "../../common/dom.js";
import { say } from "../../common/words.js";
import { emit } from "../../state/store.js";
import { isWithin, joinPath } from "../../state/tree.js";
import { inputFor, removeButton } from "../controls.js";
import { labelWithUnit } from "../fields.js";
import { notesArea } from "../notes.js";
import { layout } from "../shown.js";
import { openPasteDialog } from "./paste.js";

const ROWS_AT_FIRST = 50;

export function rowsShown(path, count) {
  const aimedRow = isWithin(layout.target, path) && layout.target.slice(path.length).match(/\[(\d+)\]/)?.[1];
  if (aimedRow >= ROWS_AT_FIRST) layout.unabridged.add(path);
  return [...Array(layout.unabridged.has(path) ? count : Math.min(count, ROWS_AT_FIRST)).keys()];
}

export function showAllButton(path, count) {
  const show = () => {
    layout.unabridged.add(path);
    emit("redraw", `${path}[${ROWS_AT_FIRST}]`);
  };
  return count > ROWS_AT_FIRST && !layout.unabridged.has(path) && button(say("show_all", { count }), show);
}

/** With `openRow`, each row has a button that opens it as a form, for the fields that are not columns. */
export function tableView(sheet, openRow = null) {
  const heading = ({ node }) =>
    element(
      "th",
      { scope: "col", title: [node.found_in, node.help].filter(Boolean).join(" ") || null },
      labelWithUnit(node),
    );
  const unseen = (text) => element("th", { scope: "col" }, element("span", { class: "unseen" }, text));
  const head = element("tr", {}, unseen(say("row")), sheet.columns.map(heading), unseen(say("remove")));
  const rows = rowsShown(sheet.path, sheet.count).map((row) => rowView(sheet, row, openRow));
  const body = element("tbody", { paste: (event) => pasteAtCell(event, sheet), keydown: moveWithArrows }, rows);
  const table = element("table", { class: "editable", "aria-label": sheet.label }, element("thead", {}, head), body);
  return element("div", { class: "scrolls", "data-key": `table ${sheet.path} ${sheet.label}` }, table);
}

function rowView(sheet, row, openRow) {
  const [name, rowPath] = [`${sheet.label} ${row + 1}`, sheet.rowPath?.(row)];
  const cell = ({ node, at }) => {
    const [path, input] = [joinPath(at(row)), inputFor(node, at(row))];
    input.ariaLabel = `${labelWithUnit(node)}, ${say("row")} ${row + 1}`;
    return element("td", { "data-path": path, class: node.kind }, input, notesArea(path, input));
  };
  const open = () => {
    openRow(row);
    emit("redraw", rowPath);
  };
  const remove = () => {
    sheet.remove(row);
    emit("redraw", joinPath(sheet.columns[0].at(Math.max(row - 1, 0))));
  };
  const title = `${say("open_row")}: ${name}`;
  const number = openRow
    ? button(String(row + 1), open, { class: "link", title, "aria-label": title })
    : String(row + 1);
  return element(
    "tr",
    { "data-path": rowPath },
    element("th", { scope: "row" }, number),
    sheet.columns.map(cell),
    element("td", {}, removeButton(name, remove), rowPath && notesArea(rowPath)),
  );
}

function pasteAtCell(event, sheet) {
  const [text, cell] = [event.clipboardData.getData("text/plain"), event.target.closest("td")];
  if (!cell || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  openPasteDialog(sheet, { text, row: cell.parentElement.sectionRowIndex, column: cell.cellIndex - 1 });
}

function moveWithArrows(event) {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step || !event.target.matches("input")) return;
  const cell = event.target.closest("td");
  const next = event.currentTarget.rows[cell.parentElement.sectionRowIndex + step];
  next?.cells[cell.cellIndex].querySelector("input")?.focus();
  event.preventDefault();
}
