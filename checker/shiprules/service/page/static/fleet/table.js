// The table that is open, and what the user has chosen about its columns. It is kept only in memory.

import { request } from "../common/api.js";
import { bulletList } from "../common/dom.js";
import { on, state } from "../state/store.js";

export const fleet = {
  file: null,
  /** What the service made of the columns under the present choices. */
  described: null,
  /** Each is `{section, key, word, value}`: one entry of the column map. */
  choices: [],
  /** The ships of the overview, once they have been asked for. */
  rows: null,
};

function columnMap(choices) {
  const inSection = (name) => choices.filter((choice) => choice.section === name);
  const entries = (some, by) => Object.fromEntries(some.map((choice) => [choice[by], choice.value]));
  const words = [...Map.groupBy(inSection("values"), (choice) => choice.key)];
  return {
    sheet: inSection("sheet")[0]?.value,
    columns: entries(inSection("columns"), "key"),
    constants: entries(inSection("constants"), "key"),
    values: Object.fromEntries(words.map(([path, some]) => [path, entries(some, "word")])),
  };
}

/** The service keeps nothing, so every step sends the table again. */
export function sendTable(step, { file, choices } = fleet) {
  const body = new FormData();
  body.append("table", file);
  body.append("map", JSON.stringify(columnMap(choices)));
  return request(`page/fleet/${step}`, { body, name: file.name });
}

export const tableStem = () => fleet.file.name.replace(/\.[^.]*$/, "");

/** What was left out or converted. Advice on writing a column map is left out, since the page asks instead. */
export function noticesView() {
  const forCommandLine = ["--write-map", ...fleet.described.constants.map((constant) => constant.path)];
  const notices = fleet.described.notices.filter((notice) => !forCommandLine.some((text) => notice.includes(text)));
  return notices.length && bulletList(notices, "hint");
}

on("setup", () => ["columns", "fleet"].includes(state.view) && !fleet.file && (state.view = "start"));
