// The plan and its surroundings.

import { fill, html, iconButton, svg } from "../dom.js";
import { focus, keyOf } from "../focus.js";
import { say } from "../words.js";
import { apart, camera, halfway } from "./camera.js";
import { drawing, SHORT_LINE } from "./drawing.js";
import { listenToKeys, listenToPointers, ZOOM_STEP } from "./gestures.js";
import { featureTools, legend, prompt, scaleBar } from "./overlays.js";
import { endSketch, sketching, sketchMarks } from "./sketch.js";
import { heldTank } from "./tanks.js";

const CLOSEST = 80; // pixels to the metre, when closing in on a finding

document.addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Escape" || !sketching) return;
    event.stopPropagation();
    endSketch();
  },
  { capture: true },
);

export function plan() {
  const canvas = svg("svg", { class: "canvas", tabindex: 0, role: "group", "aria-label": say("plan") });
  const prompts = html("div", { class: "prompts" });
  const scale = html("div", { class: "scale" });
  const entries = html("ul");
  const key = html("details", { class: "floating legend" }, html("summary", {}, say("legend")), entries);
  const zooming = (name, words, action) => iconButton(name, say(words), () => (action(), draw()));
  const element = html(
    "section",
    { class: "plan" },
    canvas,
    featureTools(),
    prompts,
    key,
    scale,
    html(
      "div",
      { class: "floating zoom" },
      zooming("plus", "zoomIn", () => camera.zoom(ZOOM_STEP)),
      zooming("minus", "zoomOut", () => camera.zoom(1 / ZOOM_STEP)),
      zooming("fit", "fit", () => camera.fit(shown?.plan.window)),
    ),
  );
  let shown = null; // the last view that had a plan: it stays, greyed, while the draft has errors
  let relocations = []; // likewise the last that were found, while the next are sought
  let chosen = focus.finding;

  function draw() {
    if (!shown || !camera.size[0]) return;
    const { unit, window } = shown.plan;
    if (!camera.isFitted) camera.fit(window);
    fill(canvas, drawing(shown, relocations), sketchMarks(unit, focus.adding?.drawn));
    fill(scale, scaleBar(unit));
  }

  function bringIntoSight() {
    const isChosen = (audit) => (finding) => keyOf(audit, finding) === chosen;
    const line = shown.audits.flatMap((audit) => audit.findings.filter(isChosen(audit)))[0]?.dimension?.line;
    if (!line) return;
    const growth = Math.min(SHORT_LINE / (apart(...line) * camera.scale), CLOSEST / camera.scale);
    if (growth > 1) camera.zoom(growth);
    if (growth > 1 || !line.every((end) => camera.sees(end))) camera.center = halfway(...line);
  }

  function show(view) {
    element.inert = !view.plan;
    if (!view.plan) return;
    // As when the first coordinates are typed, far from the blank sheet's origin.
    const { elements } = view.plan;
    if (!shown?.plan.elements.length && elements.length && !camera.sees(elements[0].middle)) camera.isFitted = false;
    shown = view;
    relocations = view.relocations?.filter(({ region }) => region.length) ?? relocations;
    element.classList.toggle("searching", !view.relocations && !heldTank());
    if (chosen !== focus.finding) {
      chosen = focus.finding;
      bringIntoSight();
    }
    if (sketching && !element.classList.contains("sketching")) canvas.focus({ preventScroll: true });
    element.classList.toggle("sketching", Boolean(sketching));
    draw();
    fill(prompts, prompt(view.plan));
    fill(entries, legend(view.plan, relocations));
    key.hidden = !elements.length;
  }

  listenToPointers(canvas, draw);
  listenToKeys(canvas, draw);
  new ResizeObserver(([{ contentRect }]) => {
    if (!element.isConnected) return;
    camera.size = [contentRect.width, contentRect.height];
    draw();
  }).observe(element);
  return { element, show };
}
