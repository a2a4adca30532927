// Words on the plan, each put where it covers no other.

import { svg } from "../dom.js";
import { apart, camera, minus, plus } from "./camera.js";

const HEIGHT = 20;
const BESIDE = 15; // px
const MOST_STEPS = 60;
const DIRECTIONS = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = "600 12px system-ui, sans-serif";

const isInSight = ({ x, width }) => x > width / 2 && x < camera.size[0] - width / 2;

/** For a name that found no room beside its thing, and could be taken for another's. */
function leader([x1, y1], { x, y, width }) {
  const within = (value, middle, reach) => Math.min(Math.max(value, middle - reach), middle + reach);
  const [x2, y2] = [within(x1, x, width / 2 - 4), within(y1, y, HEIGHT / 2 - 3)];
  return apart([x1, y1], [x2, y2]) > BESIDE && svg("line", { class: "leader", x1, y1, x2, y2 });
}

export function labeller() {
  const taken = [];
  const overlaps = (a) => (b) =>
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

  function keepClear(point, width = 14, height = width) {
    const [x, y] = camera.toScreen(point);
    taken.push({ x, y, width, height });
  }

  function keepLineClear([from, to]) {
    const steps = Math.min(Math.ceil((apart(from, to) * camera.scale) / 8), MOST_STEPS) || 1;
    const along = (share) =>
      plus(
        from,
        minus(to, from).map((each) => each * share),
      );
    for (let step = 0; step <= steps; step++) keepClear(along(step / steps), 4);
  }

  /** Tries each gap from the anchor in turn. */
  function place(words, anchor, gaps) {
    const width = ruler.measureText(words).width + 14;
    const round = (gap) =>
      (gap ? DIRECTIONS : [[0, 0]]).map(([x, y]) => [x * (gap + width / 2), y * (gap + HEIGHT / 2)]);
    const boxes = gaps.flatMap(round).map((shift) => {
      const [x, y] = plus(camera.toScreen(anchor), shift);
      return { x, y, width, height: HEIGHT + 2 };
    });
    const box = boxes.find((each) => isInSight(each) && !taken.some(overlaps(each)));
    if (box) taken.push(box);
    return box;
  }

  function name(words, anchor, gaps) {
    const box = camera.sees(anchor) && place(words, anchor, gaps);
    return box && [leader(camera.toScreen(anchor), box), svg("text", { class: "name", x: box.x, y: box.y }, words)];
  }

  function tag(words, anchor) {
    const box = camera.sees(anchor) && place(words, anchor, [0, 6, 16, 30, 48]);
    if (!box) return null;
    const [x1, y1] = camera.toScreen(anchor);
    const { x, y, width } = box;
    return [
      svg("line", { x1, y1, x2: x, y2: y }),
      svg("rect", { x: x - width / 2, y: y - HEIGHT / 2, width, height: HEIGHT, rx: HEIGHT / 2 }),
      svg("text", { x, y }, words),
    ];
  }
  return { keepClear, keepLineClear, name, tag };
}
