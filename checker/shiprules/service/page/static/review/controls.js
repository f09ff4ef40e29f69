// The review's controls. Every check draws them again, so what is typed or unfolded is remembered here.

import { attempt, isUnderWay } from "../common/activity.js";
import { button, byId, element, fill, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { check } from "../state/checking.js";
import { emit, state } from "../state/store.js";
import { review } from "./file.js";

const [LONGEST_LINE, LONGEST_PARAGRAPH] = [300, 10_000];

const unfolded = new Map();
let lastId = 0;

export const withKey = (key) => byId("findings").querySelector(`[data-key="${CSS.escape(key)}"]`);

/** Moves the focus to the first of these that can be seen. */
export function focusOn(...keys) {
  (keys.map(withKey).find((each) => each?.checkVisibility()) ?? byId("outcome-heading")).focus();
}

export function fold(key, label, content, openAtFirst = false) {
  const open = unfolded.get(key) ?? openAtFirst;
  const summary = element("summary", { "data-key": key, click: () => unfolded.set(key, !made.open) }, label);
  const made = element("details", { class: "fold", open }, summary, element("div", { class: "body" }, content));
  return made;
}

export const resetFold = (key) => unfolded.delete(key);

export const typed = (key, otherwise) => review().typed[key] ?? otherwise ?? "";

export function setTyped(key, text) {
  review().typed[key] = text;
  emit("keep");
}

export function forgetTyped(...keys) {
  for (const key of keys) delete review().typed[key];
}

/** A labelled input, or with `rows` a text area. `value` is shown until something else is typed. */
export function textField(key, label, { value, rows, help, required, onInput = (text) => setTyped(key, text) } = {}) {
  const id = `review-${++lastId}`;
  const control = element(rows ? "textarea" : "input", {
    id,
    rows,
    required,
    maxlength: rows ? LONGEST_PARAGRAPH : LONGEST_LINE,
    "data-key": key,
    "aria-describedby": help && `${id}-help`,
    input: () => {
      control.setCustomValidity(control.required && !control.value.trim() ? say("review.blank") : "");
      onInput(control.value);
    },
  });
  control.value = typed(key, value);
  const hint = help && element("p", { id: `${id}-help`, class: "hint" }, help);
  return element("div", { class: "field" }, element("label", { for: id }, label), control, hint);
}

/** Changes the review, checks again, and moves the focus. A second press meanwhile does nothing. */
export function record(action, ...focusKeys) {
  if (isUnderWay("review.busy")) return;
  attempt(async () => {
    await action();
    await check();
    focusOn(...focusKeys);
  }, "review.busy");
}

export function form(onSubmit, ...children) {
  const submit = (event) => {
    event.preventDefault();
    onSubmit();
  };
  return element("form", { class: "body", submit }, children);
}

export const submitButton = (key, label) => element("button", { "data-key": key }, label);

export function refusalView(lead, error) {
  const place = ({ line, path }) => [line && say("line", { line }), path].filter(Boolean).join(", ");
  const problems = error.problems.slice(0, 5).map((each) => [place(each), each.message].filter(Boolean).join(": "));
  return [lead, ...problems].map((text) => paragraph(text, "flag"));
}

/** Hands the chosen file to `take`. If the service refuses it, the reason is shown under the button. */
export function fileButton(key, label, accept, take, attributes = {}) {
  const refused = element("div", { role: "alert", class: "refused" });
  const read = async (source) => {
    try {
      await take(new File([await source.slice(0, state.setup.max_bytes + 1).arrayBuffer()], source.name));
    } catch (error) {
      if (![413, 422].includes(error.status) || !refused.isConnected) throw error;
      fill(refused, refusalView(say("review.not_opened", { file: source.name }), error));
    }
  };
  const choose = () => {
    const change = ({ target }) => target.files.length && attempt(() => read(target.files[0]), "busy.working");
    fill(refused);
    element("input", { type: "file", accept, change }).click();
  };
  return [button(label, choose, { "data-key": key, ...attributes }), refused];
}
