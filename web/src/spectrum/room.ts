import { bandColors } from "../controls/frequency-color";
import { formatFrequency, labelFor } from "../controls/wording";
import { bandOfDot, frequencyAt } from "../protocol/bands";
import type { Dot } from "../protocol/meter-frame";
import { planSize, projection } from "../stage/camera";
import type { Surface } from "../stage/canvas";
import { drawDots } from "../stage/draw-dots";
import { drawFloor } from "../stage/draw-floor";
import { drawSpeakers } from "../stage/draw-speakers";
import { colors, font, strokeCircle, strokeLine } from "../stage/paint";
import { distanceBetween, toScreen } from "../stage/projection";
import { touchRadius } from "../stage/pucks";
import { bandingOf } from "../state/banding";
import { notify } from "../state/notices";
import { findSource, read, rigRadius } from "../state/show";
import { type NodeName, scatter } from "./choices";
import { dragBand } from "./drag-band";
import { foreseenDots, isDrawn, isPanned, placingOf, reportedDots } from "./live";

/** The dots that fingers hold. */
const held = new Set<number>();

/** Neighbours further apart than this many pixels are not joined, or a scramble would be a web. */
const longestThread = 60;

function shownDots(node: NodeName): readonly Dot[] {
  const reported = reportedDots(node)?.dots;
  if (isDrawn(node) && (held.size > 0 || !reported)) return foreseenDots(node);
  return reported ?? [];
}

function drawBands(context: CanvasRenderingContext2D, node: NodeName): void {
  const dots = shownDots(node);
  const banding = bandingOf(node.address);
  const palette = bandColors(banding, dots.length);
  const points = dots.map(({ position }) => toScreen(projection.value, position));
  context.lineWidth = 1;
  context.globalAlpha = 0.3;
  for (const [dot, point] of points.entries()) {
    const next = points[dot + 1];
    context.strokeStyle = palette[dot] ?? "";
    if (next && distanceBetween(point, next) < longestThread) strokeLine(context, point, next);
  }
  const loudRadius = dots.length > 16 ? 10 : 14;
  drawDots(context, projection.value, dots, palette, { loudRadius, opacity: 1 });

  context.lineWidth = 2;
  context.font = font(13, 600);
  context.textAlign = "center";
  context.fillStyle = colors.text;
  for (const dot of held) {
    const point = points[dot];
    if (!point) continue;
    context.strokeStyle = palette[dot] ?? "";
    strokeCircle(context, point, touchRadius);
    const hertz = frequencyAt(banding, (dot + 0.5) / dots.length);
    context.fillText(formatFrequency(hertz), point.x, Math.max(10, point.y - touchRadius - 14));
  }
}

/** The source itself, on which the bands close in as `amount` falls. */
function drawHome(context: CanvasRenderingContext2D, node: NodeName): void {
  const { home, amount } = placingOf(node);
  context.globalAlpha = isPanned(node) ? 1 : Math.min(1, 4 * (1 - amount));
  context.lineWidth = 2;
  context.strokeStyle = findSource(node.source)?.color ?? colors.text;
  strokeCircle(context, toScreen(projection.value, home), 15);
  context.globalAlpha = 1;
}

function whyFixed(node: NodeName): string | undefined {
  if (!isDrawn(node)) {
    const pattern = labelFor(String(read(`${node.address}/pattern`)));
    return `The ${pattern} pattern places the bands. Choose Draw to move them by hand.`;
  }
  return placingOf(node).amount === 0 ? "Raise Amount to move bands off the source." : undefined;
}

/** The room from above, with the bands of the chosen node. */
export const room: Surface = {
  resize(size) {
    planSize.value = size;
  },
  draw(context) {
    drawFloor(context, projection.value, rigRadius());
    drawSpeakers(context);
    if (!scatter.value) return;
    drawHome(context, scatter.value);
    drawBands(context, scatter.value);
  },
  press(point) {
    const node = scatter.value;
    if (!node) return undefined;
    const dots = shownDots(node);
    const [nearest] = dots
      .map(({ position }, dot) => ({ dot, at: toScreen(projection.value, position) }))
      .filter(({ dot, at }) => !held.has(dot) && distanceBetween(at, point) <= touchRadius)
      .sort(
        (first, second) => distanceBetween(first.at, point) - distanceBetween(second.at, point),
      );
    if (!nearest) return undefined;
    const reason = whyFixed(node);
    if (reason) {
      notify({ tone: "done", text: reason });
      return undefined;
    }
    const band = bandOfDot(nearest.dot, dots.length, bandingOf(node.address).count);
    const drag = dragBand(node, band, nearest.at, point);
    held.add(nearest.dot);
    return {
      ...drag,
      end(isCancelled) {
        drag.end?.(isCancelled);
        held.delete(nearest.dot);
      },
    };
  },
};
