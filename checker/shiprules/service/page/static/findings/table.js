// Every finding in one table, which can be filtered by verdict and by text. A row opens to show its details.

import { button, element, fill, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { on } from "../state/store.js";
import { badge, figuresView, findingKey, missingView } from "./parts.js";
import { workingView } from "./working.js";

/** The columns after the rule's. One with `when` is shown only if that gives true for the outcome. */
export const columns = [
  { name: "subject", heading: () => say("subject"), cell: (finding) => finding.subject },
  { name: "verdict", heading: () => say("verdict"), cell: (finding) => badge(finding.verdict) },
  { name: "margin", heading: () => say("margin"), cell: (finding) => finding.margin },
];

/** Each function takes a finding and the outcome, and gives a part of an opened row. */
export const detailSections = [
  (finding) => [paragraph(finding.message), figuresView(finding), missingView(finding.missing)],
  (finding, outcome) => finding.worked && workingView(finding, outcome, "row"),
];

/** More buttons beside those for the verdicts. Each is `{name, label(), when(outcome), test(finding)}`. */
export const filters = [];

const filter = { verdict: "", text: "" };
const opened = new Set();

export function findingsTable(outcome) {
  const { findings } = outcome;
  if (!findings.length) return null;
  const shown = columns.filter((column) => column.when?.(outcome) ?? true);
  const tally = Map.groupBy(findings, (finding) => finding.verdict);
  const offered = filters.filter((each) => each.when(outcome));
  if (!tally.has(filter.verdict) && !offered.some(({ name }) => name === filter.verdict)) filter.verdict = "";
  const groups = findings.map((finding) => rowGroup(finding, outcome, shown));
  const count = element("p", { class: "hint", role: "status" });
  const applyFilter = () => {
    findings.forEach((finding, index) => (groups[index].hidden = !matches(finding)));
    for (const each of toggles) each.ariaPressed = String(each.value === filter.verdict);
    const visible = groups.filter((group) => !group.hidden).length;
    fill(count, visible < findings.length && say("shown_of", { shown: visible, count: findings.length }));
  };
  const set = (name) => (event) => {
    filter[name] = event.target.value;
    applyFilter();
  };
  const toggle = (value, label, alike) =>
    button(`${label}: ${alike.length}`, set("verdict"), { value, class: "chip", "data-key": `filter ${value}` });
  const toggles = [
    toggle("", say("all"), findings),
    ...[...tally].map(([verdict, alike]) => toggle(verdict, say(`verdict.${verdict}`), alike)),
    ...offered.map(({ name, label, test }) => toggle(name, label(), findings.filter(test))),
  ];
  const words = { "aria-label": say("filter"), placeholder: say("filter"), "data-key": "search" };
  const search = element("input", { type: "search", value: filter.text, input: set("text"), ...words });
  const headings = shown.map(({ name, heading }) => element("th", { scope: "col", class: name }, heading()));
  const head = element("thead", {}, element("tr", {}, element("th", { scope: "col" }, say("rule")), headings));
  applyFilter();
  return element(
    "section",
    { class: "overview" },
    element("h3", { id: "overview-heading" }, say("all_findings")),
    element("div", { class: "ways" }, toggles, search),
    element("table", { "aria-labelledby": "overview-heading" }, head, groups),
    count,
  );
}

function matches(finding) {
  const { verdict, rule, title, subject } = finding;
  const isChosen = filters.find(({ name }) => name === filter.verdict)?.test(finding);
  const text = `${title} ${subject ?? ""} ${rule}`.toLowerCase();
  return (isChosen ?? [verdict, ""].includes(filter.verdict)) && text.includes(filter.text.trim().toLowerCase());
}

function rowGroup(finding, outcome, shown) {
  const key = findingKey(finding);
  const details = element("td", { colspan: shown.length + 1 });
  const detailRow = element("tr", { class: "details" }, details);
  const show = () => {
    detailRow.hidden = !opened.has(key);
    opener.ariaExpanded = String(opened.has(key));
    if (detailRow.hidden || details.hasChildNodes()) return;
    const parts = detailSections.map((section) => section(finding, outcome));
    fill(details, element("div", { class: "body" }, parts));
  };
  const toggle = () => {
    if (!opened.delete(key)) opened.add(key);
    show();
  };
  const opener = button(finding.title, toggle, { class: "opener", "data-key": `row ${key}` });
  const cells = shown.map(({ name, cell }) => element("td", { class: name }, cell(finding, outcome)));
  show();
  const row = element("tr", {}, element("th", { scope: "row" }, opener), cells);
  return element("tbody", { "data-rule": finding.rule }, row, detailRow);
}

on("loaded", () => {
  opened.clear();
  Object.assign(filter, { verdict: "", text: "" });
});
