import { polygonContains } from "d3-polygon";
import { projection } from "../stage/camera";
import type { Gesture } from "../stage/canvas";
import { placeOnPlan } from "../stage/draw-sources";
import { distanceBetween, type Point } from "../stage/projection";
import { type Puck, puckNear, pucksAt, touchRadius } from "../stage/pucks";
import { stroke, tool } from "../stage/tool";

function place(puck: Puck): Point {
  return placeOnPlan(projection.value, puck);
}

function encircled(points: readonly Point[]): number[] {
  const polygon = points.map(({ x, y }): [number, number] => [x, y]);
  return pucksAt(performance.now())
    .filter((puck) => polygonContains(polygon, [place(puck).x, place(puck).y]))
    .map(({ number }) => number);
}

/** A tap picks a source for the new group, or drops it. A loop picks all that are inside. */
export function lasso(start: Point): Gesture {
  // Found now, as a moving source will have gone by the time that the finger lifts.
  const touched = puckNear(start, "xy", place)?.number;
  stroke.push(start);
  return {
    move(point) {
      stroke.push(point);
    },
    end(isCancelled) {
      const points = stroke.splice(0);
      if (isCancelled || tool.value?.kind !== "group") return;
      const members = new Set(tool.value.members);
      if (points.some((point) => distanceBetween(start, point) > touchRadius)) {
        for (const number of encircled(points)) members.add(number);
      } else if (touched !== undefined && !members.delete(touched)) members.add(touched);
      tool.value = { kind: "group", members: [...members] };
    },
  };
}
