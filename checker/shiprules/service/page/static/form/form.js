// The vessel form. It shows the fields that output/page/form.py describes, and edits a tree of values.

import { control, flagNote } from "./controls.js";
import { button, element, fill } from "../common/dom.js";
import { isNested, isWithin, joinPath, setAt, splitPath, valueAt } from "./tree.js";
import { say } from "../common/words.js";

const INITIAL_ITEMS_SHOWN = 50;
const MAX_FIELDS_IN_A_ROW = 3;

export class VesselForm {
  root = { members: {} };
  tree = new Map();
  groups = new Set();
  everyField = false;
  /** The message that the last check gave for each path. */
  flags = new Map();
  #folded = new Map();
  #unabridged = new Set();
  #target = "";

  constructor(place, onChange) {
    Object.assign(this, { place, onChange });
  }

  load(tree) {
    this.tree = tree;
    this.flags.clear();
    this.#folded.clear();
    this.#unabridged.clear();
  }

  render() {
    fill(this.place, this.#members(this.root, this.tree, []));
  }

  /** Opens the sections that contain a path, and focuses its field or the nearest one that exists. */
  reveal(path) {
    this.#target = path;
    this.render();
    this.#target = "";
    const nearest = [...this.place.querySelectorAll("[data-path]")].findLast((each) =>
      isWithin(path, each.dataset.path),
    );
    const input = nearest?.querySelector("input, select, textarea") ?? nearest?.querySelector("button");
    input?.focus({ preventScroll: true });
    input?.scrollIntoView({ block: "center" });
  }

  /** Describes a path with the form's labels. */
  describe(path) {
    const labels = [];
    let node = this.root;
    for (const step of splitPath(path)) {
      node = typeof step === "number" ? node?.item : memberOf(node, step);
      labels.push(typeof step === "number" ? `${labels.pop()} ${step + 1}` : (node?.label ?? step));
    }
    return labels.slice(-2).join(" › ");
  }

  #set(steps, value) {
    setAt(this.tree, steps, value);
    this.flags.delete(joinPath(steps));
    this.onChange();
  }

  #holdsFlag(path) {
    return [this.#target, ...this.flags.keys()].some((flagged) => isWithin(flagged, path));
  }

