import { signal } from "@preact/signals";
import { tapSlop } from "../controls/slide";
import type { Vector } from "../protocol/space";
import { distanceBetween, type Point } from "../stage/projection";
import { newGesture } from "../state/gestures";
import { select, selectedSpeaker } from "../state/selection";
import { moveOrigin } from "./actions";
import type { Camera } from "./camera";
import { finishMove, moveSpeaker } from "./moves";
import { type Placed, placedSpeakers } from "./speakers";

/** What one pointer does. `by` is in pixels from where it landed. */
export interface Drag {
  move(by: Point): void;
  end(isCancelled: boolean): void;
}

const reach = 26; // pixels
/** Pixels by which the selected speaker counts as nearer, so that it is the one taken of a pile. */
const favour = 6;

/** While it is set, a drag moves the origin and not a speaker. */
export const isPlacingOrigin = signal(false);
export const draggedOrigin = signal<Vector | undefined>(undefined);

const taken = new Set<number>();
const panning = new Map<Drag, { camera: Camera; at: Point }>();

function speakerAt(camera: Camera, point: Point): Placed | undefined {
  const distance = ({ number, xyz }: Placed): number =>
    distanceBetween(camera.at(xyz), point) - (number === selectedSpeaker.value ? favour : 0);
  return placedSpeakers.value
    .filter((each) => !taken.has(each.number) && distance(each) < reach)
    .sort((first, second) => distance(first) - distance(second))[0];
}

function dragSpeaker(camera: Camera, { number, xyz }: Placed): Drag {
  const note = newGesture(`Moved speaker ${number}`);
  let hasMoved = false;
  taken.add(number);
  select({ kind: "speaker", number });
  return {
    move(by) {
      hasMoved ||= Math.hypot(by.x, by.y) >= tapSlop;
      if (hasMoved) moveSpeaker(number, camera.dragged(xyz, by), note);
    },
    end() {
      taken.delete(number);
      finishMove(number);
    },
  };
}

/** The origin comes to the finger, and the coordinates change only when that lifts. */
function dragOrigin(camera: Camera, point: Point): Drag {
  const origin = camera.at([0, 0, 0]);
  function move(by: Point): void {
    const offset = { x: point.x + by.x - origin.x, y: point.y + by.y - origin.y };
    draggedOrigin.value = camera.dragged([0, 0, 0], offset);
  }
  move({ x: 0, y: 0 });
  return {
    move,
    async end(isCancelled) {
      isPlacingOrigin.value = false;
      if (!isCancelled && draggedOrigin.value) await moveOrigin(draggedOrigin.value);
      draggedOrigin.value = undefined;
    },
  };
}

/** One finger on the floor pans, and two pinch. */
function dragFloor(camera: Camera, start: Point): Drag {
  const own = { camera, at: start };
  let hasMoved = false;
  const drag: Drag = {
    move(by) {
      hasMoved ||= Math.hypot(by.x, by.y) >= tapSlop;
      if (!hasMoved) return;
      const [from, to] = [own.at, { x: start.x + by.x, y: start.y + by.y }];
      own.at = to;
      // A palm on the floor must not slide the hall from under a speaker that is being dragged.
      if (taken.size > 0) return;
      const other = [...panning.values()].find((each) => each !== own && each.camera === camera);
      if (!other) return camera.zoomAndPan(1, from, to);
      const middle = ({ x, y }: Point): Point => ({
        x: (x + other.at.x) / 2,
        y: (y + other.at.y) / 2,
      });
      const span = (point: Point): number => Math.max(distanceBetween(point, other.at), 1);
      camera.zoomAndPan(span(to) / span(from), middle(from), middle(to));
    },
    end: () => panning.delete(drag),
  };
  panning.set(drag, own);
  return drag;
}

export function beginDrag(camera: Camera, point: Point): Drag {
  if (isPlacingOrigin.value && !draggedOrigin.value) return dragOrigin(camera, point);
  const speaker = draggedOrigin.value ? undefined : speakerAt(camera, point);
  return speaker ? dragSpeaker(camera, speaker) : dragFloor(camera, point);
}
