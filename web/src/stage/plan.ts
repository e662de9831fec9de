import { tapSlop } from "../controls/slide";
import { onPhone } from "../state/interface";
import { select } from "../state/selection";
import { rigRadius } from "../state/show";
import { planSize, projection, zoomAndPan } from "./camera";
import type { Gesture, Surface } from "./canvas";
import { dragSource } from "./drag-source";
import { drawAllDots } from "./draw-dots";
import { drawFloor } from "./draw-floor";
import { drawSources, placeOnPlan } from "./draw-sources";
import { drawFeeds, drawSpeakers } from "./draw-speakers";
import { distanceBetween, type Point } from "./projection";
import { grips, puckNear, pucksAt, touchRadius } from "./pucks";
import { speakerMarks } from "./speaker-marks";

/** Fingers on the bare floor. One alone moves nothing, so a stray touch does no harm. */
const floorFingers = new Set<{ at: Point }>();

function midpoint(first: Point, second: Point): Point {
  return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 };
}

function speakerNear(point: Point): number | undefined {
  let best: { number?: number; distance: number } = { distance: touchRadius };
  for (const { number, at } of speakerMarks.value.marks) {
    const distance = distanceBetween(point, at);
    if (distance < best.distance) best = { number, distance };
  }
  return best.number;
}

/** A tap selects a speaker, and two fingers pinch. */
function touchFloor(start: Point): Gesture {
  const finger = { at: start };
  let isTap = true;
  floorFingers.add(finger);
  return {
    move(point) {
      const [other, ...more] = [...floorFingers].filter((each) => each !== finger);
      // The room must not slide away under a source that is being played.
      if (other && more.length === 0 && grips.size === 0) {
        const gap = (from: Point): number => Math.max(distanceBetween(from, other.at), touchRadius);
        const factor = gap(point) / gap(finger.at);
        zoomAndPan(factor, midpoint(finger.at, other.at), midpoint(point, other.at));
      }
      finger.at = point;
      isTap &&= distanceBetween(start, point) < tapSlop;
    },
    end(isCancelled) {
      floorFingers.delete(finger);
      const number = isTap && !isCancelled ? speakerNear(start) : undefined;
      if (number !== undefined) select({ kind: "speaker", number });
    },
  };
}

/** The room from above. */
export const plan: Surface = {
  resize(size) {
    planSize.value = size;
  },
  draw(context, time) {
    const pucks = pucksAt(time);
    const selected = pucks.find((puck) => puck.isSelected);
    drawFloor(context, projection.value, rigRadius());
    if (selected)
      drawFeeds(context, placeOnPlan(projection.value, selected), selected.source.color);
    drawSpeakers(context);
    drawAllDots(context, projection.value);
    drawSources(context, projection.value, pucks);
  },
  press(point) {
    let puck = puckNear(point, "xy", (each) => placeOnPlan(projection.value, each));
    // A phone is one pad: a thumb anywhere plays the selected source, without hiding it.
    if (onPhone.value)
      puck ??= pucksAt(performance.now()).find((it) => it.isSelected && !it.isHeld);
    return puck ? dragSource(puck, placeOnPlan(projection.value, puck), point) : touchFloor(point);
  },
};
