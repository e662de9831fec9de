import { bandColors } from "../controls/frequency-color";
import { bandOfDot, stretchedEntry } from "../protocol/bands";
import type { Dot } from "../protocol/meter-frame";
import { colors } from "../stage/paint";
import { bandingOf } from "../state/banding";
import { dotShare } from "../state/meters";
import { isWatched, type Lane } from "./lanes";
import { placingOf, reportedDots, rigBox } from "./live";
import { intoBox, isFlat, roomToPattern } from "./placing";
import { type Plot, yOf } from "./plot";
import { listAt } from "./tables";

const narrowestBar = 2; // pixels; with more bands than fit, a bar spans the heights of several

/** A hill behind the bars, as high as each band is loud. */
function drawEnergy(context: CanvasRenderingContext2D, plot: Plot, dots: readonly Dot[]): void {
  const yAt = (dot: Dot | undefined): number => yOf(plot, dotShare(dot?.level ?? -Infinity));
  context.fillStyle = "#ffffff0d";
  context.beginPath();
  context.moveTo(plot.left, yOf(plot, 0));
  context.lineTo(plot.left, yAt(dots[0]));
  for (const [index, dot] of dots.entries()) {
    context.lineTo(plot.left + ((index + 0.5) / dots.length) * plot.width, yAt(dot));
  }
  context.lineTo(plot.left + plot.width, yAt(dots.at(-1)));
  context.lineTo(plot.left + plot.width, yOf(plot, 0));
  context.fill();
}

function drawBars(
  context: CanvasRenderingContext2D,
  plot: Plot,
  lane: Lane,
  dots: readonly Dot[],
  { count, heightOf }: { count: number; heightOf(index: number): number },
): void {
  const bars = Math.min(count, Math.ceil(plot.width / narrowestBar));
  const palette = bandColors(bandingOf(lane.node.address), bars);
  const pitch = plot.width / bars;
  const gap = pitch < 4 ? 0 : Math.min(0.24 * pitch, 4);
  for (let bar = 0; bar < bars; bar += 1) {
    let [low, high] = [lane.rest, lane.rest];
    const end = Math.floor(((bar + 1) * count) / bars);
    for (let index = Math.floor((bar * count) / bars); index < end; index += 1) {
      const height = heightOf(index);
      [low, high] = [Math.min(low, height), Math.max(high, height)];
    }
    const dot = dots[Math.floor(((bar + 0.5) * dots.length) / bars)];
    context.globalAlpha = dot ? Math.min(1, 0.55 + 0.75 * dotShare(dot.level)) : 0.9;
    context.fillStyle = palette[bar] ?? "";
    const x = plot.left + bar * pitch + gap / 2;
    const [y, length] = [yOf(plot, high) - 1, yOf(plot, low) - yOf(plot, high) + 2];
    context.beginPath();
    // Whole pixels, where bars touch, keep seams from showing between them.
    if (gap === 0) context.rect(Math.round(x), y, Math.round(x + pitch) - Math.round(x), length);
    else context.roundRect(x, y, pitch - gap, length, Math.min(0.3 * pitch, 4));
    context.fill();
  }
  context.globalAlpha = 1;
}

/** Dashes where bands are heard, wherever a morph has them away from the table that is shown. */
function drawHeard(
  context: CanvasRenderingContext2D,
  plot: Plot,
  lane: Lane,
  dots: readonly Dot[],
  drawnHeight: (band: number) => number,
): void {
  const placing = placingOf(lane.node);
  const { axis } = lane;
  // Bands close to the source, or spun across a flat rig, are reported too coarsely to trace back.
  if (axis === undefined || placing.amount < 0.3 || isFlat(placing.box, axis)) return;
  if (placing.spun !== 0 && (isFlat(placing.box, 0) || isFlat(placing.box, 1))) return;
  const { count } = bandingOf(lane.node.address);
  const pitch = plot.width / dots.length;
  context.fillStyle = colors.text;
  for (const [index, { position }] of dots.entries()) {
    const height = lane.toHeight(roomToPattern(placing, position, [0, 0, 0])[axis], 0);
    const apart = Math.abs(height - drawnHeight(bandOfDot(index, dots.length, count)));
    if (apart < 0.03) continue;
    context.globalAlpha = Math.min(0.8, 8 * apart);
    context.fillRect(plot.left + (index + 0.15) * pitch, yOf(plot, height) - 1, 0.7 * pitch, 2);
  }
  context.globalAlpha = 1;
}

export function drawLane(
  context: CanvasRenderingContext2D,
  plot: Plot,
  lane: Lane,
  isTouched: boolean,
): void {
  const dots = reportedDots(lane.node)?.dots ?? [];
  drawEnergy(context, plot, dots);
  if (isWatched(lane)) {
    const heights = dots.map(({ position }) =>
      lane.toHeight(intoBox(rigBox.value, position)[lane.axis ?? 0], 0),
    );
    const heightOf = (dot: number): number => heights[dot] ?? lane.rest;
    drawBars(context, plot, lane, dots, { count: dots.length, heightOf });
    return;
  }
  const { count } = bandingOf(lane.node.address);
  const list = listAt(lane.address);
  const heightOf = (band: number): number => lane.toHeight(stretchedEntry(list, band, count), band);
  drawBars(context, plot, lane, dots, { count, heightOf });
  if (!isTouched) drawHeard(context, plot, lane, dots, heightOf);
}
