// The answer in words: the few findings that the user came for, with their large figure and any action.

import { attempt } from "../common/activity.js";
import { button, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { describe } from "../form/fields.js";
import { check } from "../state/checking.js";
import { emit, on, setValue, state } from "../state/store.js";
import { Figure, splitPath, valueAt } from "../state/tree.js";
import { badge, figuresView, findingKey, findingTitle, missingView } from "./parts.js";
import { workingView } from "./working.js";

const MOST_ANSWERS = 6;
const FEW = 3;
const NOTES = "notes";

/** The values that the last action replaced, until the next edit. */
let replaced = null;
let appliedCaution = "";

export function answersView(outcome) {
  const { findings } = outcome;
  const incomplete = findings.filter((each) => each.verdict === "incomplete" && each.missing.length);
  const judged = findings.filter((each) => each.verdict !== "not_applicable" && !incomplete.includes(each));
  const pressing = judged.filter((each) => each.answer || ["fail", "review"].includes(each.verdict));
  // A question is always answered in words. For a whole file, plain passes are left to the table unless they are few.
  const isAsked = state.questions.size > 0 && (judged.length <= MOST_ANSWERS || !pressing.length);
  const relevant = isAsked || judged.length <= FEW ? judged : pressing;
  const chosen = judged.length || incomplete.length ? relevant : findings;
  const missing = [...new Set(incomplete.flatMap((each) => each.missing))];
  const rest = chosen.length - MOST_ANSWERS;
  return [
    replaced && appliedView(),
    missing.length && element("div", { class: "answer" }, missingView(missing)),
    leading(chosen).map((finding) => answerView(finding, outcome)),
    rest > 0 && paragraph(say("more_in_table", { count: rest }), "hint"),
  ];
}

/** Each rule's most serious finding is taken before any rule's second. They are then shown in the rules' order. */
function leading(findings) {
  const byRule = Map.groupBy(findings, (finding) => finding.rule);
  // Of several years that are judged alike, the latest matters most.
  const foremost = (alike) =>
    alike[0].answer ? alike.findLast((each) => each.verdict === alike[0].verdict) : alike[0];
  const ranked = new Set([...[...byRule.values()].map(foremost), ...findings]);
  return [...ranked].slice(0, MOST_ANSWERS).sort((one, other) => one.position - other.position);
}

function answerView(finding, outcome) {
  const { figure, table, apply } = finding.answer ?? {};
  const key = findingKey(finding);
  const [first, ...further] = finding.sentences;
  const large = figure && [element("strong", {}, `${figure.text} ${figure.unit}`.trim()), " ", figure.label];
  return element(
    "article",
    { class: "answer", "data-rule": finding.rule },
    element("h3", {}, findingTitle(finding), finding.verdict !== "info" && badge(finding.verdict)),
    large && element("p", { class: "large" }, large),
    paragraph(first),
    finding.limit && figuresView(finding),
    table && yearsView(table, finding.title),
    paragraph(further.join(" "), "further"),
    apply && button(apply.button, () => applyChanges(apply), { class: "primary", "data-key": `apply ${key}` }),
    finding.worked && workingView(finding, outcome, "answer"),
  );
}

function yearsView([first, ...rows], title) {
  const name = ({ label, unit }) => (unit ? `${label}, ${unit}` : label);
  const cell = (text) => element("td", { "data-letter": /^[A-E]$/.test(text) && text }, text);
  const line = (row, cells) => element("tr", {}, element("th", { scope: "row" }, name(row)), cells);
  const headings = first.cells.map((text) => element("th", { scope: "col" }, text));
  const table = element(
    "table",
    { class: "years" },
    line(first, headings),
    rows.map((row) => line(row, row.cells.map(cell))),
  );
  return element("div", { class: "scrolls", tabindex: 0, role: "group", "aria-label": title }, table);
}

function applyChanges({ changes: figures, caution }) {
  // The changes were worked out for the form as it was.
  if (state.stale || state.problems) return;
  // The caution goes into the notes as well, so that it stays with the file and is printed in the report.
  const notes = String(valueAt(state.tree, [NOTES]) ?? "");
  const changes = [...figures, { path: NOTES, value: notes.includes(caution) ? notes : `${notes}\n${caution}`.trim() }];
  const before = changes.map(({ path }) => ({ path, value: valueAt(state.tree, splitPath(path)) }));
  const asInForm = (value) => (typeof value === "number" ? new Figure(String(value)) : value);
  change(changes.map(({ path, value }) => ({ path, value: asInForm(value) })));
  replaced = before;
  appliedCaution = caution;
}

function change(values) {
  for (const { path, value } of values) setValue(splitPath(path), value);
  emit("redraw");
  document.getElementById("outcome-heading").focus();
  attempt(check);
}

function appliedView() {
  const now = ({ path }) => `${describe(path)}: ${valueAt(state.tree, splitPath(path)) ?? "—"}`;
  return element(
    "div",
    { class: "answer applied", role: "status" },
    paragraph(say("applied", { changes: replaced.filter(({ path }) => path !== NOTES).map(now).join("; ") })),
    paragraph(appliedCaution, "flag"),
    button(say("undo"), () => change(replaced), { "data-key": "undo" }),
  );
}

on("edited loaded", () => (replaced = null));
