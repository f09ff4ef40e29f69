// The step for matching a table's columns: first what must be decided, then what was made of every column.

import { attempt } from "../common/activity.js";
import { bulletList, button, byId, download, element, fill, paragraph, refill } from "../common/dom.js";
import { say } from "../common/words.js";
import { describe, valueLabel } from "../form/fields.js";
import { on, showView } from "../state/store.js";
import { fieldName, fieldOptions } from "./fields.js";
import { rateFleet } from "./overview.js";
import { fleet, noticesView, sendTable, tableStem } from "./table.js";

const LEAVE_OUT = "-";

/** By id. A question stays here once it is settled, so that its answer can be changed. */
let questions = new Map();
let drawnQuestions = "";
/** The heading of the column whose list of fields is shown. */
let changing = null;
let asDocument = null;
let describing = Promise.resolve();

const idOf = ({ section, key, word }) => JSON.stringify([section, key, word]);
const chosen = (entry) => fleet.choices.find((choice) => idOf(choice) === idOf(entry));
const asOption = (choice) => (choice ? (choice.value ?? LEAVE_OUT) : "");

export async function openTable(file, readAsDocument, given = null) {
  const described = given ?? (await (await sendTable("columns", { file, choices: [] })).json());
  Object.assign(fleet, { file, described, choices: [], rows: null });
  [questions, drawnQuestions, changing, asDocument] = [new Map(), "", null, readAsDocument];
  draw();
  showView("columns");
}

/** Choices are sent one after another. One that the service refuses is taken back. */
function send(change) {
  const run = async () => {
    const [file, choices] = [fleet.file, change(fleet.choices)];
    try {
      const described = await (await sendTable("columns", { file, choices })).json();
      if (file !== fleet.file) return;
      if (choices !== fleet.choices) fleet.rows = null;
      if (described.sheets[0] !== fleet.described.sheets[0]) questions = new Map();
      Object.assign(fleet, { choices, described });
    } catch (error) {
      drawnQuestions = "";
      throw error;
    } finally {
      draw();
    }
  };
  const before = describing;
  describing = attempt(() => before.then(run), "busy.working");
}

function choose(entry, option) {
  const isKept = (choice) => entry.section !== "sheet" && idOf(choice) !== idOf(entry);
  const added = option ? [{ ...entry, value: option === LEAVE_OUT ? null : option }] : [];
  send((choices) => [...choices.filter(isKept), ...added]);
}

function openQuestions() {
  const { sheets, columns, values, constants } = fleet.described;
  const doubtful = columns.filter((column) => column.status === "doubt");
  return [
    ...(sheets.length > 1 ? [{ entry: { section: "sheet" }, candidates: sheets }] : []),
    ...doubtful.map(({ heading, ...rest }) => ({ entry: { section: "columns", key: heading }, ...rest })),
    ...values.map(({ path, text, ...rest }) => ({ entry: { section: "values", key: path, word: text }, ...rest })),
    ...constants.map(({ path, candidates }) => ({ entry: { section: "constants", key: path }, candidates })),
  ];
}

function wordingOf({ entry: { section, key, word }, rows }) {
  const asValue = (value) => valueLabel(key, value);
  if (section === "sheet") return [say("fleet.which_sheet"), String];
  if (section === "columns") return [say("fleet.which_field", { heading: key }), fieldName, say("leave_out")];
  if (section === "values") return [say("fleet.which_value", { word, rows }), asValue, say("fleet.leave_empty")];
  return [say("fleet.which_constant", { field: describe(key) }), asValue];
}

