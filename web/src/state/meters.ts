import { signal } from "@preact/signals";
import { emptyMeterFrame, type MeterFrame, type NodeDots } from "../protocol/meter-frame";
import { blend, blendVectors, clamp, type Vector } from "../protocol/space";
import { valueAt } from "../protocol/tree";
import { show } from "./show";

/** Replaced about 30 times a second, so read it in effects and canvases, never while rendering. */
export const meters = signal<MeterFrame>(emptyMeterFrame());

interface Track {
  from: Vector;
  to: Vector;
  /** Recent positions, oldest first. */
  trail: Vector[];
}

const framesPerTrailPoint = 2;
const trailPoints = 32;
const quietestLevel = -60; // dBFS
const quietestDot = -78;
const loudestDot = -18;

let tracks = new Map<number, Track>();
const dotsByNode = new Map<string, NodeDots>();
let frameCount = 0;
let arrival = 0; // ms
let interval = 33; // ms between frames, on average

/** Where a source is at this time, between two meter frames. */
export function livePosition(number: number, time: number): Vector | undefined {
  const track = tracks.get(number);
  // Taking longer than one interval to arrive keeps the motion going when a frame is late.
  const share = clamp((time - arrival) / (1.5 * interval), 0, 1);
  return track && blendVectors(track.from, track.to, share);
}

export function trailOf(number: number): readonly Vector[] {
  return tracks.get(number)?.trail ?? [];
}

/** The latest dots of every `scatter` node. Like `meters`, they are for effects and canvases. */
export function allDots(): NodeDots[] {
  return [...dotsByNode.values()];
}

export function dotsOf(source: number, node: string): NodeDots | undefined {
  return dotsByNode.get(`${source}/${node}`);
}

/** dBFS at an outlet, counted from 0, while `useWireLevels` is mounted. The input's name is "". */
export function wireLevel(source: number, node: string, outlet: number): number {
  return meters.value.wires.get(source)?.get(node)?.[outlet] ?? -Infinity;
}

/** Twelve levels an octave from 20 Hz, in dBFS, while `useSpectrum` is mounted for the address. */
export function spectrumOf(address: string): readonly number[] {
  return meters.value.spectra.get(address) ?? [];
}

function receiveDots(received: readonly NodeDots[]): void {
  for (const each of received) dotsByNode.set(`${each.source}/${each.node}`, each);
  for (const [key, { source, node }] of dotsByNode) {
    const type = valueAt(show.peek(), ["source", String(source), "node", node, "type"]);
    if (type !== "scatter") dotsByNode.delete(key);
  }
}

export function receiveMeters(frame: MeterFrame, time: number): void {
  const next = new Map<number, Track>();
  frameCount += 1;
  for (const [number, { position }] of frame.sources) {
    const from = livePosition(number, time) ?? position;
    const trail = tracks.get(number)?.trail ?? [];
    if (frameCount % framesPerTrailPoint === 0) trail.push(from);
    if (trail.length > trailPoints) trail.shift();
    next.set(number, { from, to: position, trail });
  }
  tracks = next;
  receiveDots(frame.nodeDots);
  interval = blend(interval, Math.min(time - arrival, 200), 0.1);
  arrival = time;
  meters.value = frame;
}

export function clearMeters(): void {
  tracks = new Map();
  dotsByNode.clear();
  meters.value = emptyMeterFrame();
}

/** How big to draw a dot, from 0 to 1. One band holds far less than a whole signal does. */
export function dotShare(level: number): number {
  return clamp((level - quietestDot) / (loudestDot - quietestDot), 0, 1);
}

/** How much of a meter, from 0 to 1, a level in dBFS fills. */
export function meterShare(level: number | undefined): number {
  return clamp(1 - (level ?? -Infinity) / quietestLevel, 0, 1);
}
