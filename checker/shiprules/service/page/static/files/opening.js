// The one way in for files, whether they are dropped, chosen or picked from the examples.

import { attempt } from "../common/activity.js";
import { request, requestJson } from "../common/api.js";
import { byId, fill } from "../common/dom.js";
import { say } from "../common/words.js";
import { goToOutcome } from "../findings/outcome.js";
import { problemsView } from "../findings/problems.js";
import { isReviewFile, openReview } from "../review/file.js";
import { check } from "../state/checking.js";
import { loadVessel, on, showView, state } from "../state/store.js";
import { decode } from "../state/tree.js";
import { IMPORTED_SUFFIXES, importFiles } from "./importing.js";

/** Each is `{suffixes, open(files)}`. The first that knows the first file's suffix gets all the files. */
export const openers = [{ suffixes: [".json", ".yaml", ".yml"], open: ([file]) => openVesselFile(file) }];

/** The reader of documents does not read these, but it says how to save them in a format that it does. */
const REFUSED_SUFFIXES = [".rtf", ".htm", ".html"];

export const mayDiscard = () => !state.unsaved || confirm(say("discard"));

export async function openFiles(files) {
  if (!files.length || !state.setup) return;
  const name = files[0].name.toLowerCase();
  const opener = openers.find(({ suffixes }) => suffixes.some((suffix) => name.endsWith(suffix)));
  fill(byId("unopened"));
  try {
    await (opener ? opener.open(files) : openOtherFiles(files));
  } catch (error) {
    if (![413, 422].includes(error.status)) throw error;
    fill(byId("unopened"), problemsView(error.problems, { inForm: false })).focus();
  }
}

/** A vessel file may have any name, so a text file that is not named as a document is tried as a vessel file. */
async function openOtherFiles(files) {
  const name = files[0].name.toLowerCase();
  const isText = !(await files[0].slice(0, 4096).text()).includes("\0");
  const isDocument = !isText || [...IMPORTED_SUFFIXES, ...REFUSED_SUFFIXES].some((suffix) => name.endsWith(suffix));
  await (isDocument ? importFiles(files) : openVesselFile(files[0]));
}

export async function openVesselFile(source) {
  // A copy, since a browser will not read a file again once it has changed on disk.
  const file = new File([await source.slice(0, state.setup.max_bytes + 1).arrayBuffer()], source.name);
  const tree = decode(await requestJson("page/read", { body: file }));
  if (isReviewFile(tree)) return openReview(file);
  if (!mayDiscard()) return;
  loadVessel(tree, file);
  showView("work");
  if (await check()) goToOutcome();
}

export async function openExample(name) {
  const response = await request(`page/examples/${encodeURIComponent(name)}`);
  await openVesselFile(new File([await response.blob()], name));
}

for (const each of document.querySelectorAll(".choose-file")) {
  each.addEventListener("click", () => {
    byId("file").accept = [...openers.flatMap((opener) => opener.suffixes), ...IMPORTED_SUFFIXES].join(",");
    byId("file").click();
  });
}
byId("file").addEventListener("change", ({ target }) => {
  const files = [...target.files];
  target.value = "";
  attempt(() => openFiles(files), "busy.reading");
});
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    const files = [...event.dataTransfer.files];
    if (type === "drop") attempt(() => openFiles(files), "busy.reading");
  });
}
on("loaded view changed", () => fill(byId("unopened")));
