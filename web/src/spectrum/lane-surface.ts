import { formatFrequency } from "../controls/wording";
import { frequencyAt, stretchedEntry } from "../protocol/bands";
import type { Surface } from "../stage/canvas";
import { colors, font, strokeLine } from "../stage/paint";
import type { Size } from "../stage/projection";
import { bandingOf } from "../state/banding";
import { chosenTool } from "./choices";
import { drawLane } from "./draw-lane";
import { isWatched, type Lane } from "./lanes";
import { drawGrid, markAt, type Plot, plotIn } from "./plot";
import { beginStroke } from "./stroke";
import { listAt } from "./tables";

/** A line through the band under a finger, and its frequency and value clear of the hand. */
function drawCursor(context: CanvasRenderingContext2D, plot: Plot, lane: Lane, band: number): void {
  const banding = bandingOf(lane.node.address);
  const share = (band + 0.5) / banding.count;
  const x = plot.left + share * plot.width;
  context.strokeStyle = colors.dimText;
  strokeLine(context, { x, y: plot.top }, { x, y: plot.top + plot.height });
  const value = stretchedEntry(listAt(lane.address), band, banding.count);
  context.font = font(12, 600);
  context.textAlign = "right";
  context.fillStyle = colors.text;
  const text = `${formatFrequency(frequencyAt(banding, share))} · ${lane.describe(value)}`;
  context.fillText(text, plot.left + plot.width, 14);
}

/** `current` gives the lane as it is now; a stroke keeps to the one that it began on. */
export function laneSurface(current: () => Lane): Surface {
  let size: Size = { width: 1, height: 1 };
  const fingers = new Set<{ band: number }>();
  return {
    resize(next) {
      size = next;
    },
    draw(context) {
      const lane = current();
      const plot = plotIn(size);
      context.fillStyle = colors.lane;
      context.fillRect(0, 0, size.width, size.height);
      drawGrid(context, plot, lane, bandingOf(lane.node.address));
      drawLane(context, plot, lane, fingers.size > 0);
      const latest = [...fingers].at(-1);
      if (latest) drawCursor(context, plot, lane, latest.band);
    },
    press(start) {
      const lane = current();
      if (isWatched(lane)) return undefined;
      const { count } = bandingOf(lane.node.address);
      const carryOn = beginStroke(lane, chosenTool.value, count);
      const finger = { band: 0 };
      fingers.add(finger);

      function move(point: typeof start): void {
        const mark = markAt(plotIn(size), point, count);
        finger.band = mark.band;
        carryOn(mark);
      }

      move(start);
      return { move, end: () => fingers.delete(finger) };
    },
  };
}
