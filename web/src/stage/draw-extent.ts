import { groundDistance, turn } from "../protocol/space";
import { valueAt } from "../protocol/tree";
import { fillCircle } from "./paint";
import { type Projection, toScreen } from "./projection";
import type { Puck } from "./pucks";

/** Radians of azimuth from the source to each `place` that is set off to one side of it. */
function sideOffsets(puck: Puck): number[] {
  return Object.values(puck.source.node)
    .filter((node) => node.type === "place")
    .map((node) => (Number(valueAt(node, ["offset", "0"])) * Math.PI) / 180)
    .filter((angle) => angle !== 0);
}

/** How wide a source is: a band for its spread, and a dot for each side of a stereo pair. */
export function drawExtent(
  context: CanvasRenderingContext2D,
  projection: Projection,
  puck: Puck,
): void {
  const { origin, pixelsPerMetre } = projection;
  const { position, source } = puck;
  const radius = groundDistance(position) * pixelsPerMetre;
  const bearing = Math.atan2(-position[1], position[0]);

  function strokeArc(from: number, to: number, width: number, opacity: number): void {
    context.lineWidth = width;
    context.globalAlpha = opacity;
    context.beginPath();
    context.arc(origin.x, origin.y, radius, bearing - from, bearing - to, to > from);
    context.stroke();
  }

  context.lineCap = "round";
  if (source.spread > 0) strokeArc(-Math.PI * source.spread, Math.PI * source.spread, 12, 0.13);
  for (const angle of sideOffsets(puck)) {
    strokeArc(0, angle, 1.5, 0.45);
    context.globalAlpha = 0.85;
    fillCircle(context, toScreen(projection, turn(position, angle)), 6);
  }
  context.lineCap = "butt";
}
