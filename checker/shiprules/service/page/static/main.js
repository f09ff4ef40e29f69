// The page's state and what its buttons do.

import { Refusal, request, requestJson } from "./common/api.js";
import { byId, download, element, fill } from "./common/dom.js";
import { outcomeView, problemsView } from "./findings/findings.js";
import { VesselForm } from "./form/form.js";
import { decode, toJson } from "./form/tree.js";
import { language, say, useWords } from "./common/words.js";

const form = new VesselForm(byId("fields"), noteEdit);
let setup;
/** The file that was opened. Until the form is edited, its own bytes are what is checked and saved. */
let opened = null;
let edited = false;
let unsaved = false;
/** Until the user picks groups, a check runs the rules for every section in the file, as the command line does. */
let groupsPicked = false;
/** Counts changes, so that a response to an older state of the form can be recognised. */
let revision = 0;
let latestCheck = 0;

const vesselFile = () => (opened && !edited ? opened : new File([`${toJson(form.tree)}\n`], `${fileStem()}.json`));
const fileStem = () =>
  String(form.tree.get("name") ?? "")
    .replace(/[^\p{L}\p{N}-]+/gu, "_")
    .slice(0, 60) || "vessel";
const submission = () => ({
  body: vesselFile(),
  only: groupsPicked ? [...form.groups] : [],
  as_of: byId("as-of").value,
});
const mayDiscard = () => !unsaved || confirm(say("discard"));

function noteEdit() {
  edited = unsaved = true;
  noteChange();
  showOrigin();
}

function noteChange() {
  revision++;
  markStale(Boolean(byId("findings").querySelector(".summary")));
}

function markStale(stale) {
  byId("stale").hidden = !stale;
  byId("findings").classList.toggle("stale", stale);
}

function showOrigin() {
  byId("origin").textContent = opened ? say(edited ? "origin_edited" : "origin", { file: opened.name }) : "";
}

function showOutcome(view) {
  fill(byId("findings"), view ?? element("p", { class: "welcome" }, say("welcome")));
  markStale(false);
}

function goToOutcome() {
  byId("outcome-heading").focus({ preventScroll: true });
  byId("outcome-heading").scrollIntoView();
}

function showGroups() {
  const tick = ({ name, title }) => {
    const change = (event) => {
      form.groups[event.target.checked ? "add" : "delete"](name);
      groupsPicked = true;
      noteChange();
      form.render();
    };
    const box = element("input", { type: "checkbox", value: name, checked: form.groups.has(name), change });
    return element("label", { class: "tick" }, box, title);
  };
  fill(byId("groups"), setup.groups.map(tick));
  form.render();
}

async function setLanguage(lang) {
  useWords(lang, await requestJson("page/words", { lang }));
  for (const each of document.querySelectorAll("[data-lang]")) each.ariaPressed = String(each.dataset.lang === lang);
  setup = await requestJson("page/setup");
  form.root = setup.form;
  const picked = byId("examples").value;
  const option = ({ file, name }) => element("option", { value: file, selected: file === picked }, name);
  fill(byId("examples"), setup.examples.map(option));
  showGroups();
  showOrigin();
  byId("loading").hidden = true;
  byId("main").hidden = false;
  if (byId("findings").querySelector(".summary") && (opened || edited)) await check({ focus: false });
  else showOutcome(null);
}

function start(tree, file) {
  [opened, edited, unsaved, groupsPicked] = [file, false, false, false];
  revision++;
  latestCheck++;
  form.load(tree);
  const submitted = ({ section }) => (section ? tree.has(section) : Boolean(file));
  form.groups = new Set(setup.groups.filter(submitted).map((group) => group.name));
  showGroups();
  showOrigin();
  showOutcome(null);
}

