// Decides which fields the form shows: those of the chosen questions, those with a value, and those that a check names.

import { chosenQuestions, on, state } from "../state/store.js";
import { genericPath } from "../state/tree.js";

/** The user's choices of layout, by path. */
export const layout = {
  expanded: new Set(),
  folded: new Map(),
  asTable: new Map(),
  unabridged: new Set(),
  openRow: new Map(),
  /** The path that is about to get the focus. */
  target: "",
  everyField: false,
};

/** Generic paths with their parents. A field stays here once it has appeared, so that none vanishes while in use. */
let wanted = new Set();

/** Gives true if the field was not shown before. */
export function want(path) {
  const [generic, before] = [genericPath(path), wanted.size];
  for (const { index } of `${generic}.`.matchAll(/[.[]/g)) wanted.add(generic.slice(0, index));
  return wanted.size > before;
}

export const isWanted = (path) => wanted.has(genericPath(path));

export const isShown = (node, value, path) =>
  layout.everyField || node.required || isWanted(path) || (value !== null && !node.quiet);

/** Whether "More fields" offers a field. It does if the rules of a topic in use may read it. */
export function isOffered(node) {
  const inUse = ({ section, questions }) =>
    state.tree.has(section) || questions.some((question) => state.questions.has(question.id));
  return !node.groups || state.setup.topics.some((topic) => node.groups.includes(topic.name) && inUse(topic));
}

on("setup loaded questions", () => {
  wanted = new Set();
  for (const question of chosenQuestions()) question.fields.forEach(want);
});
on("edited", want);
on("loaded", () => {
  for (const choices of Object.values(layout)) choices.clear?.();
});
