import { signal } from "@preact/signals";
import { blend, clamp } from "../protocol/space";
import type { Survey } from "./survey";

export type Quality = "sharpness" | "error";

export const mappedQuality = signal<Quality>("sharpness");

/** The values at the dark end of the scale and at the bright one. */
export const scaleEnds: Record<Quality, readonly [number, number]> = {
  sharpness: [0.5, 1],
  error: [30, 0],
};

/** From poor to good. Lightness rises all the way, so the scale reads without its hues. */
const stops = [
  [34, 16, 48],
  [140, 48, 88],
  [206, 132, 72],
  [150, 236, 184],
] as const;

export const scaleGradient = `linear-gradient(90deg, ${stops.map((each) => `rgb(${each})`)})`;

export function colorOf(quality: Quality, value: number): string {
  const [poor, good] = scaleEnds[quality];
  const place = clamp((value - poor) / (good - poor), 0, 0.9999) * (stops.length - 1);
  const [from = stops[0], to = stops[0]] = stops.slice(Math.floor(place));
  return `rgb(${from.map((part, index) => Math.round(blend(part, to[index] ?? 0, place % 1)))})`;
}

/** At the nearest direction that was surveyed, in degrees. */
export function valueTowards(
  survey: Survey,
  quality: Quality,
  azimuth: number,
  elevation: number,
): number {
  const columns = 360 / survey.step;
  const column = (Math.round(azimuth / survey.step) + columns) % columns;
  return survey[quality][Math.round((elevation + 90) / survey.step) * columns + column] ?? 0;
}
