// Shows the outcome of a check: the findings, or the problems that stopped it.

import { button, element } from "../common/dom.js";
import { say } from "../common/words.js";
import { workingView } from "./working.js";

const UNJUDGED = ["incomplete", "not_applicable"];
const MAX_FINDINGS_WITH_CHARTS = 60;

const paragraph = (text, kind) => text && element("p", { class: kind }, text);
const list = (items, kind) =>
  element(
    "ul",
    { class: kind },
    items.map((item) => element("li", {}, item)),
  );
const badge = (verdict) => element("span", { class: `badge ${verdict}` }, say(`verdict.${verdict}`));
const fieldLink = (path, form) => button(form.describe(path), () => form.reveal(path), { class: "link", title: path });

/** Each problem links to its field. Without a form, it shows its path and line instead. */
export function problemsView(problems, form) {
  const entry = ({ path, line, message }) => {
    const place = form && path ? [fieldLink(path, form)] : [line && say("line", { line }), line && path && ", ", path];
    return [place, (path || line) && ": ", message];
  };
  return element(
    "div",
    { class: "summary is-fail" },
    element("h3", {}, say("unusable")),
    paragraph(say(form ? "unusable_help" : "unreadable_help")),
    list(problems.map(entry), "problems"),
  );
}

/** `loadWorking(finding)` gives the markup of a finding's inputs, steps and charts. */
export function outcomeView(outcome, form, loadWorking) {
  const { findings } = outcome;
  const tally = [...Map.groupBy(findings, (finding) => finding.verdict)];
  return [
    element(
      "div",
      { class: `summary is-${outcome.verdict}` },
      element("h3", {}, outcome.vessel, badge(outcome.verdict)),
      paragraph(say(findings.length ? `about.${outcome.verdict}` : "about.nothing")),
      outcome.remarks.map((remark) => paragraph(remark, "lead")),
      list(
        tally.map(([verdict, alike]) => `${say(`verdict.${verdict}`)}: ${alike.length}`),
        "tally",
      ),
      outcome.not_assessed.length && paragraph(say("not_assessed", { names: outcome.not_assessed.join("; ") }), "hint"),
      paragraph(say("rules_as_of", { date: outcome.as_of }), "hint"),
    ),
    outcome.notices.map((notice) => paragraph(notice, "notice")),
    outcome.readings.map(({ path, given, read }) =>
      element("p", { class: "notice" }, fieldLink(path, form), ": ", say("read_as", { given, read })),
    ),
    findings.map((finding) => findingView(finding, form, loadWorking, findings.length <= MAX_FINDINGS_WITH_CHARTS)),
  ];
}

function findingView(finding, form, loadWorking, withCharts) {
  const figures = ["actual", "limit", "margin"]
    .filter((name) => finding[name])
    .map((name) => element("div", {}, element("dt", {}, say(name)), element("dd", {}, finding[name])));
  return element(
    "article",
    { class: "card", "data-rule": finding.rule },
    element("h3", {}, [finding.title, finding.subject].filter(Boolean).join(" · "), badge(finding.verdict)),
    figures.length && element("dl", {}, figures),
    paragraph(finding.message),
    finding.missing.length && [
      paragraph(say("fill_in"), "lead"),
      list(
        finding.missing.map((path) => fieldLink(path, form)),
        "missing",
      ),
    ],
    finding.worked && workingView(() => loadWorking(finding), withCharts && !UNJUDGED.includes(finding.verdict)),
  );
}
