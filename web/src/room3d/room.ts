import { computed } from "@preact/signals";
import type { Speaker } from "../protocol/show.generated";
import { clamp, groundDistance, type Vector } from "../protocol/space";
import { roundStep } from "../stage/projection";
import { read, rigRadius } from "../state/show";
import { circle } from "./strokes";

/** The measures of the room, in metres. */
export interface Room {
  speakers: (Speaker & { number: number })[];
  /** How far the rig reaches, seen from above. */
  reach: number;
  /** Heights from ear level. A show gives no floor, so it is put under the listener and the rig. */
  floor: number;
  top: number;
  /** A cabinet's width. Like a symbol on a map, it keeps in step with the room. */
  cabinet: number;
  rings: { radius: number; points: Vector[] }[];
  /** Circles through the speakers that stand in one. */
  hoops: Vector[][];
}

const standingEarHeight = 1.6;
const alike = 0.02;

function hoopsThrough(positions: readonly Vector[]): Vector[][] {
  const groups: { radius: number; z: number; count: number }[] = [];
  for (const position of positions) {
    const [radius, z] = [groundDistance(position), position[2]];
    const group = groups.find((each) => Math.hypot(each.radius - radius, each.z - z) < alike);
    if (group) group.count += 1;
    else groups.push({ radius, z, count: 1 });
  }
  // Any rectangle's corners lie on a circle, and a grid is full of rectangles.
  const hoops = groups.filter(({ count }) => count >= 4);
  const isGrid = new Set(hoops.map(({ z }) => Math.round(z / alike))).size < hoops.length;
  return isGrid ? [] : hoops.map(({ radius, z }) => circle(radius, z));
}

/** The middle one of the distances from each speaker to its nearest neighbour. */
function usualSpacing(positions: readonly Vector[]): number {
  const gaps = positions.map(([x, y, z], index) =>
    Math.min(
      ...positions.map((to, other) =>
        other === index ? Infinity : Math.hypot(to[0] - x, to[1] - y, to[2] - z),
      ),
    ),
  );
  return gaps.sort((first, second) => first - second)[gaps.length >> 1] ?? Infinity;
}

export const room = computed<Room>(() => {
  const speakers = Object.entries(read<Record<string, Speaker>>("/speaker") ?? {}).map(
    ([key, speaker]) => ({ ...speaker, number: Number(key) }),
  );
  const positions = speakers.map(({ xyz }) => xyz);
  const heights = positions.map(([, , z]) => z);
  const reach = Math.max(0.5, rigRadius(), ...positions.map(groundDistance));
  const cabinet = clamp(0.17 * usualSpacing(positions), 0.03 * reach, 0.1 * reach);
  const earHeight = Math.min(0.38 * reach, standingEarHeight);
  const floor = Math.min(-earHeight, ...heights.map((z) => z - 0.7 * cabinet));
  const step = roundStep(reach / 5);
  const rings = Array.from({ length: Math.ceil((1.3 * reach) / step) }, (_, index) => {
    const radius = (index + 1) * step;
    return { radius, points: circle(radius, floor) };
  });
  const top = Math.max(0.3 * reach, ...heights);
  return { speakers, reach, floor, top, cabinet, rings, hoops: hoopsThrough(positions) };
});
