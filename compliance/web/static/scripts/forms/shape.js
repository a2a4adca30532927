// A position, a line or an outline: drawn on the plan, or typed as `x y; x y`.

import { button, html, icon } from "../dom.js";
import { sketch } from "../plan/sketch.js";
import { decimal, say } from "../words.js";
import { textBox } from "./controls.js";

export function shape({ label, shapes, unit }, commit) {
  let current = null;

  function typed(text) {
    const points = text
      .split(";")
      .map((point) => point.trim().split(/,?\s+/))
      .filter(([x]) => x);
    const fitting = shapes.filter((each) => (each === "point") === (points.length === 1));
    const likely = points.length > 2 ? fitting.at(-1) : fitting[0];
    commit(points.length ? { shape: fitting.includes(current) ? current : (likely ?? shapes[0]), points } : null);
  }

  async function draw(kind) {
    const drawn = await sketch(kind);
    if (drawn) commit(drawn);
  }

  const placeholder = say(String(shapes) === "point" ? "onePoint" : "somePoints", { unit });
  const box = textBox({ "aria-label": label, placeholder }, typed);
  const tools = shapes.map((kind) => button({ onclick: () => draw(kind) }, icon(kind), say(kind)));
  function show(value) {
    current = value?.shape;
    const written = (each) => (typeof each === "number" ? decimal(each) : each);
    box.show(value?.points.map((point) => point.map(written).join(" ")).join("; "));
    tools.forEach((tool, index) => tool.setAttribute("aria-pressed", shapes[index] === current));
  }
  return { element: [html("div", { class: "joined" }, tools), box.element], show };
}
