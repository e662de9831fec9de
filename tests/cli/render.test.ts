import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { decibels, peak, peakDifference, readWav, writeWav } from "../support/audio.ts";
import { Child, program, succeed } from "../support/programs.ts";
import { type Scope, temporaryFolder, writeShow } from "../support/scope.ts";
import { until } from "../support/until.ts";
import {
  channel,
  fileOnTheLeft,
  noise,
  render,
  rotunda,
  type ScoreEntry,
  writeScore,
} from "./shows.ts";

const recording = noise(48_001);
const tone = { source: { 1: { input: { type: "sine" }, aed: [30, 0, 3] } } };

function folderWithRecording(scope: Scope): string {
  const folder = temporaryFolder(scope);
  writeWav(join(folder, "noise.wav"), { rate: 48000, channels: [recording] });
  return folder;
}

test("a render lines up with its input from the first sample to the last", async (t) => {
  const audio = await render(folderWithRecording(t), fileOnTheLeft("noise.wav"));
  assert.equal(audio.channels.length, 2);
  assert.ok(peakDifference(channel(audio, 1), recording) < 1e-6);
  assert.ok(peak(channel(audio, 2)) < 1e-6);
});

test("spectral and plain sources line up, and so do a score's moves", async (t) => {
  const folder = folderWithRecording(t);
  const input = { type: "file", file: "noise.wav" };
  const spectral = { input, template: "spectral", node: { out: { x: -1, fft: 8192 } } };
  const show = { source: { 1: spectral, 2: { input, azimuth: -30 } } };
  const audio = await render(folder, show, ...writeScore(folder, [[0.5, "/source/2/mute", true]]));
  assert.ok(peakDifference(channel(audio, 1), recording) < 1e-6);
  assert.ok(peakDifference(channel(audio, 2).slice(0, 24_000), recording.slice(0, 24_000)) < 1e-6);
  assert.equal(peak(channel(audio, 2).slice(25_600)), 0);
});

test("a source that a score adds is on time, and seeks, in a show with latency", async (t) => {
  const folder = folderWithRecording(t);
  const added = { input: { type: "file", file: "noise.wav" }, azimuth: 30 };
  const score = writeScore(folder, [
    [0.1, "/source/2", added],
    [0.1, "/source/2/input/seek", 0.5],
  ]);
  const play = async (template: string) =>
    channel(await render(folder, { source: { 1: { template } } }, ...score), 1).slice(9600, 24_000);
  const plain = await play("point");
  assert.ok(peak(plain) > 0.2);
  assert.ok(peakDifference(await play("spectral"), plain) < 1e-6);
});

test("one show and score give the same samples at any block size", async (t) => {
  const folder = folderWithRecording(t);
  writeWav(join(folder, "pair.wav"), {
    rate: 44100,
    channels: [noise(20_000, 2), noise(20_000, 3)],
  });
  const show = {
    layout: "ring8",
    source: {
      1: { input: { type: "file", file: "noise.wav" }, motion: { shape: "orbit", period: 1 } },
      2: { input: { type: "file", file: "pair.wav", loop: true }, template: "stereo" },
      3: { input: { type: "sine" }, spread: 0.3 },
    },
  };
  const score = writeScore(folder, [
    [0.1003, "/source/3/aed", [120, 0, 2]],
    [0.25, "/source/1/input/seek", 0.5],
    [0.31, "/source/2/input/playing", false],
    [0.4, "/source/2/input/playing", true],
    [0.52, "/source/4", { input: { type: "pink" }, azimuth: -100 }],
    [0.61, "/source/3/node/echo", { type: "delay", in: ["input.1"], time: 20 }],
    [0.61, "/source/3/node/out/in", ["echo.1"]],
    [0.8, "/speaker/2/delay", 3],
    [0.9, "/master/gain", 12],
    [1.1, "/delete", "/source/4"],
    [1.2, "/layout", "ring6"],
  ]);
  const renderAt = (block: number) =>
    render(folder, show, ...score, "--seconds", "1.5", "--block", String(block));
  const reference = await renderAt(128);
  assert.equal(reference.channels.length, 8);
  assert.ok(reference.channels.every((samples) => peak(samples) > 0.05));
  for (const block of [16, 96, 1024]) {
    const audio = await renderAt(block);
    for (const [index, samples] of reference.channels.entries()) {
      const difference = decibels(peakDifference(samples, channel(audio, index + 1)));
      assert.ok(difference < -100, `block ${block}, channel ${index + 1}: ${difference} dB`);
    }
  }
});

test("an entry takes effect on the first step at or after its time", async (t) => {
  const folder = folderWithRecording(t);
  for (const [frame, step] of [
    [6400, 6400],
    [6401, 6464],
    [3360, 3392],
    [13_440, 13_440],
  ] as const) {
    const score = writeScore(folder, [[frame / 48000, "/source/1/input/playing", true]]);
    const show = fileOnTheLeft("noise.wav", { playing: false });
    const samples = channel(await render(folder, show, ...score, "--block", "1000"), 1);
    // The fade begins at zero, so the step's second sample is the first to sound.
    assert.equal(
      samples.findIndex((sample) => sample !== 0),
      step + 1,
    );
    assert.ok(peakDifference(samples.subarray(step + 480), recording.subarray(480)) < 1e-6);
  }
});

