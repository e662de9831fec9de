import { computed, signal } from "@preact/signals";
import type { Cue, CueReadings, Snapshot } from "../protocol/show.generated";
import { numbersIn } from "../protocol/tree";
import { call } from "../state/connection";
import { keepFetching } from "../state/polling";
import { read } from "../state/show";

/** One entry of a cue's `changes`. */
export interface CueChange {
  address: string;
  value?: unknown;
  fade?: boolean;
}

export const findCue = (number: number): Cue | undefined => read<Cue>(`/cue/${number}`);
export const findSnapshot = (number: number): Snapshot | undefined =>
  read<Snapshot>(`/snapshot/${number}`);

export function cueName(number: number): string {
  return findCue(number)?.name || `Cue ${number}`;
}

export function snapshotName(number: number): string {
  return findSnapshot(number)?.name || `Snapshot ${number}`;
}

export function placeOf(number: number): number {
  return findCue(number)?.order || number;
}

/** Seconds. */
export function fadeOf(cue: Cue): number {
  return cue.fade >= 0 ? cue.fade : (findSnapshot(cue.snapshot)?.fade ?? 0);
}

/** In running order, as the server has it. */
export const cueNumbers = computed<number[]>(() =>
  numbersIn(read<object>("/cue")).sort((a, b) => placeOf(a) - placeOf(b) || a - b),
);
export const snapshotNumbers = computed<number[]>(() => numbersIn(read<object>("/snapshot")));

export function cuesUsing(snapshot: number): number[] {
  return cueNumbers.value.filter((number) => findCue(number)?.snapshot === snapshot);
}

/** What the editor beside the list shows. */
export const opened = signal<{ kind: "cue" | "snapshot"; number: number }>({
  kind: "cue",
  number: 0,
});

const atRest: CueReadings = {
  current: 0,
  next: 0,
  phase: "idle",
  progress: 1,
  remaining: 0,
  problem: "",
};

/** Where the list stands. It is fresh only while `watchProgress` runs. */
export const progress = signal<CueReadings>(atRest);
export const currentCue = computed<number>(() => progress.value.current);
export const nextCue = computed<number>(() => progress.value.next);

async function fetchProgress(): Promise<void> {
  const keys = Object.keys(atRest);
  const found = (await call("get", { address: `/cue/{${keys}}` })) as Record<string, unknown>;
  const next = { ...atRest, ...Object.fromEntries(keys.map((key) => [key, found[`/cue/${key}`]])) };
  if (JSON.stringify(next) !== JSON.stringify(progress.value)) progress.value = next;
}

/** Until the result is called. */
export function watchProgress(): () => void {
  return keepFetching(fetchProgress, 80);
}
