import { tapSlop } from "../controls/slide";
import { hertzOfShare, shareOfHertz } from "../controls/spectrum-view";
import { clamp } from "../protocol/space";
import type { Point } from "../stage/projection";
import { moveValue } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { read } from "../state/show";
import { type Band, bands, highestHertz, lowestHertz, type Settings } from "./equaliser-response";

const mostDecibels = 24;
/** The picture's height in dB; a little more than the range, so that a point stays whole. */
const spanDecibels = 56;
/** The share of the width at each side that points keep out of, for the same reason. */
const edge = 0.045;
const reach = 30; // pixels

export function settingsAt(address: string): Settings {
  return (key) => read<number>(`${address}/${key}`) ?? 0;
}

/** How far down the picture a gain lies, from 0 to 1. */
export function shareOfDecibels(decibels: number): number {
  return 0.5 - decibels / spanDecibels;
}

/** As shares of the picture's width and height. Filters without a gain ride below the others. */
export function pointOf(band: Band, settings: Settings): Point {
  return {
    x: clamp(shareOfHertz(settings(band.frequency)), edge, 1 - edge),
    y: shareOfDecibels(band.gain ? settings(band.gain) : -12),
  };
}

function valuesAt(band: Band, { x, y }: Point): [string, number][] {
  const isOff = band.shape === "high_pass" && x < edge;
  const hertz = isOff ? lowestHertz : Math.min(hertzOfShare(clamp(x, 0, 1)), highestHertz);
  const decibels = clamp((0.5 - y) * spanDecibels, -mostDecibels, mostDecibels);
  const values: [string, number][] = [[band.frequency, Number(hertz.toPrecision(3))]];
  return band.gain ? [...values, [band.gain, Number(decibels.toFixed(1))]] : values;
}

/** Gives a pointer that has just landed the nearest point to drag, and says whose it is. */
export function grabPoint(event: PointerEvent, address: string): Band | undefined {
  const picture = event.currentTarget;
  if (event.button !== 0 || !(picture instanceof HTMLElement)) return undefined;
  const { left, top, width, height } = picture.getBoundingClientRect();
  const settings = settingsAt(address);
  const distance = (band: Band): number => {
    const { x, y } = pointOf(band, settings);
    return Math.hypot(left + x * width - event.clientX, top + y * height - event.clientY);
  };
  const band = bands.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  if (distance(band) > reach) return undefined;

  const start = pointOf(band, settings);
  const ending = new AbortController();
  let hasMoved = false;

  function move({ pointerId, clientX, clientY }: PointerEvent): void {
    if (pointerId !== event.pointerId) return;
    const [across, down] = [clientX - event.clientX, clientY - event.clientY];
    if (!hasMoved && Math.hypot(across, down) < tapSlop) return;
    nameGesture(`Moved ${band.title.toLowerCase()}`);
    hasMoved = true;
    const to = { x: start.x + across / width, y: start.y + down / height };
    for (const [key, value] of valuesAt(band, to)) moveValue(`${address}/${key}`, value);
  }

  const { signal } = ending;
  picture.setPointerCapture(event.pointerId);
  picture.addEventListener("pointermove", move, { signal });
  picture.addEventListener(
    "lostpointercapture",
    ({ pointerId }) => pointerId === event.pointerId && ending.abort(),
    { signal },
  );
  return band;
}
