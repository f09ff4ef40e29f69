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

/** Each is `{suffixes, open(files)}`. The first that knows the first file's suffix gets all the files. */
export const openers = [{ suffixes: [".json", ".yaml", ".yml"], open: ([file]) => openVesselFile(file) }];

export const mayDiscard = () => !state.unsaved || confirm(say("discard"));

/** A file of an unknown kind is tried as a vessel file, so that the service says what is wrong with it. */
export async function openFiles(files) {
  if (!files.length || !state.setup) return;
  const name = files[0].name.toLowerCase();
  const opener = openers.find(({ suffixes }) => suffixes.some((suffix) => name.endsWith(suffix)));
  fill(byId("unopened"));
  try {
    await (opener ? opener.open(files) : openVesselFile(files[0]));
  } catch (error) {
    if (![413, 422].includes(error.status)) throw error;
    fill(byId("unopened"), problemsView(error.problems, { inForm: false })).focus();
  }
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
    byId("file").accept = openers.flatMap((opener) => opener.suffixes).join(",");
    byId("file").click();
  });
}
byId("file").addEventListener("change", ({ target }) => {
  const files = [...target.files];
  target.value = "";
  attempt(() => openFiles(files));
});
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    const files = [...event.dataTransfer.files];
    if (type === "drop") attempt(() => openFiles(files));
  });
}
on("loaded view changed", () => fill(byId("unopened")));
