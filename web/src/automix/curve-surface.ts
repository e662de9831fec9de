import { bandColors } from "../controls/frequency-color";
import { formatFrequency } from "../controls/wording";
import { frequencyAt, stretchedEntry } from "../protocol/bands";
import { clamp } from "../protocol/space";
import { chosenTool } from "../spectrum/choices";
import { type Lane, positionLane } from "../spectrum/lanes";
import { drawGrid, markAt, type Plot, plotIn, yOf } from "../spectrum/plot";
import { beginStroke } from "../spectrum/stroke";
import type { Surface } from "../stage/canvas";
import { colors, font, strokeLine } from "../stage/paint";
import type { Point, Size } from "../stage/projection";
import { sourceName } from "../state/show";
import { type Curve, colorOf, fixCurve, panAxis, pansOf } from "./curves";

/** The curve in hand, and that of the track which it has most to keep clear of. */
export interface Drawing {
  curve: Curve;
  rival: Curve | undefined;
}

function panLane({ source, address }: Curve): Lane {
  const lane = positionLane({ source, address, name: "" }, "A", 0);
  return { ...lane, address: `${address}/pan`, title: `the pan of ${sourceName(source)}` };
}

function tracePans(context: CanvasRenderingContext2D, plot: Plot, curve: Curve): void {
  const pans = pansOf(curve);
  const count = Math.max(pans.length, 2);
  context.beginPath();
  for (let index = 0; index < count; index += 1) {
    const height = (stretchedEntry(pans, index, count) + 1) / 2;
    context.lineTo(plot.left + (plot.width * index) / (count - 1), yOf(plot, height));
  }
}

function drawCurves(context: CanvasRenderingContext2D, plot: Plot, drawing: Drawing): void {
  const { curve, rival } = drawing;
  const right = plot.left + plot.width;
  const hues = context.createLinearGradient(plot.left, 0, right, 0);
  for (const [index, color] of bandColors(panAxis, 16).entries()) {
    hues.addColorStop((index + 0.5) / 16, `${color}8c`);
  }
  tracePans(context, plot, curve);
  context.lineTo(right, yOf(plot, 0.5));
  context.lineTo(plot.left, yOf(plot, 0.5));
  context.fillStyle = hues;
  context.fill();
  context.lineJoin = "round";
  for (const each of rival ? [rival, curve] : [curve]) {
    tracePans(context, plot, each);
    context.setLineDash(each === curve ? [] : [4, 4]);
    context.lineWidth = each === curve ? 2.5 : 1.5;
    context.strokeStyle = colorOf(each.source);
    context.stroke();
  }
}

/** A line through the entry under a finger, and its frequency and pan clear of the hand. */
function drawCursor(context: CanvasRenderingContext2D, plot: Plot, curve: Curve, at: Point): void {
  const share = clamp((at.x - plot.left) / plot.width, 0, 1);
  const x = plot.left + share * plot.width;
  context.lineWidth = 1;
  context.strokeStyle = colors.dimText;
  strokeLine(context, { x, y: plot.top }, { x, y: plot.top + plot.height });
  const pans = pansOf(curve);
  const pan = panLane(curve).describe(pans[Math.round(share * (pans.length - 1))] ?? 0);
  context.font = font(12, 600);
  context.textAlign = "right";
  context.fillStyle = colors.text;
  context.fillText(
    `${formatFrequency(frequencyAt(panAxis, share))} · ${pan}`,
    plot.left + plot.width,
    14,
  );
}

export function curveSurface(current: () => Drawing): Surface {
  let size: Size = { width: 1, height: 1 };
  const fingers = new Set<{ at: Point }>();
  return {
    resize(next) {
      size = next;
    },
    draw(context) {
      const drawing = current();
      const plot = plotIn(size);
      context.fillStyle = colors.lane;
      context.fillRect(0, 0, size.width, size.height);
      drawGrid(context, plot, panLane(drawing.curve), panAxis);
      drawCurves(context, plot, drawing);
      const latest = [...fingers].at(-1);
      if (latest) drawCursor(context, plot, drawing.curve, latest.at);
    },
    press(start) {
      const { curve } = current();
      if (curve.isPinned) return undefined;
      const count = Math.max(panAxis.count, pansOf(curve).length);
      if (curve.isLive) fixCurve(curve);
      const carryOn = beginStroke(panLane(curve), chosenTool.value, count);
      const finger = { at: start };
      fingers.add(finger);

      function move(point: Point): void {
        finger.at = point;
        carryOn(markAt(plotIn(size), point, count));
      }

      move(start);
      return { move, end: () => fingers.delete(finger) };
    },
  };
}
