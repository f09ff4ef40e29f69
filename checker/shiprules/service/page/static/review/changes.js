// What has changed since the previous revision. The comparison is made only while it is unfolded.

import { requestJson } from "../common/api.js";
import { bulletList, element, fill, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { badge, fieldLink, findingTitle } from "../findings/parts.js";
import { memberOf } from "../form/fields.js";
import { emit, state } from "../state/store.js";
import { splitPath } from "../state/tree.js";
import { fileButton, focusOn, fold, refusalView } from "./controls.js";
import { decisionText, nameOf } from "./decisions.js";
import { bytesAt, multipart, review } from "./file.js";

/** A larger file is held only until the page is closed, so that the draft always fits the browser's storage. */
const LARGEST_KEPT = 1_000_000;

const heldInMemory = new WeakMap();
/** By the request of an outcome, the comparison that was asked for. */
const comparisons = new WeakMap();

function previousFile() {
  const { previous } = review();
  return heldInMemory.get(review()) ?? (previous && new File([bytesAt(previous.address)], previous.name));
}

function compare(previous, { sent, as_of }) {
  const body = multipart({ previous, vessel: sent.body.get("vessel"), review: sent.body.get("review") });
  return requestJson("page/review/compare", { body, only: sent.only, as_of });
}

async function choosePrevious(file) {
  const { outcome } = state;
  comparisons.set(outcome.sent, await compare(file, outcome));
  heldInMemory.set(review(), file);
  review().previous = file.size <= LARGEST_KEPT ? { name: file.name, address: await addressOf(file) } : null;
  emit("outcome");
  focusOn("choose previous");
}

const addressOf = (file) =>
  new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.readAsDataURL(file);
  });

export function changesView(outcome) {
  const shown = element("div", { class: "body changes" });
  const choose = fileButton("choose previous", say("review.choose_previous"), ".pdf,.yaml,.yml,.json", choosePrevious);
  const content = [element("div", { class: "ways" }, choose), paragraph(say("review.previous_help"), "hint"), shown];
  const made = fold("changes", say("review.changes"), content);
  made.addEventListener("toggle", async () => {
    const previous = made.open && review() && previousFile();
    if (!previous) return;
    if (!comparisons.has(outcome.sent)) comparisons.set(outcome.sent, compare(previous, outcome));
    fill(shown, paragraph(say("busy.working"), "hint"));
    try {
      fill(shown, differenceView(await comparisons.get(outcome.sent), previous.name, outcome.findings));
    } catch (error) {
      comparisons.delete(outcome.sent);
      fill(shown, refusalView(say("review.not_compared", { file: previous.name }), error));
    }
  });
  return made;
}

function unitOf(path) {
  const step = (node, key) => (typeof key === "number" ? node?.item : memberOf(node, key));
  const unit = splitPath(path).reduce(step, state.setup.form)?.unit;
  return unit ? `(${unit})` : "";
}

function differenceView({ verdict, findings, lapsed, inputs, remarks }, file, present) {
  const hasNewVerdict = (change) => change.old?.verdict !== change.new?.verdict;
  const others = findings.filter((change) => !hasNewVerdict(change));
  const standing = (side) => (side ? [badge(side.verdict), " ", side.figures] : say("review.no_such_finding"));
  const findingChange = (each) => [findingTitle(each), element("p", {}, standing(each.old), " → ", standing(each.new))];
  const part = (heading, items) => [
    element("h4", {}, heading),
    items.length ? bulletList(items) : paragraph(say("review.none")),
  ];
  return [
    paragraph(say("review.compared_with", { file }), "lead"),
    element("p", {}, say("review.computed_heading"), " ", badge(verdict.old), " → ", badge(verdict.new)),
    remarks.map((remark) => paragraph(remark, "hint")),
    part(say("review.changed_verdicts"), findings.filter(hasNewVerdict).map(findingChange)),
    others.length &&
      fold("figures", say("review.changed_figures", { count: others.length }), bulletList(others.map(findingChange))),
    part(
      say("review.lapsed_decisions"),
      lapsed.map((decision) => [nameOf(decision, present), decisionText(decision)]),
    ),
    part(
      say("review.changed_inputs"),
      inputs.map((input) => [fieldLink(input.path), `: ${input.old} → ${input.new} ${unitOf(input.path)}`]),
    ),
  ];
}
