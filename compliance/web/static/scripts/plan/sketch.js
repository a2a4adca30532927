// Drawing a point, a line or an outline on the plan, corner by corner.

import { svg } from "../dom.js";
import { draft } from "../draft.js";
import { turnTo } from "../focus.js";
import { decimal } from "../words.js";
import { apart, camera, halfway } from "./camera.js";
import { at, trace } from "./shapes.js";

const FEWEST = { point: 1, line: 2, polygon: 3 };
const CATCH = 9; // px

export let sketching = null;

/** Resolves to `{shape, points}` in the file's units, or to null if it is given up. */
export function sketch(shape) {
  endSketch(null);
  return new Promise((resolve) => {
    sketching = { shape, points: [], hover: null, resolve };
    turnTo({});
  });
}

export function endSketch(result = null) {
  const ended = sketching;
  sketching = null;
  ended?.resolve(result);
  if (ended) turnTo({});
}

export const canFinish = () => sketching?.points.length >= FEWEST[sketching?.shape];

export function finishSketch() {
  if (!canFinish()) return;
  const { metres } = draft.view.plan.unit;
  const points = sketching.points.map((point) => point.map((each) => Number((each / metres).toFixed(4))));
  endSketch({ shape: sketching.shape, points });
}

/** A corner of what is already drawn, if one is near; else a round figure. */
export function caught(pixel) {
  const { elements, unit } = draft.view.plan;
  const corners = elements.filter(({ tank }) => !tank).flatMap(({ rings, lines }) => [...rings, ...lines].flat());
  const near = [...sketching.points, ...corners].find((corner) => apart(camera.toScreen(corner), pixel) < CATCH);
  return near ?? camera.snap(camera.toWorld(pixel), unit);
}

/** A second click on the last corner ends the sketch, and so does one on the first corner of an outline. */
export function addCorner(pixel) {
  const { shape, points } = sketching;
  const corner = caught(pixel);
  if (corner === points.at(-1) || (shape === "polygon" && corner === points[0])) return finishSketch();
  points.push(corner);
  if (shape === "point") finishSketch();
}

/** The sketch in hand, or else the one that a form holds until its item is added. */
export function sketchMarks(unit, inForm) {
  const inMetres = (point) => point.map((each) => String(each).replace(",", ".") * unit.metres);
  const { shape, points, hover } = sketching ?? { ...inForm, points: inForm?.points.map(inMetres) };
  if (!points?.every((point) => point.length === 2 && point.every(Number.isFinite))) return null;
  const run = hover ? [...points, hover] : points;
  const length = (from) => `${decimal(Number((apart(from, hover) / unit.metres).toFixed(2)))} ${unit.symbol}`;
  return svg(
    "g",
    { class: `sketch ${shape}` },
    run.length > 1 && svg("path", { d: trace([run], shape === "polygon" ? "Z" : "") }),
    run.map((point) => svg("circle", { r: 4.5, transform: at(point) })),
    hover &&
      points.length > 0 &&
      svg("text", { class: "name", dy: -12, transform: at(halfway(points.at(-1), hover)) }, length(points.at(-1))),
  );
}
