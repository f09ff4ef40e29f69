// The document block: what identifies the report.

import { requestJson } from "../common/api.js";
import { button, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { emit } from "../state/store.js";
import { fileButton, focusOn, fold, textField } from "./controls.js";
import { review, setDocument } from "./file.js";

const LINES = ["number", "revision", "organisation", "reviewer", "submitter"];

export function documentView() {
  const given = review().document;
  const line = (name) =>
    textField(`document ${name}`, say(`review.document.${name}`), {
      value: given[name],
      onInput: (text) => setDocument({ [name]: text.trim() }),
    });
  const examined = textField("document examined", say("review.document.examined"), {
    value: given.examined?.join("\n"),
    rows: 3,
    help: say("review.examined_help"),
    onInput: (text) => setDocument({ examined: text.split("\n").flatMap((title) => title.trim() || []) }),
  });
  const content = [element("div", { class: "pairs" }, LINES.map(line)), examined, logoView(given.logo)];
  return fold("document", say("review.document"), content);
}

function logoView(file) {
  const { logo } = review();
  const choose = async (picture) => setLogo(picture.name, await requestJson("page/review/logo", { body: picture }));
  const hint = logo ? "review.logo_kept" : file ? "review.logo_wanted" : "review.logo_help";
  return [
    element(
      "div",
      { class: "ways" },
      logo && element("img", { src: logo, alt: say("review.document.logo"), class: "logo" }),
      fileButton("choose logo", say("review.choose_logo"), ".png,.jpg,.jpeg", choose),
      file && button(say("review.remove_logo"), () => setLogo(null, null), { class: "link" }),
    ),
    paragraph(say(hint, { file }), "hint"),
  ];
}

function setLogo(name, address) {
  review().logo = address;
  // A review file names no folder, so the signs that could mean one are replaced.
  setDocument({ logo: name?.replace(/[:\\]/g, "_") ?? null });
  emit("outcome");
  focusOn("choose logo");
}
