// The dialog for rows copied from a spreadsheet. The user sees which column goes where before anything changes.

import { attempt } from "../../common/activity.js";
import { requestJson } from "../../common/api.js";
import { button, element, fill, paragraph } from "../../common/dom.js";
import { say } from "../../common/words.js";
import { emit } from "../../state/store.js";
import { joinPath } from "../../state/tree.js";
import { paste, settle } from "../../state/typed.js";
import { labelWithUnit } from "../fields.js";
import { layout } from "../shown.js";

const ROWS_PREVIEWED = 4;

export const pasteButton = (sheet) =>
  button(say("paste"), () => openPasteDialog(sheet), {
    class: "link",
    "aria-label": `${say("paste")}: ${sheet.label}`,
  });

/** `start` holds the `text`, `row` and `column` of a paste into a cell. */
export function openPasteDialog(sheet, start = null) {
  const preview = element("div", { class: "body" });
  const showPreview = async () => {
    const [text, columns] = [box.value, sheet.offered.map(({ at }) => joinPath(at(0)))];
    try {
      const read = await requestJson("page/pasted", { body: JSON.stringify({ text, columns }) });
      if (text === box.value) fill(preview, read.rows.length && matchingView(read, sheet, start, dialog));
    } catch (error) {
      fill(preview, paragraph(error.message, "flag"));
    }
  };
  const box = element("textarea", { id: "pasted", rows: 4, wrap: "off", input: showPreview }, start?.text);
  const dialog = element(
    "dialog",
    { class: "paste", "aria-labelledby": "paste-heading", close: () => dialog.remove() },
    element("h2", { id: "paste-heading" }, sheet.label),
    element("label", { for: "pasted" }, say("paste_here")),
    box,
    preview,
    button(say("cancel"), () => dialog.close(), { class: "link" }),
  );
  document.body.append(dialog);
  dialog.showModal();
  if (start) showPreview();
}

function matchingView({ rows, matches }, sheet, start, dialog) {
  const hasHeadings = matches.some((match) => match !== null);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const inOrder = (index) => sheet.offered.indexOf(sheet.columns[(start?.column ?? 0) + index]);
  const selects = [...Array(width).keys()].map((index) => {
    const chosen = hasHeadings ? matches[index] : inOrder(index);
    const option = ({ node }, value) => element("option", { value, selected: value === chosen }, labelWithUnit(node));
    const name = say("column", { number: index + 1 });
    const options = [element("option", { value: "" }, say("leave_out")), sheet.offered.map(option)];
    return element("select", { "aria-label": name }, options);
  });
  const headings = element("input", { type: "checkbox", checked: hasHeadings });
  const fault = element("p", { class: "flag", role: "alert" });
  const take = (firstRow, replace) => {
    const used = selects.flatMap(({ value }, index) => (value ? [[sheet.offered[value], index]] : []));
    const isUsable = used.length && new Set(used.map(([column]) => column)).size === used.length;
    if (!isUsable) return fill(fault, say("match_columns"));
    const cellsOf = (cells, row) => used.map(([{ at }, index]) => [at(firstRow + row), cells[index] ?? ""]);
    if (replace) sheet.clear();
    paste(rows.slice(Number(headings.checked)).flatMap(cellsOf), sheet.path);
    layout.asTable.set(sheet.path, true);
    dialog.close();
    attempt(() => settle().finally(() => emit("redraw", joinPath(used[0][0].at(firstRow)))));
  };
  const line = (cells, tag) =>
    element(
      "tr",
      {},
      cells.map((cell) => element(tag, {}, cell)),
    );
  const first = rows.slice(0, ROWS_PREVIEWED).map((cells) => line(cells, "td"));
  const primary = { class: "primary" };
  const buttons = start
    ? [button(say("paste_at_row", { row: start.row + 1 }), () => take(start.row), primary)]
    : [
        button(say("add_rows"), () => take(sheet.filled()), primary),
        sheet.filled() > 0 && button(say("replace_rows"), () => take(0, true)),
      ];
  return [
    paragraph(say("pasted_rows", { count: rows.length })),
    element("div", { class: "scrolls" }, element("table", { class: "editable" }, line(selects, "td"), first)),
    element("label", { class: "tick" }, headings, say("has_headings")),
    fault,
    element("div", { class: "ways" }, buttons),
  ];
}
