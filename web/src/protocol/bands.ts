import { blend } from "./space";

export type BandScale = "erb" | "log" | "linear";

/** How a node cuts up the spectrum. */
export interface Banding {
  count: number;
  scale: BandScale;
  /** Half the sample rate, in Hz. */
  top: number;
}

const erbSlope = 0.00437; // per Hz
const lowestOctave = 20; // Hz

/** The frequency that lies `share` of the way through the bands, as the server works it out. */
export function frequencyAt({ scale, top }: Omit<Banding, "count">, share: number): number {
  if (scale === "erb") return Math.expm1(share * Math.log1p(erbSlope * top)) / erbSlope;
  return scale === "log" ? lowestOctave * (top / lowestOctave) ** share : share * top;
}

export function shareAt({ scale, top }: Omit<Banding, "count">, frequency: number): number {
  if (scale === "erb") return Math.log1p(erbSlope * frequency) / Math.log1p(erbSlope * top);
  if (scale === "linear") return frequency / top;
  return Math.log(frequency / lowestOctave) / Math.log(top / lowestOctave);
}

/** Entry `index`, from 0, of a list that is stretched to `count` entries by straight lines. */
export function stretchedEntry(list: readonly number[], index: number, count: number): number {
  if (list.length === count) return list[index] ?? 0;
  const place = count > 1 ? (index * (list.length - 1)) / (count - 1) : 0;
  const below = list[Math.floor(place)] ?? 0;
  return blend(below, list[Math.floor(place) + 1] ?? below, place % 1);
}

export function stretch(list: readonly number[], count: number): number[] {
  return Array.from({ length: count }, (_, index) => stretchedEntry(list, index, count));
}

/** The band whose place a dot shows: the middle one of the run that it stands for. */
export function bandOfDot(dot: number, dots: number, bands: number): number {
  const first = (each: number): number => Math.floor((each * bands) / dots);
  return Math.floor((first(dot) + first(dot + 1)) / 2);
}
