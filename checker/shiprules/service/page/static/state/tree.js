// A vessel file as the form edits it: objects are Maps, lists are Arrays and numbers are Figures.
// The form edits this tree in place, so values that it has no field for are kept.

/** A number kept as written, because a declared 15.30 is more precise than 15.3. */
export class Figure {
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

/** Builds the tree from the JSON that service/page/editable.py sends. */
export function decode(sent) {
  if (Array.isArray(sent)) return sent.map(decode);
  if (sent?.members) return new Map(sent.members.map(([key, member]) => [key, decode(member)]));
  return sent?.figure ? new Figure(sent.figure) : sent;
}

export function encode(value) {
  if (Array.isArray(value)) return value.map(encode);
  if (value instanceof Map) return { members: [...value].map(([key, member]) => [key, encode(member)]) };
  return value instanceof Figure ? { figure: value.text } : value;
}

export function toJson(value, indent = "") {
  const inner = `${indent}  `;
  const block = (open, lines, close) =>
    lines.length ? `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}` : open + close;
  if (Array.isArray(value))
    return block(
      "[",
      value.map((item) => toJson(item, inner)),
      "]",
    );
  if (value instanceof Map) {
    return block(
      "{",
      [...value].map(([key, member]) => `${JSON.stringify(key)}: ${toJson(member, inner)}`),
      "}",
    );
  }
  return value instanceof Figure ? value.text : JSON.stringify(value);
}

export const isNested = (value) => value instanceof Map || Array.isArray(value);

export function valueAt(tree, steps) {
  const child = (value, step) => (value instanceof Map ? value.get(step) : Array.isArray(value) ? value[step] : null);
  return steps.reduce(child, tree) ?? null;
}

/** Null removes a member, and with it any object that it leaves empty. */
export function setAt(tree, steps, value) {
  const [above, step] = [steps.slice(0, -1), steps.at(-1)];
  let parent = valueAt(tree, above);
  if (parent === null) {
    if (value === null) return;
    setAt(tree, above, (parent = typeof step === "number" ? [] : new Map()));
  }
  if (Array.isArray(parent)) {
    while (parent.length < step) parent.push(null);
    parent[step] = value;
    // A list of plain values ends at its last one, so that an emptied last cell leaves no gap.
    while (parent.at(-1) === null) parent.pop();
    if (!parent.length) setAt(tree, above, null);
  } else if (value !== null) parent.set(step, value);
  else if (parent.delete(step) && !parent.size && typeof above.at(-1) === "string") setAt(tree, above, null);
}

export const joinPath = (steps) =>
  steps.map((step, index) => (typeof step === "number" ? `[${step}]` : index ? `.${step}` : step)).join("");

export const splitPath = (path) =>
  [...path.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map(([key, index]) => (index ? Number(index) : key));

export const isWithin = (path, outer) => path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);

/** The path without its indexes, as questions name their fields: `machinery.main_engines[].mcr_kw`. */
export const genericPath = (path) => path.replace(/\[\d+\]/g, "[]");
