// The chosen questions, as the heading of the form, with a list for choosing more.

import { byId, element, fill, refill } from "../common/dom.js";
import { say } from "../common/words.js";
import { chooseQuestion, chosenQuestions, on, state } from "../state/store.js";

function tick({ id, ask }) {
  const change = ({ target }) => chooseQuestion(id, target.checked);
  const box = element("input", { type: "checkbox", "data-key": id, checked: state.questions.has(id), change });
  return element("label", { class: "tick" }, box, ask);
}

function show() {
  const asked = chosenQuestions().map((question) => element("span", {}, `${question.ask} `));
  fill(byId("vessel-heading"), asked.length ? asked : say("whole_file"));
  const topic = ({ title, questions }) => element("fieldset", {}, element("legend", {}, title), questions.map(tick));
  refill(byId("questions"), state.setup.topics.map(topic));
}

on("setup loaded questions", show);
