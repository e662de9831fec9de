import { blend, clamp } from "../protocol/space";

export const tools = ["free", "line", "curve", "sine", "smooth"] as const;
export type Tool = (typeof tools)[number];

/** Where a finger is in a lane: on a band, from 0, and at a height from 0 to 1. */
export interface Mark {
  band: number;
  height: number;
}

/** New heights for a run of bands. They may overshoot the lane. */
export interface Span {
  first: number;
  heights: number[];
}

function spanOver(from: number, to: number, height: (band: number) => number): Span {
  const first = Math.min(from, to);
  const length = Math.abs(to - from) + 1;
  return { first, heights: Array.from({ length }, (_, index) => height(first + index)) };
}

/** `bow` is how far the middle rises above the straight line. */
function arc(from: Mark, to: Mark, bow = 0): Span {
  return spanOver(from.band, to.band, (band) => {
    const share = from.band === to.band ? 1 : (band - from.band) / (to.band - from.band);
    return blend(from.height, to.height, share) + 4 * bow * share * (1 - share);
  });
}

/** The bow of the parabola that has as much area under it as the finger's path has. */
function bowOf(path: readonly Mark[], from: Mark, to: Mark): number {
  if (from.band === to.band) return 0;
  let area = 0;
  let before = from;
  for (const mark of path) {
    area += ((mark.band - before.band) * (mark.height + before.height)) / 2;
    before = mark;
  }
  return 1.5 * (area / (to.band - from.band) - (from.height + to.height) / 2);
}

/** A wave across the whole lane, with a crest at one mark and the next trough at the other. */
function wave(from: Mark, to: Mark, count: number): Span {
  if (from.band === to.band) return arc(from, to);
  return spanOver(0, count - 1, (band) => {
    const halfTurns = (band - from.band) / (to.band - from.band);
    return blend(from.height, to.height, (1 - Math.cos(Math.PI * halfTurns)) / 2);
  });
}

/** 1 at no distance, falling softly to 0 at `reach`. */
export function falloff(distance: number, reach: number): number {
  return (1 + Math.cos(Math.PI * Math.min(Math.abs(distance) / reach, 1))) / 2;
}

/** Draws the bands that the finger has crossed, and those beside them, towards their neighbours. */
function rub(from: Mark, to: Mark, heights: readonly number[]): Span {
  const last = heights.length - 1;
  const radius = Math.ceil(heights.length / 64); // bands; about a finger's width, whatever the count
  const reach = 4 * radius;
  const sums = [0];
  for (const [band, height] of heights.entries()) sums.push((sums[band] ?? 0) + height);
  const [low, high] = [Math.min(from.band, to.band), Math.max(from.band, to.band)];
  return spanOver(Math.max(low - reach, 0), Math.min(high + reach, last), (band) => {
    const [start, end] = [Math.max(band - radius, 0), Math.min(band + radius, last) + 1];
    const mean = ((sums[end] ?? 0) - (sums[start] ?? 0)) / (end - start);
    return blend(heights[band] ?? 0, mean, 0.7 * falloff(band - clamp(band, low, high), reach));
  });
}

/** Whether each move of the finger replaces what the stroke drew before, or adds to it. */
export function reshapes(tool: Tool): boolean {
  return tool === "line" || tool === "curve" || tool === "sine";
}

/** What a tool draws on a lane with these heights when the finger reaches the end of `path`. */
export function paint(tool: Tool, path: readonly Mark[], heights: readonly number[]): Span {
  const [start, now] = [path[0], path.at(-1)];
  if (!start || !now) return { first: 0, heights: [] };
  const before = path.at(-2) ?? now;
  switch (tool) {
    case "free":
      return arc(before, now);
    case "line":
      return arc(start, now);
    case "curve":
      return arc(start, now, bowOf(path, start, now));
    case "sine":
      return wave(start, now, heights.length);
    case "smooth":
      return rub(before, now, heights);
  }
}

/** Moves one band of a position list by `distance`, and its neighbours by less. */
export function pull(list: readonly number[], band: number, distance: number): number[] {
  const reach = Math.max(1, list.length / 8);
  return list.map((value, each) => clamp(value + distance * falloff(each - band, reach), -1, 1));
}
