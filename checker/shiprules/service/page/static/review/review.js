// Puts the review on the page. Until one is started or opened, it is a single line under the findings.

import { attempt } from "../common/activity.js";
import { button, byId, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { outcomeSections } from "../findings/outcome.js";
import { badge } from "../findings/parts.js";
import { columns, detailSections, filters, findingsTable } from "../findings/table.js";
import { on } from "../state/store.js";
import { changesView } from "./changes.js";
import { commentsView, findingCommentsView } from "./comments.js";
import { fileButton, focusOn } from "./controls.js";
import { decisionCell, decisionView, isUnsettled, unusedView } from "./decisions.js";
import { documentView } from "./document.js";
import { endReview, openReview, review, saveReview, startReview } from "./file.js";

const isReviewed = (outcome) => Boolean(outcome.review && review());

const thenFocus = async (done) => {
  await done;
  focusOn("review", "start review");
};

const openButton = () =>
  fileButton("open review", say("review.open"), ".yaml,.yml,.json,.pdf", (file) => thenFocus(openReview(file)), {
    class: "link",
  });

function invitationView() {
  const start = () => attempt(() => thenFocus(startReview()));
  const startButton = button(say("review.start"), start, { class: "link", "data-key": "start review" });
  return element("div", { class: "ways invitation" }, say("review.invitation"), startButton, openButton());
}

const keptText = () => `${say("review.kept")} ${review()?.unsaved ? say("review.unsaved") : ""}`;

function panelView(outcome) {
  const standing = (label, verdict, kind) =>
    element("div", { class: kind }, element("dt", {}, label), element("dd", {}, badge(verdict)));
  return element(
    "section",
    { class: `reviewing review-panel is-${outcome.review.outcome}` },
    element("h3", { tabindex: -1, "data-key": "review" }, say("review.heading")),
    element(
      "dl",
      { class: "compared" },
      standing(say("review.outcome_heading"), outcome.review.outcome, "review-outcome"),
      standing(say("review.computed_heading"), outcome.verdict, "review-verdict"),
    ),
    paragraph(`${outcome.review.tally}.`, "review-tally"),
    paragraph(say("review.not_a_certificate"), "hint"),
    documentView(),
    changesView(outcome),
    element(
      "div",
      { class: "ways" },
      button(say("review.save_report"), () => byId("save-report").click(), { "data-key": "save report" }),
      button(say("review.save"), () => attempt(saveReview, "busy.working"), { "data-key": "save review" }),
      openButton(),
      button(say("review.end"), () => attempt(() => thenFocus(endReview())), { class: "link", "data-key": "end review" }),
    ),
    element("p", { id: "review-kept", class: "hint" }, keptText()),
  );
}

outcomeSections.splice(1, 0, (outcome) => isReviewed(outcome) && panelView(outcome));
outcomeSections.splice(outcomeSections.indexOf(findingsTable) + 1, 0, (outcome) =>
  isReviewed(outcome) ? [unusedView(outcome), commentsView(outcome)] : invitationView(),
);
columns.push({ name: "decision", when: isReviewed, heading: () => say("review.column.decision"), cell: decisionCell });
filters.push({ name: "unsettled", when: isReviewed, label: () => say("review.to_settle"), test: isUnsettled });
detailSections.splice(1, 0, (finding, outcome) => {
  const parts = isReviewed(outcome) && [decisionView(finding, outcome), findingCommentsView(finding, outcome)];
  return parts && element("div", { class: "body settling" }, parts);
});
on("keep", () => byId("review-kept")?.replaceChildren(keptText()));
