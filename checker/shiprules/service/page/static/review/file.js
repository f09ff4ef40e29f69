// The review file. It is kept with the draft as text, and the service makes each change to it and hands it back.

import { Refusal, request, requestJson } from "../common/api.js";
import { download } from "../common/dom.js";
import { say } from "../common/words.js";
import { check, requestHooks } from "../state/checking.js";
import { emit, fileStem, showView, state } from "../state/store.js";

/**
 * The review in progress, if there is one:
 * - `file`, `name` and `unsaved`: the review file, its name, and whether it has changed since it was downloaded.
 * - `document`: the document block as typed. While `documentEdited` is set, the file does not have it yet.
 * - `logo`: the picture, as a data address.
 * - `previous`: the revision to compare with, as `{name, address}`.
 * - `typed`: what stands in the forms and has not been recorded, by each control's key.
 */
export const review = () => state.kept.review;

export const mayDiscardReview = () => !review()?.unsaved || confirm(say("review.discard"));

export const isReviewFile = (tree) =>
  !tree.has("name") && ["document", "decisions", "comments"].some((key) => tree.has(key));

let queue = Promise.resolve();

export async function startReview(opened = {}) {
  state.kept.review = { file: "format: 1\n", document: {}, typed: {}, ...opened };
  emit("keep");
  await check();
}

/** `source` is a review file, or a report that has one attached. */
export async function openReview(source) {
  if (!state.tree.size) throw new Refusal(422, [{ path: "", message: say("review.no_vessel") }]);
  const { file, is_json, document } = await requestJson("page/review/open", { body: source });
  if (!mayDiscardReview()) return;
  const name = /\.pdf$/i.test(source.name) ? `${fileStem()}_review.${is_json ? "json" : "yaml"}` : source.name;
  if (state.view !== "work") showView("work");
  await startReview({ file, name, document, logo: document.logo === review()?.document.logo ? review().logo : null });
}

export async function endReview() {
  if (!mayDiscardReview()) return;
  delete state.kept.review;
  // Findings that a refusal has left out of date would otherwise go on showing the review.
  if (state.problems) state.outcome = null;
  emit("keep");
  await check();
}

export async function saveReview() {
  const current = review();
  await writeDocument();
  download(new Blob([current.file]), current.name ?? `${fileStem()}_review.yaml`);
  current.unsaved = false;
  emit("keep");
}

export function setDocument(members) {
  Object.assign(review().document, members);
  Object.assign(review(), { documentEdited: true, unsaved: true });
  emit("keep");
}

/** `change` is one of those in service/page/reviewing.py. */
export const changeReview = (change) => rewrite("page/review/change", { change: JSON.stringify(change) });

/** The decision rests on the vessel that gave this outcome, which is what the reviewer saw, even if it is stale. */
export function decide(entry, outcome) {
  const { body, only } = outcome.sent;
  return rewrite("v1/decide", { ...entry, vessel: body.get("vessel") }, { only, as_of: outcome.as_of });
}

/** Changes take turns, so that each starts from the file that the last one gave. */
function rewrite(route, parts, query = {}) {
  const current = review();
  const done = queue.then(async () => {
    const response = await request(route, { ...query, body: multipart({ ...parts, review: current.file }) });
    current.file = await response.text();
    current.unsaved = true;
    emit("keep");
  });
  queue = done.catch(() => null);
  return done;
}

async function writeDocument() {
  const current = review();
  await queue;
  if (!current.documentEdited) return;
  const sent = JSON.stringify(current.document);
  try {
    await changeReview({ action: "set_document", document: JSON.parse(sent) });
  } catch (error) {
    // A problem's path would otherwise be taken for a field of the vessel.
    const label = (path) => path && `${say(`review.${path.split("[")[0]}`)}: `;
    const problems = error.problems.map(({ path, message }) => ({ path: "", message: label(path) + message }));
    throw new Refusal(error.status, problems);
  }
  current.documentEdited = sent !== JSON.stringify(current.document);
}

/** Texts are sent as files, since a browser changes the line ends of a plain field. */
export function multipart(parts) {
  const body = new FormData();
  for (const [name, part] of Object.entries(parts)) if (part != null) body.append(name, new Blob([part]));
  return body;
}

export const bytesAt = (address) => Uint8Array.from(atob(address.split(",").at(-1)), (char) => char.charCodeAt(0));

requestHooks.push(async (sent) => {
  const current = review();
  if (!current) return sent;
  await writeDocument();
  const logo = current.logo ? bytesAt(current.logo) : null;
  return { ...sent, body: multipart({ vessel: sent.body, review: current.file, logo }) };
});
