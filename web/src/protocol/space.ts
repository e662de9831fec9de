/** Metres: x right, y front, z up. */
export type Vector = readonly [number, number, number];

/** The stored list, and the place in it, behind each one-number view of a position. */
export const positionViews: ReadonlyMap<string, readonly string[]> = new Map([
  ["x", ["xyz", "0"]],
  ["y", ["xyz", "1"]],
  ["z", ["xyz", "2"]],
  ["azimuth", ["aed", "0"]],
  ["elevation", ["aed", "1"]],
  ["distance", ["aed", "2"]],
]);

export const positionKeys: readonly string[] = ["xyz", "xy", "aed", "now", ...positionViews.keys()];

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

export function blend(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function blendVectors(from: Vector, to: Vector, share: number): Vector {
  return [blend(from[0], to[0], share), blend(from[1], to[1], share), blend(from[2], to[2], share)];
}

/** The distance from the listener, seen from above. */
export function groundDistance([x, y]: Vector): number {
  return Math.hypot(x, y);
}

/** Turns about z. A positive angle, in radians, goes the way that azimuth rises. */
export function turn([x, y, z]: Vector, angle: number): Vector {
  const cosine = Math.cos(angle);
  const sine = Math.sin(angle);
  return [x * cosine - y * sine, x * sine + y * cosine, z];
}

/** The shortest turn that takes the direction of `from` to that of `to`. */
export function turnBetween(from: Vector, to: Vector): number {
  return Math.atan2(from[0] * to[1] - from[1] * to[0], from[0] * to[0] + from[1] * to[1]);
}
