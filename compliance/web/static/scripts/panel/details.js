// Every field of one element, whether or not the audit asks for it.

import { arrange, button, fill, html, icon } from "../dom.js";
import { draft, edit } from "../draft.js";
import { openElement } from "../focus.js";
import { pathOf, rowKeeper, setInFile } from "../forms/rows.js";
import { complain } from "../notices.js";
import { say } from "../words.js";

export function details() {
  const trail = html("nav", { class: "trail" });
  const first = html("div");
  const summary = html("summary");
  const more = html("details", { class: "more" });
  const foot = html("div", { class: "foot" });
  const element = html("div", { class: "scroll" });
  let shown = null;
  let rowFor, upFront;

  function show({ form }) {
    if (!form) return arrange(element);
    if (shown !== pathOf(form.keys)) {
      // Settled once, so that a field does not jump to the top as it is filled in.
      upFront = new Set(form.fields.filter((field) => field.upFront).map((field) => pathOf(field.keys)));
      rowFor = rowKeeper({ set: setInFile });
      shown = pathOf(form.keys);
      more.open = false;
      element.scrollTop = 0;
    }
    const rows = (wanted) =>
      form.fields.filter((field) => upFront.has(pathOf(field.keys)) === wanted).map((field) => rowFor(field).element);
    const [here, others] = [form.trail.at(-1), rows(false)];
    summary.textContent = say("more", { count: others.length });
    fill(trail, form.trail.slice(0, -1).map(step), html("h2", {}, here.title));
    arrange(first, rows(true));
    arrange(more, summary, others);
    fill(foot, typeof form.keys.at(-1) === "number" && removal(form));
    arrange(element, trail, first, others.length > 0 && more, foot);
  }
  return { element, show };
}

const step = ({ keys, title }) =>
  button({ class: "link", "data-key": `/${pathOf(keys)}`, onclick: () => openElement(keys) }, title, icon("next"));

function removal({ keys, trail }) {
  function onclick() {
    draft.opened.element = trail.at(-2).keys;
    edit({ op: "remove", keys }).catch((refusal) => {
      draft.opened.element = keys;
      complain(refusal);
    });
  }
  return button({ class: "danger", "data-key": "remove", onclick }, say("remove", { name: trail.at(-1).title }));
}
