// What the audit still needs, in the order of a walk round the site. A question stays in its place once answered.

import { arrange, button, fill, html, icon } from "../dom.js";
import { draft } from "../draft.js";
import { keyOf, openElement, turnTo } from "../focus.js";
import { addDecision, addFeature } from "../forms/new-item.js";
import { pathOf, rowKeeper, setInFile } from "../forms/rows.js";
import { say } from "../words.js";

const judgementsIn = (view) =>
  (view.audits ?? []).flatMap((audit) =>
    audit.findings.filter((finding) => finding.awaitsDecision).map((finding) => ({ audit, finding })),
  );

const openIn = (view) => (view.stops ?? []).reduce((sum, stop) => sum + stop.open, judgementsIn(view).length);

const wasAnswered = ({ keys }) => draft.opened.answered.some((each) => pathOf(each) === pathOf(keys));

/** The new list, with those of the old that are to be kept put back after what they followed. */
function merged(old, fresh, isKept) {
  const list = [...fresh];
  let at = 0;
  for (const each of old) {
    const found = list.findIndex((other) => pathOf(other.keys) === pathOf(each.keys));
    if (found >= 0) at = found + 1;
    else if (isKept(each)) list.splice(at++, 0, each);
  }
  return list;
}

export function questions() {
  const element = html("div", { class: "scroll" });
  const intro = html("p", { class: "intro" }, say("questionsIntro"));
  const judgements = html("section", { class: "stop" });
  const done = html(
    "div",
    { class: "done" },
    html("p", {}, say("noQuestions")),
    button({ onclick: () => turnTo({ tab: "findings" }) }, say("seeFindings"), icon("next")),
  );
  const sections = new Map();
  let stops = [];

  function keep(keys) {
    if (!wasAnswered({ keys })) draft.opened.answered.push(keys);
  }
  const rowFor = rowKeeper({
    onAdd: keep,
    set(keys, value) {
      keep(keys);
      return setInFile(keys, value);
    },
  });

  function section({ keys, title, fields }) {
    const name = pathOf([...keys, title]);
    if (!sections.has(name)) sections.set(name, [html("section", { class: "stop" }), heading(keys, title)]);
    const [holder, header] = sections.get(name);
    arrange(
      holder,
      header,
      fields.map((field) => rowFor(field).element),
    );
    return holder;
  }

  function withAnswered(view) {
    const answered = new Map(view.answered.map(({ label, ...field }) => [pathOf(field.keys), field]));
    const fieldsIn = (list, stop) => list.find(({ keys }) => pathOf(keys) === pathOf(stop.keys))?.fields ?? [];
    return merged(stops, view.stops, (stop) => stop.fields.some(wasAnswered)).map((stop) => {
      const fields = merged(fieldsIn(stops, stop), fieldsIn(view.stops, stop), wasAnswered);
      return { ...stop, fields: fields.map((field) => ({ ...field, ...answered.get(pathOf(field.keys)) })) };
    });
  }

  function show(view) {
    if (!view.stops) return arrange(element);
    stops = withAnswered(view);
    const waiting = judgementsIn(view);
    fill(judgements, html("header", {}, html("h3", {}, say("judgement"))), waiting.map(judgement));
    arrange(
      element,
      stops.length > 0 && intro,
      stops.map(section),
      waiting.length > 0 && judgements,
      !openIn(view) && done,
    );
  }
  return { element, show, badge: (view) => ({ count: openIn(view), status: "undetermined" }) };
}

function heading(keys, title) {
  const link =
    pathOf(keys) === "site"
      ? button({ class: "link", onclick: () => addFeature() }, icon("plus"), say("addFeature"))
      : button({ class: "link", onclick: () => openElement(keys) }, say("open"), icon("next"));
  return html("header", {}, html("h3", {}, title), link);
}

const judgement = ({ audit, finding }) =>
  html(
    "div",
    { class: "row" },
    html("span", { class: "label" }, finding.title),
    html("p", { class: "hint" }, [finding.parties, ...finding.source].filter(Boolean).join(" · ")),
    html(
      "div",
      { class: "control" },
      button({ "data-key": keyOf(audit, finding), onclick: () => addDecision(audit, finding) }, say("decide")),
    ),
  );
