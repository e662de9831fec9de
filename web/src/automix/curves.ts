import { computed } from "@preact/signals";
import type { Banding } from "../protocol/bands";
import { listAt, listWriter } from "../spectrum/tables";
import { setValue } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { read, sourceName, sourceNumbers } from "../state/show";
import { editUndoably } from "../state/undo";
import { nodeReadings } from "./readings";

/** The axis of every `pan` list, and the least number of entries that a stroke gives one. */
export const panAxis: Banding = { count: 64, scale: "erb", top: 22050 };

/** A source's pan curve. */
export interface Curve {
  source: number;
  /** Its `scatter` node's. */
  address: string;
  isLive: boolean;
  isPinned: boolean;
}

function nodesOf(source: number): [string, { type: string }][] {
  return Object.entries(read<Record<string, { type: string }>>(`/source/${source}/node`) ?? {});
}

export function curveOf(source: number): Curve | undefined {
  for (const [name] of nodesOf(source)) {
    const address = `/source/${source}/node/${name}`;
    const pattern = read(`${address}/pattern`);
    if (pattern !== "unmask" && pattern !== "curve") continue;
    const isPinned = Boolean(read(`${address}/pinned`));
    return { source, address, isLive: pattern === "unmask", isPinned };
  }
  return undefined;
}

function countCurves(isLive: boolean): number {
  return sourceNumbers.value.filter((source) => curveOf(source)?.isLive === isLive).length;
}

export const liveCount = computed(() => countCurves(true));
export const fixedCount = computed(() => countCurves(false));

/** From -1 (left) to 1, before any amount. */
export function pansOf({ address, isLive }: Curve): readonly number[] {
  if (!isLive) return listAt(`${address}/pan`);
  return (nodeReadings.value[`${address}/live_pan`] as number[] | undefined) ?? [0];
}

/** The source that a live curve is panned against, or 0. */
export function partnerOf({ address, isLive }: Curve): number {
  return isLive ? Number(nodeReadings.value[`${address}/partner`] ?? 0) : 0;
}

export function colorOf(source: number): string {
  return read<string>(`/source/${source}/color`) ?? "transparent";
}

/** Keeps a live curve as it is now, as part of the gesture under way. */
export function fixCurve(curve: Curve): void {
  listWriter(`Fixed the pan of ${sourceName(curve.source)}`)(`${curve.address}/pan`, pansOf(curve));
  setValue(`${curve.address}/pattern`, "curve");
}

export function makeLive({ source, address }: Curve): void {
  nameGesture(`Unmasked ${sourceName(source)} live`);
  setValue(`${address}/pattern`, "unmask");
}

/** Whether its graph is one point and no more, so that a curve can take that graph's place. */
export function isPlain(source: number): boolean {
  const nodes = nodesOf(source);
  return nodes.length === 1 && nodes[0]?.[1].type === "place";
}

/** Gives a plain source a flat curve. */
export function giveCurve(source: number, pinned = false): Promise<void> {
  const value = { template: "unmask", node: { out: { pattern: "curve", pinned } } };
  const label = pinned ? `Pinned ${sourceName(source)}` : `Gave ${sourceName(source)} a pan curve`;
  return editUndoably([{ address: `/source/${source}`, value }], label);
}

export function togglePin(source: number): void {
  const curve = curveOf(source);
  if (curve) {
    nameGesture(`${curve.isPinned ? "Unpinned" : "Pinned"} ${sourceName(source)}`);
    setValue(`${curve.address}/pinned`, !curve.isPinned);
  } else giveCurve(source, true);
}
