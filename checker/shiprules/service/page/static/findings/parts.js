// Small pieces that the answers, the table of findings and the list of problems share.

import { bulletList, button, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { describe } from "../form/fields.js";
import { emit } from "../state/store.js";

export const findingKey = ({ rule, subject }) => JSON.stringify([rule, subject]);

export const findingTitle = ({ title, subject }) => [title, subject].filter(Boolean).join(" · ");

export const badge = (verdict) => element("span", { class: `badge ${verdict}` }, say(`verdict.${verdict}`));

export const fieldLink = (path) => button(describe(path), () => emit("redraw", path), { class: "link", title: path });

export const missingView = (paths) =>
  paths.length && [paragraph(say("fill_in"), "lead"), bulletList(paths.map(fieldLink), "missing")];

export function figuresView(finding) {
  const figures = ["actual", "limit", "margin"]
    .filter((name) => finding[name])
    .map((name) => element("div", {}, element("dt", {}, say(name)), element("dd", {}, finding[name])));
  return figures.length && element("dl", { class: "compared" }, figures);
}
