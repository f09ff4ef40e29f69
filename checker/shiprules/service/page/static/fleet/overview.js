// The fleet's overview: one line for each ship, filled in as the ships are checked, and sorted by any column.

import { attempt, isUnderWay } from "../common/activity.js";
import { requestJson } from "../common/api.js";
import { bulletList, button, byId, download, element, fill, paragraph, refill } from "../common/dom.js";
import { language, say } from "../common/words.js";
import { openVesselFile } from "../files/opening.js";
import { badge } from "../findings/parts.js";
import { describe } from "../form/fields.js";
import { on, showView } from "../state/store.js";
import { fleet, noticesView, sendTable, tableStem } from "./table.js";

const BATCH = 10;
const ROWS_AT_FIRST = 100;
const MOST_MISSING = 3;
const WORST_FIRST = ["unusable", "fail", "review", "incomplete", "pass", "info", "not_applicable"];

let order = { by: "row", sign: 1 };
let showsAll = false;
let titles = new Map();
let lastOpened = null;

const number = (value, digits) =>
  value?.toLocaleString(language(), { minimumFractionDigits: digits, maximumFractionDigits: digits });

const verdictView = (verdict) =>
  verdict === "unusable" ? element("span", { class: "badge fail" }, say("fleet.unusable")) : verdict && badge(verdict);

/** A column sorts by its `value`, which is null where there is none. One with no value for any ship is not shown. */
const COLUMNS = {
  row: { value: (ship) => ship.row, cell: (ship) => String(ship.row) },
  vessel: { value: (ship) => ship.name, cell: shipLink },
  verdict: {
    value: (ship) => ship.verdict && WORST_FIRST.indexOf(ship.verdict),
    cell: (ship) => verdictView(ship.verdict),
  },
  cii_rating: { value: (ship) => ship.cii_rating, cell: ratingView },
  outlook: {
    value: (ship) => ship.outlook,
    cell: (ship) => ship.outlook?.split(/(?<=,) /).map((run) => [element("span", {}, run), " "]),
  },
  eexi: {
    value: (ship) => ship.eexi,
    cell: (ship) => [number(ship.eexi, 2), " ", verdictView(ship.eexi_verdict)],
  },
  eexi_required: { value: (ship) => ship.eexi_required, cell: (ship) => number(ship.eexi_required, 2) },
  power_limit_kw: {
    value: (ship) => ship.power_limit_kw ?? (ship.power_limit_note && 0),
    cell: (ship) => ship.power_limit_note ?? number(ship.power_limit_kw, 0),
  },
  remarks: { value: (ship) => remarks(ship).join() || null, cell: (ship) => remarks(ship).map((x) => paragraph(x)) },
};

function ratingView({ cii_rating, cii_year }) {
  const letter = element("b", { class: "rating", "data-rating": cii_rating }, cii_rating);
  return cii_rating && [letter, cii_year && ` ${cii_year}`];
}

function remarks({ errors, failed = [], missing = [], cii_verdict }) {
  const needed = [...missing.slice(0, MOST_MISSING).map(describe), ...(missing.length > MOST_MISSING ? ["…"] : [])];
  return [
    ...errors.map(({ path, message }) => (path ? `${describe(path)}: ${message}` : message)),
    failed.length && `${say("fleet.failed")}: ${failed.map((rule) => titles.get(rule) ?? rule).join("; ")}`,
    cii_verdict === "review" && say("fleet.cii_review"),
    missing.length && `${say("fleet.missing")}: ${needed.join("; ")}`,
  ].filter(Boolean);
}

function shipLink({ row, name, vessel }) {
  if (!vessel) return name;
  const open = () => {
    lastOpened = row;
    const stem = name.replace(/[^\p{L}\p{N}-]+/gu, "_").slice(0, 60);
    return openVesselFile(new File([`${JSON.stringify(vessel, null, 2)}\n`], `${stem}.json`));
  };
  return button(name, () => attempt(open), { class: "link", "data-key": `ship ${row}` });
}

/** Ships are checked a few at a time. The work stops if the columns are changed or another table is opened. */
export async function rateFleet() {
  [order, showsAll] = [{ by: "row", sign: 1 }, false];
  await checkShips(() => showView("fleet"));
}

