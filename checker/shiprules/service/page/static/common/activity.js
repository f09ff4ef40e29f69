// Shows that an action is in progress, and any error that it ends in.

import { byId } from "./dom.js";
import { say } from "./words.js";

const underWay = [];

export const isUnderWay = (doing) => underWay.includes(doing);

/** `doing` is the key of the words to show meanwhile. */
export async function attempt(action, doing = "busy.check") {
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
