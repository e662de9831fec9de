import { formationOf, outOfFormation } from "../groups/formation";
import { toMillimetre, type Vector } from "../protocol/space";
import { projection } from "../stage/camera";
import type { Gesture } from "../stage/canvas";
import { distanceBetween, type Point, toRoom } from "../stage/projection";
import { type Grip, grips, touchRadius } from "../stage/pucks";
import { dropTool, type PathTool, stroke, tool } from "../stage/tool";
import { tryEdit } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { findSource, sourceName } from "../state/show";
import { announceStep } from "../state/undo";
import { byDistance, fitPath, type Sample } from "./fit-path";
import { holdSource } from "./hold";

const drawnStep = 10; // pixels between a drawn path's points
const recordedStep = 0.04; // seconds between a recorded one's

/** A stroke that went somewhere, and came back to within a finger of its start. */
function isLoop(points: readonly Point[]): boolean {
  const fromStart = points.map((point) => distanceBetween(points[0] ?? point, point));
  const gap = fromStart.at(-1) ?? 0;
  return gap < 1.5 * touchRadius && fromStart.some((distance) => distance > 3 * gap);
}

/** The source's values that make it follow the stroke. */
function valuesFor(
  samples: readonly Sample[],
  isTimed: boolean,
  closed: boolean,
  scale: number,
): object {
  const metresPerStep = drawnStep / projection.value.pixelsPerMetre / Math.max(scale, 0.05);
  const { middle, size, points } = isTimed
    ? fitPath(samples, recordedStep)
    : fitPath(byDistance(samples.map(({ position }) => position)), metresPerStep);
  const seconds = samples.at(-1)?.along ?? 0;
  const count = points.length / 3;
  const times = Array.from({ length: count }, (_, index) =>
    Number(((seconds * index) / (count - 1)).toFixed(3)),
  );
  // An open path's period is there and back.
  const timing = isTimed ? { times, period: closed ? seconds : 2 * seconds } : { times: [] };
  const motion = { shape: "path", points, size, closed, reverse: false, paused: false, ...timing };
  return { xy: middle.slice(0, 2).map(toMillimetre), motion };
}

/** One stroke becomes the source's path. While recording, the sound follows the finger. */
export function tracePath({ kind, number }: PathTool, start: Point): Gesture | undefined {
  const source = findSource(number);
  if (!source) return undefined;
  const address = `/source/${number}`;
  const note = nameGesture(undefined);
  const hold = kind === "record" ? holdSource(number, "xy") : undefined;
  const grip: Grip = { number, axes: "xy", position: toRoom(projection.value, start) };
  const began = performance.now();
  const samples: Sample[] = [];

  // Also called while the finger rests, so that a pause is recorded as one.
  function sample(): void {
    const position: Vector = outOfFormation(formationOf(source?.group ?? 0), grip.position);
    samples.push({ position, along: (performance.now() - began) / 1000 });
  }

  function move(point: Point): void {
    stroke.push(point);
    grip.position = toRoom(projection.value, point);
    hold?.moveTo(grip.position);
    sample();
  }

  if (hold) grips.add(grip);
  move(start);
  return {
    move,
    tick: sample,
    async end(isCancelled) {
      const points = stroke.splice(0);
      const isLost = hold?.isLost();
      const isWanted = !isCancelled && tool.value !== undefined && !isLost;
      const isPath =
        isWanted && points.some((point) => distanceBetween(start, point) > touchRadius);
      grip.releasedAt = performance.now();
      if (isPath) dropTool();
      await hold?.release();
      if (!findSource(number)) return;
      if (isPath) {
        const value = valuesFor(
          samples,
          kind === "record",
          isLoop(points),
          formationOf(source.group).scale,
        );
        note.label = `${hold ? "Recorded" : "Drew"} a path for ${sourceName(number)}`;
        if (await tryEdit([{ address, value }], note)) announceStep(note);
      } else if (hold && !isLost) tryEdit([{ address: `${address}/xyz`, value: source.xyz }], note);
    },
  };
}
