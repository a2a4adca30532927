// The two questions that must be settled before anything else: how to start, and whose version stands.

import { button, html } from "./dom.js";
import { begin, draft, reload } from "./draft.js";
import { complain } from "./notices.js";
import { ask } from "./server.js";
import { language, say } from "./words.js";

function showDialog(title, ...children) {
  const dialog = html(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    html("h2", {}, title),
    children,
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

const cards = (name, legend, options) =>
  html(
    "fieldset",
    { class: "cards" },
    html("legend", {}, legend),
    options.map(([value, label]) =>
      html("label", {}, html("input", { type: "radio", name, value, required: true }), label),
    ),
  );

export function welcome({ packs, sites }, languageSwitch) {
  async function start(event) {
    event.preventDefault();
    const { text } = await ask("POST", "starter", Object.fromEntries(new FormData(form)));
    await begin(text);
    dialog.remove();
  }
  const form = html(
    "form",
    { onsubmit: (event) => start(event).catch(complain) },
    html("p", {}, say("welcomeText", { file: draft.name })),
    html(
      "label",
      { class: "named" },
      say("siteName"),
      html("input", { type: "text", name: "name", autocomplete: "off" }),
    ),
    cards(
      "norm",
      say("norm"),
      packs.map((pack) => [pack.id, pack.title[language]]),
    ),
    cards(
      "kind",
      say("storage"),
      sites.map((site) => [site, say(site)]),
    ),
    cards(
      "units",
      say("units"),
      ["metric", "us"].map((units) => [units, say(units)]),
    ),
    html("footer", {}, languageSwitch, html("button", { class: "primary" }, say("start"))),
  );
  form.elements.kind.value = sites[0];
  form.elements.units.value = "metric";
  const dialog = showDialog(say("welcome"), form);
  dialog.addEventListener("keydown", (event) => event.key === "Escape" && event.preventDefault());
}

export function conflict() {
  const load = () =>
    reload({ overUnsaved: true })
      .catch(complain)
      .finally(() => dialog.close());
  const dialog = showDialog(
    say("conflict"),
    html("p", {}, say("conflictText", { file: draft.name })),
    html(
      "footer",
      {},
      button({ onclick: () => dialog.close() }, say("cancel")),
      button({ class: "primary", onclick: load }, say("reload")),
    ),
  );
}
