import assert from "node:assert/strict";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decibels, readWav, toneLevel, writeWav } from "../support/audio.ts";
import { program, run, succeed } from "../support/programs.ts";
import { temporaryFolder, writeShow } from "../support/scope.ts";
import {
  analyze,
  balances,
  place,
  randomReleases,
  readShow,
  seeded,
} from "./directivity-trials.ts";

const rate = 48000;
const bass = 100; // Hz
const mains = [0, 1, 2, 4, 5]; // of 5.1

/** Bursts of noise, each part with a tilt, a pulse and a level of its own, over a bass note. */
function part(number: number, seconds: number): Float32Array {
  const random = seeded(7919 * (number + 1));
  const smoothing = [0.1, 0.6, 0.3, 0.9, 0.2, 0.5][number] ?? 1;
  let noise = 0;
  return new Float32Array(seconds * rate).map((_, frame) => {
    const time = frame / rate;
    noise += smoothing * (random() - 0.5 - noise);
    const pulse = 0.1 + Math.sin(Math.PI * (2 + number) * time + number) ** 4;
    return (0.2 * noise * pulse) / (1 + (number % 3)) + 0.02 * Math.sin(2 * Math.PI * bass * time);
  });
}

function writeStems(folder: string, count: number, seconds: number): string {
  const stems = join(folder, "stems");
  mkdirSync(stems);
  for (let number = 0; number < count; number += 1) {
    writeWav(join(stems, `part${number}.wav`), { rate, channels: [part(number, seconds)] });
  }
  return stems;
}

function energy(...channels: Float32Array[]): number {
  return channels.reduce((all, samples) => samples.reduce((sum, each) => sum + each ** 2, all), 0);
}

/** The difference of neighbouring samples, which is mostly treble. */
function treble(samples: Float32Array): Float32Array {
  return samples.map((sample, frame) => sample - (samples[frame - 1] ?? 0));
}

async function renderAlone(
  folder: string,
  file: string,
  number: number,
  ...flags: string[]
): Promise<Float32Array[]> {
  const show = readShow(file);
  const alone = writeShow(folder, { ...show, source: { 1: show.source[number] } }, "alone.json");
  const output = join(folder, "alone.wav");
  await succeed(program("rotunda"), ["render", alone, "-o", output, ...flags]);
  return readWav(output).channels;
}

function assertSamePower(actual: number, wanted: number, within: number, what: string): void {
  const change = decibels(actual / wanted) / 2;
  assert.ok(Math.abs(change) <= within, `${what} changed by ${change} dB`);
}

test("directivity on 5.1", async (t) => {
  const folder = temporaryFolder(t);
  const stems = writeStems(folder, 6, 1);
  const file = join(folder, "placed.json");
  await place(stems, file, "--layout", "5.1");

  await t.test(
    "releases more masking than the best of 20 random placements, in balance",
    async () => {
      const figures = await analyze(file);
      const best = Math.max(...(await randomReleases(file, 20)));
      t.diagnostic(`released ${figures.release}; the best by chance, ${best}`);
      assert.ok(best > 0 && figures.release > best);
      for (const balance of balances(figures))
        assert.ok(Math.abs(balance - 0.5) <= 0.05, `${balance}`);
    },
  );

  await t.test("keeps each track's power and treble, and shares its bass evenly", async () => {
    for (let number = 0; number < 6; number += 1) {
      const channels = await renderAlone(folder, file, number + 1);
      const input = part(number, 1);
      assertSamePower(energy(...channels), energy(input), 0.5, "the power");
      assertSamePower(energy(...channels.map(treble)), energy(treble(input)), 0.5, "the treble");
      const levels = mains.map((index) =>
        toneLevel(channels[index] ?? input.slice(0, 0), bass, rate),
      );
      assert.ok(Math.max(...levels) - Math.min(...levels) < 0.5, `bass of ${levels} dB`);
    }
  });

  await t.test("renders to AmbiX from each source's side, and to headphones", async () => {
    for (const number of [1, 2]) {
      const [x = 0] = readShow(file).source[number]?.xyz ?? [];
      const input = energy(part(number - 1, 1));
      const [omni, leftward] = await renderAlone(folder, file, number, "--bus", "ambisonic");
      assert.ok(omni && leftward);
      assertSamePower(energy(omni), input, 6, "the AmbiX power");
      const lean = omni.reduce((sum, sample, frame) => sum + sample * (leftward[frame] ?? 0), 0);
      assert.equal(Math.sign(lean), -Math.sign(x));
      const ears = await renderAlone(folder, file, number, "--bus", "headphones");
      assertSamePower(energy(...ears), input, 9, "the headphones' power");
    }
  });
});

test("a moving, blended answer keeps the power, and a pinned track stays", async (t) => {
  const folder = temporaryFolder(t);
  const stems = writeStems(folder, 3, 4.5);
  const file = join(folder, "placed.json");
  await place(stems, file, "--layout", "5.1", "--moving", "--weight", "0.8", "--pin", "part0");
  const { 1: pinned, 2: moved } = readShow(file).source;
  assert.notEqual(pinned?.node?.out.type, "radiate");
  assert.equal(moved?.node.out.weight, 0.8);
  assert.ok(new Set(moved.node.out.pan as number[]).size > 2);
  assert.ok(new Set(moved.node.out.path_azimuth as number[]).size > 2);
  assertSamePower(
    energy(...(await renderAlone(folder, file, 2))),
    energy(part(1, 4.5)),
    0.5,
    "the power",
  );
});

test("one speaker is refused, and nothing is written", async (t) => {
  const folder = temporaryFolder(t);
  const output = join(folder, "placed.json");
  const flags = ["--method", "directivity", "--layout", "mono", "-o", output];
  const { status, stderr } = await run(program("rotunda"), [
    "automix",
    writeStems(folder, 2, 0.2),
    ...flags,
  ]);
  assert.notEqual(status, 0);
  assert.match(stderr, /at least two main speakers/);
  assert.ok(!existsSync(output));
});