test("the length is that of the files that play, or of the score", async (t) => {
  const folder = folderWithRecording(t);
  const frames = async (input: object, score: ScoreEntry[], ...args: string[]) =>
    channel(
      await render(
        folder,
        fileOnTheLeft("noise.wav", input),
        ...writeScore(folder, score),
        ...args,
      ),
      1,
    ).length;
  assert.equal(await frames({ loop: true }, []), 48_001);
  assert.equal(await frames({}, [[2, "/master/gain", -6]]), 96_000);
  assert.equal(await frames({ playing: false }, [[0.2, "/master/gain", -6]]), 9600);
  assert.equal(await frames({}, [[0, "/source/1/input/seek", 0.75]]), 12_001);
  assert.equal(await frames({}, [], "--seconds", "0.25", "--rate", "44100"), 11_025);

  const score = writeScore(folder, [[0.8, "/source/1/input/seek", 0.25]]);
  const samples = channel(await render(folder, fileOnTheLeft("noise.wav"), ...score), 1);
  assert.ok(peakDifference(samples.subarray(-30_000), recording.subarray(-30_000)) < 1e-6);

  writeShow(folder, tone);
  const endless = await rotunda(folder, "render", "show.json", "-o", "endless.wav");
  assert.equal(endless.status, 2);
  assert.match(endless.stderr, /--seconds/);
});

test("there is a channel for the highest speaker that the score ever has", async (t) => {
  const folder = temporaryFolder(t);
  const score = writeScore(folder, [
    [0.1, "/speaker/5", { aed: [30, 0, 3] }],
    [0.1, "/delete", "/speaker/1"],
    [0.3, "/layout", "stereo"],
  ]);
  const audio = await render(folder, tone, ...score, "--seconds", "0.6");
  const sounding = (begin: number, end: number) =>
    audio.channels.map((samples) => peak(samples.subarray(begin, end)) > 0.01);
  assert.deepEqual(sounding(12_000, 14_000), [false, false, false, false, true]);
  assert.deepEqual(sounding(24_000, 28_000), [true, false, false, false, false]);
});

test("a direct output beyond the speakers has its channel too", async (t) => {
  const source = { input: { type: "sine" }, node: { out: { type: "direct", output: 4 } } };
  const audio = await render(temporaryFolder(t), { source: { 1: source } }, "--seconds", "0.1");
  assert.ok(Math.abs(decibels(peak(channel(audio, 4))) + 18) < 0.1);
});

test("JACK inputs are silent, and it says so", async (t) => {
  const folder = temporaryFolder(t);
  writeShow(folder, { source: { 3: {} } });
  const { status, stderr } = await rotunda(
    folder,
    "render",
    "show.json",
    "-o",
    "out.wav",
    "--seconds",
    "0.1",
  );
  assert.equal(status, 0);
  assert.equal(stderr, "rotunda: warning: JACK inputs are silent in a render (source 3)\n");
  assert.deepEqual(readWav(join(folder, "out.wav")).channels.map(peak), [0, 0]);
});

test("a fault anywhere in the score is given with its line, and nothing is written", async (t) => {
  const folder = temporaryFolder(t);
  writeShow(folder, tone);
  writeFileSync(join(folder, "out.wav"), "an earlier render");
  const faults: [ScoreEntry, RegExp][] = [
    [[9, "/source/1/gian", 0], /gian.*gain/],
    [[9, "/source/1/gain", 500], /\/source\/1\/gain: .*500/],
    [[9, "/source/1/aed", "left"], /\/source\/1\/aed: /],
    [[8, "/source/1/input", { type: "file", file: "gone.wav" }], /gone\.wav/],
    [[8, "/source/1/input", { type: "file", file: "show.json" }], /show\.json": is not WAV/],
    [[-1, "/source/1/gain", 0], /"time" must be/],
  ];
  for (const [entry, cause] of faults) {
    const score = writeScore(folder, [[9, "/master/gain", -3], entry, [9, "/master/mute", true]]);
    const { status, stderr } = await rotunda(
      folder,
      "render",
      "show.json",
      "-o",
      "out.wav",
      "--seconds",
      "1",
      ...score,
    );
    assert.equal(status, 1);
    assert.match(stderr, /^rotunda: score\.jsonl: line 2: /);
    assert.match(stderr, cause);
  }
  assert.equal(readFileSync(join(folder, "out.wav"), "utf8"), "an earlier render");
});

test("it will not write over anything that it reads", async (t) => {
  const folder = folderWithRecording(t);
  writeFileSync(join(folder, "rig.json"), await succeed(program("rotunda"), ["layout", "ring4"]));
  writeShow(folder, { ...fileOnTheLeft("noise.wav"), layout: "rig.json" });
  const score = writeScore(folder, [[0.1, "/master/gain", -3]]);
  for (const input of ["show.json", "score.jsonl", "./noise.wav", "rig.json"]) {
    const before = readFileSync(join(folder, input));
    const { status, stderr } = await rotunda(folder, "render", "show.json", "-o", input, ...score);
    assert.equal(status, 1);
    assert.match(stderr, /is read by this render/);
    assert.deepEqual(readFileSync(join(folder, input)), before);
  }
});

test("an interrupted render leaves nothing behind", async (t) => {
  const folder = temporaryFolder(t);
  writeShow(folder, tone);
  const args = "render show.json -o out.wav --seconds 5000 --block 1".split(" ");
  const child = new Child(program("rotunda"), args, { cwd: folder });
  await until(() => readdirSync(folder).length > 1);
  const { status, stderr } = await child.stop("SIGINT");
  assert.equal(status, 1);
  assert.match(stderr, /interrupted/);
  assert.deepEqual(readdirSync(folder), ["show.json"]);
});

test("a terminal gets a progress bar", async (t) => {
  const folder = temporaryFolder(t);
  writeShow(folder, tone);
  const command = '"$ROTUNDA" render show.json -o out.wav --seconds 2';
  const env = { ROTUNDA: program("rotunda"), SHELL: "/bin/sh" };
  const screen = await succeed("script", ["-qec", command, "/dev/null"], { cwd: folder, env });
  assert.match(screen, /\[[# ]+\] +\d+ % +[\d.]+ of 2\.0 s/);
});
