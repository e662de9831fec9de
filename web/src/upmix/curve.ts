import { blend, clamp } from "../protocol/space";
import type { Point, Size } from "../stage/projection";

export const curveKeys = ["threshold", "slope", "floor", "ceiling"] as const;
export type CurveKey = (typeof curveKeys)[number];
export type Curve = Record<CurveKey, number>;

/** G(C): the gain into the ambience at a coherence. */
export function ambientGain(
  { threshold, slope, floor, ceiling }: Curve,
  coherence: number,
): number {
  return blend(floor, ceiling, (1 + Math.tanh(slope * Math.PI * (threshold - coherence))) / 2);
}

/** Pixels round the plot, for the handles and the captions. */
const margin = { side: 18, top: 32, bottom: 32 };

export function plotSize({ width, height }: Size): Size {
  return { width: width - 2 * margin.side, height: height - margin.top - margin.bottom };
}

export function onPlot(size: Size, coherence: number, gain: number): Point {
  const { width, height } = plotSize(size);
  return { x: margin.side + coherence * width, y: margin.top + (1 - gain) * height };
}

/** The slope's handle is where the tanh's argument is this: 85 % of the way up. */
const shoulder = 0.87;

export function handlesOf(size: Size, curve: Curve): Record<CurveKey, Point> {
  const onCurve = (coherence: number): Point =>
    onPlot(size, coherence, ambientGain(curve, coherence));
  return {
    threshold: onCurve(curve.threshold),
    // Kept clear of the ceiling's handle.
    slope: onCurve(Math.max(curve.threshold - shoulder / (Math.PI * curve.slope), 0.14)),
    floor: onPlot(size, 1, curve.floor),
    ceiling: onPlot(size, 0, curve.ceiling),
  };
}

/** Pixels of drag that multiply the slope by e. */
const slopeDrag = 40;

/** What a value becomes when its handle has been moved by this many pixels. */
export function draggedValue(size: Size, key: CurveKey, from: number, moved: Point): number {
  const { width, height } = plotSize(size);
  if (key === "slope") return clamp(from * Math.exp(moved.x / slopeDrag), 0.1, 20);
  return clamp(from + (key === "threshold" ? moved.x / width : -moved.y / height), 0, 1);
}
