import { tapSlop } from "../controls/slide";
import { turn } from "../protocol/space";
import { moveValue } from "../state/edits";
import { meters } from "../state/meters";
import { select } from "../state/selection";
import { findSource, status } from "../state/show";
import { projection } from "./camera";
import type { Gesture } from "./canvas";
import { advancePhase, correctPhase, orbitPhase } from "./orbit";
import { distanceBetween, type Point, toRoom } from "./projection";
import { type Grip, grips, type Puck } from "./pucks";

/** Ms, besides the glide, after which the reported position has caught up with a resting finger. */
const reportLag = 150;

export function toMillimetre(metres: number): number {
  return Math.round(metres * 1000) / 1000;
}

/** Moves a puck that is drawn at `drawnAt` by as far as the finger moves from `start`. */
export function dragSource(puck: Puck, drawnAt: Point, start: Point): Gesture {
  const { number } = puck;
  const grip: Grip = { number, axes: "xy", position: puck.position };
  const reported = () => meters.value.sources.get(number)?.position;
  let phase = status.value.jack ? orbitPhase(puck.source, reported()) : 0;
  let lastTick = performance.now();
  let lastMove = lastTick;
  select({ kind: "source", number });

  function send(): void {
    if (!findSource(number)) return;
    const [x, y] = turn(grip.position, -phase);
    moveValue(`/source/${number}/xy`, [toMillimetre(x), toMillimetre(y)]);
  }

  return {
    move(point) {
      if (!grips.has(grip) && distanceBetween(start, point) < tapSlop) return;
      grips.add(grip);
      grip.position = toRoom(projection.value, {
        x: drawnAt.x + point.x - start.x,
        y: drawnAt.y + point.y - start.y,
      });
      lastMove = performance.now();
      send();
    },
    tick(time) {
      const source = findSource(number);
      const seconds = (time - lastTick) / 1000;
      lastTick = time;
      if (source?.motion.shape !== "orbit" || !status.value.jack) return;
      phase = advancePhase(phase, source, seconds);
      if (!grips.has(grip)) return;
      const heard = reported();
      if (heard && time - lastMove > source.glide + reportLag) {
        // A long glide answers slowly, and correcting faster than it would overshoot.
        phase = correctPhase(phase, grip.position, heard, seconds / (1 + source.glide / reportLag));
      }
      send();
    },
    end() {
      grip.releasedAt = performance.now();
    },
  };
}
