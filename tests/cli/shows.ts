import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Audio, readWav } from "../support/audio.ts";
import { type Outcome, program, run, succeed } from "../support/programs.ts";
import { writeShow } from "../support/scope.ts";

export type ScoreEntry = [time: number, address: string, value?: unknown];

export function rotunda(folder: string, ...args: string[]): Promise<Outcome> {
  return run(program("rotunda"), args, { cwd: folder });
}

/** Writes score.jsonl, and gives the arguments that name it. */
export function writeScore(folder: string, entries: ScoreEntry[]): string[] {
  const lines = entries.map(
    ([time, address, value]) => `${JSON.stringify({ time, address, value })}\n`,
  );
  writeFileSync(join(folder, "score.jsonl"), lines.join(""));
  return ["--score", "score.jsonl"];
}

/** Writes show.json, and renders it to out.wav. */
export async function render(folder: string, show: object, ...args: string[]): Promise<Audio> {
  writeShow(folder, show);
  await succeed(program("rotunda"), ["render", "show.json", "-o", "out.wav", ...args], {
    cwd: folder,
  });
  return readWav(join(folder, "out.wav"));
}

/** A file that plays on speaker 1 of `stereo` alone. */
export function fileOnTheLeft(file: string, input: object = {}): object {
  return {
    layout: "stereo",
    source: { 1: { input: { type: "file", file, ...input }, aed: [30, 0, 3] } },
  };
}

export function channel(audio: Audio, number: number): Float32Array {
  const samples = audio.channels[number - 1];
  if (!samples) throw new Error(`There is no channel ${number}.`);
  return samples;
}

/** Seeded, and within ±0.25. */
export function noise(frames: number, seed = 1): Float32Array {
  let state = seed;
  return new Float32Array(frames).map(() => {
    state = (state * 48271) % 2147483647;
    return (state / 2147483647 - 0.5) / 2;
  });
}
