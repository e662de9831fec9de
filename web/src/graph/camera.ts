import { computed, signal } from "@preact/signals";
import { clamp } from "../protocol/space";
import type { Point } from "../stage/projection";
import { selectedSource } from "../state/selection";
import { layout, margin, viewSize } from "./choices";
import { boxWidth, headHeight } from "./layout";

/** Where the layout's origin is in the view, and how much it is magnified. */
export interface Camera extends Point {
  scale: number;
}

const mostScale = 2;
const mostFittedScale = 1.25;
/** Below this, ports are too close together for a finger. */
const leastWorkingScale = 0.5;
/** Pixels of the graph that cannot be pushed out of view. */
const keptInView = 80;

/** Unset until the view is panned or zoomed; till then it fits the graph as that changes. */
const moved = signal<Camera | undefined>(undefined);

const fitted = computed<Camera>(() => {
  const { width, height } = viewSize.value;
  const graph = layout.value;
  const fits = Math.min((width - 2 * margin) / graph.width, (height - 2 * margin) / graph.height);
  const scale = clamp(fits, 0.01, mostFittedScale);
  return { x: (width - scale * graph.width) / 2, y: (height - scale * graph.height) / 2, scale };
});

export const camera = computed<Camera>(() => {
  if (!moved.value) return fitted.value;
  const { x, y, scale } = moved.value;
  const { width, height } = viewSize.value;
  return {
    x: clamp(x, keptInView - scale * layout.value.width, width - keptInView),
    y: clamp(y, keptInView - scale * layout.value.height, height - keptInView),
    scale,
  };
});

export const isFitted = computed(() => !moved.value);
export const isOverview = computed(() => camera.value.scale < leastWorkingScale);

export function fit(): void {
  moved.value = undefined;
}

selectedSource.subscribe(fit);

export function toLayout(point: Point): Point {
  const { x, y, scale } = camera.value;
  return { x: (point.x - x) / scale, y: (point.y - y) / scale };
}

export function toView(point: Point): Point {
  const { x, y, scale } = camera.value;
  return { x: x + scale * point.x, y: y + scale * point.y };
}

/** Brings what is at `from` in the view to `to`, magnified by `factor`. */
export function carry(from: Point, to: Point, factor = 1): void {
  const held = toLayout(from);
  const scale = clamp(camera.value.scale * factor, Math.min(fitted.value.scale, 0.4), mostScale);
  moved.value = { x: to.x - scale * held.x, y: to.y - scale * held.y, scale };
}

function middle(): Point {
  return { x: viewSize.value.width / 2, y: viewSize.value.height / 2 };
}

export function zoom(factor: number): void {
  carry(middle(), middle(), factor);
}

/** Centres a box if it is out of view, or too small to work on. */
export function reveal(id: string): void {
  const box = layout.value.boxes.find((each) => each.id === id);
  if (!box) return;
  const { scale } = camera.value;
  const { x, y } = toView(box);
  const { width, height } = viewSize.value;
  const isInView =
    Math.min(x, y) >= 0 && x + scale * boxWidth <= width && y + scale * headHeight <= height;
  if (isInView && !isOverview.value) return;
  const centre = toView({ x: box.x + boxWidth / 2, y: box.y + headHeight / 2 });
  carry(centre, middle(), isOverview.value ? 1 / scale : 1);
}
