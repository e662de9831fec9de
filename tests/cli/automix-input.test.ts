import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { type Audio, writeWav } from "../support/audio.ts";
import { type Scope, temporaryFolder, writeShow } from "../support/scope.ts";
import { assertBalanced, readShow, report } from "./mixes.ts";
import { rotunda } from "./shows.ts";
import { part, writeStems } from "./stems.ts";

function folderOf(scope: Scope, ...stems: Audio[]): string {
  const folder = temporaryFolder(scope);
  for (const [index, stem] of stems.entries()) writeWav(join(folder, `${index + 1}.wav`), stem);
  return folder;
}

const mono = (samples: Float32Array): Audio => ({ rate: 48000, channels: [samples] });
const silence = mono(new Float32Array(100));

test("one track stays in the centre, and silent ones are left alone", async (t) => {
  const folder = folderOf(t, mono(part(1, 0.3)), silence);
  const mix = await report(folder, "automix . -o mix.json");
  assert.deepEqual([mix.after.masking, mix.after.panning.rms, mix.tracks[1]?.silent], [0, 0, true]);
  assert.equal(readShow(folder, "mix.json").source[2].node.out.type, "place");
  assert.equal((await report(folderOf(t, silence), "automix . -o mix.json")).after.release, 0);
});

test("identical tracks, which add up as no band energies foretell, end in balance", async (t) => {
  const same = mono(part(2, 0.5));
  const mix = await report(
    folderOf(t, same, same, same, mono(part(3, 0.5))),
    "automix . -o mix.json",
  );
  assert.equal(mix.similarity[0]?.[1], 1);
  assert.ok(mix.after.release > 0.25);
  assertBalanced(mix.after);
});

test("stems may differ in length, rate and channels, and other files are passed over", async (t) => {
  const folder = folderOf(
    t,
    { rate: 22050, channels: [part(1, 0.6, 22050)] },
    { rate: 96000, channels: [part(2, 0.3, 96000), part(3, 0.3, 96000)] },
    { rate: 44100, channels: [4, 4, 5, 5, 6, 6].map((number) => part(number, 0.45, 44100)) },
  );
  for (const name of ["notes.txt", "._1.wav"]) writeFileSync(join(folder, name), "not audio");
  const mix = await report(folder, "automix . -o mix.json");
  assert.deepEqual(
    mix.tracks.map((track) => track.name),
    ["1", "2", "3"],
  );
  assert.ok(mix.after.release > 0.25);
  assertBalanced(mix.after);
});

test("a fault is named, and nothing is written", async (t) => {
  const folder = temporaryFolder(t);
  const stems = writeStems(folder, 2, 0.1);
  const stem = readFileSync(join(stems, "part1.wav"));
  for (const name of ["bad", "empty"]) mkdirSync(join(folder, name));
  writeFileSync(join(folder, "bad/drums.flac"), "not audio");
  writeShow(folder, { source: { 1: { input: { type: "file", file: "bad/drums.flac" } } } });
  const faults: [string, number, RegExp][] = [
    ["bad -o mix.json", 1, /drums\.flac/],
    ["show.json -o mix.json", 1, /drums\.flac/],
    ["empty -o mix.json", 1, /empty: holds no/],
    ["stems -o stems/part1.wav", 1, /part1\.wav: is read by this show/],
    ["stems -o nowhere/mix.json", 1, /its folder does not exist/],
    ["stems -o mix.json --pin tuba", 2, /tuba/],
    ["stems -o mix.json --method best", 2, /--method/],
    ["stems -o mix.json --moving", 2, /--method directivity/],
    ["show.json -o mix.json --layout ring8", 2, /--layout/],
  ];
  for (const [call, expected, message] of faults) {
    const { status, stdout, stderr } = await rotunda(folder, "automix", ...call.split(" "));
    assert.deepEqual([status, stdout], [expected, ""], call);
    assert.match(stderr, message);
  }
  assert.ok(!existsSync(join(folder, "mix.json")));
  assert.deepEqual(readFileSync(join(stems, "part1.wav")), stem);
});

test("analyze measures pan pots, and rigs of any size", async (t) => {
  const folder = temporaryFolder(t);
  writeStems(folder, 2, 0.3);
  const apart = await report(folder, "analyze stems --even-pans");
  assert.ok(apart.mono.masking > 0.02);
  assert.equal(apart.placed.release, 1);
  const input = (number: number) => ({ type: "file", file: `stems/part${number}.wav` });
  const source = { 1: { input: input(1), azimuth: 67.5 }, 2: { input: input(2), azimuth: 157.5 } };
  writeShow(folder, { layout: "ring8", source });
  const { placed } = await report(folder, "analyze show.json");
  assert.deepEqual([placed.release, placed.balance.overall, placed.panning.rms], [1, 1, 1]);
  const { stdout } = await rotunda(folder, "analyze", "stems");
  assert.match(stdout, /Similarity +1 +2\n +1 part1 +1\.000/);
  assert.match(stdout, /over 9500 Hz +0\.500/);
});
