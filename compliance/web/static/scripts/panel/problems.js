// Errors and warnings, each leading to its line.

import { button, html } from "../dom.js";
import { turnTo } from "../focus.js";
import { say } from "../words.js";

export function problemList(problems, status, heading) {
  if (!problems?.length) return null;
  const item = ({ line, field, cause }) =>
    html(
      "li",
      {},
      line && button({ class: "link", onclick: () => turnTo({ tab: "source", line }) }, say("atLine", { line })),
      field && html("code", {}, field),
      html("p", {}, cause),
    );
  return html(
    "section",
    { class: "problems", "data-status": status },
    html("h3", {}, heading),
    html("ul", {}, problems.map(item)),
  );
}
