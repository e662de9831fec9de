import assert from "node:assert/strict";
import { test } from "node:test";
import { type Audio, peak, peakDifference, toneLevel } from "../support/audio.ts";
import { temporaryFolder } from "../support/scope.ts";
import { splatter } from "../support/splatter.ts";
import { channel, render, rotunda, type ScoreEntry, writeScore } from "./shows.ts";

const frequency = 852;
const input = { type: "sine", frequency };
const fadeTo = (fade: number, source: object) => ({ fade, values: { source: { 1: source } } });
const cue = { 1: { snapshot: 1 }, 2: { snapshot: 2 } };

/** dBFS, over 50 ms round that time. */
function levelAt(audio: Audio, speaker: number, time: number): number {
  const middle = time * audio.rate;
  return toneLevel(channel(audio, speaker).slice(middle - 1200, middle + 1200), frequency, 48000);
}

test("a fade from 170 to -170 goes the short way, on time, whatever the glide", async (t) => {
  const folder = temporaryFolder(t);
  const score = writeScore(folder, [[0.1, "/snapshot/1/recall"]]);
  for (const glide of [40, 0, 5000]) {
    const source = { 1: { input, azimuth: 170, glide } };
    const show = { layout: "ring8", source, snapshot: { 1: fadeTo(1, { azimuth: -170 }) } };
    const audio = await render(folder, show, ...score, "--seconds", "1.3");
    // Speaker 5 is at -157.5, and 6 at 157.5.
    for (const speaker of [1, 2, 3, 4, 7, 8]) assert.equal(peak(channel(audio, speaker)), 0);
    const lean = (time: number) => levelAt(audio, 6, time) - levelAt(audio, 5, time);
    const sine = (degrees: number) => Math.sin((degrees * Math.PI) / 180);
    const atRest = 20 * Math.log10(sine(32.5) / sine(12.5));
    assert.ok(Math.abs(lean(0.05) - atRest) < 0.05);
    assert.ok(lean(0.6) > 0 && lean(0.65) < 0, `glide ${glide}: within 50 ms of the middle`);
    assert.ok(Math.abs(lean(1.2) + atRest) < 0.05, `glide ${glide}: it has arrived`);
  }
});

test("a fade that the next GO interrupts does not click", async (t) => {
  const folder = temporaryFolder(t);
  const snapshot = {
    1: fadeTo(1, { azimuth: 120, gain: -20 }),
    2: fadeTo(0.5, { azimuth: -60, gain: 0, mute: true }),
  };
  const show = (glide: number) => ({
    layout: "ring8",
    source: { 1: { input, glide } },
    snapshot,
    cue,
  });
  const measure = async (glide: number, entries: ScoreEntry[]) =>
    splatter(
      await render(folder, show(glide), ...writeScore(folder, entries), "--seconds", "2"),
      frequency,
    );
  const cues: ScoreEntry[] = [
    [0.7, "/cue/go"],
    [1.15, "/cue/go"],
  ];
  for (const glide of [40, 0]) {
    const found = await measure(glide, cues);
    t.diagnostic(`glide ${glide}: splatter ${found.toFixed(1)} dB`);
    assert.ok(found < -75, `glide ${glide}: ${found} dB`);
  }
  // The same steps, taken bare, are what the measure must catch.
  const steps = Array.from(
    { length: 60 },
    (_, step): ScoreEntry => [0.7 + step * 0.016, "/source/1/azimuth", step * 2],
  );
  assert.ok((await measure(0, steps)) > -50);
});

test("a button that sends 1 and then 0 fires once", async (t) => {
  const folder = temporaryFolder(t);
  const snapshot = { 1: fadeTo(0, { gain: -6 }), 2: fadeTo(0, { gain: -20 }) };
  const score = writeScore(folder, [
    [0.1, "/cue/go", 1],
    [0.2, "/cue/go", 0],
  ]);
  const show = { source: { 1: { input, azimuth: 30 } }, snapshot, cue };
  const audio = await render(folder, show, ...score, "--seconds", "0.5");
  assert.ok(Math.abs(levelAt(audio, 1, 0.4) - levelAt(audio, 1, 0.05) + 6) < 0.01);
});

test("waits and follows set a render's length, and the block does not change it", async (t) => {
  const folder = temporaryFolder(t);
  const show = {
    layout: "ring8",
    source: { 1: { input }, 2: { input: { type: "pink" }, template: "spectral" } },
    snapshot: { 1: fadeTo(0.2, { azimuth: 90 }), 2: fadeTo(0.2, { mute: true }) },
    cue: { 1: { snapshot: 1, wait: 0.1, follow: true, follow_after: 0.1 }, 2: { snapshot: 2 } },
  };
  const score = writeScore(folder, [[0.1, "/cue/go"]]);
  const first = await render(folder, show, ...score, "--block", "37");
  const second = await render(folder, show, ...score, "--block", "4096");
  assert.ok(Math.abs(channel(first, 1).length / first.rate - 0.71) < 0.011);
  for (let speaker = 1; speaker <= 8; speaker += 1)
    assert.equal(peakDifference(channel(first, speaker), channel(second, speaker)), 0);
});

test("a render tells of what a cue left out, and of a GO too many", async (t) => {
  const folder = temporaryFolder(t);
  const go: ScoreEntry = [0, "/cue/go"];
  await render(folder, { cue: { 1: { snapshot: 4 } } }, "--seconds", "0.01");
  const call = ["render", "show.json", "-o", "out.wav", "--seconds", "0.01"];
  const warned = await rotunda(folder, ...call, ...writeScore(folder, [go]));
  assert.match(warned.stderr, /a cue left out \/cue\/1\/snapshot: there is no snapshot 4/);
  const refused = await rotunda(folder, ...call, ...writeScore(folder, [go, [1, "/cue/go"]]));
  assert.match(refused.stderr, /line 2: \/cue\/go: there is no next cue/);
});
