// Fields as rows of a form. A row outlives the views that it shows, and so keeps its focus and what is half typed.

import { button, fill, html, icon, iconButton, newId } from "../dom.js";
import { edit } from "../draft.js";
import { openElement, turnTo } from "../focus.js";
import { say } from "../words.js";
import { choice, choices, date, flag, number, quantity, survey, text } from "./controls.js";
import { shape } from "./shape.js";

export const pathOf = (keys) => keys.join("/");
export const setInFile = (keys, value) => edit({ op: "set", keys, value });

function list({ keys, mayBeEmpty }, commit, onAdd) {
  const items = html("ul", { class: "items" });
  const none = button({ onclick: () => commit([]) }, say("none"));
  const onclick = () => {
    onAdd?.(keys);
    turnTo({ adding: { keys } });
  };
  function show(value) {
    const item = ({ keys, title }) =>
      html("li", {}, button({ "data-key": pathOf(keys), onclick: () => openElement(keys) }, title, icon("next")));
    fill(items, value?.map(item));
    none.hidden = !mayBeEmpty || value?.length > 0;
    none.setAttribute("aria-pressed", value?.length === 0);
  }
  return { element: [items, button({ onclick }, icon("plus"), say("add")), none], show };
}

const part = () => ({ element: [], show() {} });

const CONTROLS = { choice, choices, date, flag, list, number, part, quantity, shape, survey, text };

const PRESSED = ["flag", "choices", "survey"]; // the others are cleared by emptying them

function row(field, { set, onAdd, clears = true }) {
  let latest = field;
  let refused = false;
  let pending = 0;

  async function commit(value) {
    pending++;
    const refusal = await set(field.keys, value).then(
      () => null,
      (refusal) => refusal,
    );
    pending--;
    explain(refusal?.message);
    show(latest);
  }

  function explain(words) {
    refused = Boolean(words);
    error.textContent = words ?? "";
    for (const input of element.querySelectorAll("input, select")) {
      input.setAttribute("aria-invalid", refused);
      input.setAttribute("aria-describedby", error.id);
    }
  }

  function show(shown) {
    if (JSON.stringify(shown.value) !== JSON.stringify(latest.value)) explain(null);
    latest = shown;
    // What was refused stays in its box, to be corrected.
    if (!pending && !(refused && element.querySelector("input[type=text]"))) control.show(shown.value);
    element.toggleAttribute("data-answered", shown.value != null);
    const isPressed =
      shown.type === "list" ? shown.value?.length === 0 : PRESSED.includes(shown.type) && shown.value != null;
    clear.hidden = !clears || !isPressed;
    open.hidden = !shown.opens;
  }

  const control = CONTROLS[field.type](field, commit, onAdd);
  const label = html("span", { class: "label", id: newId() }, field.label);
  const error = html("p", { class: "error", id: newId(), role: "alert" });
  const clear = iconButton("fail", say("clear"), () => commit(null));
  const open = button({ class: "link", onclick: () => openElement(latest.opens) }, say("open"), icon("next"));
  clear.classList.add("clear");
  const element = html(
    "div",
    { class: `row ${field.type}`, role: "group", "aria-labelledby": label.id, "data-path": pathOf(field.keys) },
    label,
    field.hint && html("p", { class: "hint" }, field.hint),
    html("div", { class: "control" }, control.element, open, clear),
    error,
  );
  return { element, show, explain };
}

/** Gives the row for a field, the same one for as long as its control would be the same. */
export function rowKeeper(options) {
  const kept = new Map();
  function rowFor(field) {
    const { value, opens, upFront, ...fixed } = field;
    const [path, signature] = [pathOf(field.keys), JSON.stringify(fixed)];
    if (kept.get(path)?.signature !== signature) kept.set(path, { signature, ...row(field, options) });
    kept.get(path).show(field);
    return kept.get(path);
  }
  return rowFor;
}