  #isShown(node, value, path) {
    const wanted = !node.groups || node.groups.some((group) => this.groups.has(group));
    return wanted || this.everyField || (value !== null && !node.quiet) || this.#holdsFlag(path);
  }

  #members(node, object, steps) {
    const keys = new Set([...Object.keys(node.members ?? {}), ...(object?.keys() ?? [])]);
    const parts = [...keys].flatMap((key) => {
      const [member, value, at] = [memberOf(node, key), object?.get(key) ?? null, [...steps, key]];
      if (member && !this.#isShown(member, value, joinPath(at))) return [];
      const remove = !(member && fits(member, value)) && this.#removal(key, () => this.#set(at, null), steps);
      return [this.#part({ label: key, ...member }, value, at, remove)];
    });
    const fields = parts.filter((part) => part.matches(".field"));
    return [fields.length && element("div", { class: "grid" }, fields), parts.filter((part) => !fields.includes(part))];
  }

  #part(given, value, steps, action) {
    const node = fits(given, value) && given.kind !== "any" ? given : { ...given, ...shapeOf(value) };
    const path = joinPath(steps);
    if (node.kind === "object")
      return this.#fold(node, value, steps, () => [this.#members(node, value, steps), action]);
    if (node.kind === "list") return this.#fold(node, value, steps, () => [this.#items(node, value, steps), action]);
    return control(node, value, { path, action, flag: this.flags.get(path), change: (next) => this.#set(steps, next) });
  }

  /** A section's content is built when it is first opened, so that a file with thousands of items loads fast. */
  #fold(node, value, steps, content) {
    const path = joinPath(steps);
    const body = element("div", { class: "body" });
    const build = () =>
      fill(body, flagNote(this.flags.get(path)), node.help && element("p", { class: "hint" }, node.help), content());
    const usual = !node.folded && (steps.length === 1 || value !== null);
    const open = isWithin(this.#target, path) || (this.#folded.has(path) ? !this.#folded.get(path) : usual);
    const toggle = () => {
      this.#folded.set(path, !fold.open);
      if (fold.open && !body.hasChildNodes()) build();
    };
    const count = Array.isArray(value) && element("span", { class: "count" }, String(value.length));
    const fold = element(
      "details",
      { open, toggle, "data-path": path },
      element("summary", {}, node.label, count),
      body,
    );
    if (open) {
      this.#folded.set(path, false);
      build();
    }
    return fold;
  }

  #items(node, list, steps) {
    const [items, path] = [list ?? [], joinPath(steps)];
    if (isWithin(this.#target, path)) this.#unabridged.add(path);
    const shown = this.#unabridged.has(path) ? items : items.slice(0, INITIAL_ITEMS_SHOWN);
    const add = () => {
      const blank = { object: new Map(), list: [] }[node.item.kind] ?? null;
      this.#set(steps, [...(valueAt(this.tree, steps) ?? []), blank]);
      this.reveal(`${path}[${items.length}]`);
    };
    const sayNone = (event) => this.#set(steps, event.target.checked ? [] : null);
    const none = element("input", { type: "checkbox", checked: list !== null, change: sayNone });
    const parts = shown.map((item, index) => this.#item(node, item, [...steps, index], items));
    const plain = parts.length && parts.every((part) => part.matches(".field"));
    return [
      plain ? element("div", { class: "grid figures" }, parts) : parts,
      element(
        "div",
        { class: "ways" },
        shown.length < items.length &&
          button(say("show_all", { count: items.length }), () => this.reveal(`${path}[${shown.length}]`)),
        button(say("add"), add, { "aria-label": `${say("add")}: ${node.label}` }),
        node.keeps_empty && !items.length && element("label", { class: "tick" }, none, say("there_are_none")),
      ),
    ];
  }

  #item(list, value, steps, items) {
    const [above, index, path] = [steps.slice(0, -1), steps.at(-1), joinPath(steps)];
    const drop = () => {
      // Later items change their index, so the messages stored under the old indexes no longer apply.
      for (const flagged of this.flags.keys()) if (isWithin(flagged, joinPath(above))) this.flags.delete(flagged);
      this.#set(above, items.length > 1 ? items.toSpliced(index, 1) : null);
    };
    const remove = this.#removal(`${list.label} ${index + 1}`, drop, above);
    const members = Object.values(list.item.members ?? {});
    const short =
      members.length && members.length <= MAX_FIELDS_IN_A_ROW && members.every((each) => !each.members && !each.item);
    if (short && value instanceof Map) {
      const cells = element("div", {}, flagNote(this.flags.get(path)), this.#members(list.item, value, steps));
      return element("div", { class: "row", "data-path": path }, cells, remove);
    }
    const name = valueAt(value, ["name"]);
    const label = [say("item", { number: index + 1 }), !isNested(name) && name].filter(Boolean).join(" · ");
    return this.#part({ ...list.item, label, folded: items.length > 3 }, value, steps, remove);
  }

  #removal(what, remove, above) {
    const click = () => {
      remove();
      this.reveal(joinPath(above) || "name");
    };
    const name = `${say("remove")}: ${what}`;
    return button(element("span", {}, say("remove")), click, { class: "remove", "aria-label": name, title: name });
  }
}

const memberOf = (node, key) => (Object.hasOwn(node?.members ?? {}, key) ? node.members[key] : null);

function fits(node, value) {
  if (value === null || node.kind === "any") return Boolean(node.kind);
  if (node.kind === "object") return value instanceof Map;
  return node.kind === "list" ? Array.isArray(value) : Boolean(node.kind) && !isNested(value);
}

/** Infers a field description for a value that has none, or that does not match its description. */
function shapeOf(value) {
  if (value instanceof Map) return { kind: "object", members: {} };
  if (Array.isArray(value)) return { kind: "list", item: { kind: "any" } };
  return { kind: typeof value === "boolean" ? "boolean" : "any" };
}
