import { dotColors } from "../controls/frequency-color";
import type { Dot } from "../protocol/meter-frame";
import { allDots, dotShare } from "../state/meters";
import { selectedSource } from "../state/selection";
import { status } from "../state/show";
import { fillCircle } from "./paint";
import { type Projection, toScreen } from "./projection";

const silentRadius = 2; // pixels

/** Bands in the room. `loudRadius` is in pixels, and `opacity` from 0 to 1. */
export function drawDots(
  context: CanvasRenderingContext2D,
  projection: Projection,
  dots: readonly Dot[],
  palette: readonly string[],
  { loudRadius, opacity }: { loudRadius: number; opacity: number },
): void {
  for (const [index, { position, level }] of dots.entries()) {
    const share = dotShare(level);
    context.globalAlpha = opacity * (0.65 + 0.35 * share);
    context.fillStyle = palette[index] ?? "";
    const radius = silentRadius + (loudRadius - silentRadius) * share ** 1.5;
    fillCircle(context, toScreen(projection, position), radius);
  }
  context.globalAlpha = 1;
}

/** The bands of every spectral source, with the selected one's the strongest. */
export function drawAllDots(context: CanvasRenderingContext2D, projection: Projection): void {
  if (!status.value.jack) return;
  const nodes = allDots();
  const crowding = Math.max(1, nodes.length / 2) ** 0.4;
  for (const node of nodes) {
    const look =
      node.source === selectedSource.value
        ? { loudRadius: 8, opacity: 1 }
        : { loudRadius: 7 / crowding, opacity: 0.8 / crowding };
    drawDots(context, projection, node.dots, dotColors(node), look);
  }
}
