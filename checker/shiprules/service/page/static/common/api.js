// Requests to the service. After a 401 the user is asked for a token, which is kept only in memory.

import { byId } from "./dom.js";
import { language, say } from "./words.js";

export class Refusal extends Error {
  constructor(status, problems) {
    super(problems.map((problem) => problem.message).join("\n"));
    Object.assign(this, { status, problems });
  }
}

let token = "";
let asking = null;

/** Sends a GET, or a POST if there is a body. Any failure is thrown as a `Refusal`. */
export async function request(route, { body, ...parameters } = {}) {
  const query = new URLSearchParams();
  for (const [name, values] of Object.entries({ lang: language(), ...parameters })) {
    for (const value of [values].flat()) if (value) query.append(name, value);
  }
  for (;;) {
    const headers = token ? { Authorization: `Bearer ${token}` } : {};
    const method = body === undefined ? "GET" : "POST";
    const response = await fetch(`${route}?${query}`, { method, headers, body }).catch(() => null);
    if (response?.ok) return response;
    if (response?.status !== 401) {
      const refusal = await response?.json().catch(() => null);
      throw new Refusal(response?.status, refusal?.errors ?? [{ path: "", message: say("unreachable") }]);
    }
    await (asking ??= askForToken());
  }
}

export const requestJson = async (route, parameters) => (await request(route, parameters)).json();

function askForToken() {
  byId("token-wrong").hidden = !token;
  byId("gate").showModal();
  return new Promise((resolve) => {
    const take = () => {
      token = byId("token").value.trim();
      byId("token").value = "";
      asking = null;
      resolve();
    };
    byId("gate").addEventListener("close", take, { once: true });
  });
}
