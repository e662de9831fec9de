import assert from "node:assert/strict";
import { test } from "node:test";
import { outputPorts, startProbe } from "../support/probe.ts";
import { until } from "../support/until.ts";
import { useTablets } from "./chromium.ts";
import { drag, handOn, plan, pointIn } from "./fingers.ts";
import { findBass, hasEntries, lane, node, openSpectrum, spectralShow, tap } from "./lanes.ts";

const tablets = useTablets();
const tones = [200, 8000].map((frequency) => ({ port: "rotunda:in_1", frequency }));

/** A -12 dBFS tone on one speaker, and at least 40 dB less on each of the others. */
function onlyOn(speaker: number): (levels: number[]) => boolean {
  return (levels) =>
    levels.every((level, index) => (index + 1 === speaker ? level > -13 : level < -53));
}

test("curves drawn by two fingers put low and high tones where they say", async (t) => {
  const { jack, page } = await openSpectrum(t, tablets, spectralShow({}, { panner: "box" }));
  const probe = await startProbe(t, jack, { play: tones, record: outputPorts(4) });
  await probe.untilLevels(200, (levels) => levels.every((level) => Math.abs(level + 18) < 1));

  const [across, along] = [await lane(page, "Left – right"), await lane(page, "Back – front")];
  const hand = await handOn(page);
  await hand.press(across(0, -1.1), along(0, 1.1));
  await hand.slide(across(0.4, -1.1), along(0.4, 1.1));
  await hand.slide(across(0.6, 1.1), along(0.6, -1.1));
  await hand.slide(across(1, 1.1), along(1, -1.1));
  await hand.lift();
  await probe.untilLevels(200, onlyOn(1));
  await probe.untilLevels(8000, onlyOn(3));

  await tap(page, "Undo");
  await tap(page, "Undo");
  await probe.untilLevels(8000, (levels) => levels.every((level) => Math.abs(level + 18) < 1));
});

test("each tool draws its shape, and Undo takes back one stroke", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, spectralShow());
  const across = await lane(page, "Left – right");
  const at = (band: number, value: number) => across((band + 0.5) / 64, value);
  const hand = await handOn(page);
  async function draw(tool: string, first: [number, number], ...rest: [number, number][]) {
    await tap(page, tool);
    await hand.press(at(...first));
    for (const mark of rest) await hand.slide(at(...mark));
    await hand.lift();
  }

  await draw("Line", [10, -1], [60, 0.9], [30, 1]);
  const line = await rpc.until(
    `${node}/x`,
    hasEntries(64, { 9: 0, 10: -1, 15: -0.5, 30: 1, 31: 0, 50: 0 }),
  );
  await draw("Curve", [40, 0], [48, 0.8], [56, 0]);
  await rpc.until(`${node}/x`, hasEntries(64, { 30: 1, 40: 0, 44: 0.45, 48: 0.6, 56: 0 }));
  await tap(page, "Undo");
  await rpc.until<number[]>(`${node}/x`, (list) => String(list) === String(line));

  await draw("Smooth", [26, 0], [36, 0]);
  const smoothed = await rpc.until<number[]>(`${node}/x`, (x) => (x[30] ?? 9) - (x[31] ?? 0) < 0.3);
  assert.deepEqual(smoothed.slice(0, 20), line.slice(0, 20));
  await draw("Sine", [16, 0.8], [24, -0.8]);
  await rpc.until(`${node}/x`, hasEntries(64, { 0: 0.8, 8: -0.8, 20: 0, 48: 0.8, 56: -0.8 }));

  await tap(page, "Height, delay");
  await tap(page, "Free");
  const [height, delay] = [await lane(page, "Height"), await lane(page, "Delay")];
  await hand.press(height(0, 0.5), delay(0, 0));
  await hand.slide(height(0.5, 0.5), delay(0.5, 0));
  await hand.lift();
  await rpc.until(`${node}/z`, hasEntries(64, { 0: 0.5, 30: 0.5, 40: 0 }));
  await rpc.until(`${node}/delay`, hasEntries(64, { 0: 500, 30: 500, 40: 0 }, 30));
});

test("a fast stroke leaves no gap among 16385 bands, and one band can be drawn too", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, spectralShow({ bands: 16385, fft: 32768 }));
  const across = await lane(page, "Left – right");
  await drag(page, across(-0.01, 0.6), across(1.01, 0.6));
  await until(async () => {
    const list = await rpc.get<number[]>(`${node}/x`);
    return list.length === 16385 && list.every((value) => Math.abs(value - 0.6) < 0.05);
  }, "every band at 0.6");
  await rpc.set(`${node}/bands`, 1);
  await page.getByRole("button", { name: "Type Bands: 1", exact: true }).waitFor();
  await drag(page, across(0.2, 0), across(0.7, -0.5));
  await rpc.until(`${node}/x`, hasEntries(1, { 0: -0.5 }));
});

