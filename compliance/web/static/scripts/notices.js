// A line at the foot of the page, for what belongs to no field.

import { html } from "./dom.js";

const SHOWN_FOR = { news: 4000, trouble: 12000 }; // ms

export const notices = html("div", { class: "notices", role: "status" });

export function notify(words, kind = "news") {
  const notice = html("p", { class: kind, onclick: () => notice.remove() }, words);
  notices.replaceChildren(notice);
  setTimeout(() => notice.remove(), SHOWN_FOR[kind]);
  return notice;
}

export const complain = (refusal) => notify(refusal.message, "trouble");
