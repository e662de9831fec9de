import { batch, computed, effect, type Signal, signal } from "@preact/signals";
import { call } from "../state/connection";
import { tryEdit } from "../state/edits";
import { keepFetching } from "../state/polling";
import { show } from "../state/show";
import { recall, remember } from "../state/storage";
import { isHeard, type MeasureResult } from "./result";

/** The readings of these names under /measure. */
export const run = signal({ state: "idle", progress: 0, sweeping: 0, outcome: "", runs: 0 });
export const isMeasuring = computed(() => run.value.state === "measuring");

function remembered(key: string, initial: number): Signal<number> {
  const setting = signal(Number(recall(`measure.${key}`)) || initial);
  effect(() => remember(`measure.${key}`, String(setting.value)));
  return setting;
}

/** 0 until one is chosen. */
export const chosenInput = remembered("input", 0);
export const seconds = remembered("seconds", 1);
export const wait = remembered("wait", 0.5);
/** Not remembered: what was right in the last hall may be far too loud in this one. */
export const level = signal(-30);

/** Unless one was chosen, the first that no source takes. */
export const input = computed(() => {
  const taken = Object.values(show.value.source ?? {}).flatMap((source) =>
    source.input.type === "jack" ? source.input.channels : [],
  );
  let free = 1;
  while (taken.includes(free)) free++;
  return chosenInput.value || free;
});

export function startRun(...words: string[]): Promise<boolean> {
  const settings = `level=${level.value} seconds=${seconds.value} wait=${wait.value}`;
  const value = [`input=${input.value}`, settings, ...words].join(" ");
  return tryEdit([{ address: "/measure/run", value }]);
}

export const allKinds = ["delay", "gain", "polarity", "eq"] as const;
export const kinds = signal<readonly string[]>(allKinds);
export const leftOut = signal<readonly number[]>([]);

export function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((each) => each !== item) : [...items, item];
}

/** For the chosen kinds, and every speaker. */
export const result = signal<MeasureResult | undefined>(undefined);
export const chosenRows = computed(() =>
  (result.value?.speakers ?? [])
    .filter(isHeard)
    .filter(({ speaker }) => !leftOut.value.includes(speaker)),
);

/** All that `result` was worked out from. */
let fetchedFor: unknown[] = [];

async function fetchState(): Promise<void> {
  const next = (await call("get", { address: "/measure" })) as typeof run.value;
  const { speaker, rig, master } = show.value;
  const basis = [next.runs, kinds.value, speaker, rig, master?.align];
  const isStale = basis.some((each, index) => each !== fetchedFor[index]);
  const choice = kinds.value.join(" ");
  const answer = isStale ? await call("measure.result", { choice }) : result.value;
  fetchedFor = basis;
  batch(() => {
    result.value = answer as MeasureResult;
    if (JSON.stringify(next) !== JSON.stringify(run.value)) run.value = next;
  });
}

/** Keeps `run` and `result` fresh, until the result is called. */
export function watchMeasure(): () => void {
  fetchedFor = [];
  return keepFetching(fetchState, 150);
}
