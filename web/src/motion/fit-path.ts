import {
  add,
  blendVectors,
  clamp,
  groundDistance,
  middleOf,
  scaled,
  subtract,
  toMillimetre,
  type Vector,
} from "../protocol/space";

/** A place on a stroke, and how far along it that is: in seconds, or in metres. */
export interface Sample {
  position: Vector;
  along: number;
}

export interface Path {
  middle: Vector;
  /** Metres. */
  size: number;
  /** As the motion's `points`. */
  points: number[];
}

const mostPoints = 1000;
const smoothingPasses = 2;

/** `count` positions at even steps of `along`, from the first sample to the last. */
function resample(samples: readonly Sample[], count: number): Vector[] {
  const length = samples.at(-1)?.along ?? 0;
  let index = 0;
  return Array.from({ length: count }, (_, step): Vector => {
    const along = (length * step) / (count - 1);
    while (index + 2 < samples.length && (samples[index + 1]?.along ?? 0) < along) index += 1;
    const [from, to = from] = samples.slice(index, index + 2);
    if (!from || !to) return [0, 0, 0];
    const share = (along - from.along) / Math.max(to.along - from.along, 1e-9);
    return blendVectors(from.position, to.position, clamp(share, 0, 1));
  });
}

/** Takes out a finger's tremor. The ends stay where they were put. */
function smooth(points: readonly Vector[]): Vector[] {
  return points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    return before && after ? blendVectors(point, scaled(add(before, after), 0.5), 0.5) : point;
  });
}

export function byDistance(positions: readonly Vector[]): Sample[] {
  let along = 0;
  return positions.map((position, index) => {
    along += groundDistance(subtract(position, positions[index - 1] ?? position));
    return { position, along };
  });
}

/** A smooth path with a point about every `step` along the stroke. */
export function fitPath(samples: readonly Sample[], step: number): Path {
  const count = clamp(Math.round((samples.at(-1)?.along ?? 0) / step) + 1, 4, mostPoints);
  let positions = resample(samples, count);
  for (let pass = 0; pass < smoothingPasses; pass += 1) positions = smooth(positions);
  const middle = middleOf(positions);
  const spokes = positions.map((position) => subtract(position, middle));
  const size = toMillimetre(clamp(Math.max(...spokes.map(groundDistance)), 0.01, 100));
  const points = spokes.flatMap(([x, y]) => [x / size, y / size, 0].map(toMillimetre));
  return { middle, size, points };
}
