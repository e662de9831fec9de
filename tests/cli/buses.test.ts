import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { type Audio, decibels, peak, peakDifference, readWav, writeWav } from "../support/audio.ts";
import { type Scope, temporaryFolder, writeShow } from "../support/scope.ts";
import { channel, noise, render, rotunda, writeScore } from "./shows.ts";

const input = { type: "file", file: "voice.wav" };

function folderWith(scope: Scope, rate: number, ...channels: Float32Array[]): string {
  const folder = temporaryFolder(scope);
  writeWav(join(folder, "voice.wav"), { rate, channels });
  return folder;
}

async function oneLine(folder: string, ...args: string[]): Promise<Audio> {
  const { status, stderr } = await rotunda(folder, "render", "-o", "out.wav", ...args);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return readWav(join(folder, "out.wav"));
}

/** In dB, over the tenth of a second around this time. */
function leftOverRight(audio: Audio, time: number): number {
  const [left = 0, right = 0] = audio.channels.map((samples) =>
    Math.hypot(...samples.subarray((time - 0.05) * audio.rate, (time + 0.05) * audio.rate)),
  );
  return decibels(left / right);
}

test("--bus headphones uses hrtf when the mode is off, and removes its latency", async (t) => {
  const click = new Float32Array(9600).fill(0.25, 4800, 4801);
  const folder = folderWith(t, 48000, click);
  const source = { 1: { input, aed: [0, 0, 3] } };
  const heard = (mode: string, ...args: string[]): Promise<Audio> =>
    render(folder, { source, headphones: { mode } }, "--bus", "headphones", ...args);
  const hrtf = await heard("hrtf");
  assert.deepEqual(await heard("off", "--block", "37"), hrtf);
  for (const audio of [hrtf, await heard("model")]) {
    const left = channel(audio, 1);
    assert.deepEqual([audio.channels.length, left.length], [2, click.length]);
    const onset = left.findIndex((sample) => Math.abs(sample) > peak(left) / 4);
    assert.ok(Math.abs(onset - 4800) < 48, `the click is at ${onset}`);
  }
});

test("--bus ambisonic writes AmbiX of the order asked for, lined up with the input", async (t) => {
  const recording = noise(4800);
  const folder = folderWith(t, 48000, recording);
  const show = { layout: "ring8", source: { 1: { input, aed: [30, 45, 3] } } };
  assert.equal((await render(folder, show, "--bus", "ambisonic")).channels.length, 16);
  const audio = await render(folder, show, "--bus", "ambisonic", "--order", "1");
  const gains = [1, Math.SQRT1_2 / 2, Math.SQRT1_2, (Math.SQRT1_2 * Math.sqrt(3)) / 2];
  assert.equal(audio.channels.length, 4);
  for (const [index, gain] of gains.entries()) {
    const expected = recording.map((sample) => gain * sample);
    assert.ok(peakDifference(channel(audio, index + 1), expected) < 1e-4, `ACN ${index}`);
  }
});

test("a recording and a trajectory become a binaural file, at its own rate and length", async (t) => {
  const folder = temporaryFolder(t);
  writeWav(join(folder, "take.json"), { rate: 44100, channels: [noise(88200)] });
  const orbit = await oneLine(folder, "take.json", "--motion", "orbit", "--period", "2");
  assert.deepEqual(
    [orbit.rate, orbit.channels.length, channel(orbit, 1).length],
    [44100, 2, 88200],
  );
  assert.ok(leftOverRight(orbit, 0.5) > 6 && leftOverRight(orbit, 1.5) < -6);

  const around = ["--xyz", "0", "0.5", "0", "--size", "3", "--period", "2"];
  const path = await oneLine(folder, "take.json", "--path", "-1,0 1,0,0", ...around);
  assert.ok(leftOverRight(path, 0.1) > 6 && leftOverRight(path, 1) < -6);
  const typed = await oneLine(folder, "--equations", "-2", "0", "-z", "take.json", ...around);
  assert.ok(leftOverRight(typed, 0.1) < -6 && leftOverRight(typed, 1.9) > 6);
  assert.ok(leftOverRight(await oneLine(folder, "take.json", "--aed", "-90", "0", "3"), 1) < -6);
});

test("a stereo recording keeps its sides, and --set reaches any value", async (t) => {
  const folder = folderWith(t, 48000, noise(9600), new Float32Array(9600));
  const plain = await oneLine(folder, "voice.wav");
  assert.ok(leftOverRight(plain, 0.1) > 3);
  const quiet = await oneLine(folder, "--set", "/source/1/gain=-20", "voice.wav");
  assert.ok(
    peakDifference(
      channel(quiet, 1).map((sample) => 10 * sample),
      channel(plain, 1),
    ) < 1e-4,
  );
});

test("--reverb adds a room, and the time for it to die away", async (t) => {
  const folder = folderWith(t, 48000, noise(9600));
  const left = channel(await oneLine(folder, "voice.wav", "--reverb", "-6", "--decay", "1"), 1);
  assert.equal(left.length, 9600 + 48000);
  const [early, late] = [peak(left.subarray(14400, 19200)), peak(left.subarray(-4800))];
  assert.ok(early > 1e-3 && late < early / 30, `${early} and ${late}`);
});

test("a score can restart a motion", async (t) => {
  const folder = folderWith(t, 48000, noise(96000));
  const score = writeScore(folder, [[1, "/source/1/motion/restart"]]);
  const audio = await oneLine(folder, "voice.wav", "--motion", "orbit", "--period", "2", ...score);
  assert.ok(leftOverRight(audio, 1.5) > 6);
});

test("options that do not fit are refused with the cause", async (t) => {
  const folder = folderWith(t, 48000, noise(4800));
  writeShow(folder, { source: { 1: { input } } });
  writeWav(join(folder, "three.wav"), { rate: 48000, channels: [noise(9), noise(9), noise(9)] });
  writeFileSync(join(folder, "notes.wav"), "not sound");
  const calls: [string, number, RegExp][] = [
    ["show.json --motion orbit", 2, /is a show.*--set/],
    ["show.json --order 2", 2, /--bus ambisonic/],
    ["show.json --bus ambisonic --order 8", 2, /--order/],
    ["show.json --set gain", 2, /ADDRESS=VALUE/],
    ["show.json --set /source/1/gian=0", 1, /gain/],
    ["voice.wav --period 3", 2, /--motion/],
    ["voice.wav --motion spiral", 2, /lissajous/],
    ["voice.wav --motion orbit --equations x y z", 2, /does not go with/],
    ["voice.wav --path 1,left", 2, /"1,left" is not a point/],
    ["voice.wav --equations x y+w z", 1, /dy: column 3/],
    ["voice.wav --sofa notes.wav", 1, /notes\.wav/],
    ["three.wav", 1, /3 channels/],
    ["notes.wav --motion orbit", 1, /is not WAV/],
  ];
  for (const [call, wanted, cause] of calls) {
    const { status, stderr } = await rotunda(folder, "render", "-o", "out.wav", ...call.split(" "));
    assert.deepEqual({ call, status }, { call, status: wanted });
    assert.match(stderr, cause);
  }
  assert.ok(!existsSync(join(folder, "out.wav")));
  const { stderr } = await rotunda(folder, "render", "voice.wav", "-o", "voice.wav");
  assert.match(stderr, /is read by this render/);
});
