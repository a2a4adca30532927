// Puts the page together. It holds no limit and works out no verdict: it draws what the server returns.

import { bar, saveOrExplain } from "./bar.js";
import { welcome } from "./dialogs.js";
import { button, fill, html } from "./dom.js";
import { begin, draft, isUnsaved, redo, refresh, reload, undo, watch } from "./draft.js";
import { focus, watchFocus } from "./focus.js";
import { notices, notify } from "./notices.js";
import { panel } from "./panel/panel.js";
import { plan } from "./plan/plan.js";
import { ask } from "./server.js";
import { language, say, speak } from "./words.js";

const opening = await ask("GET", "opening");
let parts = [];

const isBlank = () => !draft.text.trim() && !draft.past.length;

function build() {
  const [top, map, side] = (parts = [bar(opening.packs, languageSwitch()), plan(), panel()]);
  fill(document.body, top.element, html("main", {}, map.element, side.element), notices);
  show();
  if (isBlank()) welcome(opening, languageSwitch());
}

function show() {
  for (const part of parts) part.show(draft.view);
}

function languageSwitch() {
  const choice = (code, name) =>
    button(
      {
        lang: code,
        title: name,
        "aria-label": name,
        "aria-pressed": String(code === language),
        "data-key": `language-${code}`,
        async onclick() {
          speak(code);
          draft.opened.answered = [];
          if (!isBlank()) await refresh();
          build();
        },
      },
      code.toUpperCase(),
    );
  const choices = [choice("en", "English"), choice("es", "Español")];
  return html("div", { class: "joined", role: "group", "aria-label": say("language") }, choices);
}

function onShortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog")) return;
  const key = event.key.toLowerCase();
  const field = event.target;
  const isHalfTyped = field.matches("input[data-typing]");
  if (key === "s") {
    if (isHalfTyped) field.dispatchEvent(new Event("change"));
    saveOrExplain();
  } else if ((key === "z" || key === "y") && !isHalfTyped) {
    (key === "y" || event.shiftKey ? redo : undo)();
  } else {
    return;
  }
  event.preventDefault();
}

async function takeUpChangesOnDisk() {
  if (await reload({ overUnsaved: false }).catch(() => false)) notify(say("reloaded"));
}

speak(opening.language ?? (navigator.language.startsWith("es") ? "es" : "en"), opening.words);
Object.assign(draft, { name: opening.name, file: opening.file });
if (opening.file.text.trim()) await begin(opening.file.text);
if (draft.view.verdict && (draft.view.verdict.status === "fail" || !draft.view.stops.length)) focus.tab = "findings";
watch(show);
watchFocus(show);
build();
document.body.setAttribute("aria-busy", false);

document.addEventListener("keydown", onShortcut);
window.addEventListener("focus", takeUpChangesOnDisk);
window.addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
