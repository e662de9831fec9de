import { frequencyColor } from "../controls/frequency-color";
import { projection } from "../stage/camera";
import { placeOnPlan } from "../stage/draw-sources";
import { fillCircle, strokeLine } from "../stage/paint";
import { distanceBetween, type Point } from "../stage/projection";
import { isProminent } from "../stage/pucks";
import { lobePath, shownFrequencies } from "./lobes";
import type { Radiator } from "./radiators";

/** Pixels from its middle at full gain, for a source that is being played. */
const lobeReach = 76;
/** At no gain. The puck covers what is inside. */
const lobeRoot = 18;

interface Lobe {
  path: Path2D;
  color: string;
}

/** By the node's address. Turning a source turns these, and does not work them out again. */
const kept = new Map<string, { key: string; lobes: Lobe[] }>();

function lobesOf({ address, pattern }: Radiator): Lobe[] {
  const key = JSON.stringify(pattern);
  const known = kept.get(address);
  if (known?.key === key) return known.lobes;
  const lobes = shownFrequencies(pattern).map((hertz, index) => ({
    // Each lies a little inside the last, so that those of one shape all show.
    path: new Path2D(lobePath(pattern, hertz, lobeRoot, lobeReach - 2 * index)),
    color: frequencyColor(hertz),
  }));
  kept.set(address, { key, lobes });
  return lobes;
}

export function placeOfRadiator({ puck, position }: Radiator): Point {
  return placeOnPlan(projection.value, { ...puck, position });
}

/** How large to draw a radiator, from 0 to 1. */
export function sizeOf({ puck }: Radiator, count: number): number {
  return isProminent(puck) ? 1 : Math.min(0.68, 2.4 / Math.sqrt(count));
}

/** A node whose path has taken it from its source is tied to it. */
function drawTether(context: CanvasRenderingContext2D, radiator: Radiator, at: Point): void {
  const home = placeOnPlan(projection.value, radiator.puck);
  if (distanceBetween(at, home) < 4) return;
  context.strokeStyle = context.fillStyle = radiator.puck.source.color;
  context.setLineDash([2, 5]);
  strokeLine(context, home, at);
  context.setLineDash([]);
  fillCircle(context, at, 8);
}

export function drawLobes(context: CanvasRenderingContext2D, radiators: readonly Radiator[]): void {
  if (kept.size > 2 * radiators.length) kept.clear();
  for (const radiator of radiators) {
    const { puck } = radiator;
    const at = placeOfRadiator(radiator);
    const size = sizeOf(radiator, radiators.length);
    const strength = puck.source.mute || puck.isForeign ? 0.25 : isProminent(puck) ? 1 : 0.65;
    context.save();
    context.globalAlpha = strength;
    context.lineWidth = 1.5;
    drawTether(context, radiator, at);
    context.translate(at.x, at.y);
    context.rotate(-radiator.azimuth);
    context.scale(size, size);
    for (const { path, color } of lobesOf(radiator)) {
      context.strokeStyle = context.fillStyle = color;
      context.globalAlpha = strength;
      context.stroke(path);
      context.globalAlpha = 0.09 * strength;
      if (isProminent(puck)) context.fill(path);
    }
    context.restore();
  }
}
