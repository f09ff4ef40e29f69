// The page's state, and the events that tell the other modules what has changed.

import { isWithin, joinPath, setAt, toJson, valueAt } from "./tree.js";

export const state = {
  /** The questions, fields and examples that the service describes. */
  setup: null,
  /** Which element with a `data-view` is shown. */
  view: "start",
  /** The ids of the chosen questions. With none, a check runs the rules for every section in the file. */
  questions: new Set(),
  asOf: "",
  tree: new Map(),
  /** The file that was opened. Until the form is edited, its own bytes are what is checked and saved. */
  opened: null,
  edited: false,
  unsaved: false,
  /** By path, what was typed and how the service read it. See typed.js. */
  typed: new Map(),
  /** By path, the message that the last check gave. */
  flags: new Map(),
  /** Whether the user has asked for a check. Before that, what is still missing is not shown as a fault. */
  asked: false,
  /** The last result, with the `sent` request that it answers. */
  outcome: null,
  /** Why the last check was refused, if it was. */
  problems: null,
  stale: false,
  /** Counts changes, so that a response to an older state can be recognised. */
  revision: 0,
  /** JSON values that other modules keep in the draft, each under its own key. */
  kept: {},
};

const listeners = new Map();

/**
 * The events:
 * - `setup`: the page has loaded, or its language has changed.
 * - `view`: another view is shown.
 * - `loaded`: the whole vessel was replaced.
 * - `edited` (path): a value or a list was changed.
 * - `changed`: something that a check depends on has changed. A check follows by itself.
 * - `questions`: other questions were chosen.
 * - `notes`: the messages under the fields have changed.
 * - `redraw` (path or nothing): the form must be drawn again, with the focus on this path.
 * - `outcome`: there is a new result or refusal.
 * - `keep`: the draft must be stored again, although no check is needed.
 */
export function on(events, listener) {
  for (const event of events.split(" ")) listeners.set(event, [...(listeners.get(event) ?? []), listener]);
}

export function emit(event, detail) {
  for (const listener of listeners.get(event) ?? []) listener(detail);
}

export function showView(view) {
  state.view = view;
  emit("view");
}

export function noteChange() {
  state.revision++;
  state.stale = true;
  emit("changed");
}

export function loadVessel(tree, opened = null, rest = {}) {
  const blank = { edited: false, unsaved: false, asked: false, outcome: null, problems: null, stale: false };
  Object.assign(state, blank, { tree, opened, typed: new Map(), flags: new Map(), questions: new Set() }, rest);
  state.revision++;
  emit("loaded");
}

/** Null removes the value. Messages about it, or about anything inside it, are dropped. */
export function setValue(steps, value) {
  const path = joinPath(steps);
  for (const notes of [state.typed, state.flags]) {
    for (const noted of notes.keys()) if (isWithin(noted, path)) notes.delete(noted);
  }
  setAt(state.tree, steps, value);
  noteEdit(path);
}

export function noteEdit(path) {
  state.edited = state.unsaved = true;
  emit("edited", path);
  noteChange();
}

/** Later items move up, and what was typed into them moves with them. */
export function removeItem(steps, index) {
  const [path, items] = [joinPath(steps), valueAt(state.tree, steps) ?? []];
  const moved = [...state.typed].flatMap(([typedAt, entry]) => {
    const [, number, rest] = (isWithin(typedAt, path) && typedAt.slice(path.length).match(/^\[(\d+)\](.*)/)) || [];
    return number === undefined || +number === index ? [] : [[`${path}[${number - (number > index)}]${rest}`, entry]];
  });
  const left = items.toSpliced(index, 1);
  setValue(steps, left.length ? left : null);
  for (const [typedAt, entry] of moved) state.typed.set(typedAt, entry);
}

export function chooseQuestion(id, chosen = true) {
  state.questions[chosen ? "add" : "delete"](id);
  state.flags.clear();
  emit("questions");
  noteChange();
}

export const allQuestions = () => state.setup.topics.flatMap((topic) => topic.questions);
export const chosenQuestions = () => allQuestions().filter((question) => state.questions.has(question.id));

export const fileStem = () =>
  String(state.tree.get("name") ?? "")
    .replace(/[^\p{L}\p{N}-]+/gu, "_")
    .slice(0, 60) || "vessel";

export const vesselFile = () =>
  state.opened && !state.edited ? state.opened : new File([`${toJson(state.tree)}\n`], `${fileStem()}.json`);

/** The body and parameters of a request for a check or a report. */
export const submission = () => ({
  body: vesselFile(),
  only: [...new Set(chosenQuestions().flatMap((question) => question.rules))],
  as_of: state.asOf,
});
