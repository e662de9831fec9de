import { tapSlop } from "../controls/slide";
import type { Vector } from "../protocol/space";
import { distanceBetween, type Point } from "../stage/projection";
import { pucksAt, touchRadius } from "../stage/pucks";
import { select } from "../state/selection";
import type { Eye } from "./eye";
import { room } from "./room";

function selectNear(eye: Eye, point: Point): void {
  const gapTo = (position: Vector): number => {
    const at = eye.toScreen(position);
    return at ? distanceBetween(at, point) : Infinity;
  };
  const sources = pucksAt(performance.now()).map(
    ({ number, position }) => ({ kind: "source", number, gap: gapTo(position) }) as const,
  );
  const speakers = room.value.speakers.map(
    ({ number, xyz }) => ({ kind: "speaker", number, gap: gapTo(xyz) }) as const,
  );
  for (const marks of [sources, speakers]) {
    const [nearest] = marks.sort((first, second) => first.gap - second.gap);
    if (!nearest || nearest.gap > touchRadius) continue;
    select({ kind: nearest.kind, number: nearest.number });
    return;
  }
}

/** A tap selects the nearest source, or else the nearest speaker. A turn or a pinch is no tap. */
export function selectOnTap(canvas: HTMLCanvasElement, eye: Eye, signal: AbortSignal): void {
  let start: Point | undefined;
  const listen = (
    type: `pointer${"down" | "move" | "up"}`,
    react: (point: Point, event: PointerEvent) => void,
  ): void =>
    canvas.addEventListener(type, (event) => react({ x: event.offsetX, y: event.offsetY }, event), {
      signal,
    });

  listen("pointerdown", (point, { button, isPrimary }) => {
    canvas.focus({ preventScroll: true });
    start = button === 0 && isPrimary ? point : undefined;
  });
  listen("pointermove", (point) => {
    if (start && distanceBetween(start, point) > tapSlop) start = undefined;
  });
  listen("pointerup", (point) => {
    if (start) selectNear(eye, point);
    start = undefined;
  });
}
