import type { VNode } from "preact";

/** One cycle of each LFO shape, and a sketch of what each follower hears, in a 32 by 20 box. */
const pictures = new Map([
  ["sine", "M2 10C6 0 12 0 16 10S26 20 30 10"],
  ["triangle", "M2 10 9 3 23 17 30 10"],
  ["saw", "M2 10 16 3V17L30 10"],
  ["square", "M2 10V3H16V17H30V10"],
  ["random", "M2 12C5 12 5 4 9 4S12 16 16 16 19 8 22 8 26 13 30 13"],
  ["steps", "M2 12H8V4H14V16H20V8H26V13H30"],
  ["level", "M2 17H5L7 3C9 12 12 16 17 16L19 7C21 14 25 17 30 17"],
  ["brightness", "M4 17V14M10 17V11M16 17V9M22 17V6M28 17V3"],
]);

export function Wave({ shape }: { shape: string }): VNode {
  return (
    <svg class="wave" viewBox="0 0 32 20" aria-hidden="true">
      <path d={pictures.get(shape)} />
    </svg>
  );
}
