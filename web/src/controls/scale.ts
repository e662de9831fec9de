import type { Parameter } from "../protocol/schema";
import { blend, clamp } from "../protocol/space";

export type Range = Pick<
  Parameter,
  "key" | "type" | "unit" | "minimum" | "maximum" | "scale" | "wraps"
>;

/** Gives most of a fader's travel to the top 40 dB. */
const faderCurve = 2.5;

/** Azimuth rises to the left, and its slider should move the way that the sound does. */
export function runsBackwards(range: Range): boolean {
  return range.key === "azimuth";
}

/** Delays and glides may last seconds, yet most are a few milliseconds. */
function isLogarithmic(range: Range): boolean {
  return range.scale === "logarithmic" || range.unit === "ms";
}

/** A rate that runs either way: slow ones get most of the travel, and zero is easy to find. */
function isSignedRate(range: Range): boolean {
  return range.unit === "Hz" && range.minimum === -range.maximum;
}

function signedPower(value: number, power: number): number {
  return Math.sign(value) * Math.abs(value) ** power;
}

/** A logarithmic range that reaches zero is shifted, which makes its low end linear. */
function logarithmicShift({ minimum, maximum }: Range): number {
  return minimum > 0 ? 0 : (maximum - minimum) / 1000 - minimum;
}

/** How far along its slider a value lies, from 0 to 1. */
export function toTravel(range: Range, value: number): number {
  const { minimum, maximum } = range;
  if (maximum <= minimum) return 0;
  const within = clamp(value, minimum, maximum);
  if (isLogarithmic(range)) {
    const shift = logarithmicShift(range);
    const logarithm = (each: number): number => Math.log((each + shift) / (minimum + shift));
    return logarithm(within) / logarithm(maximum);
  }
  if (isSignedRate(range)) return (1 + signedPower(within / maximum, 1 / faderCurve)) / 2;
  const share = (within - minimum) / (maximum - minimum);
  if (range.scale === "decibel") return share ** faderCurve;
  return runsBackwards(range) ? 1 - share : share;
}

/** As the server has it: an angle comes round, and anything else stops at its limits. */
export function withinRange({ wraps, minimum, maximum }: Range, value: number): number {
  const span = maximum - minimum;
  return wraps
    ? value - span * Math.floor((value - minimum) / span)
    : clamp(value, minimum, maximum);
}

export function limitTravel(range: Range, travel: number): number {
  return range.wraps ? travel - Math.floor(travel) : clamp(travel, 0, 1);
}

export function exactValue(range: Range, travel: number): number {
  const { minimum, maximum } = range;
  if (isLogarithmic(range)) {
    const shift = logarithmicShift(range);
    return (minimum + shift) * ((maximum + shift) / (minimum + shift)) ** travel - shift;
  }
  if (isSignedRate(range)) return maximum * signedPower(2 * travel - 1, faderCurve);
  if (range.scale === "decibel") return blend(minimum, maximum, travel ** (1 / faderCurve));
  return blend(minimum, maximum, runsBackwards(range) ? 1 - travel : travel);
}

/** Decimal places that are worth showing, and so worth setting. */
export function decimalsFor(range: Range, value: number): number {
  if (range.type === "integer") return 0;
  if (range.unit === "dB") return 1;
  const size = Math.abs(isLogarithmic(range) ? value : range.maximum - range.minimum);
  return size >= 100 ? 0 : size >= 10 ? 1 : 2;
}

export function fromTravel(range: Range, travel: number): number {
  const value = exactValue(range, limitTravel(range, travel));
  return clamp(Number(value.toFixed(decimalsFor(range, value))), range.minimum, range.maximum);
}

/** The value after a key press that moves the slider by `travel`; never too small to show. */
export function stepValue(range: Range, value: number, travel: number): number {
  const stepped = fromTravel(range, toTravel(range, value) + travel);
  if (stepped !== value) return stepped;
  const decimals = decimalsFor(range, value);
  const least = Math.sign(runsBackwards(range) ? -travel : travel) * 10 ** -decimals;
  return clamp(Number((value + least).toFixed(decimals)), range.minimum, range.maximum);
}
