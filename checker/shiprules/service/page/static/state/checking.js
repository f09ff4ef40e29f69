// Checks the vessel: when the user asks, and by itself shortly after every change.

import { attempt } from "../common/activity.js";
import { Refusal, requestJson } from "../common/api.js";
import { say } from "../common/words.js";
import { emit, on, state, submission } from "./store.js";
import { settle, undecided } from "./typed.js";

const PAUSE_MS = 300;

/** Each function may change a request for a check or a report before it is sent, for example to add a file. */
export const requestHooks = [];

let timer;
let latest = 0;
let running = 0;

/** Gives the request to send, or throws a `Refusal` if the user must first choose how a value is read. */
export async function preparedRequest() {
  await settle();
  if (undecided().length) throw new Refusal(422, undecided());
  let request = submission();
  for (const hook of requestHooks) request = await hook(request);
  return request;
}

/** The check that the user asked for. Gives true if its answer is the one shown. */
export function check() {
  state.asked = true;
  return run();
}

export function showRefusal(error) {
  if (error.status !== 422) throw error;
  const byPath = Map.groupBy(error.problems, (problem) => problem.path);
  byPath.delete("");
  state.flags = new Map([...byPath].map(([path, alike]) => [path, alike.map((each) => each.message).join("; ")]));
  state.problems = error.problems;
  emit("outcome");
}

async function run() {
  clearTimeout(timer);
  const [number, revision] = [++latest, state.revision];
  const isCurrent = () => number === latest && revision === state.revision;
  running++;
  try {
    const sent = await preparedRequest();
    if (!state.asked && !state.tree.has("name")) return false;
    const outcome = await requestJson("page/check", sent);
    if (!isCurrent()) return false;
    const missing = outcome.findings.flatMap((finding) => finding.missing);
    const flags = new Map(missing.map((path) => [path, say("needed")]));
    Object.assign(state, { outcome: { ...outcome, sent }, flags, problems: null, stale: false });
    emit("outcome");
  } catch (error) {
    if (isCurrent()) showRefusal(error);
  } finally {
    running--;
  }
  return isCurrent();
}

/** Only one check is sent at a time, so that typing cannot queue up slow ones. */
function runAfterPause() {
  clearTimeout(timer);
  timer = setTimeout(() => (running ? runAfterPause() : attempt(run)), PAUSE_MS);
}

on("changed", runAfterPause);
on("loaded", () => clearTimeout(timer));
