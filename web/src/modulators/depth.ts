import type { Parameter } from "../protocol/schema";

const deepest = 20000;

/** Plain to hear, yet not wild, for a target that is at `value`. */
export function sensibleDepth(target: Parameter, value: number): number {
  const { unit, minimum, maximum } = target;
  // A level that is off must swing far to be heard at all.
  if (unit === "dB") return value <= -96 ? 78 : 6;
  if (unit === "°") return 30;
  if (unit === "ms") return Math.max(5, Math.round(value / 2));
  const isRatio = target.scale === "logarithmic" || target.key === "distance";
  if (isRatio && value > 0) return Number((value / 3).toPrecision(2));
  if (unit === "m") return 1;
  const depth = Math.min((maximum - minimum) / 4, Math.max(0.25, Math.abs(value) / 3));
  return target.type === "integer" ? Math.ceil(depth) : Number(depth.toPrecision(2));
}

function widestDepth(target: Parameter, value: number): number {
  if (target.unit === "dB") return 96;
  if (target.unit === "°") return 180;
  return Math.min(target.maximum - target.minimum, 8 * sensibleDepth(target, value), deepest);
}

/** `depth` in its target's unit, over a range that a finger can set. */
export function depthFor(depth: Parameter, target: Parameter, value: number): Parameter {
  const widest = widestDepth(target, value);
  return { ...depth, unit: target.unit, minimum: -widest, maximum: widest };
}
