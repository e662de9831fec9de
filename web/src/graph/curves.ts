import { blend } from "../protocol/space";
import type { Point } from "../stage/projection";
import type { PlacedWire } from "./layout";

const samples = 32;

function stretches(points: readonly Point[]): [Point, Point][] {
  return points.slice(1).map((to, index) => [points[index] ?? to, to]);
}

/** An SVG path that is level at each point. Its handles lie halfway across each stretch. */
export function pathThrough(points: readonly Point[]): string {
  return stretches(points)
    .map(([from, to], index) => {
      const middle = (from.x + to.x) / 2;
      const start = index === 0 ? `M${from.x} ${from.y}` : "";
      return `${start}C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}`;
    })
    .join("");
}

function distanceTo([from, to]: [Point, Point], point: Point): number {
  const distances = Array.from({ length: samples + 1 }, (_, index) => {
    const share = index / samples;
    const x = blend(from.x, to.x, 1.5 * share * (1 - share) + share ** 3);
    const y = blend(from.y, to.y, share ** 2 * (3 - 2 * share));
    return Math.hypot(x - point.x, y - point.y);
  });
  return Math.min(...distances);
}

export function nearestWire(
  wires: readonly PlacedWire[],
  point: Point,
  reach: number,
): PlacedWire | undefined {
  let nearest: PlacedWire | undefined;
  let least = reach;
  for (const wire of wires) {
    const distance = Math.min(...stretches(wire.points).map((each) => distanceTo(each, point)));
    if (distance < least) [nearest, least] = [wire, distance];
  }
  return nearest;
}
