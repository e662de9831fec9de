import { type Banding, shareAt } from "../protocol/bands";
import { clamp } from "../protocol/space";
import { colors, font, strokeLine } from "../stage/paint";
import type { Point, Size } from "../stage/projection";
import type { Lane } from "./lanes";
import type { Mark } from "./tools";

/** The part of a lane's canvas that holds the bars, in pixels. */
export interface Plot extends Size {
  left: number;
  top: number;
}

/** Room for the caption, the levels' names and the frequencies. */
export const laneMargins = { top: 28, right: 12, bottom: 22, left: 44 };

export function plotIn({ width, height }: Size): Plot {
  const { top, right, bottom, left } = laneMargins;
  return {
    left,
    top,
    width: Math.max(1, width - left - right),
    height: Math.max(1, height - top - bottom),
  };
}

export function yOf(plot: Plot, height: number): number {
  return plot.top + (1 - clamp(height, 0, 1)) * plot.height;
}

export function markAt(plot: Plot, { x, y }: Point, count: number): Mark {
  return {
    band: clamp(Math.floor(((x - plot.left) / plot.width) * count), 0, count - 1),
    height: clamp(1 - (y - plot.top) / plot.height, 0, 1),
  };
}

/** In Hz, in the order that they are given a place while there is room. */
const ticks = [1000, 10000, 100, 5000, 500, 2000, 200, 20000, 50, 15000];
const leastTickGap = 40; // pixels

/** The levels' lines and the frequency axis. */
export function drawGrid(
  context: CanvasRenderingContext2D,
  plot: Plot,
  lane: Lane,
  banding: Banding,
): void {
  const right = plot.left + plot.width;
  const bottom = plot.top + plot.height;
  context.lineWidth = 1;
  context.strokeStyle = colors.grid;
  context.font = font(10);
  context.fillStyle = colors.faintText;
  context.textAlign = "right";
  for (const { height, label } of lane.levels) {
    const y = Math.round(yOf(plot, height)) + 0.5;
    strokeLine(context, { x: plot.left, y }, { x: right, y });
    context.fillText(label, plot.left - 6, clamp(y, plot.top + 4, bottom - 4));
  }
  context.fillText("Hz", plot.left - 6, bottom + 12);
  context.font = font(11);
  context.textAlign = "center";
  const taken: number[] = [];
  for (const hertz of ticks) {
    const x = Math.round(plot.left + shareAt(banding, hertz) * plot.width) + 0.5;
    const isCrowded = taken.some((other) => Math.abs(other - x) < leastTickGap);
    if (isCrowded || x < plot.left + 12 || x > right - 4) continue;
    taken.push(x);
    strokeLine(context, { x, y: plot.top }, { x, y: bottom + 3 });
    context.fillText(hertz < 1000 ? String(hertz) : `${hertz / 1000}k`, x, bottom + 12);
  }
}
