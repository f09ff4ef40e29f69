// Opens documents and tables. The service says which of the two a file is, and the user can say otherwise.

import { Refusal, requestJson } from "../common/api.js";
import { say } from "../common/words.js";
import { openDrafts } from "../documents/ships.js";
import { openTable } from "../fleet/columns.js";
import { state } from "../state/store.js";

export const IMPORTED_SUFFIXES = [".pdf", ".docx", ".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".md", ".txt"];

export async function importFiles(sources, asDocuments = false) {
  const most = state.setup.max_bytes;
  if (sources.reduce((sum, file) => sum + file.size, 0) > most) {
    const message = say("import.too_large", { size: Math.round(most / 1e6) });
    throw new Refusal(413, [{ path: "", message }]);
  }
  // Copies, since a browser will not read a file again once it has changed on disk.
  const files = await Promise.all(sources.map(async (file) => new File([await file.arrayBuffer()], file.name)));
  const body = new FormData();
  for (const file of files) body.append("file", file);
  const { table, drafts, may_be_table } = await requestJson("page/open", { body, as_documents: asDocuments });
  const asDocument = () => importFiles(files, true);
  if (table) return openTable(files[0], asDocument, table);
  const names = files.map((file) => file.name);
  return openDrafts(drafts, names, may_be_table && (() => openTable(files[0], asDocument)));
}
