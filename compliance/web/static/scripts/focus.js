// What the user is looking at, shared by the plan and the panel.

import { openForm } from "./draft.js";
import { complain } from "./notices.js";

export const focus = { tab: "questions", finding: null, line: null, adding: null };

const listeners = [];
export const watchFocus = (listener) => listeners.push(listener);

export function turnTo(changes) {
  Object.assign(focus, changes);
  listeners.forEach((listener) => listener());
}

/** The same for a finding from one audit to the next, as a tank is dragged. */
export const keyOf = (audit, { rule, subject, against }) => JSON.stringify([audit.name, rule, subject, against]);

export const openElement = (keys) => openForm(keys).then(() => turnTo({ tab: "details" }), complain);
