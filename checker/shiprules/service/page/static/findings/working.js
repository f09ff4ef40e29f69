// A finding's working, as the report sets it. Its remedies and charts stand in the open, and the rest is folded.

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

/** It is loaded when unfolded or, if `eager`, when scrolled to: one at a time, since charts are slow to draw. */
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
  // The fold comes first, so that it stays under the pointer while the rest loads.
  const view = element("div", { class: "working" }, fold, highlights);
  if (eager) {
    shows.set(view, show);
    watcher.observe(view);
  }
  return view;
}