async function checkShips(whenListed = () => null) {
  const { file, choices } = fleet;
  const [listed, rules] = await Promise.all([sendTable("vessels").then((x) => x.json()), requestJson("v1/rules")]);
  if (file !== fleet.file || choices !== fleet.choices) return;
  const rows = (fleet.rows = listed.map((ship) => (ship.vessel ? ship : { ...ship, verdict: "unusable" })));
  titles = new Map(rules.map((rule) => [rule.id, rule.title]));
  draw();
  whenListed();
  const usable = rows.filter((ship) => ship.vessel);
  for (let start = 0; start < usable.length; start += BATCH) {
    const batch = usable.slice(start, start + BATCH);
    const summaries = await requestJson("page/fleet/summaries", { body: JSON.stringify(batch.map((x) => x.vessel)) });
    if (rows !== fleet.rows) return;
    batch.forEach((ship, index) => Object.assign(ship, summaries[index], { row: ship.row }));
    draw();
  }
}

function sorted() {
  const { compare } = new Intl.Collator(language(), { numeric: true });
  const valued = fleet.rows.map((ship) => ({ ship, value: COLUMNS[order.by].value(ship) ?? null }));
  const byValue = ({ value: one }, { value: other }) => {
    if (one === null || other === null) return (one === null) - (other === null);
    return order.sign * (typeof one === "number" ? one - other : compare(one, other));
  };
  return valued.sort(byValue).map(({ ship }) => ship);
}

function headingView(name) {
  const sort = () => {
    order = { by: name, sign: order.by === name ? -order.sign : 1 };
    draw();
  };
  const direction = order.by === name && (order.sign > 0 ? "ascending" : "descending");
  const title = name === "remarks" ? say("fleet.remarks") : say(`column.${name}`);
  return element(
    "th",
    { scope: "col", class: name, "aria-sort": direction },
    button(title, sort, { "data-key": name }),
  );
}

function tableView() {
  const names = Object.keys(COLUMNS).filter((name) => fleet.rows.some((ship) => COLUMNS[name].value(ship) != null));
  const cell = (ship, name) =>
    name === "vessel"
      ? element("th", { scope: "row", class: name }, COLUMNS[name].cell(ship))
      : element("td", { class: name }, COLUMNS[name].cell(ship));
  const shown = sorted().slice(0, showsAll ? Infinity : ROWS_AT_FIRST);
  const rows = shown.map((ship) =>
    element(
      "tr",
      {},
      names.map((name) => cell(ship, name)),
    ),
  );
  const head = element("thead", {}, element("tr", {}, names.map(headingView)));
  const table = element("table", { "aria-labelledby": "fleet-heading" }, head, element("tbody", {}, rows));
  const showAll = () => {
    showsAll = true;
    draw();
    byId("fleet-ships").querySelector("tbody").rows[ROWS_AT_FIRST].querySelector("button")?.focus();
  };
  const count = fleet.rows.length;
  return [
    element("div", { class: "scrolls", "data-key": "fleet" }, table),
    shown.length < count && button(say("show_all", { count }), showAll),
  ];
}

function draw() {
  const checked = fleet.rows.filter((ship) => ship.verdict);
  const [done, count] = [checked.length, fleet.rows.length];
  const byVerdict = Map.groupBy(checked, (ship) => ship.verdict);
  const tally = (verdict) => byVerdict.has(verdict) && [[verdictView(verdict), ` ${byVerdict.get(verdict).length}`]];
  Object.assign(byId("fleet-progress"), { max: count, value: done, hidden: done === count });
  fill(byId("fleet-about"), say("fleet.checked", { file: fleet.file.name, done, count }));
  fill(
    byId("fleet-tally"),
    bulletList(
      WORST_FIRST.flatMap((verdict) => tally(verdict) || []),
      "ways",
    ),
  );
  fill(byId("fleet-notices"), noticesView());
  refill(byId("fleet-ships"), tableView());
}

async function saveWorkbook() {
  const name = `${tableStem()}-results.xlsx`;
  download(await (await sendTable("workbook")).blob(), name);
}

function goBack() {
  showView(fleet.rows ? "fleet" : "columns");
  if (fleet.rows) byId("fleet-ships").querySelector(`[data-key="ship ${lastOpened}"]`)?.focus();
}

for (const each of document.querySelectorAll(".to-fleet")) each.addEventListener("click", goBack);
byId("to-columns").addEventListener("click", () => showView("columns"));
byId("save-workbook").addEventListener(
  "click",
  () => isUnderWay("busy.workbook") || attempt(saveWorkbook, "busy.workbook"),
);
on("view", () => document.querySelectorAll(".to-fleet").forEach((each) => (each.hidden = !fleet.file)));
// The service words the ships' errors, so another language needs another check.
on("setup", () => fleet.rows && attempt(checkShips));
