// Values as people type them. The page parses nothing: the service reads each text and says what it means.
// An entry of `state.typed` is `{text, waiting}` at first. It then holds an `echo`, a `problem`, or `choices`.

import { requestJson } from "../common/api.js";
import { emit, noteEdit, setValue, state } from "./store.js";
import { decode, genericPath, joinPath, setAt, splitPath } from "./tree.js";

export function type(steps, text) {
  setValue(steps, text.trim() ? text : null);
  if (text.trim()) state.typed.set(joinPath(steps), { text, waiting: true });
}

/** `cells` holds pairs of steps and text. They are read together, so that a clear number explains an unclear one. */
export function paste(cells, listPath) {
  for (const [steps, text] of cells) {
    const path = joinPath(steps);
    setAt(state.tree, steps, text || null);
    state.flags.delete(path);
    state.typed.delete(path);
    if (text) state.typed.set(path, { text, waiting: true, pasted: true });
  }
  noteEdit(listPath);
}

export const readTexts = (entries, pasted = false) =>
  requestJson("page/typed", { body: JSON.stringify({ entries, pasted }) });

/** Resolves when everything that was typed has been read. */
export async function settle() {
  for (;;) {
    const waiting = [...state.typed].filter(([, entry]) => entry.waiting);
    if (!waiting.length) return;
    const pasted = Boolean(waiting[0][1].pasted);
    const batch = waiting.filter(([, entry]) => Boolean(entry.pasted) === pasted);
    const texts = batch.map(([path, { text }]) => [path, text]);
    const readings = await readTexts(texts, pasted);
    batch.forEach(([path, entry], index) => state.typed.get(path) === entry && take(path, entry, readings[index]));
    emit("notes");
    emit("keep");
  }
}

function take(path, { text, pasted }, { value, ...reading }) {
  if (value !== undefined) setAt(state.tree, splitPath(path), decode(value));
  // A pasted cell shows the value that was read, so it needs no echo.
  if (value !== undefined && (pasted || !reading.echo)) state.typed.delete(path);
  else state.typed.set(path, { text, pasted, ...reading });
}

/** In a pasted column, the choice also settles the other cells that raise the same question. */
export function choose(path, index) {
  const asked = state.typed.get(path);
  const pattern = (text) => text.replace(/\d+/g, "0");
  const isAlike = (other, { pasted, choices, text }) =>
    asked.pasted &&
    pasted &&
    choices &&
    genericPath(other) === genericPath(path) &&
    pattern(text) === pattern(asked.text);
  for (const [other, entry] of [...state.typed]) {
    if (other === path || isAlike(other, entry)) take(other, entry, entry.choices[index]);
  }
  state.flags.delete(path);
  noteEdit(path);
}

/** Each function gives further `{path, message}` that the user must settle first. */
export const otherUndecided = [];

/** The values that still have two readings. Nothing is checked or reported while there is one. */
export const undecided = () => [
  ...[...state.typed].filter(([, entry]) => entry.choices).map(([path, entry]) => ({ path, message: entry.question })),
  ...otherUndecided.flatMap((source) => source()),
];
