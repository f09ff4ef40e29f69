// Looks things up in the service's description of the fields.

import { language } from "../common/words.js";
import { state } from "../state/store.js";
import { isNested, splitPath } from "../state/tree.js";

export const memberOf = (node, key) => (Object.hasOwn(node?.members ?? {}, key) ? node.members[key] : null);

export const labelWithUnit = ({ label, unit }) => (unit ? `${label}, ${unit}` : label);

/** Describes a path with the form's labels, such as "Main engines 1 › Fuel". */
export function describe(path) {
  const labels = [];
  let node = state.setup.form;
  for (const step of splitPath(path)) {
    node = typeof step === "number" ? node?.item : memberOf(node, step);
    labels.push(typeof step === "number" ? `${labels.pop()} ${step + 1}` : (node?.label ?? step));
  }
  return labels.slice(-2).join(" › ");
}

export function fits(node, value) {
  if (value === null || node.kind === "any") return Boolean(node.kind);
  if (node.kind === "object") return value instanceof Map;
  return node.kind === "list" ? Array.isArray(value) : Boolean(node.kind) && !isNested(value);
}

/** Infers a description for a value that has none, or that does not match its description. */
export function inferred(value) {
  if (value instanceof Map) return { kind: "object", members: {} };
  if (Array.isArray(value)) return { kind: "list", item: { kind: "any" } };
  return { kind: typeof value === "boolean" ? "boolean" : "any", choices: null };
}

export const nodeAt = (path) =>
  splitPath(path).reduce(
    (node, step) => (typeof step === "number" ? node?.item : memberOf(node, step)),
    state.setup.form,
  );

/** A value as its field shows it: the name of a choice, or a number with its unit. */
export function valueLabel(path, value) {
  const { choices, unit } = nodeAt(path) ?? {};
  if (typeof value !== "number") return choices?.find(([choice]) => choice === value)?.[1] ?? String(value);
  const text = value.toLocaleString(language(), { useGrouping: false, maximumSignificantDigits: 15 });
  return unit ? `${text} ${unit}` : text;
}
