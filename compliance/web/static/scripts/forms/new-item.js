// The form for a new tank, feature, pipe or decision. It covers the panel and leaves the plan free to draw on.

import { button, html } from "../dom.js";
import { draft, edit, settled } from "../draft.js";
import { turnTo } from "../focus.js";
import { ask } from "../server.js";
import { say } from "../words.js";
import { pathOf, rowKeeper } from "./rows.js";

/** `known` holds values by their key within the item; `without` names fields to leave out. */
export async function newItem(adding) {
  const { keys: listKeys, title, known = {}, without = [] } = adding;
  await settled();
  const item = await ask("POST", "new-item", { text: draft.text, keys: listKeys });
  const within = (keys) => keys.slice(item.keys.length);
  const answers = new Map();
  function note(keys, value) {
    answers.set(pathOf(keys), { keys, value });
    adding.drawn = [...answers.values()].find((answer) => answer.value?.points)?.value;
  }
  const fields = item.fields.filter(({ keys }) => !without.includes(within(keys)[0]));
  for (const field of fields) note(field.keys, field.value);
  for (const [key, value] of Object.entries(known)) note([...item.keys, key], value);

  const rowFor = rowKeeper({
    clears: false,
    async set(keys, value) {
      note(keys, value);
      showRows();
      turnTo({});
    },
  });
  const showRows = () => fields.map((field) => rowFor({ ...field, value: answers.get(pathOf(field.keys)).value }));
  const rows = showRows();
  turnTo({});
  const error = html("p", { class: "error", role: "alert" });

  function explain({ problems }) {
    const isAbout = (field) => (problem) => problem.field?.includes(`].${within(field.keys)[0]}`);
    fields.forEach((field, index) => rows[index].explain(problems.find(isAbout(field))?.cause));
    const others = problems.filter((problem) => !fields.some((field) => isAbout(field)(problem)));
    error.textContent = others.map((problem) => problem.cause).join(" ");
  }

  const close = () => turnTo({ adding: null });
  function submit(event) {
    event.preventDefault();
    edit({ op: "add", keys: item.keys, answers: [...answers.values()] }).then(close, explain);
  }
  const heading = title ?? say("adding", { what: item.title.toLowerCase() });
  return html(
    "form",
    { class: "new-item", "aria-label": heading, onsubmit: submit, onkeydown: ({ key }) => key === "Escape" && close() },
    html("h2", {}, heading),
    html(
      "div",
      { class: "scroll" },
      rows.map((row) => row.element),
      error,
    ),
    html("footer", {}, button({ onclick: close }, say("cancel")), html("button", { class: "primary" }, say("add"))),
  );
}

export const addFeature = (more) =>
  turnTo({ adding: { keys: ["site", "features"], title: say("addFeature"), ...more } });

export function addDecision(audit, { rule, subject, against, title }, decision) {
  const known = { norm: audit.norm, rule, subject, against, decision };
  turnTo({ adding: { keys: ["decisions"], title, known, without: ["rule"] } });
}
