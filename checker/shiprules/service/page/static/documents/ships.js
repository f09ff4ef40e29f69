// Puts a draft into the form. If the documents describe several ships, the user first chooses one.

import { attempt } from "../common/activity.js";
import { bulletList, button, byId, element, fill, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { mayDiscard } from "../files/opening.js";
import { check } from "../state/checking.js";
import { loadVessel, on, showView, state } from "../state/store.js";
import { decode } from "../state/tree.js";
import { keepDoubts } from "./doubts.js";

let opened = null;
let isInForm = false;

/** `asTable`, if given, opens the same file as a table of ships. */
export async function openDrafts(drafts, files, asTable) {
  opened = { drafts, files, asTable, questions: state.view === "work" ? [...state.questions] : [] };
  isInForm = false;
  draw();
  if (drafts.length > 1) showView("ships");
  else await openDraft(drafts[0]);
}

async function openDraft({ tree, doubts }) {
  if (!mayDiscard()) return;
  const vessel = decode(tree);
  const cited = [...(vessel.get("sources")?.values() ?? [])].map((source) => source.get("file"));
  const files = opened.drafts.length > 1 && cited.length ? [...new Set(cited)] : opened.files;
  loadVessel(vessel, null, { edited: true, unsaved: true, questions: new Set(opened.questions) });
  isInForm = true;
  keepDoubts(doubts, files);
  draw();
  showView("work");
  await check();
}

function draw() {
  if (!opened) return;
  const { drafts, asTable } = opened;
  const tableLink = () =>
    asTable && button(say("import.as_table"), () => attempt(asTable, "busy.reading"), { class: "link" });
  const link = (draft) => button(draft.name, () => attempt(() => openDraft(draft)), { class: "link" });
  fill(
    byId("ships"),
    paragraph(say("import.ships_help", { count: drafts.length })),
    bulletList(drafts.map(link)),
    element("div", { class: "ways" }, tableLink()),
  );
  const back = drafts.length > 1 && button(say("import.other_ships"), () => showView("ships"), { class: "link" });
  fill(byId("document-links"), isInForm && [back, tableLink()]);
}

on("loaded", () => (isInForm = false));
on("setup loaded", draw);
on("setup", () => state.view === "ships" && !opened && (state.view = "start"));
