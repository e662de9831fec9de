import { computed } from "@preact/signals";
import { clamp, type Vector } from "../protocol/space";
import { valueAt } from "../protocol/tree";
import { projection } from "../stage/camera";
import { dragUndoably, type Handle } from "../stage/handles";
import { colors, font, metresText } from "../stage/paint";
import { keepInside, type Point, toScreen } from "../stage/projection";
import { touchRadius } from "../stage/pucks";
import { moveValue } from "../state/edits";
import { selection } from "../state/selection";
import { read, show } from "../state/show";

const [shortestWall, longestWall] = [2, 100]; // metres

function sends(thing: object): boolean {
  return Number(valueAt(thing, ["reverb"]) ?? -96) > -96;
}

export const isRoomFed = computed(() =>
  Object.values(show.value.source ?? {}).some(
    (source) => sends(source) || Object.values(source.node).some(sends),
  ),
);

function isEdited(): boolean {
  return selection.value.kind === "room";
}

/** Width, depth and height, while the walls are to be seen. */
function shownSize(): Vector | undefined {
  return isRoomFed.value || isEdited() ? read<Vector>("/room/size") : undefined;
}

export function drawWalls(context: CanvasRenderingContext2D): void {
  const size = shownSize();
  if (!size) return;
  const { x, y } = toScreen(projection.value, [-size[0] / 2, size[1] / 2, 0]);
  const { pixelsPerMetre } = projection.value;
  context.beginPath();
  context.roundRect(x, y, size[0] * pixelsPerMetre, size[1] * pixelsPerMetre, 3);
  context.strokeStyle = colors.faintGrid;
  context.lineWidth = 10;
  context.stroke();
  context.strokeStyle = isEdited() ? colors.dimText : colors.cabinetEdge;
  context.lineWidth = 2;
  context.stroke();
  context.font = font(11);
  context.textAlign = "left";
  context.fillStyle = isEdited() ? colors.text : colors.faintText;
  context.fillText(size.map(metresText).join(" × "), x + 12, y + 18);
}

export function isOnWall(point: Point): boolean {
  const size = shownSize();
  if (!size) return false;
  const { origin, pixelsPerMetre } = projection.value;
  const outside = Math.max(
    Math.abs(point.x - origin.x) - (size[0] * pixelsPerMetre) / 2,
    Math.abs(point.y - origin.y) - (size[1] * pixelsPerMetre) / 2,
  );
  return Math.abs(outside) < touchRadius;
}

/** One on each wall, while the room's panel is open. The opposite wall moves too. */
export function wallHandles(): Handle[] {
  const size = shownSize();
  if (!size || !isEdited()) return [];
  return ([0, 1] as const).flatMap((axis) =>
    [-1, 1].map((side): Handle => {
      const half = (side * size[axis]) / 2;
      const middle = toScreen(projection.value, axis === 0 ? [half, 0, 0] : [0, half, 0]);
      function resize(from: Vector, to: Vector): void {
        const length = 2 * side * (half + to[axis] - from[axis]);
        const resized = [...(read<Vector>("/room/size") ?? [])];
        resized[axis] = Number(clamp(length, shortestWall, longestWall).toFixed(1));
        moveValue("/room/size", resized);
      }
      return {
        at: keepInside(projection.value, middle, 20),
        look: { glyph: "stretch", color: colors.text, angle: (axis * Math.PI) / 2 },
        grab: (start) => dragUndoably(start, "Resized the room", resize),
      };
    }),
  );
}