function questionView(question, index) {
  const { entry, candidates, reason } = question;
  const [[asked, labelOf, none], id, current] = [wordingOf(question), `question-${index}`, asOption(chosen(entry))];
  const option = (value, label) => element("option", { value, selected: value === current }, label);
  const others = current && current !== LEAVE_OUT && !candidates.includes(current) ? [current] : [];
  const change = ({ target }) => choose(entry, target.value);
  const select = element(
    "select",
    { id, change, "data-key": idOf(entry), "aria-describedby": `${id}-why` },
    option("", say("fleet.undecided")),
    [...candidates, ...others].map((value) => option(value, labelOf(value))),
    none && option(LEAVE_OUT, none),
  );
  const why = entry.section === "constants" ? say("fleet.constant_help") : reason;
  const hint = element("p", { id: `${id}-why`, class: "hint" }, why);
  return element("div", { class: "field" }, element("label", { for: id }, asked), select, hint);
}

function columnView({ heading, samples, path, status }) {
  const entry = { section: "columns", key: heading };
  const key = `column ${heading}`;
  const readAs = path ? fieldName(path) : say(status === "doubt" ? "fleet.in_doubt" : "fleet.not_read");
  const name = `${say("fleet.change")}: ${heading}`;
  const open = () => {
    changing = heading;
    drawColumns();
  };
  const list = () => {
    const select = element(
      "select",
      { "aria-label": name, "data-key": key, change: ({ target }) => choose(entry, target.value) },
      element("option", { value: "" }, say("fleet.automatic")),
      element("option", { value: LEAVE_OUT }, say("leave_out")),
      fieldOptions(),
    );
    select.value = asOption(chosen(entry));
    return select;
  };
  const control =
    changing === heading
      ? list()
      : button(say("fleet.change"), open, { class: "link", "aria-label": name, "data-key": key });
  return element(
    "tr",
    { class: path ? null : "unread" },
    element("th", { scope: "row" }, heading, paragraph(samples.join(" · "), "hint")),
    element("td", {}, element("div", { class: "ways" }, element("span", {}, readAs), control)),
  );
}

function drawColumns() {
  const head = ["fleet.column", "fleet.read_as"].map((key) => element("th", { scope: "col" }, say(key)));
  const rows = fleet.described.columns.map(columnView);
  refill(byId("matched"), element("thead", {}, element("tr", {}, head)), element("tbody", {}, rows));
}

function draw() {
  const { ships, columns, problems } = fleet.described;
  const open = openQuestions();
  const openIds = open.map((question) => idOf(question.entry));
  for (const [id, { entry }] of questions) if (!openIds.includes(id) && !chosen(entry)) questions.delete(id);
  for (const question of open) questions.set(idOf(question.entry), question);
  const read = columns.filter((column) => column.path).length;
  fill(byId("columns-about"), say("fleet.about", { file: fleet.file.name, ships, read, columns: columns.length }));
  // The questions are redrawn only when they differ, so that a list is not closed while the user is choosing from it.
  const ids = [...questions.keys()].join();
  if (ids !== drawnQuestions || !byId("decisions").contains(document.activeElement)) {
    refill(byId("decisions"), [...questions.values()].map(questionView));
  }
  drawnQuestions = ids;
  const problem = ({ path, message }) => [path, message].filter(Boolean).join(": ");
  const unsettled = open.filter((question) => !chosen(question.entry)).length;
  fill(
    byId("columns-state"),
    problems.length
      ? [paragraph(say("fleet.problems"), "flag"), bulletList(problems.map(problem))]
      : paragraph(unsettled ? say("fleet.unsettled", { count: unsettled }) : say("fleet.settled")),
  );
  fill(byId("columns-notices"), noticesView());
  drawColumns();
}

async function rate() {
  await describing;
  if (fleet.described.problems.length) byId("columns-state").focus();
  else await rateFleet();
}

function saveMap() {
  download(new Blob([fleet.described.map_file]), `${tableStem()}-map.yaml`);
}

byId("rate").addEventListener("click", () => attempt(rate));
byId("save-map").addEventListener("click", saveMap);
byId("as-document").addEventListener("click", () => attempt(asDocument, "busy.reading"));
on("setup", () => fleet.file && send((choices) => choices));
