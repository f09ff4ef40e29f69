// A finding's remedies, charts and calculation. They are slow to make, so they are fetched only when opened.

import { request } from "../common/api.js";
import { element, fill, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { on } from "../state/store.js";
import { findingKey } from "./parts.js";

// The one place where markup enters the page. The service has escaped the user's text in it.
const createHTML = (html) => html;
const markup = window.trustedTypes?.createPolicy("working", { createHTML }) ?? { createHTML };

const [NARROWEST_CHART, WIDEST_CHART] = [220, 1200];

/** Those that the user has opened stay open after the next check. */
const opened = new Set();
let queue = Promise.resolve();

/** `place` tells apart two views of one finding. */
export function workingView(finding, outcome, place) {
  const key = `${place} ${findingKey(finding)}`;
  const highlights = element("div", { class: "finding highlights" });
  const body = element("div", { class: "working-body", tabindex: 0, role: "group", "aria-label": say("calculation") });
  let asked = false;
  const load = async () => {
    if (!fold.isConnected) return;
    const width = Math.min(Math.max(Math.floor(fold.clientWidth), NARROWEST_CHART), WIDEST_CHART);
    const query = { ...outcome.sent, only: finding.rule, subject: finding.subject, as_of: outcome.as_of, width };
    try {
      body.innerHTML = markup.createHTML(await (await request("page/working", query)).text());
      fill(highlights, [...body.querySelectorAll(".remedy"), ...body.querySelectorAll("figure")]);
    } catch (error) {
      asked = false;
      fill(highlights, paragraph(error.message, "flag"));
    }
  };
  const toggle = () => {
    opened[fold.open ? "add" : "delete"](key);
    if (!fold.open || asked) return;
    asked = true;
    fill(highlights, paragraph(say("busy.working"), "hint"));
    queue = queue.then(load);
  };
  const label = finding.verdict === "fail" ? say("working_and_remedies") : say("working");
  const summary = element("summary", { "data-key": `working ${key}` }, label);
  const fold = element("details", { class: "working", open: opened.has(key), toggle }, summary, highlights, body);
  return fold;
}

on("loaded", () => opened.clear());
