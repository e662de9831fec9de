import { computed, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { numbersIn } from "../protocol/tree";
import { call } from "../state/connection";
import { keepFetching } from "../state/polling";
import { show } from "../state/show";

export interface MappingReadings {
  state: "ready" | "armed" | "sweeping" | "timed_out" | "raise" | "lower";
  heard: string;
  /** From 0 to 1; negative until the control has sent something. */
  position: number;
  problem: string;
}

const listed = computed(() => JSON.stringify(numbersIn(show.value.mapping)));
export const mappingNumbers = computed<number[]>(() => JSON.parse(listed.value));

const pollInterval = 60; // ms
const byAddress = signal<Record<string, unknown>>({});

async function fetchReadings(): Promise<void> {
  const address = "/mapping/*/{state,heard,position,problem}";
  const now = mappingNumbers.peek().length > 0 ? await call("get", { address }) : {};
  if (JSON.stringify(now) === JSON.stringify(byAddress.peek())) return;
  byAddress.value = now as Record<string, unknown>;
}

export function isSweeping(number: number): boolean {
  return byAddress.peek()[`/mapping/${number}/state`] === "sweeping";
}

let users = 0;
let stopFetching: (() => void) | undefined;

/** Fetched for all mappings at once, for as long as any is shown. */
export function useMappingReadings(number: number): MappingReadings {
  useEffect(() => {
    users += 1;
    if (users === 1) stopFetching = keepFetching(fetchReadings, pollInterval);
    return () => {
      users -= 1;
      if (users > 0) return;
      stopFetching?.();
      byAddress.value = {};
    };
  }, []);
  const reading = (key: string): unknown => byAddress.value[`/mapping/${number}/${key}`];
  return {
    state: (reading("state") ?? "ready") as MappingReadings["state"],
    heard: String(reading("heard") ?? ""),
    position: Number(reading("position") ?? -1),
    problem: String(reading("problem") ?? ""),
  };
}
