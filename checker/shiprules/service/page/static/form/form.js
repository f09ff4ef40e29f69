// Draws the vessel form from the service's description of the fields, and moves the focus to a field on request.

import { button, byId, element, fill, paragraph, refill } from "../common/dom.js";
import { say } from "../common/words.js";
import { emit, noteChange, on, setValue, state } from "../state/store.js";
import { isWithin, joinPath, valueAt } from "../state/tree.js";
import { field, removeButton } from "./controls.js";
import { fits, inferred, memberOf } from "./fields.js";
import { curveOfLists } from "./lists/curve.js";
import { listView } from "./lists/list.js";
import { keyPicker } from "./maps.js";
import { notesArea, updateNotes } from "./notes.js";
import { isOffered, isShown, isWanted, layout, want } from "./shown.js";

const place = byId("fields");

function draw() {
  refill(place, members(state.setup.form, []));
}

/** Opens the sections that contain a path, and focuses its field or the nearest one that exists. */
function reveal(path) {
  // A redraw keeps the text of the focused field, which a paste may have replaced.
  document.activeElement?.blur();
  want(path);
  layout.target = path;
  draw();
  layout.target = "";
  const nearest = [...place.querySelectorAll("[data-path]")].findLast((each) => isWithin(path, each.dataset.path));
  const input = nearest?.querySelector("input, select, textarea") ?? nearest?.querySelector("button");
  input?.focus({ preventScroll: true });
  input?.scrollIntoView({ block: "center" });
}

function members(node, steps) {
  const [object, path] = [valueAt(state.tree, steps), joinPath(steps)];
  // A draft's sources are shown under their figures. They get fields only if a check finds fault with them.
  const keys = [...(object?.keys() ?? [])].filter((key) => path || key !== "sources" || isWanted(key));
  const all = [...new Set([...Object.keys(node.members ?? {}), ...keys])].map((key) => {
    const [member, value] = [memberOf(node, key), object?.get(key) ?? null];
    return { key, member, value, shown: !member || isShown(member, value, joinPath([...steps, key])) };
  });
  const further = node.is_map ? [] : all.filter((each) => !each.shown && isOffered(each.member));
  const isBare = steps.length > 0 && !all.some((each) => each.shown);
  if (isBare) layout.expanded.add(path);
  const visible = all.filter((each) => each.shown || (further.includes(each) && layout.expanded.has(path)));
  const inCurve = ({ key, member, value }) => node.curve?.includes(key) && fits(member, value);
  const parts = visible.map((each) => {
    const { key, member, value } = each;
    if (inCurve(each)) return each === visible.find(inCurve) ? curveOfLists(node, steps) : null;
    const remove = () => {
      setValue([...steps, key], null);
      emit("redraw", path || "name");
    };
    return part(
      { label: key, ...member },
      [...steps, key],
      !(member && fits(member, value)) && removeButton(key, remove),
    );
  });
  const fields = parts.filter((each) => each?.matches(".field"));
  const more = further.length && !isBare && moreButton(node, path, further.length);
  return [
    fields.length && element("div", { class: "grid" }, fields),
    node.is_map && keyPicker(node, steps),
    fields.length && more,
    parts.filter((each) => !fields.includes(each)),
    !fields.length && more,
  ];
}

function moreButton(node, path, count) {
  const expanded = layout.expanded.has(path);
  const toggle = () => {
    layout.expanded[expanded ? "delete" : "add"](path);
    draw();
  };
  const text = expanded ? say("fewer_fields") : say("more_fields", { count });
  const name = node.label ? `${text}: ${node.label}` : text;
  return button(text, toggle, { class: "link more", "aria-label": name, "data-key": `more ${path}` });
}

function part(given, steps, action) {
  const value = valueAt(state.tree, steps);
  const node = fits(given, value) && given.kind !== "any" ? given : { ...given, ...inferred(value) };
  if (node.kind === "object") return section(node, steps, () => [members(node, steps), action]);
  if (node.kind === "list") return section(node, steps, () => [listView(node, steps, { part, members }), action]);
  return field(node, steps, action);
}

/** A section's content is built when it is first opened, so that a file with thousands of items loads fast. */
function section(node, steps, content) {
  const [path, value] = [joinPath(steps), valueAt(state.tree, steps)];
  const body = element("div", { class: "body" });
  const hint = [node.found_in, node.help].filter(Boolean).join(" ");
  const build = () => fill(body, paragraph(hint, "hint"), notesArea(path), content());
  const usual = !node.folded && (value !== null || isWanted(path));
  if (isWithin(layout.target, path)) layout.folded.set(path, false);
  const open = !(layout.folded.get(path) ?? !usual);
  const toggle = () => {
    if (fold.open !== open || layout.folded.has(path)) layout.folded.set(path, !fold.open);
    if (fold.open && !body.hasChildNodes()) build();
  };
  const count = value?.length > 1 && element("span", { class: "count" }, String(value.length));
  const summary = element("summary", { "data-key": `section ${path}` }, node.label, count);
  const fold = element("details", { open, toggle, "data-path": path }, summary, body);
  if (open) build();
  return fold;
}

on("setup loaded questions", draw);
on("redraw", (path) => (path ? reveal(path) : draw()));
on("notes edited", () => updateNotes(place));
on("outcome", () => {
  const drawn = new Set([...place.querySelectorAll("[data-path]")].map((each) => each.dataset.path));
  const appeared = [...state.flags.keys()].filter((path) => want(path) && !drawn.has(path));
  if (appeared.length) draw();
  else updateNotes(place);
});
on("loaded", () => (byId("as-of").value = state.asOf));
byId("as-of").addEventListener("input", ({ target }) => {
  state.asOf = target.value;
  noteChange();
});
byId("every-field").addEventListener("change", ({ target }) => {
  layout.everyField = target.checked;
  draw();
});
