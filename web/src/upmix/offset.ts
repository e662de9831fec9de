import type { Range } from "../controls/scale";
import { moveValue } from "../state/edits";
import { read } from "../state/show";

/** Degrees from the source: entry 0 is the azimuth, and entry 1 the elevation. */
export function offsetOf(stem: string, entry = 0): number {
  return read<number[]>(`${stem}/offset`)?.[entry] ?? 0;
}

export function moveOffset(stem: string, degrees: number, entry = 0): void {
  const offset = [offsetOf(stem, 0), offsetOf(stem, 1)];
  const wrapped = Math.abs(degrees) > 180 ? degrees - 360 * Math.round(degrees / 360) : degrees;
  offset[entry] = Number(wrapped.toFixed(2));
  moveValue(`${stem}/offset`, offset);
}

export function angleRange(key: string, minimum: number, maximum: number): Range {
  return { key, type: "number", unit: "°", minimum, maximum, scale: "linear", wraps: false };
}
