import { drawListener, listenerHandles } from "../acoustics/listener";
import { drawWalls, isOnWall, wallHandles } from "../acoustics/walls";
import { tapSlop } from "../controls/slide";
import { drawLobes } from "../directivity/draw-lobes";
import { drawField } from "../directivity/field";
import { type Radiator, radiatorsAt } from "../directivity/radiators";
import { turnHandles } from "../directivity/turn-handles";
import { groupHandles, touchSelectedGroup } from "../groups/gestures";
import { lasso } from "../groups/lasso";
import { drawGroups, groupAt } from "../groups/outline";
import { tracePath } from "../motion/trace-path";
import { drawTrajectory, trajectoryHandles } from "../motion/trajectory";
import { onPhone } from "../state/interface";
import { isGranted, maySet } from "../state/rights";
import { type Selection, select, selectedSource } from "../state/selection";
import { rigRadius } from "../state/show";
import { drawStemHandles, stemHandles } from "../upmix/stage-handles";
import { planSize, projection, zoomAndPan } from "./camera";
import type { Gesture, Surface } from "./canvas";
import { dragSource } from "./drag-source";
import { drawAllDots } from "./draw-dots";
import { drawFloor } from "./draw-floor";
import { drawHints } from "./draw-hints";
import { drawSources, placeOnPlan } from "./draw-sources";
import { drawFeeds, drawSpeakers } from "./draw-speakers";
import { drawTool } from "./draw-tool";
import { drawHandles, type Handle, handleNear } from "./handles";
import { distanceBetween, type Point } from "./projection";
import { grips, type Puck, puckNear, pucksAt, touchRadius } from "./pucks";
import { speakerMarks } from "./speaker-marks";
import { stroke, tool } from "./tool";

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

function thingAt(point: Point): Selection | undefined {
  const speaker = speakerNear(point);
  if (speaker !== undefined) return { kind: "speaker", number: speaker };
  const group = groupAt(point, pucksAt(performance.now()));
  if (group !== undefined) return { kind: "group", number: group };
  return isOnWall(point) ? { kind: "room" } : undefined;
}

/** A tap selects what is there, and two fingers pinch. */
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
      const tapped = isTap && !isCancelled ? thingAt(start) : undefined;
      if (tapped) select(tapped);
    },
  };
}

function handlesAt(pucks: readonly Puck[], radiators: readonly Radiator[]): Handle[] {
  const playsSelected = isGranted(selectedSource.value ?? 0);
  return [
    ...(playsSelected ? trajectoryHandles() : []),
    ...groupHandles(pucks),
    ...wallHandles(),
    ...turnHandles(radiators),
    ...(maySet("/headphones/xyz") ? listenerHandles() : []),
    ...(playsSelected ? stemHandles(pucks) : []),
  ];
}

/** The nearer of a handle and a source; failing both, the selected group or the floor. */
function pressPlan(point: Point): Gesture {
  const pucks = pucksAt(performance.now());
  const place = (puck: Puck): Point => placeOnPlan(projection.value, puck);
  const handle = handleNear(point, handlesAt(pucks, radiatorsAt(pucks, performance.now())));
  let puck = puckNear(point, "xy", place);
  const isPuckNearer =
    puck && handle && distanceBetween(point, place(puck)) <= distanceBetween(point, handle.at);
  if (handle && !isPuckNearer) return handle.grab(point);
  // A phone is one pad: a thumb anywhere plays the selected source, without hiding it.
  if (onPhone.value)
    puck ??= pucks.find((each) => each.isSelected && !each.isHeld && isGranted(each.number));
  if (puck) return dragSource(puck, place(puck), point);
  return touchSelectedGroup(point, pucks) ?? touchFloor(point);
}

/** The room from above. */
export const plan: Surface = {
  resize(size) {
    planSize.value = size;
  },
  draw(context, time) {
    const pucks = pucksAt(time);
    const selected = pucks.find((puck) => puck.isSelected);
    const radiators = radiatorsAt(pucks, time);
    drawFloor(context, projection.value, rigRadius());
    drawWalls(context);
    drawField(context, radiators);
    drawGroups(context, pucks);
    if (selected) {
      drawHints(context, selected, time);
      drawTrajectory(context, selected);
      drawFeeds(context, placeOnPlan(projection.value, selected), selected.source.color);
    }
    drawSpeakers(context);
    drawListener(context);
    drawAllDots(context, projection.value);
    drawLobes(context, radiators);
    if (!tool.value) drawHandles(context, handlesAt(pucks, radiators));
    if (!tool.value && selected && isGranted(selected.number)) drawStemHandles(context, pucks);
    drawSources(context, projection.value, pucks);
    drawTool(context, pucks);
  },
  press(point) {
    const inHand = tool.value;
    if (!inHand) return pressPlan(point);
    if (stroke.length > 0) return undefined;
    return inHand.kind === "group" ? lasso(point) : tracePath(inHand, point);
  },
};
