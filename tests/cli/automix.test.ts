import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readWav, toneLevel, writeWav } from "../support/audio.ts";
import { temporaryFolder, writeShow } from "../support/scope.ts";
import { assertBalanced, readShow, report } from "./mixes.ts";
import { channel, rotunda } from "./shows.ts";
import { part, writeStems } from "./stems.ts";

function powerOf(...channels: Float32Array[]): number {
  const energies = channels.map((samples) => samples.reduce((sum, each) => sum + each * each, 0));
  return 10 * Math.log10(energies.reduce((sum, each) => sum + each));
}

async function renderAlone(folder: string, show: string, source: number) {
  const sets = ["--set", "/source/*/mute=true", "--set", `/source/${source}/mute=false`];
  const { status, stderr } = await rotunda(folder, "render", show, "-o", "alone.wav", ...sets);
  assert.equal(status, 0, stderr);
  return readWav(join(folder, "alone.wav"));
}

test("refine releases masking in balance, and keeps the bass centred and the power", async (t) => {
  const folder = temporaryFolder(t);
  writeStems(folder, 4, 1);
  mkdirSync(join(folder, "shows"));
  const mix = await report(folder, "automix stems -o shows/mix.json");
  assert.equal(mix.before.release, 0);
  assert.ok(mix.after.release >= 0.25, `${mix.after.release}`);
  assertBalanced(mix.after);
  assert.ok((mix.costs.at(-1) ?? 1) < (mix.costs[0] ?? 0));
  const { placed } = await report(folder, "analyze shows/mix.json");
  assert.deepEqual([placed.tracks, placed.balance], [mix.after.tracks, mix.after.balance]);
  const show = readShow(folder, "shows/mix.json");
  assert.deepEqual(Object.keys(show).sort(), ["layout", "rotunda", "source"]);
  assert.deepEqual(show.source[2].input, { type: "file", file: "../stems/part2.wav" });
  for (const source of [1, 2, 3, 4]) {
    const audio = await renderAlone(folder, "shows/mix.json", source);
    assert.ok(Math.abs(powerOf(...audio.channels) - powerOf(part(source, 1))) < 0.5);
    for (const hertz of [50, 100, 140]) {
      const [left, right] = [channel(audio, 1), channel(audio, 2)];
      const lean = toneLevel(left, hertz, 48000) - toneLevel(right, hertz, 48000);
      assert.ok(Math.abs(lean) < 0.5, `source ${source} leans ${lean} dB at ${hertz} Hz`);
    }
  }
});

test("each method releases some masking, and a seed repeats its show", async (t) => {
  const folder = temporaryFolder(t);
  writeStems(folder, 3, 0.5);
  for (const method of ["pairs", "swarm", "directivity --layout 5.1"]) {
    const { after } = await report(folder, `automix stems -o mix.json --method ${method}`);
    assert.ok(after.release > 0.1, `${method} releases ${after.release}`);
  }
  assert.equal(readShow(folder, "mix.json").source[1].node.out.type, "radiate");
  const showFor = async (seed: number): Promise<unknown> => {
    await report(folder, `automix stems -o mix.json --seed ${seed}`);
    return readShow(folder, "mix.json");
  };
  const first = await showFor(7);
  assert.deepEqual(await showFor(7), first);
  assert.notDeepEqual(await showFor(8), first);
});

test("a show keeps its gains, mutes, EQ, pinned sources and all else", async (t) => {
  const folder = temporaryFolder(t);
  const stems = writeStems(folder, 4, 0.5);
  writeWav(join(stems, "wide.wav"), { rate: 48000, channels: [part(5, 0.5), part(6, 0.5)] });
  const input = (name: string) => ({ type: "file", file: `stems/${name}.wav` });
  const tone = { type: "gain", gain: -9 };
  const node = { tone, out: { type: "place", in: ["tone.1"], gain: 2 } };
  const source = {
    1: { input: input("part1"), azimuth: 20, gain: -4, node },
    2: { input: input("part2"), mute: true },
    3: { input: input("part3"), name: "voice", azimuth: -10 },
    4: { input: input("part4") },
    7: { input: input("wide"), template: "stereo", azimuth: 0 },
  };
  writeShow(folder, { layout: "stereo", room: { decay: 2.5 }, source });
  const mix = await report(folder, "automix show.json -o mix.json --pin voice");
  assert.deepEqual(
    mix.tracks.map((track) => track.silent),
    [false, true, false, false, false],
  );
  assertBalanced(mix.after);
  const show = readShow(folder, "mix.json");
  assert.deepEqual(
    [show.room, show.source[1].gain, show.source[1].node.tone],
    [{ decay: 2.5 }, -4, tone],
  );
  const types = [1, 2, 3].map((number) => show.source[number].node.out.type);
  assert.deepEqual(types, ["scatter", "place", "place"]);
  for (const number of [1, 7]) {
    const before = await renderAlone(folder, "show.json", number);
    const after = await renderAlone(folder, "mix.json", number);
    assert.ok(Math.abs(powerOf(...after.channels) - powerOf(...before.channels)) < 0.5);
  }
});