async function open(source) {
  if (!source || !mayDiscard()) return;
  try {
    // A copy, since a browser will not read a file again once it has changed on disk.
    const file = new File([await source.slice(0, setup.max_bytes + 1).arrayBuffer()], source.name);
    start(decode(await requestJson("page/read", { body: file })), file);
  } catch (error) {
    if (![413, 422].includes(error.status)) throw error;
    showOutcome(problemsView(error.problems, null));
    goToOutcome();
    return;
  }
  await check();
}

async function check({ focus = true } = {}) {
  const [sent, sentAt, number] = [submission(), revision, ++latestCheck];
  const answer = await requestJson("page/check", sent).catch(asProblems);
  if (number !== latestCheck) return;
  if (answer instanceof Refusal) {
    showProblems(answer.problems);
  } else {
    const missing = answer.findings.flatMap((finding) => finding.missing);
    form.flags = new Map(missing.map((path) => [path, say("needed")]));
    const loadWorking = async ({ rule, subject }) =>
      (await request("page/working", { body: sent.body, only: rule, subject, as_of: answer.as_of })).text();
    showOutcome(outcomeView(answer, form, loadWorking));
  }
  // Do not move the focus if the user has typed since the check started.
  if (sentAt !== revision) return markStale(true);
  form.render();
  if (focus) goToOutcome();
}

function asProblems(error) {
  if (error.status !== 422) throw error;
  return error;
}

function showProblems(problems) {
  const byPath = Map.groupBy(
    problems.filter((problem) => problem.path),
    (problem) => problem.path,
  );
  form.flags = new Map([...byPath].map(([path, alike]) => [path, alike.map((each) => each.message).join("; ")]));
  showOutcome(problemsView(problems, form));
}

async function saveReport() {
  const name = `${fileStem()}.pdf`;
  const answer = await request("v1/report", submission()).catch(asProblems);
  if (!(answer instanceof Refusal)) return download(await answer.blob(), name);
  showProblems(answer.problems);
  form.render();
  goToOutcome();
}

function saveVessel() {
  const file = vesselFile();
  download(file, file.name);
  unsaved = false;
}

async function openExample() {
  const name = byId("examples").value;
  const response = await request(`page/examples/${encodeURIComponent(name)}`);
  await open(new File([await response.blob()], name));
}

const underWay = [];

/** Runs an action, shows that it is in progress, and shows any error. */
async function attempt(action, doing = "busy.check") {
  byId("trouble").textContent = "";
  underWay.push(doing);
  byId("progress").textContent = say(doing);
  try {
    await action();
  } catch (error) {
    byId("trouble").textContent = error.message;
  } finally {
    underWay.splice(underWay.indexOf(doing), 1);
    byId("progress").textContent = underWay.length ? say(underWay.at(-1)) : "";
  }
}

const on = (id, type, listener) => byId(id).addEventListener(type, listener);

on("vessel", "submit", (event) => {
  event.preventDefault();
  attempt(check);
});
on("choose", "click", () => byId("file").click());
on("file", "change", async ({ target }) => {
  await attempt(() => open(target.files[0]));
  target.value = "";
});
on("open-example", "click", () => attempt(openExample));
on("blank", "click", () => {
  if (!mayDiscard()) return;
  start(new Map(), null);
  byId("groups").querySelector("input").focus();
});
on("save-vessel", "click", saveVessel);
on("save-report", "click", () => underWay.includes("busy.report") || attempt(saveReport, "busy.report"));
on("as-of", "input", noteChange);
on("every-field", "change", ({ target }) => {
  form.everyField = target.checked;
  form.render();
});
for (const each of document.querySelectorAll("[data-lang]")) {
  each.addEventListener("click", () => {
    history.replaceState(null, "", `?lang=${each.dataset.lang}`);
    if (each.dataset.lang !== language()) attempt(() => setLanguage(each.dataset.lang), "busy.working");
  });
}
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    const [file] = event.dataTransfer.files;
    if (type === "drop" && setup) attempt(() => open(file));
  });
}
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

const preferred = new URLSearchParams(location.search).get("lang") ?? navigator.language;
attempt(() => setLanguage(preferred.startsWith("ru") ? "ru" : "en"));
