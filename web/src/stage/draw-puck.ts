import { inkOn } from "../controls/color";
import { colors, fillCircle, font, strokeCircle } from "./paint";
import type { Point } from "./projection";
import { isProminent, type Puck } from "./pucks";

/** A source's disc and number. A muted one is hollow, and one that somebody else holds has a dashed ring. */
export function drawPuck(
  context: CanvasRenderingContext2D,
  puck: Puck,
  at: Point,
  radius: number,
): void {
  const { color, mute } = puck.source;
  context.fillStyle = colors.floor;
  if (puck.isForeign) fillCircle(context, at, radius);
  context.globalAlpha = puck.isForeign ? 0.45 : 1;
  context.fillStyle = mute ? colors.floor : color;
  fillCircle(context, at, radius);
  context.lineWidth = 1.5;
  if (mute) {
    context.strokeStyle = color;
    strokeCircle(context, at, radius - 0.75);
  }
  context.globalAlpha = 1;
  if (puck.holder !== undefined) {
    context.strokeStyle = colors.warning;
    context.setLineDash([5, 4]);
    strokeCircle(context, at, 1.5 * radius);
    context.setLineDash([]);
  }
  if (isProminent(puck)) {
    context.strokeStyle = colors.text;
    strokeCircle(context, at, radius + (puck.isHeld ? 0.55 : 0.27) * radius);
  }
  if (radius < 8) return;
  context.font = font(radius < 16 ? 10 : 14, 700);
  context.fillStyle = mute ? color : puck.isForeign ? colors.text : inkOn(color);
  context.fillText(String(puck.number), at.x, at.y + 0.5);
}
