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
    setAt(tree, above, (parent = new Map()));
  }
  if (Array.isArray(parent)) parent[step] = value;
  else if (value !== null) parent.set(step, value);
  else if (parent.delete(step) && !parent.size && typeof above.at(-1) === "string") setAt(tree, above, null);
}

export const joinPath = (steps) =>
  steps.map((step, index) => (typeof step === "number" ? `[${step}]` : index ? `.${step}` : step)).join("");

export const splitPath = (path) =>
  [...path.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map(([key, index]) => (index ? Number(index) : key));

export const isWithin = (path, outer) => path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);

/** Returns null unless the text is a JSON number. The service reads other spellings, such as 10,5. */
export const readFigure = (text) => (/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text) ? new Figure(text) : null);
