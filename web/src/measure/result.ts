// What the method `measure.result` answers. Times are in ms and levels in dB.

/** Pairs of hertz and decibels. */
export type Curve = [number, number][];

export interface Band {
  shape: "peak" | "low_shelf" | "high_shelf";
  frequency: number;
  gain: number;
  q: number;
}

/** A speaker's settings, and what the microphone gets with them. */
export interface Tuning {
  delay: number;
  gain: number;
  invert: boolean;
  bands: Band[];
  arrival: number;
  level: number;
  error: number;
  curve: Curve;
}

export interface Heard {
  speaker: number;
  finding: "good" | "reversed";
  clearance: number;
  delay: number;
  level: number;
  range: [number, number];
  weak: boolean;
  curve: Curve;
  before: Tuning;
  after: Tuning;
}

export interface Unheard {
  speaker: number;
  finding: "silent" | "clipped" | "noisy" | "changed";
}

export type Row = Heard | Unheard;

export interface MeasureResult {
  input: number;
  changes: number;
  speakers: Row[];
}

export function isHeard(row: Row): row is Heard {
  return "after" in row;
}

export function signed(decibels: number): string {
  const size = Math.abs(decibels).toFixed(1);
  return `${Number(size) === 0 ? "" : decibels < 0 ? "−" : "+"}${size}`;
}

export function hertzText(hertz: number): string {
  return hertz < 1000 ? `${Math.round(hertz)} Hz` : `${(hertz / 1000).toFixed(1)} kHz`;
}

export function changesEq({ before, after }: Heard): boolean {
  return JSON.stringify(before.bands) !== JSON.stringify(after.bands);
}

/** Each change that is proposed, in a word or two. */
export function proposalsFor(row: Heard): string[] {
  const { before, after } = row;
  return [
    before.delay !== after.delay && `${after.delay.toFixed(2)} ms`,
    before.gain !== after.gain && `${signed(after.gain)} dB`,
    before.invert !== after.invert && (after.invert ? "invert" : "invert off"),
    changesEq(row) && "EQ",
  ].filter((each): each is string => each !== false);
}
