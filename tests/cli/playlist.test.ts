import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { peakDifference, writeWav } from "../support/audio.ts";
import { temporaryFolder } from "../support/scope.ts";
import { channel, fileOnTheLeft, noise, render, writeScore } from "./shows.ts";

test("a playlist renders as its files end to end, and sets the length", async (t) => {
  const folder = temporaryFolder(t);
  const [first, second] = [noise(10001, 1), noise(7003, 2)];
  writeWav(join(folder, "1.wav"), { rate: 48000, channels: [first] });
  writeWav(join(folder, "2.wav"), { rate: 48000, channels: [second, second] });
  const audio = await render(folder, fileOnTheLeft("", { playlist: ["1.wav", "2.wav", "1.wav"] }));
  const expected = Float32Array.from([...first, ...second, ...first]);
  assert.ok(peakDifference(channel(audio, 1), expected) < 1e-6);
});

test("a score steers and edits a playlist, alike at every block size", async (t) => {
  const folder = temporaryFolder(t);
  const last = noise(12000, 3);
  writeWav(join(folder, "1.wav"), { rate: 44100, channels: [noise(44100, 1)] });
  writeWav(join(folder, "2.wav"), { rate: 32000, channels: [noise(16000, 2)] });
  writeWav(join(folder, "3.wav"), { rate: 48000, channels: [last] });
  const show = fileOnTheLeft("", { playlist: ["1.wav", "2.wav"] });
  const score = writeScore(folder, [
    [0.2, "/source/1/input/next"],
    [0.4, "/source/1/input/playlist", ["2.wav", "3.wav"]],
  ]);
  const left = channel(await render(folder, show, ...score), 1);
  // 0.2 s, the 46 steps that a jump takes, and the last two files.
  assert.equal(left.length, 9600 + 46 * 64 + 24000 + 12000);
  assert.ok(peakDifference(left.subarray(-12000), last) < 1e-6);
  for (const block of ["37", "4096"]) {
    const other = channel(await render(folder, show, ...score, "--block", block), 1);
    assert.equal(peakDifference(other, left), 0, block);
  }
});
