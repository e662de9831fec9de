import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decibels, peak, peakDifference, sine, toneLevel, writeWav } from "../support/audio.ts";
import { succeed } from "../support/programs.ts";
import { temporaryFolder } from "../support/scope.ts";
import { channel, fileOnTheLeft, noise, render, writeScore } from "./shows.ts";

/** Two seconds of a rising tone: it never repeats, so it matches itself at only one offset. */
function sweep(rate: number): Float32Array {
  return Float32Array.from({ length: 2 * rate }, (_, frame) => {
    const time = frame / rate;
    return 0.5 * Math.sin(2 * Math.PI * (900 + 100 * time) * time);
  });
}

/** Makes `file` from in.wav. */
function encode(folder: string, file: string, options: string): Promise<string> {
  return succeed("ffmpeg", `-v error -i in.wav ${options} ${file}`.split(" "), { cwd: folder });
}

// One sample early or late would be an error of -24 dBFS.
const formats = [
  { file: "16.wav", options: "-c:a pcm_s16le", rate: 48000, mostError: -90 },
  { file: "24.wav", options: "-c:a pcm_s24le -rf64 always", rate: 96000, mostError: -100 },
  { file: "a.aiff", options: "-c:a pcm_s24be", rate: 22050, mostError: -100 },
  { file: "a.flac", options: "-sample_fmt s32", rate: 44100, mostError: -100 },
  { file: "piped.flac", options: "-sample_fmt s32 -seekable 0", rate: 44100, mostError: -100 },
  { file: "a.ogg", options: "-c:a libvorbis -q:a 8", rate: 44100, mostError: -36 },
  { file: "a.opus", options: "-c:a libopus -b:a 192k", rate: 48000, mostError: -36 },
  { file: "a.mp3", options: "-q:a 2", rate: 44100, mostError: -36 },
];

for (const { file, options, rate, mostError } of formats) {
  test(`${file} at ${rate} Hz plays in time, from its start and from a seek`, async (t) => {
    const folder = temporaryFolder(t);
    writeWav(join(folder, "in.wav"), { rate, channels: [sweep(rate)] });
    await encode(folder, file, options);
    for (const seconds of [0, 1.5]) {
      const score = writeScore(folder, [[0, "/source/1/input/seek", seconds]]);
      const samples = channel(await render(folder, fileOnTheLeft(file), ...score), 1);
      const expected = sweep(48000).subarray(seconds * 48000);
      assert.equal(samples.length, expected.length);
      const first = seconds === 0 ? 2000 : 0; // the sweep's abrupt ends ring
      const error = decibels(
        peakDifference(samples.subarray(first, -2000), expected.subarray(first, -2000)),
      );
      assert.ok(error < mostError, `from ${seconds} s: ${error} dBFS`);
    }
  });
}

test("an MP3 with a varying bit rate and no header plays to its end", async (t) => {
  const folder = temporaryFolder(t);
  const loudThenPlain = sine(1000, 0.25, 3 * 48000);
  loudThenPlain.set(noise(12_000));
  writeWav(join(folder, "in.wav"), { rate: 48000, channels: [loudThenPlain] });
  await encode(folder, "a.mp3", "-q:a 4 -write_xing 0");
  const samples = channel(await render(folder, fileOnTheLeft("a.mp3")), 1);
  assert.ok(samples.length >= 3 * 48000 && samples.length < 3.1 * 48000, `${samples.length}`);
  assert.ok(Math.abs(toneLevel(samples.subarray(130_000, 140_000), 1000, 48000) + 12) < 0.5);
});

for (const file of ["a.flac", "a.ogg", "a.mp3"]) {
  test(`${file} plays on past a damaged part`, async (t) => {
    const folder = temporaryFolder(t);
    writeWav(join(folder, "in.wav"), { rate: 48000, channels: [sine(997, 0.25, 8 * 48000)] });
    await encode(folder, file, "-ac 1");
    const bytes = readFileSync(join(folder, file));
    writeFileSync(
      join(folder, file),
      bytes.fill(0x55, bytes.length >> 1, (bytes.length >> 1) + 2000),
    );
    const samples = channel(await render(folder, fileOnTheLeft(file)), 1);
    assert.ok(Math.abs(toneLevel(samples.subarray(7 * 48000, 7.2 * 48000), 997, 48000) + 12) < 1);
  });
}

test("a resampled file's start does not leak into its end", async (t) => {
  const folder = temporaryFolder(t);
  const click = new Float32Array(4410).fill(0.5, 0, 1);
  writeWav(join(folder, "in.wav"), { rate: 44100, channels: [click] });
  const samples = channel(await render(folder, fileOnTheLeft("in.wav")), 1);
  assert.equal(samples[0], peak(samples));
  assert.ok(peak(samples.subarray(2400)) < 1e-6);
});
