// The input for one value, with its label, unit, help and any message from the last check.

import { element } from "../common/dom.js";
import { readFigure } from "./tree.js";
import { say } from "../common/words.js";

const readTruth = (text) => (text === "true" ? true : text === "false" ? false : null);
const READERS = {
  number: (text) => readFigure(text.trim()) ?? text,
  any: (text) => readFigure(text.trim()) ?? readTruth(text.trim()) ?? text,
  date: (text) => text.trim(),
  text: (text) => text,
};
READERS.integer = READERS.number;

let made = 0;

/** `change` is given the new value, or null for none. */
export function control(node, value, { path, flag, change, action }) {
  const id = `field-${++made}`;
  const input = node.choices || node.kind === "boolean" ? chooser(node, value, change) : box(node, value, change);
  const limits = [node.range, node.default && say("default", { value: node.default })].filter(Boolean).join(" ");
  const hints = [node.help, limits].map((text) => text && element("p", { class: "hint" }, text));
  const note = flagNote(flag);
  const notes = element("div", { id: `${id}-notes` }, note, hints);
  input.id = id;
  input.required = Boolean(node.required);
  input.setAttribute("aria-describedby", notes.id);
  input.ariaInvalid = String(Boolean(flag));
  input.addEventListener("input", () => {
    note?.remove();
    input.ariaInvalid = "false";
  });
  return element(
    "div",
    { class: "field", "data-path": path },
    element("label", { for: id }, node.label, node.unit && element("span", { class: "unit" }, `, ${node.unit}`)),
    element("div", { class: "entry" }, input, action),
    notes,
  );
}

export const flagNote = (flag) => flag && element("p", { class: "flag" }, flag);

function chooser(node, value, change) {
  const options = [
    [null, "—"],
    ...(node.choices ?? [
      [true, say("yes")],
      [false, say("no")],
    ]),
  ];
  // A value that is not among the choices is kept as written until the user picks another.
  if (!options.some(([choice]) => choice === value)) options.push([value, String(value)]);
  const select = element(
    "select",
    { input: () => change(options[select.selectedIndex][0]) },
    options.map(([choice, label]) =>
      element("option", { value: String(choice ?? ""), selected: choice === value }, label),
    ),
  );
  return select;
}

function box(node, value, change) {
  const text = String(value ?? "");
  const quoted = node.kind === "any" && typeof value === "string" && typeof READERS.any(value) !== "string";
  const read = () => (input.value.trim() ? READERS[quoted ? "text" : node.kind](input.value) : null);
  const input = element(node.long || text.includes("\n") ? "textarea" : "input", {
    autocomplete: "off",
    inputmode: node.unsigned && "decimal",
    placeholder: node.kind === "date" && say("date_form"),
    input: () => change(read()),
  });
  input.value = text;
  return input;
}
