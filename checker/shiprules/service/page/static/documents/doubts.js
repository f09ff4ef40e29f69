// What the documents left in doubt, above the form, each doubt with its choices. They are kept with the draft.

import { bulletList, button, byId, element, paragraph, refill } from "../common/dom.js";
import { language, say } from "../common/words.js";
import { outcomeSections } from "../findings/outcome.js";
import { fieldLink } from "../findings/parts.js";
import { describe, nodeAt, valueLabel } from "../form/fields.js";
import { noteSources } from "../form/notes.js";
import { allQuestions, chooseQuestion, emit, noteChange, on, setValue, state } from "../state/store.js";
import { splitPath, valueAt } from "../state/tree.js";
import { otherUndecided } from "../state/typed.js";
import { addSource, asFormValue, citation, isSame } from "./sources.js";

const place = byId("doubts");

const doubts = () => state.kept.imported?.doubts ?? [];
const valueOf = (path) => valueAt(state.tree, splitPath(path));
const fuelsPath = ({ path }) => path.match(/^energy\.annual_reports\[\d+\]\.fuel_t/)?.[0];
const yearOf = ({ path }) => String(valueOf(`${path.match(/^energy\.annual_reports\[\d+\]/)?.[0]}.year`) ?? "");

/** Call it once the draft is in the form. */
export function keepDoubts(given, files) {
  // Two amounts of fuel may both have been burnt, so each is settled by itself.
  const separate = given.flatMap((doubt) =>
    fuelsPath(doubt) && doubt.candidates.length
      ? doubt.candidates.map((one) => ({ ...doubt, candidates: [one] }))
      : doubt,
  );
  state.kept.imported = { files, doubts: separate.map((doubt, id) => ({ ...doubt, id, year: yearOf(doubt) })) };
  draw();
  emit("notes");
}

function drop(isSettled) {
  if (!doubts().some(isSettled)) return;
  state.kept.imported.doubts = doubts().filter((doubt) => !isSettled(doubt));
  draw();
  emit("notes");
}

/** The focus goes on to the next doubt, or after the last one to the heading. */
function settle(doubt, change = () => null) {
  const position = doubts().indexOf(doubt);
  change();
  drop((each) => each === doubt);
  noteChange();
  emit("redraw");
  (place.querySelectorAll(".doubt")[position] ?? place.querySelector("h3")).focus();
}

function use(path, candidate) {
  if (isSame(valueOf(path), candidate.value)) return;
  setValue(splitPath(path), asFormValue(candidate.value));
  addSource(path, candidate);
}

function addFuel(path, candidate) {
  if (valueOf(path) === null) return use(path, candidate);
  const sum = Number(valueOf(path)) + candidate.value;
  if (Number.isNaN(sum)) return;
  setValue(splitPath(path), asFormValue(Number(sum.toPrecision(12))));
}

/** No fuel is chosen beforehand, because a trade name such as VLSFO fits several. */
function fuelChoice(doubt, candidate) {
  const fuels = Object.entries(nodeAt(fuelsPath(doubt)).members);
  const select = element(
    "select",
    {
      "aria-label": say("import.which_fuel"),
      "data-key": `fuel ${doubt.id}`,
      change: () => (doubt.fuel = select.value),
    },
    element("option", { value: "" }, say("import.which_fuel")),
    fuels.map(([key, { label }]) => element("option", { value: key, selected: key === doubt.fuel }, label)),
  );
  const add = () => {
    const path = `${fuelsPath(doubt)}.${select.value}`;
    if (!select.value) return select.focus();
    // An amount that is not yet a number cannot be added to.
    if (Number.isNaN(Number(valueOf(path)))) return emit("redraw", path);
    settle(doubt, () => addFuel(path, candidate));
  };
  return [select, button(say("import.add_fuel", { value: valueLabel(doubt.path, candidate.value) }), add)];
}

function candidateView(doubt, candidate) {
  const pick = () => settle(doubt, () => use(doubt.path, candidate));
  const choice = () =>
    fuelsPath(doubt)
      ? fuelChoice(doubt, candidate)
      : button(say("import.use", { value: valueLabel(doubt.path, candidate.value) }), pick);
  const isUsable = fuelsPath(doubt) ? typeof candidate.value === "number" : candidate.value !== null;
  return element(
    "div",
    { class: "ways" },
    isUsable && choice(),
    element("span", { class: "hint" }, citation(candidate)),
  );
}

function doubtView(doubt) {
  const [path, reason] = [fuelsPath(doubt) ?? doubt.path, doubt.reason[language()]];
  return element(
    "div",
    { class: "doubt", role: "group", tabindex: "-1", "aria-label": path ? describe(path) : reason },
    element("p", {}, path && [fieldLink(path), ": "], reason),
    doubt.candidates.map((candidate) => candidateView(doubt, candidate)),
    button(say("import.dismiss"), () => settle(doubt), { class: "link" }),
  );
}

function draw() {
  const files = state.kept.imported?.files.join(", ");
  refill(
    place,
    files && [
      element("h3", { tabindex: "-1" }, say("import.drafted", { files })),
      paragraph(say("import.compare"), "hint"),
      paragraph(doubts().length ? say("import.doubts", { count: doubts().length }) : say("import.no_doubts"), "lead"),
      doubts().map(doubtView),
    ],
  );
}

function askQuestion(id) {
  chooseQuestion(id);
  byId("outcome-heading").focus();
}

/** A sheet of particulars alone calls for no rule, so the questions are offered in place of an answer. */
function nextStepsView({ findings }) {
  if (!state.kept.imported) return null;
  const ask = ({ id, ask }) => button(ask, () => askQuestion(id), { class: "link" });
  const count = doubts().length;
  return [
    count &&
      button(say("import.still_open", { count }), () => place.querySelector(".doubt").focus(), { class: "link" }),
    !findings.length && bulletList(allQuestions().map(ask), "offered"),
  ];
}

outcomeSections.splice(1, 0, nextStepsView);

noteSources.push((path) => (doubts().some((doubt) => doubt.path === path) ? say("import.in_doubt") : null));

// With only a part of a year's fuel entered, the rating would be too good, here or from a downloaded file.
otherUndecided.push(() => {
  const paths = [...new Set(doubts().map(fuelsPath))].filter((path) => path && valueOf(path) !== null);
  return paths.map((path) => ({ path, message: say("import.fuel_in_doubt") }));
});

on("edited", (path) => {
  const isFilled = (doubt) => doubt.path === path && !fuelsPath(doubt) && valueOf(path) !== null;
  if (path !== "energy.annual_reports") return drop(isFilled);
  // When a year's report is removed, the later ones move up, and their doubts move with them.
  const years = (valueOf(path) ?? []).map((report) => String(valueAt(report, ["year"]) ?? ""));
  const moved = doubts().filter((doubt) => doubt.year && doubt.year !== yearOf(doubt));
  for (const doubt of moved) doubt.path = doubt.path.replace(/\[\d+\]/, `[${years.indexOf(doubt.year)}]`);
  drop((doubt) => moved.includes(doubt) && !years.includes(doubt.year));
  if (moved.length) draw();
});

// The draft that is restored when the page opens keeps its doubts. Any vessel that is loaded later does not.
let hasStarted = false;
on("setup", () => (hasStarted = true));
on("loaded", () => hasStarted && delete state.kept.imported);
on("setup loaded", draw);
