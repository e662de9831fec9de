import { signal } from "@preact/signals";
import { call } from "../state/connection";
import { tryEdit } from "../state/edits";
import { keepFetching } from "../state/polling";

const pollInterval = 150; // ms

/** `sounding` is the speaker that has the pink noise, or 0. */
export const noise = signal({ sounding: 0, walking: false });

let wasStartedHere = false;

export function playNoise(number: number): void {
  wasStartedHere = true;
  tryEdit([{ address: "/rig/noise", value: number }]);
}

export function startWalk(): void {
  wasStartedHere = true;
  tryEdit([{ address: "/rig/walk", value: 1 }]);
}

export function stopNoise(): void {
  wasStartedHere = false;
  tryEdit([{ address: "/rig/stop", value: 1 }]);
}

/** Until the result is called, which also stops our own noise, as its Stop button goes. */
export function followNoise(): () => void {
  const stopFetching = keepFetching(async () => {
    const [sounding, walking] = await Promise.all(
      ["sounding", "walking"].map((key) => call("get", { address: `/rig/${key}` })),
    );
    const now = { sounding: Number(sounding), walking: Boolean(walking) };
    const last = noise.peek();
    if (now.sounding !== last.sounding || now.walking !== last.walking) noise.value = now;
  }, pollInterval);
  return () => {
    stopFetching();
    if (wasStartedHere) stopNoise();
  };
}
