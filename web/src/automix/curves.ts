import { computed } from "@preact/signals";
import type { Banding } from "../protocol/bands";
import type { PlaceNode } from "../protocol/show.generated";
import { listAt, listWriter } from "../spectrum/tables";
import { setValue } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { read, sourceName, sourceNumbers } from "../state/show";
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

/** Beyond `type`, the keys are those of a `place` node only. */
export function nodesOf(source: number): [string, PlaceNode][] {
  return Object.entries(read<Record<string, PlaceNode>>(`/source/${source}/node`) ?? {});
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
export function pansOf({ address, isLive, isPinned }: Curve): readonly number[] {
  if (isPinned) return [0];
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
  const write = listWriter(`Fixed the pan of ${sourceName(curve.source)}`);
  write(`${curve.address}/pan`, pansOf(curve));
  setValue(`${curve.address}/pattern`, "curve");
}

export function makeLive({ source, address }: Curve): void {
  nameGesture(`Unmasked ${sourceName(source)} live`);
  setValue(`${address}/pattern`, "unmask");
}
