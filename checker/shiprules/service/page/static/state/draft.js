// Keeps the draft in the browser. Each tab reloads its own draft, and a new tab starts from the latest one.

import { loadVessel, on, state } from "./store.js";
import { decode, encode } from "./tree.js";

const KEY = `shiprules.draft.1:${location.pathname}`;
const PAUSE_MS = 150;
const STORES = ["sessionStorage", "localStorage"];

let timer = null;
let stored = true;
let original = null;

export const hasDraft = () => state.tree.size > 0;
export const isStored = () => stored;

/** `afterStoring` is called after each attempt to store the draft. */
export function keepDraft(afterStoring) {
  const store = () => {
    timer = null;
    stored = write(hasDraft() || state.questions.size ? JSON.stringify(draft()) : null);
    afterStoring();
  };
  const storeSoon = () => (timer ??= setTimeout(store, PAUSE_MS));
  const copyOriginal = async () => {
    const file = state.opened;
    const bytes = file ? new Uint8Array(await file.arrayBuffer()) : [];
    original = { file, bytes: Array.from(bytes, (byte) => String.fromCharCode(byte)).join("") };
    storeSoon();
  };
  on("loaded", copyOriginal);
  on("changed keep view outcome", storeSoon);
  addEventListener("pagehide", () => timer && store());
  addEventListener("beforeunload", (event) => {
    if (timer) store();
    if (state.unsaved && !stored) event.preventDefault();
  });
}

function draft() {
  const { view, asOf, unsaved, asked, kept, opened } = state;
  const bytes = opened && !state.edited && original?.file === opened ? original.bytes : null;
  const file = opened && { name: opened.name, bytes };
  const [tree, questions, typed] = [encode(state.tree), [...state.questions], [...state.typed]];
  return { view, asOf, unsaved, asked, kept, file, tree, questions, typed };
}

function write(text) {
  return STORES.map((name) => {
    try {
      // An older draft must not come back if this one does not fit.
      window[name].removeItem(KEY);
      if (text) window[name].setItem(KEY, text);
      return true;
    } catch {
      return false;
    }
  }).every(Boolean);
}

/** A draft that is absent, damaged or forbidden by the browser leaves the page empty. */
export function restoreDraft() {
  try {
    const { file, tree, questions, typed, ...rest } = JSON.parse(sessionStorage[KEY] ?? localStorage[KEY]);
    const opened = file && new File([Uint8Array.from(file.bytes ?? "", (char) => char.charCodeAt(0))], file.name);
    const restored = decode(tree);
    if (!(restored instanceof Map)) return;
    const edited = !file?.bytes;
    loadVessel(restored, opened, { ...rest, edited, questions: new Set(questions), typed: new Map(typed) });
  } catch {
    return;
  }
}
