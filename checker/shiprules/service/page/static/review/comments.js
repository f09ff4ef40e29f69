// Comments to the submitter: the drafts that are offered, new comments, replies, and closing.

import { button, element, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { findingKey } from "../findings/parts.js";
import { fold, forgetTyped, form, record, resetFold, submitButton, textField, typed } from "./controls.js";
import { nameOf } from "./decisions.js";
import { changeReview } from "./file.js";

export function commentsView({ review: { comments, drafts }, findings }) {
  return element(
    "section",
    { class: "reviewing comments" },
    element("h3", { tabindex: -1, "data-key": "comments" }, say("review.comments")),
    comments.length ? comments.map((each) => commentView(each, findings)) : paragraph(say("review.no_comments"), "hint"),
    drafts.length && draftsView(drafts, findings),
    newCommentView({ rule: null, subject: null }, say("review.general_comment")),
  );
}

/** In an opened row: the finding's comments, and a way to add one. */
export function findingCommentsView(finding, outcome) {
  const own = outcome.review.comments.filter((comment) => findingKey(comment) === findingKey(finding));
  return [
    own.map((comment) => paragraph(`${headingOf(comment)}: ${comment.text ?? ""}`, "written")),
    newCommentView(finding, say("review.comment_on")),
  ];
}

const headingOf = ({ number, status }) => say("review.comment", { number, status: say(`review.status.${status}`) });

/** Adds the comments whose texts stand in the controls that `keyOf` names. */
async function addComments(entries, keyOf) {
  const comments = entries.map((each) => ({ rule: each.rule, subject: each.subject, text: typed(keyOf(each), each.text) }));
  await changeReview({ action: "add_comments", comments: comments.filter(({ text }) => text.trim()) });
  forgetTyped(...entries.map(keyOf));
}

function newCommentView(about, label) {
  const [key, textKey] = [`comment on ${findingKey(about)}`, `new comment ${findingKey(about)}`];
  const add = async () => {
    await addComments([about], () => textKey);
    resetFold(key);
  };
  const text = textField(textKey, say("review.column.comment"), { rows: 3, required: true });
  const submit = element("p", {}, submitButton(`add ${key}`, say("review.add_comment")));
  return fold(key, label, form(() => record(add, key), text, submit));
}

function draftsView(drafts, findings) {
  // Two findings may share a name, so the text is part of the key.
  const keyOf = (draft) => `draft ${findingKey(draft)} ${encodeURIComponent(draft.text)}`;
  const add = (chosen) => record(() => addComments(chosen, keyOf), "drafts", "comments");
  const draftView = (draft) =>
    form(
      () => add([draft]),
      textField(keyOf(draft), nameOf(draft, findings), { value: draft.text, rows: 3, required: true }),
      element("p", {}, submitButton(`add ${keyOf(draft)}`, say("review.add_comment"))),
    );
  const addAll = button(say("review.add_drafts"), () => add(drafts), { "data-key": "add drafts" });
  const content = [paragraph(say("review.offered_help"), "hint"), element("p", {}, addAll), drafts.map(draftView)];
  return fold("drafts", say("review.offered", { count: drafts.length }), content);
}

function commentView(comment, findings) {
  const { number, text, reply, status } = comment;
  const keyOf = (name) => `${name} of comment ${number}`;
  const save = (members, focusKey) => {
    const send = async () => {
      await changeReview({ action: "change_comment", number, ...members });
      forgetTyped(...Object.keys(members).map(keyOf));
      resetFold(keyOf("wording"));
    };
    record(send, keyOf(focusKey));
  };
  const action = (label, name, members) => button(label, () => save(members(), name), { "data-key": keyOf(name) });
  const replied = () => ({ reply: typed(keyOf("reply"), reply).trim() });
  const wording = form(
    () => save({ text: typed(keyOf("text"), text) }, "wording"),
    textField(keyOf("text"), say("review.column.comment"), { value: text, rows: 3, required: true }),
    element("p", {}, submitButton(keyOf("save wording"), say("review.save_wording"))),
  );
  const whileOpen = () => [
    fold(keyOf("wording"), say("review.reword"), wording),
    textField(keyOf("reply"), say("review.column.reply"), { value: reply, rows: 2 }),
    element(
      "div",
      { class: "ways" },
      action(say("review.save_reply"), "save reply", replied),
      action(say("review.close"), "status", () => ({ ...replied(), status: "closed" })),
    ),
  ];
  const whenClosed = () => [
    reply && paragraph(say("review.reply", { text: reply }), "written"),
    element("p", {}, action(say("review.reopen"), "status", () => ({ status: "open" }))),
  ];
  return element(
    "div",
    { class: `comment body ${status}`, role: "group", "aria-label": headingOf(comment) },
    element("h4", {}, `${headingOf(comment)} · ${nameOf(comment, findings)}`),
    paragraph(text, "written"),
    status === "open" ? whileOpen() : whenClosed(),
  );
}
