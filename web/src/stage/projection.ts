import type { Vector } from "../protocol/space";

/** CSS pixels from a canvas's top left corner. */
export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** What the plan shows: at least `reach` metres on each side of the point (x, y). */
export interface View {
  x: number;
  y: number;
  reach: number;
}

/** The room from above, with the front at the top. */
export interface Projection extends Size {
  /** Where the listener is. */
  origin: Point;
  pixelsPerMetre: number;
}

/** Pixels kept round the view for the speakers' bodies and numbers. */
const margin = 58;

export function project(view: View, size: Size): Projection {
  const pixelsPerMetre = Math.max(Math.min(size.width, size.height) / 2 - margin, 20) / view.reach;
  const origin = {
    x: size.width / 2 - view.x * pixelsPerMetre,
    y: size.height / 2 + view.y * pixelsPerMetre,
  };
  return { ...size, origin, pixelsPerMetre };
}

export function toScreen({ origin, pixelsPerMetre }: Projection, [x, y]: Vector): Point {
  return { x: origin.x + x * pixelsPerMetre, y: origin.y - y * pixelsPerMetre };
}

export function toRoom({ origin, pixelsPerMetre }: Projection, point: Point): Vector {
  return [(point.x - origin.x) / pixelsPerMetre, (origin.y - point.y) / pixelsPerMetre, 0];
}

/** Pulls a point towards the middle until it is `inset` pixels inside; else returns it itself. */
export function keepInside({ width, height }: Size, point: Point, inset: number): Point {
  const x = point.x - width / 2;
  const y = point.y - height / 2;
  const excess = Math.max(Math.abs(x) / (width / 2 - inset), Math.abs(y) / (height / 2 - inset));
  return excess <= 1 ? point : { x: width / 2 + x / excess, y: height / 2 + y / excess };
}

export function distanceBetween(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The point `pixels` further on along the line from `from` through `through`. */
export function beyond(from: Point, through: Point, pixels: number): Point {
  const angle = Math.atan2(through.y - from.y, through.x - from.x);
  return { x: through.x + pixels * Math.cos(angle), y: through.y + pixels * Math.sin(angle) };
}

/** The least of 1, 2, 5, 10, 20 and so on, or their tenths, that is no less than `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => decade * factor >= least) ?? 10);
}
