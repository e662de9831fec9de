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

export function add(first: Vector, second: Vector): Vector {
  return [first[0] + second[0], first[1] + second[1], first[2] + second[2]];
}

export function subtract(first: Vector, second: Vector): Vector {
  return add(first, scaled(second, -1));
}

export function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

/** The middle of the box that holds the points. */
export function middleOf(points: readonly Vector[]): Vector {
  function middle(axis: 0 | 1 | 2): number {
    const parts = points.map((point) => point[axis]);
    return (Math.min(...parts) + Math.max(...parts)) / 2;
  }
  return [middle(0), middle(1), middle(2)];
}

export function toMillimetre(metres: number): number {
  return Math.round(metres * 1000) / 1000 + 0; // adding 0 turns -0 into 0
}

export function toRadians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** From -180 to 180, to a tenth of a degree. */
export function toDegrees(radians: number): number {
  return Math.round((Math.atan2(Math.sin(radians), Math.cos(radians)) * 1800) / Math.PI) / 10;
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
