// The half of the page that shows the outcome: the verdict, the answers in words, and the table of findings.

import { bulletList, button, byId, element, paragraph, refill } from "../common/dom.js";
import { say } from "../common/words.js";
import { allQuestions, chooseQuestion, chosenQuestions, emit, on, state } from "../state/store.js";
import { answersView } from "./answers.js";
import { badge, fieldLink, missingView } from "./parts.js";
import { problemsView } from "./problems.js";
import { findingsTable } from "./table.js";

/** Each function takes the outcome and gives a part of the page. They are shown in this order. */
export const outcomeSections = [summaryView, answersView, suggestionsView, findingsTable, readingsView];

export function goToOutcome() {
  byId("outcome-heading").focus({ preventScroll: true });
  byId("outcome-heading").scrollIntoView();
}

function show() {
  const { outcome, problems, asked } = state;
  refill(byId("problems"), problems && (asked ? problemsView(problems, { inForm: true }) : unfinishedView(problems)));
  const welcome = !problems && paragraph(say("welcome"), "welcome");
  // Beside a refusal the earlier findings stay as they are, marked as out of date.
  if (problems && outcome && byId("findings").querySelector(".summary")) return markStale();
  refill(byId("findings"), outcome ? outcomeSections.map((section) => section(outcome)) : welcome);
  markStale();
}

/** Until the user asks for a check, a refusal most often means that a part of the form is half filled in. */
function unfinishedView(problems) {
  const paths = [...new Set(problems.map((problem) => problem.path).filter(Boolean))];
  return paths.length && element("div", { class: "answer" }, missingView(paths));
}

function markStale() {
  const stale = Boolean(state.outcome && (state.stale || state.problems));
  byId("stale").hidden = !stale;
  byId("findings").classList.toggle("stale", stale);
}

function summaryView({ vessel, verdict, findings, remarks, notices }) {
  const isInformative = findings.length && findings.every((each) => ["info", "not_applicable"].includes(each.verdict));
  const about = isInformative ? "about.no_requirement" : findings.length ? `about.${verdict}` : "about.nothing";
  return element(
    "div",
    { class: `summary is-${isInformative ? "info" : verdict}` },
    element("h3", {}, vessel, !isInformative && badge(verdict)),
    paragraph(say(about)),
    remarks.map((remark) => paragraph(remark, "lead")),
    notices.map((notice) => paragraph(notice, "notice")),
  );
}

function suggestionsView() {
  const ids = chosenQuestions().flatMap((question) => question.next);
  const ask = ({ id }) => {
    const before = new Set(chosenQuestions().flatMap((question) => question.fields));
    chooseQuestion(id);
    const added = chosenQuestions().flatMap((question) => question.fields.filter((path) => !before.has(path)));
    emit("redraw", (added.at(-1) ?? "name").split("[")[0]);
  };
  const buttons = allQuestions()
    .filter(({ id }) => ids.includes(id) && !state.questions.has(id))
    .map((question) => button(question.ask, () => ask(question), { "data-key": question.id }));
  return buttons.length && element("div", { class: "ways" }, say("ask_next"), buttons);
}

function readingsView({ readings, not_assessed, as_of }) {
  const reading = ({ path, given, read }) => [fieldLink(path), ": ", say("read_as", { given, read })];
  return [
    readings.length && bulletList(readings.map(reading), "readings"),
    not_assessed.length && paragraph(say("not_assessed", { names: not_assessed.join("; ") }), "hint"),
    paragraph(say("rules_as_of", { date: as_of }), "hint"),
  ];
}

on("setup loaded outcome", show);
on("changed", markStale);
