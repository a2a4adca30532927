// What mouse, finger and keyboard do on the plan.

import { draft } from "../draft.js";
import { openElement, turnTo } from "../focus.js";
import { apart, camera, halfway, minus, plus } from "./camera.js";
import { addCorner, caught, finishSketch, sketching } from "./sketch.js";
import { pickUp } from "./tanks.js";

const SLACK = 4; // px that a click may wander
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const NUDGE = { m: [0.1, 1], ft: [0.5, 5] }; // without Shift, and with it
export const ZOOM_STEP = 1.4;

export function listenToPointers(canvas, redraw) {
  const pointers = new Map();
  let press = null;

  function pixelOf({ clientX, clientY }) {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function abandon() {
    press?.grip?.putBack();
    press = null;
  }

  function pinch(id, pixel) {
    const [, other] = [...pointers].find(([each]) => each !== id);
    const before = pointers.get(id);
    camera.pan(minus(halfway(pixel, other), halfway(before, other)));
    camera.zoom(apart(pixel, other) / apart(before, other) || 1, halfway(pixel, other));
  }

  function drag(pixel, event) {
    press.hasMoved ||= apart(pixel, press.pixel) > SLACK;
    if (!press.hasMoved) return;
    if (!press.tank) return camera.pan(minus(pixel, pointers.get(event.pointerId)));
    press.grip ??= pickUp(press.tank, redraw);
    const { center } = press.grip.tank;
    if (press.target.closest(".handle")) {
      const [east, north] = minus(camera.toWorld(pixel), center);
      const step = event.shiftKey ? 1 : 5;
      press.grip.move({ rotation: (Math.round((Math.atan2(north, east) * 180) / Math.PI / step) * step + 360) % 360 });
    } else {
      const shift = minus(camera.toWorld(pixel), press.ground);
      press.grip.move({ center: camera.snap(plus(center, shift), draft.view.plan.unit) });
    }
  }

  function click({ target, pixel }) {
    const finding = target.closest("[data-finding]")?.dataset.finding;
    const keys = target.closest("[data-keys]") ?? target.closest(".tank")?.querySelector("[data-keys]");
    if (sketching) addCorner(pixel);
    else if (finding) turnTo({ tab: "findings", finding });
    else if (keys) openElement(JSON.parse(keys.dataset.keys));
    turnTo(finding || sketching ? {} : { finding: null });
  }

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    const { target, pointerId } = event;
    const pixel = pixelOf(event);
    canvas.setPointerCapture(pointerId);
    pointers.set(pointerId, pixel);
    if (pointers.size > 1) return abandon();
    const tank = !sketching && target.closest(".tank")?.dataset.tank;
    press = { target, tank, pixel, ground: camera.toWorld(pixel) };
  });

  canvas.addEventListener("pointermove", (event) => {
    const pixel = pixelOf(event);
    const isDown = pointers.has(event.pointerId);
    if (isDown && pointers.size > 1) pinch(event.pointerId, pixel);
    else if (isDown && press) drag(pixel, event);
    if (isDown) pointers.set(event.pointerId, pixel);
    if (sketching) sketching.hover = caught(pixel);
    if (sketching || (isDown && (press?.hasMoved ?? true))) redraw();
  });

  canvas.addEventListener("pointerup", ({ pointerId }) => {
    pointers.delete(pointerId);
    if (press && !press.hasMoved) click(press);
    press?.grip?.drop();
    press = null;
  });

  canvas.addEventListener("pointercancel", ({ pointerId }) => {
    pointers.delete(pointerId);
    abandon();
  });
  canvas.addEventListener("keydown", ({ key }) => key === "Escape" && abandon());

  const onWheel = (event) => {
    event.preventDefault();
    camera.zoom(ZOOM_STEP ** (-event.deltaY / (event.deltaMode ? 6 : 200)), pixelOf(event));
    redraw();
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
}

export function listenToKeys(canvas, redraw) {
  let grip = null; // for as long as a key is held down

  function onTank({ key, shiftKey }, tank) {
    const { unit, tanks } = draft.view.plan;
    const turns = key.toLowerCase() === "r" && tanks.find(({ id }) => id === tank.dataset.tank).turns;
    if (key === "Enter" || key === " ") return openElement(JSON.parse(tank.querySelector("[data-keys]").dataset.keys));
    if (!ARROWS[key] && !turns) return false;
    grip ??= pickUp(tank.dataset.tank, redraw);
    const step = NUDGE[unit.symbol][Number(shiftKey)] * unit.metres;
    if (turns) grip.move({ rotation: (grip.now.rotation + (shiftKey ? 345 : 15)) % 360 });
    else
      grip.move({
        center: plus(
          grip.now.center,
          ARROWS[key].map((each) => each * step),
        ),
      });
    return true;
  }

  function onPlan({ key }) {
    if (ARROWS[key]) camera.pan([-60 * ARROWS[key][0], 60 * ARROWS[key][1]]);
    else if (key === "+" || key === "=") camera.zoom(ZOOM_STEP);
    else if (key === "-") camera.zoom(1 / ZOOM_STEP);
    else if (sketching && key === "Enter") finishSketch();
    else if (sketching && key === "Backspace") sketching.points.pop();
    else return false;
    redraw();
    return true;
  }

  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !draft.view.plan) return;
    const tank = event.target.closest(".tank");
    if ((tank && onTank(event, tank)) || onPlan(event)) event.preventDefault();
  });

  function letGo() {
    grip?.drop();
    grip = null;
  }
  canvas.addEventListener("keyup", letGo);
  // Each redrawing takes the focus from the tank for an instant.
  canvas.addEventListener("focusout", () => setTimeout(() => canvas.contains(document.activeElement) || letGo()));
}
