// The messages under a field: how its text was read, a choice between readings, or what a check found wrong.

import { button, element, fill, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { emit, state } from "../state/store.js";
import { choose } from "../state/typed.js";

/** Each function takes a path and may give a further line of text to show under its field. */
export const noteSources = [];

const drawn = new WeakMap();

/** `input` is marked as invalid while there is a fault. */
export function notesArea(path, input = null) {
  const area = element("div", { class: "notes", "aria-live": "polite" });
  drawn.set(area, { path, input });
  update(area);
  return area;
}

export const updateNotes = (place) => place.querySelectorAll(".notes").forEach(update);

export const choicesView = ({ question, choices }, pick) =>
  element(
    "div",
    { class: "choices", role: "group", "aria-label": question },
    paragraph(question),
    choices.map(({ label }, index) => button(label, () => pick(index))),
  );

function update(area) {
  const { path, input, content } = drawn.get(area);
  const typed = state.typed.get(path) ?? {};
  const fault = !typed.choices && (typed.problem ?? (state.asked && state.flags.get(path)));
  const needed = !fault && !typed.choices && state.flags.get(path) === say("needed");
  const remarks = [typed.echo, ...noteSources.map((source) => source(path))].filter(Boolean);
  // An area is redrawn only when it differs, so that a button in it is not replaced while it is being pressed.
  const next = JSON.stringify([fault, needed, typed.question, remarks]);
  if (next === content) return;
  drawn.set(area, { path, input, content: next });
  if (input) input.ariaInvalid = String(Boolean(fault || typed.choices));
  area.classList.toggle("needed", needed);
  const pick = (index) => {
    choose(path, index);
    emit("redraw", path);
  };
  fill(
    area,
    paragraph(fault, "flag"),
    typed.choices && choicesView(typed, pick),
    remarks.map((remark) => paragraph(remark, "echo")),
  );
}
