// One control for each type of field. Each is built once, and `show` then puts a value in it.
// `commit(null)` makes the field unknown again.

import { button, html, newId } from "../dom.js";
import { say } from "../words.js";

/** Commits on Enter or on leaving it. What is half typed is never overwritten by a value from the server. */
export function textBox(attributes, onCommit) {
  const input = html("input", {
    type: "text",
    autocomplete: "off",
    ...attributes,
    oninput: () => input.toggleAttribute("data-typing", true),
    onchange: () => {
      input.removeAttribute("data-typing");
      onCommit(input.value.trim());
    },
  });
  const show = (value) => {
    if (!input.hasAttribute("data-typing")) input.value = value ?? "";
  };
  return { element: input, show };
}

export function text({ label, example, suggestions }, commit) {
  const list = suggestions.length ? newId() : null;
  const box = textBox({ "aria-label": label, placeholder: example, list }, (typed) => commit(typed || null));
  const options =
    list &&
    html(
      "datalist",
      { id: list },
      suggestions.map((value) => html("option", { value })),
    );
  return { element: [box.element, options], show: box.show };
}

export function number({ label, unit }, commit) {
  const box = textBox({ "aria-label": label, class: "figure" }, (typed) => commit(typed || null));
  return { element: [box.element, unit && html("span", { class: "unit" }, unit)], show: box.show };
}

export function date({ label }, commit) {
  // A date box fires `change` at each digit of the year, so it commits only when it is left or the year is whole.
  const isWhole = (typed) => !typed.startsWith("0") && !box.element.validity.badInput;
  const attributes = { type: "date", "aria-label": label, max: "9999-12-31" };
  const box = textBox(attributes, (typed) => isWhole(typed) && commit(typed || null));
  return { element: box.element, show: (value) => document.activeElement !== box.element && box.show(value) };
}

const FIGURE_AND_UNIT = /^([-+]?[\d.,/ ]*\d)\s*(\D\S*)$/;

/** A unit typed after the figure takes the place of the one in the list. */
export function quantity({ label, units }, commit) {
  const send = (typed) => commit(typed ? (/^[-+\d.,/ ]+$/.test(typed) ? `${typed} ${unit.value}` : typed) : null);
  const box = textBox({ "aria-label": label, class: "figure" }, send);
  const unit = html(
    "select",
    { "aria-label": say("unit"), class: "unit", onchange: () => box.element.value && send(box.element.value.trim()) },
    units.map(unitOption),
  );
  function show(value) {
    const [, figure, symbol] = FIGURE_AND_UNIT.exec(value ?? "") ?? [null, value];
    if (symbol && ![...unit.options].some((option) => option.value === symbol)) unit.append(unitOption(symbol));
    if (symbol && !box.element.hasAttribute("data-typing")) unit.value = symbol;
    box.show(figure);
  }
  return { element: html("div", { class: "joined" }, box.element, unit), show };
}

const unitOption = (value) =>
  html(
    "option",
    { value },
    value.replace(/(?<=[a-z])[23]/g, (n) => "²³"[n - 2]),
  );

export function flag(field, commit) {
  let current = null;
  // A second yes must change nothing: for a remote fill, it would take the place of its details.
  const choices = [true, false].map((value) =>
    button({ onclick: () => value !== current && commit((current = value)) }, say(value ? "yes" : "no")),
  );
  function show(value) {
    current = value;
    choices.forEach((each, index) => each.setAttribute("aria-pressed", value === !index));
  }
  return { element: html("div", { class: "joined" }, choices), show };
}

export function choice({ label, options }, commit) {
  const select = html(
    "select",
    { "aria-label": label, onchange: () => commit(select.value || null) },
    html("option", { value: "" }, say("choose")),
    options.map(({ value, label }) => html("option", { value }, label)),
  );
  return { element: select, show: (value) => (select.value = value ?? "") };
}

/** Unticking the last box makes the field unknown. That there are none has to be said. */
function tickBoxes(options, commit) {
  const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
  const onchange = () => commit(ticked().length ? ticked() : null);
  const boxes = options.map(({ value }) => html("input", { type: "checkbox", value, onchange }));
  return {
    element: html(
      "div",
      { class: "ticks" },
      boxes.map((box, index) => html("label", {}, box, options[index].label)),
    ),
    show: (values) => boxes.forEach((box) => (box.checked = Boolean(values?.includes(box.value)))),
  };
}

export function choices({ options }, commit) {
  const boxes = tickBoxes(options, commit);
  const none = button({ onclick: () => commit([]) }, say("none"));
  function show(values) {
    boxes.show(values);
    none.setAttribute("aria-pressed", values?.length === 0);
  }
  return { element: [boxes.element, none], show };
}

export function survey({ options }, commit) {
  const boxes = tickBoxes(options, commit);
  const complete = button({ onclick: () => commit("complete") }, say("surveyComplete"));
  function show(values) {
    const kinds = values === "complete" ? options.map((option) => option.value) : values;
    boxes.show(kinds);
    complete.setAttribute("aria-pressed", new Set(kinds).size === options.length);
  }
  return { element: [complete, html("details", {}, html("summary", {}, say("surveySome")), boxes.element)], show };
}
