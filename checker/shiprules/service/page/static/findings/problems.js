// The problems that stopped a check or the opening of a file.

import { bulletList, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { fieldLink } from "./parts.js";

/** A problem in the form links to its field. One in a file shows its line and path instead. */
export function problemsView(problems, { inForm }) {
  const entry = ({ path, line, message }) => {
    const place = inForm && path ? fieldLink(path) : [line && say("line", { line }), line && path && ", ", path];
    return [place, (path || line) && ": ", message];
  };
  return element(
    "div",
    { class: "summary is-fail" },
    element("h2", {}, say("unusable")),
    paragraph(say(inForm ? "unusable_help" : "unreadable_help")),
    bulletList(problems.map(entry), "problems"),
  );
}
