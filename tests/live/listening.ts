import assert from "node:assert/strict";
import { type Audio, peak } from "../support/audio.ts";
import type { Probe } from "../support/probe.ts";

/** Where `ring8` has speaker k: (180 - 360(k - 1)) / 8 degrees. */
export function ringAzimuth(speaker: number): number {
  return 22.5 - 45 * (speaker - 1);
}

/** Waits until one recorded port has the tone at its full -12 dBFS, and no other has any. */
export function heardOnlyOn(probe: Probe, frequency: number, port: number): Promise<number[]> {
  return probe.untilLevels(frequency, (levels) =>
    levels.every((level, index) =>
      index + 1 === port ? Math.abs(level + 12.04) < 0.01 : level < -70,
    ),
  );
}

/**
 * How far the signal strays from a sine of this frequency, as a peak. Each sample of a sine follows
 * from the two before it, so a step or a gap shows at its own size, and a slow ramp hardly at all.
 */
export function roughness(samples: Float32Array, frequency: number, rate: number): number {
  const coefficient = 2 * Math.cos((2 * Math.PI * frequency) / rate);
  return peak(
    samples
      .subarray(2)
      .map((sample, at) => sample - coefficient * (samples[at + 1] ?? 0) + (samples[at] ?? 0)),
  );
}

/** Fails unless the first channel is one unbroken tone of amplitude 0.25. */
export function assertUnbroken({ channels: [samples], rate }: Audio, frequency: number): void {
  assert.ok(samples);
  const rough = roughness(samples, frequency, rate);
  assert.ok(rough < 1e-4, `the tone breaks by ${rough}`);
  for (let start = 0; start + 480 <= samples.length; start += 480) {
    const level = peak(samples.subarray(start, start + 480));
    assert.ok(Math.abs(level - 0.25) < 0.003, `the tone is at ${level} at frame ${start}`);
  }
}
