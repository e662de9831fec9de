import { computed, signal } from "@preact/signals";
import type { Speaker } from "../protocol/show.generated";
import { clamp, groundDistance } from "../protocol/space";
import { read, rigRadius } from "../state/show";
import { type Point, type Projection, project, type Size, toRoom, type View } from "./projection";
import { pucksAt } from "./pucks";

const shortestReach = 0.5; // metres
const longestReach = 2000;

export const planSize = signal<Size>({ width: 1, height: 1 });

/** Undefined until the user zooms; till then the view follows the rig. */
const chosenView = signal<View | undefined>(undefined);

const rigReach = computed(() => {
  const speakers = Object.values(read<Record<string, Speaker>>("/speaker") ?? {});
  return Math.max(shortestReach, rigRadius(), ...speakers.map(({ xyz }) => groundDistance(xyz)));
});

/** Set by a page that always shows the whole rig; the user's zoom waits for the Stage page. */
export const heldOnRig = signal(false);

const view = computed<View>(
  () => (!heldOnRig.value && chosenView.value) || { x: 0, y: 0, reach: rigReach.value },
);

export const projection = computed<Projection>(() => project(view.value, planSize.value));

/** Magnifies by `factor`, and slides the view so that what was at `from` comes to `to`. */
export function zoomAndPan(factor: number, from: Point, to: Point): void {
  const reach = clamp(view.value.reach / factor, shortestReach, longestReach);
  const held = toRoom(projection.value, from);
  const offset = toRoom(project({ x: 0, y: 0, reach }, planSize.value), to);
  chosenView.value = { x: held[0] - offset[0], y: held[1] - offset[1], reach };
}

export function zoom(factor: number): void {
  const middle = { x: planSize.value.width / 2, y: planSize.value.height / 2 };
  zoomAndPan(factor, middle, middle);
}

export const zoomStep = 1.4;

/** Shows at least `reach` metres round the listener. The result goes back to the view before. */
export function standBack(reach: number): () => void {
  const before = chosenView.peek();
  chosenView.value = { x: 0, y: 0, reach: Math.max(reach, rigReach.peek()) };
  return () => {
    chosenView.value = before;
  };
}

/** Shows every speaker and every source. */
export function fit(): void {
  const pucks = pucksAt(performance.now());
  const reach = Math.max(0, ...pucks.map(({ position }) => groundDistance(position)));
  chosenView.value = reach > rigReach.value ? { x: 0, y: 0, reach } : undefined;
}
