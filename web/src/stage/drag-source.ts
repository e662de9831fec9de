import { tapSlop } from "../controls/slide";
import { type Hold, holdSource } from "../motion/hold";
import { isGranted } from "../state/rights";
import { select } from "../state/selection";
import { projection } from "./camera";
import type { Gesture } from "./canvas";
import { distanceBetween, type Point, toRoom } from "./projection";
import { type Grip, grips, type Puck } from "./pucks";

/** Moves a puck that is drawn at `drawnAt` by as far as the finger moves from `start`. */
export function dragSource(puck: Puck, drawnAt: Point, start: Point): Gesture {
  const { number } = puck;
  const grip: Grip = { number, axes: "xy", position: puck.position };
  let hold: Hold | undefined;
  select({ kind: "source", number });
  return {
    move(point) {
      if (!isGranted(number) || hold?.isLost()) return;
      if (!hold && distanceBetween(start, point) < tapSlop) return;
      grips.add(grip);
      grip.position = toRoom(projection.value, {
        x: drawnAt.x + point.x - start.x,
        y: drawnAt.y + point.y - start.y,
      });
      hold ??= holdSource(number, "xy");
      hold.moveTo(grip.position);
    },
    tick() {
      if (hold?.isLost()) grips.delete(grip);
    },
    end() {
      grip.releasedAt = performance.now();
      hold?.release();
    },
  };
}
