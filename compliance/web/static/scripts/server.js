// Addresses are relative, so each carries the token that is in the page's own.

import { language, say } from "./words.js";

export class Refusal extends Error {
  constructor(problems, status) {
    super(problems.map((problem) => problem.cause).join(" "));
    Object.assign(this, { problems, status });
  }
}

export async function request(method, route, body) {
  const sent = body && { headers: { "Content-Type": "application/json" }, body: JSON.stringify({ language, ...body }) };
  const response = await fetch(`api/${route}`, { method, ...sent }).catch(() => null);
  if (response?.ok) return response;
  if (!response || response.status === 403) throw new Refusal([{ cause: say("unreachable") }]);
  const { problems } = await response.json().catch(() => ({ problems: [{ cause: say("broken") }] }));
  throw new Refusal(problems, response.status);
}

export const ask = async (method, route, body) => (await request(method, route, body)).json();
