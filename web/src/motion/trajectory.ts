import { formationOf, inFormation } from "../groups/formation";
import { liveNumber } from "../modulators/live";
import {
  add,
  groundDistance,
  scaled,
  subtract,
  toMillimetre,
  turn,
  type Vector,
} from "../protocol/space";
import { projection } from "../stage/camera";
import { dragUndoably, type Handle } from "../stage/handles";
import { fullTurn, strokeLine, traceCurve } from "../stage/paint";
import { beyond, keepInside, type Point, toScreen } from "../stage/projection";
import type { Puck } from "../stage/pucks";
import { moveValue } from "../state/edits";
import { selectedSource } from "../state/selection";
import { findSource, read, sourceName } from "../state/show";
import { selectedOutline } from "./outline";

const orbitPoints = 72;

/** Pixels from the shape to its handle, so that the passing source never hides it. */
const handleGap = 40;

/** The stored position, with this page's own unanswered drag. */
function homeOf(number: number): Vector {
  const [x, y, z] = findSource(number)?.xyz ?? [0, 0, 0];
  const [draggedX = x, draggedY = y] = read<number[]>(`/source/${number}/xy`) ?? [];
  return [draggedX, draggedY, z];
}

function onPlan(number: number, point: Vector): Point {
  const formation = formationOf(findSource(number)?.group ?? 0);
  return toScreen(projection.value, inFormation(formation, point));
}

function shapeOf({ number, source }: Puck): Vector[] {
  const home = homeOf(number);
  if (source.motion.shape === "orbit") {
    return Array.from({ length: orbitPoints + 1 }, (_, step) =>
      turn(home, (step * fullTurn) / orbitPoints),
    );
  }
  const size = Math.max(0, liveNumber(`/source/${number}/motion/size`));
  return selectedOutline().map((point) => add(home, scaled(point, size)));
}

/** The selected source's way, and a cross at the position on which it is centred. */
export function drawTrajectory(context: CanvasRenderingContext2D, puck: Puck): void {
  const points = shapeOf(puck).map((point) => onPlan(puck.number, point));
  if (points.length === 0) return;
  context.strokeStyle = puck.source.color;
  context.lineWidth = 1.5;
  context.globalAlpha = 0.4;
  traceCurve(context, points);
  context.stroke();
  if (puck.source.motion.shape !== "orbit") {
    const { x, y } = onPlan(puck.number, homeOf(puck.number));
    strokeLine(context, { x: x - 5, y }, { x: x + 5, y });
    strokeLine(context, { x, y: y - 5 }, { x, y: y + 5 });
  }
  context.globalAlpha = 1;
}

/** The handle for the size, beyond the shape's farthest point. */
export function trajectoryHandles(): Handle[] {
  const number = selectedSource.value ?? 0;
  const source = findSource(number);
  // A symmetric shape has several farthest points, and rounding must not choose among them.
  const farthest = selectedOutline().reduce<Vector>(
    (best, point) => (groundDistance(point) > 1.02 * groundDistance(best) ? point : best),
    [0, 0, 0],
  );
  if (!source || groundDistance(farthest) === 0) return [];
  const address = `/source/${number}/motion`;
  const size = read<number>(`${address}/size`) ?? 1;
  const home = homeOf(number);
  const middle = onPlan(number, home);
  const tip = beyond(middle, onPlan(number, add(home, scaled(farthest, size))), handleGap);
  const angle = Math.atan2(tip.y - middle.y, tip.x - middle.x);
  const formation = formationOf(source.group);
  const reach = (point: Vector): number =>
    groundDistance(subtract(point, inFormation(formation, home)));
  const metresPerSize = groundDistance(farthest) * Math.max(formation.scale, 0.05);
  const grab: Handle["grab"] = (start) => {
    const label = `Resized the motion of ${sourceName(number)}`;
    return dragUndoably(start, label, (from, to) => {
      const grown = size + (reach(to) - reach(from)) / metresPerSize;
      moveValue(`${address}/size`, toMillimetre(Math.max(grown, 0.05)));
    });
  };
  const at = keepInside(projection.value, tip, 20);
  return [{ at, look: { glyph: "stretch", color: source.color, angle }, grab }];
}
