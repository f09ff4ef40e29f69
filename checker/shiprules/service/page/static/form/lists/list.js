// A list in the form. A few objects are shown as forms and more as a table, and the user can switch.

import { button, element } from "../../common/dom.js";
import { say } from "../../common/words.js";
import { emit, noteEdit, removeItem, setValue, state } from "../../state/store.js";
import { isNested, isWithin, joinPath, setAt, splitPath, valueAt } from "../../state/tree.js";
import { removeButton } from "../controls.js";
import { fits } from "../fields.js";
import { notesArea } from "../notes.js";
import { isOffered, isShown, isWanted, layout } from "../shown.js";
import { withPlot } from "./curve.js";
import { pasteButton } from "./paste.js";
import { rowsShown, showAllButton, tableView } from "./table.js";

const MOST_AS_FORMS = 2;

/** `draw.part` and `draw.members` draw an item. */
export function listView(node, steps, draw) {
  const [path, list] = [joinPath(steps), valueAt(state.tree, steps)];
  const items = list ?? [];
  // A list that is needed starts with one blank item, which enters the file when something is typed into it.
  const count = items.length || Number(list === null && (isWanted(path) || Boolean(node.is_curve)));
  const isTabular = node.item.kind === "object" && items.every((item) => item === null || item instanceof Map);
  const sheet = isTabular && sheetOf(node, steps, count);
  const asTable = sheet?.columns?.length && (layout.asTable.get(path) ?? (node.is_curve || count > MOST_AS_FORMS));
  const add = () => {
    const blank = () => ({ object: new Map(), list: [] })[node.item.kind] ?? "";
    const now = valueAt(state.tree, steps) ?? [];
    setAt(state.tree, steps, [...now, blank()]);
    noteEdit(path);
    emit("redraw", `${path}[${now.length}]`);
  };
  const switchView = () => {
    layout.asTable.set(path, !asTable);
    emit("redraw");
  };
  const sayNone = ({ target }) => {
    setValue(steps, target.checked ? [] : null);
    emit("redraw");
  };
  const none = element("input", {
    type: "checkbox",
    checked: list !== null,
    change: sayNone,
    "data-key": `none ${path}`,
  });
  return [
    asTable ? table(node, sheet, draw) : forms(node, steps, count, draw),
    element(
      "div",
      { class: "ways" },
      showAllButton(path, count),
      button(say(count ? "add_another" : "add"), add, {
        "aria-label": `${say(count ? "add_another" : "add")}: ${node.label}`,
      }),
      sheet && pasteButton(sheet),
      sheet &&
        count > 0 &&
        button(say(asTable ? "as_forms" : "as_table"), switchView, { class: "link", "data-key": `view ${path}` }),
      node.keeps_empty && !items.length && element("label", { class: "tick" }, none, say("there_are_none")),
    ),
  ];
}

/** Describes the list as rows and columns, for table.js and paste.js. */
function sheetOf(node, steps, count) {
  const path = joinPath(steps);
  const items = () => valueAt(state.tree, steps) ?? [];
  const all = leaves(node.item, []).map(({ leaf, keys }) => ({
    node: leaf,
    at: (row) => [...steps, row, ...keys],
    keys,
  }));
  const inUse = ({ node: leaf, at, keys }) => {
    const value = items().some((item) => valueAt(item, keys) !== null) || null;
    const required = leaf.required && keys.length === 1;
    return node.is_curve || isShown({ ...leaf, required }, value, joinPath(at(0)));
  };
  const offered = all.filter((column) => inUse(column) || isOffered(column.node));
  const used = all.filter(inUse);
  const fitting = ({ node: leaf, keys }) =>
    items().every((item) => !isNested(valueAt(item, keys)) && fits(leaf, valueAt(item, keys))) &&
    items().every((item) => keys.length < 2 || fits({ kind: "object" }, valueAt(item, keys.slice(0, 1))));
  return {
    label: node.label,
    path,
    count,
    columns: (used.length ? used : offered).filter(fitting),
    offered,
    filled: () => items().length,
    rowPath: (row) => `${path}[${row}]`,
    remove: (row) => removeItem(steps, row),
    clear: () => setValue(steps, null),
  };
}

/** The plain values of an item. A nested one is labelled with its parent, as in "Frame: Web height". */
function leaves(node, above, prefix = "") {
  return Object.entries(node.members ?? {}).flatMap(([key, member]) => {
    const [keys, label] = [[...above, key], prefix + (member.label ?? key)];
    if (member.kind === "object") return leaves(member, keys, member.is_map ? "" : `${label}: `);
    return member.kind === "list" ? [] : [{ leaf: { ...member, label }, keys }];
  });
}

function table(node, sheet, draw) {
  if (node.is_curve) return withPlot(sheet);
  const { path, columns, count } = sheet;
  const steps = splitPath(path);
  const aimedRow = isWithin(layout.target, path) ? splitPath(layout.target)[steps.length] : undefined;
  const hasCell = (row) => [sheet.rowPath(row), ...columns.map(({ at }) => joinPath(at(row)))].includes(layout.target);
  if (aimedRow !== undefined && !hasCell(aimedRow)) layout.openRow.set(path, aimedRow);
  const row = layout.openRow.get(path);
  if (!(row < count)) return tableView(sheet, (opened) => layout.openRow.set(path, opened));
  const close = () => {
    layout.openRow.delete(path);
    emit("redraw", sheet.rowPath(row));
  };
  return [button(say("back_to_table"), close, { class: "link more" }), item(node, steps, row, 1, draw)];
}

function forms(node, steps, count, draw) {
  const parts = rowsShown(joinPath(steps), count).map((index) => item(node, steps, index, count, draw));
  const plain = parts.length && parts.every((part) => part.matches(".field"));
  return plain ? element("div", { class: "grid figures" }, parts) : parts;
}

function item(list, above, index, count, draw) {
  const steps = [...above, index];
  const [value, path] = [valueAt(state.tree, steps), joinPath(steps)];
  const drop = () => {
    removeItem(above, index);
    layout.openRow.delete(joinPath(above));
    emit("redraw", joinPath(above));
  };
  const remove = value !== null && removeButton(`${list.label} ${index + 1}`, drop);
  if (count === 1 && list.item.kind === "object" && fits(list.item, value)) {
    const content = draw.members({ ...list.item, label: list.label }, steps);
    return element("div", { class: "body only", "data-path": path }, notesArea(path), content, remove);
  }
  const name = valueAt(value, ["name"]);
  const label = [say("item", { number: index + 1 }), !isNested(name) && name].filter(Boolean).join(" · ");
  return draw.part({ ...list.item, label, folded: count > 3 }, steps, remove);
}
