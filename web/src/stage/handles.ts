import { tapSlop } from "../controls/slide";
import type { Vector } from "../protocol/space";
import { nameGesture } from "../state/gestures";
import { projection } from "./camera";
import type { Gesture } from "./canvas";
import { colors, fillCircle, strokeCircle } from "./paint";
import { distanceBetween, type Point, toRoom } from "./projection";
import { touchRadius } from "./pucks";

/** Something on the plan, besides a source, that a finger can take. */
export interface Handle {
  at: Point;
  /** Left out for a thing that draws itself. */
  look?: { glyph: keyof typeof glyphs; color: string; angle?: number };
  grab(start: Point): Gesture;
}

const twoArrows = "M-7 0H7M-4-3-7 0-4 3M4-3 7 0 4 3";
const glyphs = {
  stretch: new Path2D(twoArrows),
  move: new Path2D("M-8 0H8M-6-2-8 0-6 2M6-2 8 0 6 2M0-8V8M-2-6 0-8 2-6M-2 6 0 8 2 6"),
  turn: new Path2D("M5.5 2.5A6 6 0 1 1 5-3.5M5.5-7.5V-3H1"),
};
const handleRadius = 14; // pixels

export function drawHandles(context: CanvasRenderingContext2D, handles: readonly Handle[]): void {
  for (const { at, look } of handles) {
    if (!look) continue;
    context.save();
    context.fillStyle = colors.lane;
    context.strokeStyle = look.color;
    context.lineWidth = 1.5;
    context.lineCap = context.lineJoin = "round";
    fillCircle(context, at, handleRadius);
    strokeCircle(context, at, handleRadius);
    context.translate(at.x, at.y);
    context.rotate(look.angle ?? 0);
    context.stroke(glyphs[look.glyph]);
    context.restore();
  }
}

export function handleNear(point: Point, handles: readonly Handle[]): Handle | undefined {
  const distance = ({ at }: Handle): number => distanceBetween(point, at);
  return handles
    .filter((handle) => distance(handle) <= touchRadius)
    .sort((first, second) => distance(first) - distance(second))[0];
}

/** A drag that one Undo takes back. `change` gets where the finger landed and is, in the room. */
export function dragUndoably(
  start: Point,
  label: string,
  change: (from: Vector, to: Vector) => void,
): Gesture {
  const from = toRoom(projection.value, start);
  let hasMoved = false;
  return {
    move(point) {
      hasMoved ||= distanceBetween(start, point) >= tapSlop;
      if (!hasMoved) return;
      nameGesture(label);
      change(from, toRoom(projection.value, point));
    },
  };
}
