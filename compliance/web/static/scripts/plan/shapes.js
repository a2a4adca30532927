// The marks that the plan is made of.

import { svg } from "../dom.js";
import { camera, minus, plus, turned } from "./camera.js";

const pixels = (point) => point.map((each) => each.toFixed(1)).join(",");
export const at = (point) => `translate(${pixels(camera.toScreen(point))})`;

export const trace = (runs, close = "") =>
  runs.map((run) => `M${run.map((point) => pixels(camera.toScreen(point))).join("L")}${close}`).join("");

export const area = (rings, attributes) => svg("path", { d: trace(rings, "Z"), "fill-rule": "evenodd", ...attributes });

/** In the style that the report gives its kind. */
export function styled({ rings, lines, spots }, style) {
  const pen = { stroke: style.stroke, "stroke-width": style.width * 1.2, "stroke-dasharray": style.dashes };
  const edges = trace(rings, "Z") + trace(lines);
  return [
    rings.length > 0 &&
      area(rings, { ...pen, fill: style.fill, "stroke-width": style.level ? pen["stroke-width"] : 1 }),
    lines.length > 0 && svg("path", { d: trace(lines), ...pen, fill: "none" }),
    edges && svg("path", { d: edges, class: "reach" }),
    spots.map((spot) => svg("g", { transform: at(spot) }, svg("circle", { r: 11, class: "reach" }), symbol(style))),
  ];
}

export const symbol = ({ symbol, stroke, fill, width }) =>
  svg("path", {
    d: symbol,
    transform: "scale(1.4)",
    stroke,
    "stroke-width": Math.min(width, 1.2),
    fill: fill === "none" ? "#fff" : fill,
  });

export function arrowhead(from, to) {
  const tip = camera.toScreen(to);
  const [right, down] = minus(tip, camera.toScreen(from));
  if (Math.hypot(right, down) < 16) return null;
  const heading = (Math.atan2(down, right) * 180) / Math.PI;
  const barbs = [3.2, -3.2].map((side) => plus(tip, turned([-8, side], heading)));
  return svg("path", { class: "head", d: `M${[tip, ...barbs].map(pixels).join("L")}Z` });
}

export function grid(unit) {
  const step = camera.roundLength(36, unit) * unit.metres;
  const [[west, north], [east, south]] = [camera.toWorld([0, 0]), camera.toWorld(camera.size)];
  const steps = (from, to) =>
    Array.from({ length: Math.ceil((to - from) / step) + 1 }, (_, index) => (Math.floor(from / step) + index) * step);
  const lines = [
    ...steps(west, east).map((x) => [
      [x, south],
      [x, north],
    ]),
    ...steps(south, north).map((y) => [
      [west, y],
      [east, y],
    ]),
  ];
  return svg("path", { class: "grid", d: trace(lines) });
}
