// Shows a finding's calculation as in the report. Remedies and charts are visible, and the rest is collapsed.

import { element, fill } from "../common/dom.js";
import { say } from "../common/words.js";

// The one place where markup enters the page. The service has escaped the user's text in it.
const createHTML = (html) => html;
const markup = window.trustedTypes?.createPolicy("working", { createHTML }) ?? { createHTML };

let queue = Promise.resolve();
const shows = new WeakMap();
const watcher = new IntersectionObserver((sightings) => {
  for (const { target } of sightings.filter((each) => each.isIntersecting)) {
    watcher.unobserve(target);
    queue = queue.then(shows.get(target));
  }
});

/** Loads when expanded or, if `eager`, when scrolled into view. One loads at a time, because charts are slow. */
export function workingView(load, eager) {
  const highlights = element("div", { class: "finding highlights" });
  const body = element("div", { class: "working-body", tabindex: 0 });
  let asked = false;
  const show = async () => {
    if (asked || !fold.isConnected) return;
    asked = true;
    fill(highlights, element("p", { class: "hint" }, say("busy.working")));
    try {
      body.innerHTML = markup.createHTML(await load());
      fill(highlights, [...body.querySelectorAll(".conclusion, figure, .not-checked")]);
    } catch (error) {
      asked = false;
      fill(highlights, element("p", { class: "flag" }, error.message));
    }
  };
  const toggle = () => fold.open && show();
  const fold = element("details", { toggle }, element("summary", {}, say("working")), body);
  // The toggle comes first, so that it stays under the pointer while the rest loads.
  const view = element("div", { class: "working" }, fold, highlights);
  if (eager) {
    shows.set(view, show);
    watcher.observe(view);
  }
  return view;
}
