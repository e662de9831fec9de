import { batch, computed, signal } from "@preact/signals";
import { call } from "../state/connection";
import { keepFetching } from "../state/polling";
import { status } from "../state/show";
import type { Evidence, RunResult } from "./report";

const blankRun = {
  state: "idle",
  progress: 0,
  heard: 0,
  costs: [] as number[],
  outcome: "",
  runs: 0,
};

/** The readings of these names under /automix. */
export const run = signal(blankRun);
export const isRunning = computed(() => ["listening", "searching"].includes(run.value.state));
export const lastResult = signal<RunResult | undefined>(undefined);

/** Which mix the masking and the balance are of: "now" or "last_run". */
export const shown = signal("now");
export const shownResult = computed(() => (shown.value === "now" ? undefined : lastResult.value));

const answer = signal<Evidence | undefined>(undefined);

/** The present mix, while there is sound to measure. */
export const evidence = computed<Evidence | undefined>(() =>
  status.value.jack && answer.value?.tracks.some(({ silent }) => !silent)
    ? answer.value
    : undefined,
);

/** Why there is no evidence, and what to do about it. */
export const wantOfEvidence = computed<string>(() => {
  if (!status.value.jack) return "Start JACK, and the mix is measured here.";
  return answer.value ? "All is silent. Play the sources." : "Listening…";
});

/** Each `live_pan` and `partner`, by address. */
export const nodeReadings = signal<Record<string, unknown>>({});

/** The count of runs at which `lastResult` was fetched. */
let fetchedAt: number | undefined;

async function fetchRun(): Promise<void> {
  const entries = await Promise.all(
    Object.keys(blankRun).map(async (key) => [
      key,
      await call("get", { address: `/automix/${key}` }),
    ]),
  );
  const next: typeof blankRun = Object.fromEntries(entries);
  const result = next.runs === fetchedAt ? lastResult.value : await call("automix.result");
  fetchedAt = next.runs;
  batch(() => {
    lastResult.value = (result ?? undefined) as RunResult | undefined;
    if (JSON.stringify(next) !== JSON.stringify(run.value)) run.value = next;
  });
}

async function fetchEvidence(): Promise<void> {
  const next = (await call("automix.evidence")) as Evidence | { seconds: number };
  answer.value = "now" in next ? next : undefined;
}

async function fetchNodes(): Promise<void> {
  const parts = await Promise.all(
    ["live_pan", "partner"].map((key) => call("get", { address: `/source/*/node/*/${key}` })),
  );
  nodeReadings.value = Object.assign({}, ...parts);
}

/** Keeps all of the above fresh, until the result is called. */
export function watchAutomix(): () => void {
  const stops = [
    keepFetching(fetchRun, 200),
    keepFetching(fetchNodes, 300),
    keepFetching(fetchEvidence, 700),
  ];
  return () => {
    for (const stop of stops) stop();
    answer.value = undefined;
    fetchedAt = undefined;
  };
}
