// The top of the page: whose site it is, the verdict, and what can be done with the file.

import { conflict } from "./dialogs.js";
import { button, fill, html, icon, iconButton } from "./dom.js";
import { draft, isUnsaved, redo, save, undo } from "./draft.js";
import { turnTo } from "./focus.js";
import { normsMenu, reportMenu } from "./menus.js";
import { complain } from "./notices.js";
import { say } from "./words.js";

const CONFLICT = 409;

export const saveOrExplain = () =>
  save().catch((refusal) => (refusal.status === CONFLICT ? conflict() : complain(refusal)));

export function bar(packs, languageSwitch) {
  const name = html("h1");
  const state = html("p");
  const verdict = button({ id: "verdict", "aria-live": "polite", onclick: () => turnTo({ tab: "findings" }) });
  const norms = normsMenu(packs);
  const undoing = iconButton("undo", say("undo"), undo);
  const redoing = iconButton("redo", say("redo"), redo);
  const element = html(
    "header",
    { class: "bar" },
    html("img", { src: "static/icon.svg", alt: "" }),
    html("div", { class: "name" }, name, state),
    verdict,
    html(
      "div",
      { class: "actions" },
      html("div", { class: "joined" }, undoing, redoing),
      norms.element,
      reportMenu(),
      languageSwitch,
      button({ class: "primary", onclick: saveOrExplain }, say("save")),
    ),
  );

  function show(view) {
    const unsaved = isUnsaved() || !draft.file.digest;
    name.textContent = view.name ?? draft.name;
    fill(state, `${draft.name} · `, html("span", { class: unsaved && "unsaved" }, say(unsaved ? "unsaved" : "saved")));
    document.title = `${unsaved ? "• " : ""}${name.textContent}`;
    undoing.disabled = !draft.past.length;
    redoing.disabled = !draft.future.length;
    norms.show(view);

    const { status, words } = view.verdict ?? { status: "none", words: say("noVerdict") };
    if (verdict.textContent === words) return;
    verdict.dataset.status = status;
    fill(verdict, view.verdict && icon(status), words);
  }
  return { element, show };
}
