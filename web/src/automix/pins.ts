import type { Change } from "../protocol/tree";
import { setValue, tryEdit } from "../state/edits";
import { nameGesture, newGesture } from "../state/gestures";
import { read, sourceName } from "../state/show";
import { curveOf, nodesOf } from "./curves";

const offLevel = -96; // dB

/** The change that puts a flat curve in place of a source's one point, if nothing is lost by it. */
function curveForPoint(source: number, pinned: boolean): Change | undefined {
  const address = `/source/${source}`;
  const points = nodesOf(source).filter(([, { type }]) => type === "place");
  const [name, point] = points[0] ?? [];
  if (!point || points.length > 1 || point.in.length !== 1) return undefined;
  // A `scatter` has no offset, speakers, send or delays of its own.
  const hasOwn = point.offset.some(Boolean) || point.outputs.length > 0 || point.reverb > offLevel;
  const hasDelays =
    read(`${address}/panner`) === "wfs" ||
    read(`${address}/doppler`) ||
    read(`${address}/precedence`);
  if (hasOwn || hasDelays) return undefined;
  const kept = { in: point.in, gain: point.gain, mute: point.mute };
  const value = { type: "scatter", pattern: "curve", bands: 128, pinned, ...kept };
  return { address: `${address}/node/${name}`, value };
}

export function isPlain(source: number): boolean {
  return curveForPoint(source, false) !== undefined;
}

export function giveCurve(source: number, pinned = false): void {
  const change = curveForPoint(source, pinned);
  const label = pinned ? `Pinned ${sourceName(source)}` : `Gave ${sourceName(source)} a pan curve`;
  if (change) tryEdit([change], newGesture(label));
}

/** The address of its pin. A run respects that on a `scatter` of any pattern. */
function pinOf(source: number): string | undefined {
  const [name] = nodesOf(source).find(([, { type }]) => type === "scatter") ?? [];
  const node = curveOf(source)?.address ?? (name && `/source/${source}/node/${name}`);
  return node && `${node}/pinned`;
}

export function isPinned(source: number): boolean {
  const pin = pinOf(source);
  return pin !== undefined && read(pin) === true;
}

export function mayPin(source: number): boolean {
  return pinOf(source) !== undefined || isPlain(source);
}

export function togglePin(source: number): void {
  const pin = pinOf(source);
  if (pin) {
    nameGesture(`${isPinned(source) ? "Unpinned" : "Pinned"} ${sourceName(source)}`);
    setValue(pin, !isPinned(source));
  } else giveCurve(source, true);
}
