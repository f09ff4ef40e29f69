// The input for one value: alone for a table's cell, or as a field with its label, unit and help.

import { attempt } from "../common/activity.js";
import { button, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { setValue, state } from "../state/store.js";
import { joinPath, valueAt } from "../state/tree.js";
import { settle, type } from "../state/typed.js";
import { notesArea } from "./notes.js";

let made = 0;

export function field(node, steps, action) {
  const [id, path, input] = [`field-${++made}`, joinPath(steps), inputFor(node, steps)];
  const usual = node.default && say("default", { value: node.default });
  const hint = [node.found_in, node.help, usual].filter(Boolean).join(" ");
  input.id = id;
  input.setAttribute("aria-describedby", `${id}-notes`);
  return element(
    "div",
    { class: "field", "data-path": path },
    element("label", { for: id }, node.label, node.unit && element("span", { class: "unit" }, `, ${node.unit}`)),
    element("div", { class: "entry" }, input, action),
    element("div", { id: `${id}-notes` }, notesArea(path, input), paragraph(hint, "hint")),
  );
}

export function inputFor(node, steps) {
  const value = valueAt(state.tree, steps);
  const input = node.choices || node.kind === "boolean" ? chooser(node, steps, value) : box(node, steps, value);
  input.dataset.key = joinPath(steps);
  input.required = Boolean(node.required);
  return input;
}

export function removeButton(what, remove) {
  const name = `${say("remove")}: ${what}`;
  return button(element("span", {}, say("remove")), remove, { class: "remove", "aria-label": name, title: name });
}

export const tradeNameOptions = ({ trade_names }) =>
  trade_names &&
  element(
    "optgroup",
    { label: say("trade_names") },
    trade_names.map((name) => element("option", { value: name }, name)),
  );

function chooser(node, steps, value) {
  const truths = [
    [true, say("yes")],
    [false, say("no")],
  ];
  const options = [[null, "—"], ...(node.choices ?? truths)];
  // A value that is not among the choices is kept as written until the user picks another.
  if (!options.some(([choice]) => choice === value)) options.push([value, String(value)]);
  const pick = () => {
    const [choice] = options[select.selectedIndex] ?? [];
    if (choice !== undefined) return setValue(steps, choice);
    type(steps, select.value);
    attempt(settle);
  };
  const option = ([choice, label]) =>
    element("option", { value: String(choice ?? ""), selected: choice === value }, label);
  const select = element("select", { input: pick }, options.map(option), tradeNameOptions(node));
  return select;
}

function box(node, steps, value) {
  const text = String(value ?? "");
  // In a field of no fixed type, a text such as "007" must not turn into a number when it is edited.
  const wasText = typeof value === "string" && !state.typed.has(joinPath(steps));
  const isText = node.kind === "text" || (node.kind === "any" && wasText && /^0\d/.test(text));
  const input = element(node.long || text.includes("\n") ? "textarea" : "input", {
    autocomplete: "off",
    inputmode: node.unsigned && "decimal",
    title: node.range,
    placeholder: node.kind === "date" && say("date_form"),
    input: () => (isText ? setValue(steps, input.value.trim() ? input.value : null) : type(steps, input.value)),
  });
  input.value = text;
  return input;
}
