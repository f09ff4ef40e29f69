// Adds an entry to a map, such as a fuel to the tonnes burnt. A trade name that fits several keys gets a question.

import { attempt } from "../common/activity.js";
import { button, element, fill, paragraph } from "../common/dom.js";
import { say } from "../common/words.js";
import { emit, state } from "../state/store.js";
import { joinPath, valueAt } from "../state/tree.js";
import { readTexts } from "../state/typed.js";
import { tradeNameOptions } from "./controls.js";
import { choicesView } from "./notes.js";

export function keyPicker(node, steps) {
  const path = joinPath(steps);
  const reply = element("div", { "aria-live": "polite" });
  const addKey = ({ value: key, echo }) => {
    const entry = joinPath([...steps, key]);
    const taken = valueAt(state.tree, [...steps, key]) !== null && say("already_listed");
    if ((echo || taken) && !state.typed.get(entry)?.choices && !state.typed.get(entry)?.waiting) {
      state.typed.set(entry, { echo: [echo, taken].filter(Boolean).join(" ") });
    }
    emit("redraw", entry);
  };
  const add = async () => {
    if (!select.value) return select.focus();
    if (Object.hasOwn(node.members, select.value)) return addKey({ value: select.value });
    const [reading] = await readTexts([[path, select.value]]);
    if (reading.value) return addKey(reading);
    const pick = (index) => addKey(reading.choices[index]);
    fill(reply, reading.choices ? choicesView(reading, pick) : paragraph(reading.problem, "flag"));
    // With the focus on the first choice, a stray Enter would pick it.
    reply.tabIndex = -1;
    reply.focus();
  };
  // The arrow keys change a list's value at every step, so a keyboard user confirms with the button.
  let byKeyboard = false;
  const select = element(
    "select",
    {
      "aria-label": node.label,
      "data-key": `pick ${path}`,
      keydown: () => (byKeyboard = true),
      pointerdown: () => (byKeyboard = false),
      change: () => byKeyboard || attempt(add),
    },
    element("option", { value: "" }, say("choose_to_add")),
    tradeNameOptions(node),
    Object.entries(node.members).map(([key, { label }]) => element("option", { value: key }, label)),
  );
  const confirm = button(say("add"), () => attempt(add), { "aria-label": `${say("add")}: ${node.label}` });
  return element("div", { class: "picker" }, element("div", { class: "ways" }, select, confirm), reply);
}
