// The first view: the questions and the examples, by topic.

import { attempt } from "../common/activity.js";
import { bulletList, button, byId, element, fill } from "../common/dom.js";
import { say } from "../common/words.js";
import { openExample } from "../files/opening.js";
import { hasDraft } from "../state/draft.js";
import { chooseQuestion, on, showView, state } from "../state/store.js";

function ask(id) {
  state.questions.clear();
  chooseQuestion(id);
  showView("work");
}

function topicView({ name, title, questions }) {
  const examples = state.setup.examples
    .filter((example) => example.topic === name)
    .map(({ file, title }) =>
      button(title, () => attempt(() => openExample(file)), { class: "link", "data-example": file }),
    );
  return element(
    "section",
    { class: "topic" },
    element("h3", {}, title),
    questions.map((question) => button(question.ask, () => ask(question.id), { class: "question" })),
    examples.length && element("details", {}, element("summary", {}, say("examples")), bulletList(examples)),
  );
}

on("setup", () => fill(byId("topics"), state.setup.topics.map(topicView)));
on("setup view", () => {
  byId("resume").hidden = !hasDraft();
  byId("resume").textContent = say("resume", { name: state.tree.get("name") ?? "…" });
});
byId("resume").addEventListener("click", () => showView("work"));
for (const each of document.querySelectorAll(".to-start")) each.addEventListener("click", () => showView("start"));
