// Says under each field where its figure came from. Sources are part of the vessel file, so the report cites them.

import { say } from "../common/words.js";
import { noteSources } from "../form/notes.js";
import { emit, on, state } from "../state/store.js";
import { Figure, isWithin, splitPath, valueAt } from "../state/tree.js";

const KEY = "sources";

const sources = () => (state.tree.get(KEY) instanceof Map ? state.tree.get(KEY) : new Map());

export const asFormValue = (value) => (typeof value === "number" ? new Figure(String(value)) : value);

export function isSame(one, other) {
  if (one == null || other == null) return false;
  return one instanceof Figure ? Number(one) === Number(other) : String(one) === String(other);
}

/** Such as: particulars.pdf, page 1: “Deadweight: 56,800 t”. */
export function citation({ file, place, label, text }) {
  const worded = String(place ?? "").replace(/\b(page|line|paragraph|table|row)(?= \d+(,|$))/g, (word) =>
    say(`place.${word}`),
  );
  const where = [file, worded].filter(Boolean).join(", ");
  return text ? say("import.citation", { where, printed: [label, text].filter(Boolean).join(": ") }) : where;
}

export function addSource(path, source) {
  const entry = new Map(Object.entries({ ...source, value: asFormValue(source.value) }));
  state.tree.set(KEY, sources().set(path, entry));
}

function currentSource(path) {
  const source = sources().get(path);
  return source instanceof Map && isSame(source.get("value"), valueAt(state.tree, splitPath(path))) ? source : null;
}

noteSources.push((path) => {
  const source = currentSource(path);
  if (!source) return null;
  const cited = say("import.source", { citation: citation(Object.fromEntries(source)) });
  return source.has("note") ? `${cited} (${source.get("note")})` : cited;
});

on("edited", (edited) => {
  const isLost = (path) => path === edited || (isWithin(path, edited) && !currentSource(path));
  const lost = [...sources().keys()].filter(isLost);
  if (!lost.length) return;
  for (const path of lost) sources().delete(path);
  if (!sources().size) state.tree.delete(KEY);
  emit("notes");
});