test("a dragged dot takes its sound along, and its neighbours part of the way", async (t) => {
  // The lowest band is at the front left speaker, and the others are in the middle.
  const corner = (value: number) => [value, ...Array(15).fill(0)];
  const show = spectralShow({ bands: 16, x: corner(-1), y: corner(1) }, { panner: "box" });
  const { jack, rpc, page } = await openSpectrum(t, tablets, show);
  const play = [{ port: "rotunda:in_1", frequency: 20 }];
  const probe = await startProbe(t, jack, { play, record: outputPorts(4) });
  const loudest = (speaker: number) => (levels: number[]) =>
    levels[speaker - 1] === Math.max(...levels);
  await probe.untilLevels(20, loudest(1));
  const middle = await pointIn(page.getByLabel("The bands in the room"));
  const { height = 0 } = (await page.getByLabel("The bands in the room").boundingBox()) ?? {};
  const side = (height / 2 - 58) * Math.SQRT1_2;
  await drag(
    page,
    { x: middle.x - side, y: middle.y - side },
    { x: middle.x + side, y: middle.y - side },
  );
  await rpc.until(`${node}/x`, hasEntries(16, { 0: 1, 1: 1, 2: 0 }));
  await probe.untilLevels(20, loudest(2));
  await tap(page, "Undo");
  await rpc.until(`${node}/x`, hasEntries(16, { 0: -1, 1: 0 }, 0));
});

test("a held dot stays under the finger while the pattern spins, and shows on the Stage", async (t) => {
  const show = spectralShow({ bands: 4, x: [0.8, 0, 0, 0], amount: 0.6 }, { color: "#4aaeff" });
  const { rpc, page } = await openSpectrum(t, tablets, show);
  const room = page.getByLabel("The bands in the room");
  const start = await findBass(room);
  const target = { x: (await pointIn(room)).x - 30, y: start.y + 12 };
  const hand = await handOn(page);
  await hand.press(start);
  await hand.slide(target);
  await rpc.until<number[]>(`${node}/x`, ([x = 0]) => x < -0.4);
  await rpc.set(`${node}/spin`, 0.2);
  await rpc.until<number[]>(`${node}/x`, ([x = 0]) => x > 0.4);
  await rpc.set(`${node}/spin`, 0.0001);
  await hand.lift();
  await until(async () => {
    const { x, y } = await findBass(room);
    return Math.hypot(x - target.x, y - target.y) < 8;
  }, "the server's dot where the finger left it");

  await tap(page, "Stage");
  assert.ok((await findBass(plan(page))).x < (await pointIn(plan(page))).x - 20);
});

test("table B is copied, edited unheard, and reached by a timed morph", async (t) => {
  const show = spectralShow({ x: [-1], y: [1], morph_time: 1.5 }, { panner: "box" });
  const { jack, rpc, page } = await openSpectrum(t, tablets, show);
  const probe = await startProbe(t, jack, { play: tones, record: outputPorts(4) });
  await tap(page, "Copy A to B");
  await rpc.until(`${node}/y2`, hasEntries(1, { 0: 1 }));
  await tap(page, "B");
  await page.getByText("A is playing").first().waitFor();
  const across = await lane(page, "Left – right");
  await drag(page, across(0, 1.1), across(1, 1.1));
  await rpc.until(`${node}/x2`, hasEntries(64, { 0: 1, 63: 1 }));
  assert.ok(onlyOn(1)(await probe.levels(200)));

  const { rate, channels } = await probe.record(2, async () => {
    await tap(page, "Morph to B");
    await rpc.until(`${node}/morph`, (morph) => morph === 1);
  });
  const sounding = channels.map((samples) =>
    [...samples.keys()].filter((frame) => Math.abs(samples[frame] ?? 0) > 0.02),
  );
  const overlap = ((sounding[0]?.at(-1) ?? 0) - (sounding[1]?.[0] ?? 0)) / rate;
  // The morph eases in and out, so a tenth of its time at each end is under that threshold.
  assert.ok(Math.abs(overlap - 0.8 * 1.5) < 0.15, `both speakers played for ${overlap} s`);
  await probe.untilLevels(8000, onlyOn(2));
});
