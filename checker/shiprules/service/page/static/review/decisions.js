// Decisions: the table's column, the form in an opened row, and the decisions that fit no finding.

import { button, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { fieldLink, findingKey, findingTitle } from "../findings/parts.js";
import { focusOn, fold, forgetTyped, form, record, resetFold } from "./controls.js";
import { setTyped, submitButton, textField, typed, withKey } from "./controls.js";
import { changeReview, decide, review } from "./file.js";

const hasLapsed = (finding) => finding.decision?.status === "lapsed";

export const isUnsettled = (finding) => ["fail", "incomplete", "review"].includes(finding.outcome);

/** The finding that a comment or a decision is about. If the check has none, its rule's id stands for the title. */
export function nameOf(entry, findings) {
  const title = findings.find((finding) => finding.rule === entry.rule)?.title ?? entry.rule;
  return entry.rule ? findingTitle({ title, subject: entry.subject }) : say("review.general");
}

export function decisionCell(finding) {
  const { decision } = finding;
  const key = findingKey(finding);
  if (decision && !hasLapsed(finding)) {
    const countsAs = say("review.counts_as", { outcome: say(`verdict.${finding.outcome}`) });
    return [element("b", {}, say(`review.decision.${decision.decision}`)), paragraph(countsAs, "hint")];
  }
  const settle = () => {
    if (withKey(`row ${key}`).ariaExpanded !== "true") withKey(`row ${key}`).click();
    focusOn(`decide ${key}`);
  };
  const name = say("review.settle_named", { name: findingTitle(finding) });
  return [
    decision && paragraph(say("review.status.lapsed"), "flag"),
    isUnsettled(finding) &&
      button(say("review.settle"), settle, { class: "link", "aria-label": name, "data-key": `settle ${key}` }),
  ];
}

/** The decision in words. The inputs that have changed since are links to their fields. */
export function decisionText({ sentences: [lead, ...grounds], inputs, status }) {
  const linked = lead.split(/( )/).map((word) => {
    const path = word.replace(/[.:;]$/, "");
    return inputs.includes(path) ? [fieldLink(path), word.slice(path.length)] : word;
  });
  const written = grounds.map((text) => paragraph(text, "written"));
  return element("div", { class: `decided ${status}` }, element("p", {}, linked), written);
}

function withdrawButton({ rule, subject, basis }) {
  const key = findingKey({ rule, subject });
  const withdraw = () =>
    confirm(say("review.withdraw_sure")) &&
    record(() => changeReview({ action: "withdraw", rule, subject, basis }), `row ${key}`);
  return element("p", {}, button(say("review.withdraw"), withdraw, { class: "link", "data-key": `withdraw ${key}` }));
}

export function decisionView(finding, outcome) {
  const { decision } = finding;
  const label = decision ? say("review.decide_again") : say("review.decide");
  const awaited = isUnsettled(finding) && (!decision || hasLapsed(finding));
  return [
    decision && [decisionText(decision), withdrawButton(decision)],
    fold(`decide ${findingKey(finding)}`, label, decisionForm(finding, outcome), awaited),
  ];
}

function decisionForm(finding, outcome) {
  const key = findingKey(finding);
  const keyOf = (name) => `${name} ${key}`;
  const choices = outcome.review.choices.filter((choice) => choice.settles.includes(finding.verdict));
  const chosen = () => choices.find((choice) => choice.word === typed(keyOf("decision")));
  // The grounds of an earlier decision are offered again, but the decision itself must be chosen anew.
  const earlier = finding.decision ?? {};
  const fields = {
    reason: { value: earlier.reason, rows: 2, required: true },
    reference: { value: earlier.reference, help: say("review.reference_help"), required: chosen()?.needs_reference },
    by: { value: review().decidedBy ?? review().document.reviewer, required: true },
  };
  const choose = ({ target }) => {
    setTyped(keyOf("decision"), target.value);
    const reference = withKey(keyOf("reference"));
    reference.required = chosen().needs_reference;
    reference.setCustomValidity("");
  };
  const option = ({ word, counts_as }) => {
    const radio = { type: "radio", name: `decision ${finding.position}`, value: word, required: true, change: choose };
    const countsAs = say("review.counts_as", { outcome: say(`verdict.${counts_as}`) });
    return element(
      "label",
      { class: "tick" },
      element("input", { ...radio, checked: word === chosen()?.word, "data-key": keyOf(word) }),
      element("span", {}, element("b", {}, say(`review.decision.${word}`)), `: ${say(`review.about.${word}`)} (${countsAs})`),
    );
  };
  const send = async () => {
    const texts = Object.entries(fields).map(([name, { value }]) => [name, typed(keyOf(name), value).trim()]);
    const entry = { rule: finding.rule, subject: finding.subject, decision: chosen().word, ...Object.fromEntries(texts) };
    await decide(entry, outcome);
    review().decidedBy = entry.by;
    forgetTyped(...["decision", ...Object.keys(fields)].map(keyOf));
    resetFold(keyOf("decide"));
  };
  return form(
    () => record(send, keyOf("row"), "filter unsettled"),
    element("fieldset", {}, element("legend", {}, say("review.column.decision")), choices.map(option)),
    Object.entries(fields).map(([name, options]) => textField(keyOf(name), say(`review.field.${name}`), options)),
    element("p", {}, submitButton(keyOf("record"), say("review.record"))),
  );
}

export function unusedView({ review: { unused }, findings }) {
  const entry = (decision) => [
    element("h4", {}, nameOf(decision, findings)),
    decisionText(decision),
    // An overridden entry may share its basis with the one in force, which would be withdrawn with it.
    decision.status !== "overridden" && withdrawButton(decision),
  ];
  const heading = element("h3", {}, say("review.unused"));
  return unused.length && element("section", { class: "reviewing" }, heading, unused.map(entry));
}
