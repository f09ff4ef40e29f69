// Downloads the vessel file and the report, says where the draft is kept, and clears it.

import { attempt, isUnderWay } from "../common/activity.js";
import { request } from "../common/api.js";
import { byId, download } from "../common/dom.js";
import { say } from "../common/words.js";
import { goToOutcome } from "../findings/outcome.js";
import { mayDiscardReview } from "../review/file.js";
import { preparedRequest, showRefusal } from "../state/checking.js";
import { hasDraft, isStored, keepDraft } from "../state/draft.js";
import { emit, fileStem, loadVessel, on, showView, state, vesselFile } from "../state/store.js";
import { settle, undecided } from "../state/typed.js";
import { mayDiscard } from "./opening.js";

function refuse(error) {
  state.asked = true;
  showRefusal(error);
  goToOutcome();
}

async function saveReport() {
  try {
    const name = `${fileStem()}.pdf`;
    download(await (await request("v1/report", await preparedRequest())).blob(), name);
  } catch (error) {
    refuse(error);
  }
}

async function saveVessel() {
  // If the service is down, the values are saved as they were typed.
  await settle().catch(() => null);
  if (undecided().length) return refuse({ status: 422, problems: undecided() });
  const file = vesselFile();
  download(file, file.name);
  state.unsaved = false;
  emit("keep");
}

function clearDraft() {
  if (!mayDiscard() || !mayDiscardReview()) return;
  loadVessel(new Map(), null, { asOf: "", kept: {} });
  showView("start");
}

function showStatus() {
  const { opened, edited, unsaved } = state;
  byId("origin").textContent = opened ? say(edited ? "origin_edited" : "origin", { file: opened.name }) : "";
  const kept = isStored() ? say("draft_kept") : say("draft_not_kept");
  byId("draft").textContent = unsaved ? `${kept} ${say("draft_unsaved")}` : kept;
  byId("clear").hidden = !hasDraft();
}

keepDraft(showStatus);
on("setup loaded", showStatus);
byId("clear").addEventListener("click", clearDraft);
byId("save-vessel").addEventListener("click", () => attempt(saveVessel, "busy.working"));
byId("save-report").addEventListener("click", () => isUnderWay("busy.report") || attempt(saveReport, "busy.report"));
