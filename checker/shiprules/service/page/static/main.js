// Starts the page. Each imported module draws its own part when the store says that something has changed.

import { attempt } from "./common/activity.js";
import { requestJson } from "./common/api.js";
import { byId } from "./common/dom.js";
import { language, useWords } from "./common/words.js";
import "./files/saving.js";
import { goToOutcome } from "./findings/outcome.js";
import "./form/form.js";
import "./questions/chosen.js";
import "./questions/start.js";
import "./review/review.js";
import { check } from "./state/checking.js";
import { restoreDraft } from "./state/draft.js";
import { emit, noteChange, on, state } from "./state/store.js";

async function setLanguage(lang) {
  useWords(lang, await requestJson("page/words", { lang }));
  for (const each of document.querySelectorAll("[data-lang]")) each.ariaPressed = String(each.dataset.lang === lang);
  const isFirst = !state.setup;
  state.setup = await requestJson("page/setup");
  if (isFirst) restoreDraft();
  // The messages under the fields are in the old language, so the texts are read again.
  for (const [path, { text, pasted, echo }] of state.typed) {
    if (!echo) state.typed.set(path, { text, pasted, waiting: true });
    else if (!isFirst) state.typed.delete(path);
  }
  emit("setup");
  byId("loading").hidden = true;
  showCurrentView();
  if (state.tree.size) noteChange();
}

function showCurrentView() {
  const views = [...document.querySelectorAll("[data-view]")];
  const current = views.find((view) => view.dataset.view === state.view) ?? views[0];
  for (const view of views) view.hidden = view !== current;
  document.body.dataset.showing = current.dataset.view;
  return current;
}

on("view", () => {
  showCurrentView().querySelector("h2").focus({ preventScroll: true });
  scrollTo(0, 0);
});
byId("vessel").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(async () => (await check()) && goToOutcome());
});
for (const each of document.querySelectorAll("[data-lang]")) {
  each.addEventListener("click", () => {
    history.replaceState(null, "", `?lang=${each.dataset.lang}`);
    if (each.dataset.lang !== language()) attempt(() => setLanguage(each.dataset.lang), "busy.working");
  });
}

const preferred = new URLSearchParams(location.search).get("lang") ?? navigator.language;
// No words have arrived yet, so there are none to show meanwhile.
attempt(() => setLanguage(preferred.startsWith("ru") ? "ru" : "en"), "");
