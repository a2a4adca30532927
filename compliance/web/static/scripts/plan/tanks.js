// Moving and turning a tank. It follows the hand at once; its distances and the verdict follow as the server answers.

import { draft, edit, preview, refresh } from "../draft.js";
import { complain } from "../notices.js";
import { minus, plus, turned } from "./camera.js";

let held = null;

export const heldTank = () => held?.tank.id;

/** The plan with the tank that is being held where the hand has it. */
export function asHeld({ elements, tanks }) {
  if (!held) return { elements, tanks };
  const { tank, parts } = held;
  const now = { ...tank, ...held.change };
  const carry = (point) => plus(now.center, turned(minus(point, tank.center), now.rotation - tank.rotation));
  const carried = parts.map((part) => ({
    ...part,
    rings: part.rings.map((ring) => ring.map(carry)),
    spots: part.spots.map(carry),
    middle: carry(part.middle),
  }));
  return {
    elements: [...elements.filter((element) => element.tank !== tank.id), ...carried],
    tanks: tanks.map((each) => (each.id === tank.id ? now : each)),
  };
}

/** Until it is dropped, nothing is written in the draft: the whole gesture is one edit, and one step to undo. */
export function pickUp(id, redraw) {
  const { tanks, elements } = asHeld(draft.view.plan);
  const tank = tanks.find((each) => each.id === id);
  const grip = (held = { tank, parts: elements.filter((element) => element.tank === id), change: null });
  const asEdit = () => ({ op: "move", tank: id, ...grip.change });
  let isAsking = false;
  let isOver = false;

  async function follow() {
    isAsking = true;
    for (let asked = null; !isOver && asked !== grip.change;) {
      asked = grip.change;
      await preview(asEdit()).catch(() => {}); // dropping it will say why
    }
    isAsking = false;
  }

  async function end(action) {
    isOver = true;
    if (grip.change) await action();
    if (held === grip) held = null;
    redraw();
  }

  return {
    tank,
    get now() {
      return { ...tank, ...grip.change };
    },
    move(change) {
      grip.change = { ...grip.change, ...change };
      redraw();
      if (!isAsking) follow();
    },
    drop: () =>
      end(() =>
        edit(asEdit()).catch((refusal) => {
          complain(refusal);
          return refresh();
        }),
      ),
    putBack: () => end(refresh),
  };
}
