// Names the fields that a table's columns can fill.

import { element } from "../common/dom.js";
import { describe, labelWithUnit, nodeAt } from "../form/fields.js";
import { state } from "../state/store.js";
import { fleet } from "./table.js";

const REPORTS = "energy.annual_reports";

const reportOf = (path) => path?.match(/^energy\.annual_reports\[(\d+)\]/)?.[1];
const reportOfColumn = (column) => reportOf(column.path ?? column.candidates[0]);

/** A field of an annual report is named with its year, if a heading gives one. */
export function fieldName(path) {
  const report = reportOf(path);
  const year = report && fleet.described.columns.find((each) => each.year && reportOfColumn(each) === report)?.year;
  const name = labelWithUnit({ label: describe(path), unit: nodeAt(path)?.unit });
  return year || Number(report) ? `${name} (${year ?? Number(report) + 1})` : name;
}

/** Every plain field. A list offers its first item, and the annual reports each one in use and one more. */
export function fieldOptions() {
  const used = fleet.described.columns.map((column) => Number(reportOfColumn(column) ?? -1));
  const reports = [...Array(Math.max(-1, ...used) + 2).keys()];
  const leaves = (node, path) => {
    if (node.kind === "list")
      return (path === REPORTS ? reports : [0]).flatMap((at) => leaves(node.item, `${path}[${at}]`));
    if (node.kind !== "object") return node.quiet ? [] : [path];
    return Object.entries(node.members ?? {}).flatMap(([key, member]) => leaves(member, `${path}.${key}`));
  };
  return Object.entries(state.setup.form.members).map(([key, node]) => {
    const options = leaves(node, key).map((path) => element("option", { value: path }, fieldName(path)));
    return node.members || node.item ? options.length && element("optgroup", { label: node.label }, options) : options;
  });
}
