// Building elements. A string always becomes a text node, so no text is ever read as markup.

export const byId = (id) => document.getElementById(id);

/** A function attribute becomes an event listener. False or absent attributes and children are skipped. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else if (value === true) made.setAttribute(name, "");
    else if (value !== false && value != null) made.setAttribute(name, value);
  }
  return fill(made, ...children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

export const button = (text, click, attributes = {}) =>
  element("button", { type: "button", click, ...attributes }, text);

export const paragraph = (text, kind) => text && element("p", { class: kind }, text);

export const bulletList = (items, kind) =>
  element(
    "ul",
    { class: kind },
    items.map((item) => element("li", {}, item)),
  );

export function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return fill(made, ...children);
}

/** Redraws an area. If the focus was on an element with a `data-key`, it moves to that element's replacement. */
export function refill(parent, ...children) {
  const before = parent.contains(document.activeElement) ? document.activeElement : null;
  const { selectionStart, selectionEnd, value } = before ?? {};
  const scrolled = [...parent.querySelectorAll(".scrolls")].map((each) => [each.dataset.key, each.scrollLeft]);
  fill(parent, ...children);
  const withKey = (key) => key && parent.querySelector(`[data-key="${CSS.escape(key)}"]`);
  for (const [key, left] of scrolled) if (left && withKey(key)) withKey(key).scrollLeft = left;
  const after = withKey(before?.dataset.key);
  if (!after) return;
  after.focus({ preventScroll: true });
  if (typeof selectionStart === "number" && after.setSelectionRange) {
    after.value = value;
    after.setSelectionRange(selectionStart, selectionEnd);
  }
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
