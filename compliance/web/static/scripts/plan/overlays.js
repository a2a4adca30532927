// What floats over the plan: its tools, its legend and its prompts.

import { button, html, icon, svg } from "../dom.js";
import { addFeature } from "../forms/new-item.js";
import { setInFile } from "../forms/rows.js";
import { complain } from "../notices.js";
import { decimal, say } from "../words.js";
import { camera } from "./camera.js";
import { symbol } from "./shapes.js";
import { canFinish, endSketch, finishSketch, sketch, sketching } from "./sketch.js";

export function featureTools() {
  const tool = (name, onclick) => button({ class: "plain", onclick }, icon(name), say(name));
  const drawing = (shape) =>
    tool(shape, async () => {
      const point = await sketch(shape);
      if (point) addFeature({ known: { point }, without: ["measured"] });
    });
  return html(
    "div",
    { class: "floating tools", role: "group", "aria-label": say("addFeature") },
    html("span", {}, say("add")),
    ["point", "line", "polygon"].map(drawing),
    tool("tape", () => addFeature({ without: ["point"] })),
  );
}

export function prompt({ elements, unplaced }) {
  if (sketching) {
    const isPoint = sketching.shape === "point";
    return html(
      "div",
      { class: "floating asking", role: "status" },
      say(isPoint ? "pickPoint" : "pickCorners"),
      button({ onclick: () => endSketch() }, say("cancel")),
      !isPoint && button({ class: "primary", disabled: !canFinish(), onclick: finishSketch }, say("finish")),
    );
  }
  const placing = unplaced.slice(0, 3).map(({ id, keys }) => {
    const onclick = () =>
      sketch("point")
        .then((point) => point && setInFile(keys, point))
        .catch(complain);
    return button({ "data-key": id, onclick }, icon("point"), say("place", { name: id }));
  });
  if (elements.length) return placing.length > 0 && html("div", { class: "floating asking" }, placing);
  return html(
    "div",
    { class: "floating blank" },
    html("h2", {}, say("noPlan")),
    html("p", {}, say("noPlanText")),
    placing,
  );
}

export function legend({ elements, kinds, zones }, relocations) {
  const entry = (name, mark) =>
    html("li", {}, svg("svg", { viewBox: "-12 -8 24 16", "aria-hidden": "true" }, mark), name);
  const patch = (attributes) => svg("rect", { x: -10, y: -6, width: 20, height: 12, rx: 2, ...attributes });
  const sample = (kind) => {
    const { rings, lines } = elements.find((element) => element.kind === kind);
    const { stroke, fill, width, dashes } = kinds[kind];
    const pen = { stroke, "stroke-width": width, "stroke-dasharray": dashes };
    if (rings.length && fill !== "none") return patch({ ...pen, fill, "stroke-width": 1 });
    return rings.length || lines.length ? svg("path", { d: "M-11,0H11", ...pen }) : symbol(kinds[kind]);
  };
  return [
    relocations.some((each) => !each.provisional) && entry(say("region"), patch({ class: "region" })),
    relocations.some((each) => each.provisional) && entry(say("provisional"), patch({ class: "region provisional" })),
    zones.length > 0 && entry(say("zone"), patch({ class: "zone" })),
    Object.entries(kinds).map(([kind, { name }]) => entry(name, sample(kind))),
  ];
}

export function scaleBar(unit) {
  const length = camera.roundLength(36, unit);
  const bar = html("span", {}, `${decimal(length)} ${unit.symbol}`);
  bar.style.width = `${length * unit.metres * camera.scale}px`;
  return bar;
}
