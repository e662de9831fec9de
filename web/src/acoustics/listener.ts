import { liveNumber } from "../modulators/live";
import {
  add,
  subtract,
  toDegrees,
  toMillimetre,
  toRadians,
  turnBetween,
  type Vector,
} from "../protocol/space";
import { projection } from "../stage/camera";
import type { Gesture } from "../stage/canvas";
import { dragUndoably, type Handle } from "../stage/handles";
import { colors, fillCircle, strokeLine } from "../stage/paint";
import { keepInside, type Point, toRoom, toScreen } from "../stage/projection";
import { moveValue } from "../state/edits";
import { onPhone } from "../state/interface";
import { select, selection } from "../state/selection";
import { read } from "../state/show";

const noseHandleGap = 58; // pixels

function isListening(): boolean {
  return (read("/headphones/mode") ?? "off") !== "off";
}

function isEdited(): boolean {
  return selection.value.kind === "headphones";
}

/** Where the head is drawn, and its yaw in radians. */
function head(): { at: Point; yaw: number } {
  const seat: Vector = [liveNumber("/headphones/xyz", 1), liveNumber("/headphones/xyz", 2), 0];
  const at = keepInside(projection.value, toScreen(projection.value, seat), 24);
  return { at, yaw: toRadians(liveNumber("/headphones/ypr", 1)) };
}

/** A head from above, with a nose and an ear cup on each side. */
export function drawListener(context: CanvasRenderingContext2D): void {
  if (!isListening()) return;
  const { at, yaw } = head();
  context.save();
  context.translate(at.x, at.y);
  context.rotate(-yaw);
  context.strokeStyle = colors.cabinetEdge;
  context.lineWidth = 1.5;
  if (isEdited()) strokeLine(context, { x: 0, y: 0 }, { x: 0, y: -noseHandleGap });
  context.fillStyle = isEdited() ? colors.dimText : colors.cabinetEdge;
  fillCircle(context, { x: 0, y: 0 }, 12);
  context.fill(new Path2D("M-6-10 0-19 6-10Z"));
  context.fillStyle = isEdited() ? colors.text : colors.dimText;
  context.beginPath();
  for (const x of [-17, 11]) context.roundRect(x, -7, 6, 14, 3);
  context.fill();
  context.restore();
}

function dragSeat(start: Point): Gesture {
  const seat = read<Vector>("/headphones/xyz") ?? [0, 0, 0];
  const label = "Moved the listener";
  select({ kind: "headphones" });
  return dragUndoably(start, label, (from, to) => {
    moveValue("/headphones/xyz", add(seat, subtract(to, from)).map(toMillimetre));
  });
}

function turnHead(start: Point): Gesture {
  const seat = toRoom(projection.value, head().at);
  const [yaw, pitch, roll] = read<Vector>("/headphones/ypr") ?? [0, 0, 0];
  const label = "Turned the listener";
  return dragUndoably(start, label, (from, to) => {
    const turned = toRadians(yaw) + turnBetween(subtract(from, seat), subtract(to, seat));
    moveValue("/headphones/ypr", [toDegrees(turned), pitch, roll]);
  });
}

/** The head itself, and while it is selected a handle before its nose. */
export function listenerHandles(): Handle[] {
  // On a phone the middle of the pad belongs to the selected source.
  if (!isListening() || (onPhone.value && !isEdited())) return [];
  const { at, yaw } = head();
  const seat: Handle = { at, grab: dragSeat };
  if (!isEdited()) return [seat];
  const ahead = {
    x: at.x - noseHandleGap * Math.sin(yaw),
    y: at.y - noseHandleGap * Math.cos(yaw),
  };
  return [seat, { at: ahead, look: { glyph: "turn", color: colors.text }, grab: turnHead }];
}
