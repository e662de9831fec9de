import { clamp, type Vector } from "../protocol/space";
import { trailOf } from "../state/meters";
import { drawExtent } from "./draw-extent";
import { drawHolder } from "./draw-holder";
import { drawPuck } from "./draw-puck";
import { colors, fillCircle, font, metresText } from "./paint";
import { distanceBetween, keepInside, type Point, type Projection, toScreen } from "./projection";
import { isProminent, type Puck } from "./pucks";

const fullRadius = 21; // pixels
const longestLabel = 20; // characters

/** With more sources than this, only those being played have names and long trails. */
export const crowd = 16;

/** A source beyond the edge waits at the edge, where it can still be taken. */
export function placeOnPlan(projection: Projection, puck: Puck): Point {
  return keepInside(projection, toScreen(projection, puck.position), fullRadius + 8);
}

/** Fades in `stretches` steps, as a stroke can have only one opacity. */
function drawTrail(
  context: CanvasRenderingContext2D,
  projection: Projection,
  positions: readonly Vector[],
  stretches: number,
): void {
  const points = positions.map((position) => toScreen(projection, position));
  const head = points.at(-1);
  if (!head || points.every((point) => distanceBetween(point, head) < 4)) return;
  const boundary = (stretch: number): number =>
    Math.round((stretch * (points.length - 1)) / stretches);
  for (let stretch = 0; stretch < stretches; stretch += 1) {
    context.globalAlpha = (0.6 * (stretch + 0.5)) / stretches;
    context.beginPath();
    for (const { x, y } of points.slice(boundary(stretch), boundary(stretch + 1) + 1)) {
      context.lineTo(x, y);
    }
    context.stroke();
  }
}

export function shortName(name: string): string {
  const letters = [...name];
  return letters.length > longestLabel ? `${letters.slice(0, longestLabel - 1).join("")}…` : name;
}

function labelOf(puck: Puck, isBeyondEdge: boolean): string {
  const parts = [shortName(puck.source.name)];
  const height = puck.position[2];
  if (isBeyondEdge) parts.push(`${metresText(Math.hypot(...puck.position))} away`);
  else if (Math.abs(height) >= 0.05)
    parts.push(`${height > 0 ? "↑" : "↓"} ${metresText(Math.abs(height))}`);
  return parts.filter((part) => part !== "").join("  ");
}

function drawLabel(context: CanvasRenderingContext2D, projection: Projection, puck: Puck): void {
  const at = placeOnPlan(projection, puck);
  const label = labelOf(puck, distanceBetween(at, toScreen(projection, puck.position)) > 30);
  const half = context.measureText(label).width / 2 + 4;
  // A finger hides what is below it.
  const isAbove = puck.isHeld ? at.y > 60 : at.y > projection.height - 50;
  const x = clamp(at.x, half, projection.width - half);
  const y =
    at.y +
    (isAbove ? -1 : 1) * (fullRadius + (puck.isHeld ? 26 : puck.holder === undefined ? 17 : 22));
  context.fillStyle = puck.source.mute || puck.isForeign ? colors.dimText : colors.text;
  context.strokeText(label, x, y);
  context.fillText(label, x, y);
}

function drawLabels(
  context: CanvasRenderingContext2D,
  projection: Projection,
  pucks: readonly Puck[],
): void {
  context.font = font(12, 500);
  context.strokeStyle = colors.floor;
  context.lineWidth = 3;
  for (const puck of pucks) drawLabel(context, projection, puck);
}

export function drawSources(
  context: CanvasRenderingContext2D,
  projection: Projection,
  pucks: readonly Puck[],
): void {
  const isCrowded = pucks.length > crowd;
  const room = Math.min(projection.width, projection.height);
  const usualRadius = clamp((0.17 * room) / Math.sqrt(pucks.length), 10, fullRadius);
  const radiusOf = (puck: Puck): number => (isProminent(puck) ? fullRadius : usualRadius);
  const isDetailed = (puck: Puck): boolean => !isCrowded || isProminent(puck);

  context.lineJoin = "round";
  context.lineCap = "butt";
  for (const puck of pucks) {
    const trail = [...trailOf(puck.number), puck.position];
    context.strokeStyle = context.fillStyle = puck.source.color;
    context.lineWidth = isDetailed(puck) ? 3 : 1;
    if (isDetailed(puck)) drawTrail(context, projection, trail, 10);
    else drawTrail(context, projection, trail.slice(-12), 1);
    if (isDetailed(puck) && !puck.source.mute) drawExtent(context, projection, puck);
    // A halo too thin to see would cost as much to fill as any other.
    if (puck.level * radiusOf(puck) < 3) continue;
    context.globalAlpha = 0.16;
    fillCircle(context, placeOnPlan(projection, puck), radiusOf(puck) * (1 + 1.1 * puck.level));
  }
  context.globalAlpha = 1;

  context.textAlign = "center";
  // Names go under the discs, except the names of those being played.
  if (!isCrowded)
    drawLabels(
      context,
      projection,
      pucks.filter((puck) => !isProminent(puck)),
    );
  for (const puck of pucks) drawPuck(context, puck, placeOnPlan(projection, puck), radiusOf(puck));
  drawLabels(context, projection, pucks.filter(isProminent));
  for (const puck of pucks) {
    if (puck.holder === undefined) continue;
    drawHolder(context, projection, placeOnPlan(projection, puck), shortName(puck.holder));
  }
}
