import assert from "node:assert/strict";
import { test } from "node:test";
import { phone, startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { drag, handOn, pointIn } from "./fingers.ts";
import { hasEntries, lane, node, openSpectrum, spectralShow, tap } from "./lanes.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();
const isSpread = (list: number[]): boolean => Math.max(...list) - Math.min(...list) > 1;
const splitter = { type: "bands", in: ["input.1"], outlets: 3, bands: 12 };

test("a source becomes spectral at one tap, from a preset, and so does a new one", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, duet);
  await tap(page, "Make it spectral");
  await page.getByLabel("Left – right, by frequency").waitFor();
  assert.ok(isSpread(await rpc.get(`${node}/x`)));
  await tap(page, "Undo");
  await page.getByRole("button", { name: "Make it spectral" }).waitFor();
  assert.equal(await rpc.get(`${node}/type`), "place");

  await tap(page, "Add source");
  await page.getByRole("dialog").getByLabel("Template").selectOption("spectral");
  await tap(page, "Add");
  await page.getByLabel("Left – right, by frequency").waitFor();
  assert.ok(isSpread(await rpc.get("/source/3/node/out/x")));
});

test("a preset goes into the edited table, and Undo restores all that it set", async (t) => {
  const { rpc, page } = await openSpectrum(
    t,
    tablets,
    spectralShow({ pattern: "circle", smear: 9 }),
  );
  const before = await rpc.get(node);
  await tap(page, "Rain");
  await rpc.until(`${node}/pattern`, (pattern) => pattern === "table");
  await tap(page, "B");
  await tap(page, "Fan");
  await rpc.until(`${node}/x2`, isSpread);
  await tap(page, "Undo");
  await tap(page, "Undo");
  await rpc.until(`${node}/pattern`, (pattern) => pattern === "circle");
  assert.deepEqual(await rpc.get(node), before);
});

test("other patterns bring their controls and modulators, and keep the table", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, spectralShow());
  const [carrier] = await rpc.get<string[]>(`${node}/in`);
  await tap(page, "Stereo");
  await page.getByRole("slider", { name: "Exaggerate" }).waitFor();
  const across = await lane(page, "Left – right");
  await drag(page, across(0, 1), across(1, 1));
  await page.getByLabel("Right from").selectOption({ label: "2 my_voice" });
  await rpc.until<string[]>(`${node}/in`, (wires) => wires.length === 3);
  assert.deepEqual(await rpc.get(`${node}/in`), [carrier, "", "/source/2/input.1"]);
  assert.deepEqual(await rpc.get(`${node}/x`), [0]);
  await tap(page, "Cross");
  await page.getByLabel("Modulator").selectOption({ label: "1 Bells" });
  await rpc.until<string[]>(`${node}/in`, (wires) => wires[1] === "/source/1/input.1");
});

test("the number of bands is sent once, when the finger lifts", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, spectralShow());
  const slider = page.getByRole("slider", { name: "Bands" });
  const hand = await handOn(page);
  await hand.press(await pointIn(slider, 0.3));
  await hand.slide(await pointIn(slider, 0.5));
  await page.getByRole("button", { name: /^Type Bands: \d{3}$/ }).waitFor();
  assert.equal(await rpc.get(`${node}/bands`), 64);
  await hand.lift();
  await rpc.until<number>(`${node}/bands`, (bands) => bands > 300);
});

test("spin's slider finds slow rates and zero, and a tap after a quick slide counts", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, spectralShow());
  const slider = page.getByRole("slider", { name: "Spin" });
  await drag(page, await pointIn(slider, 0.3), await pointIn(slider, 0.45));
  await rpc.until<number>(`${node}/spin`, (spin) => spin > 0.1 && spin < 0.3);
  await drag(page, await pointIn(slider, 0.45), await pointIn(slider, 0.32));
  await tap(page, "Mute all");
  await rpc.until("/master/mute", (isMuted) => isMuted === true);
  assert.equal(await rpc.get(`${node}/spin`), 0);
});

test("the latency is shown, and its switch delays the other sources", async (t) => {
  const { rpc, page } = await openSpectrum(t, tablets, spectralShow());
  const latency = await rpc.until<number>("/source/1/latency", (milliseconds) => milliseconds > 40);
  await page.getByText(`${latency.toFixed(1)} ms`).waitFor();
  await page.getByRole("switch", { name: "Delay the others to match" }).tap();
  await rpc.until("/master/match_latency", (isOn) => isOn === true);
  await tap(page, "Stage");
  await tap(page, "More in Sound");
  await page.getByText(`${latency.toFixed(1)} ms`).waitFor();
});

test("the inspector leads to a bands node's route, which is drawn in whole outlets", async (t) => {
  const show = {
    source: { 1: { node: { split: splitter, out: { type: "place", in: ["split.1"] } } } },
  };
  const { server, rpc } = await startVenue(t, { show });
  const page = await tablets.open(t, server);
  await tap(page, "Draw its bands");
  const route = await lane(page, "Outlets of split");
  await drag(page, route(0.02, 0.5), route(0.48, 0.8));
  await rpc.until("/source/1/node/split/route", hasEntries(12, { 0: 3, 3: 3, 5: 3, 6: 0 }, 0));
});

test("the Spectrum page fits, and can be touched, at every size", async (t) => {
  const nodes = { out: { pattern: "stereo" }, split: splitter };
  const { server } = await startVenue(t, { show: spectralShow({}, { node: nodes }) });
  for (const size of sizes) {
    const page = await tablets.open(t, server, size);
    const taps = ["Spectrum", "Route", "Show help and OSC addresses"];
    for (const name of [...taps, ...(size === phone ? ["Controls"] : [])]) {
      await tap(page, name);
      assert.deepEqual(await faults(page), [], `at ${size.width}, after ${name}`);
      for (const canvas of await page.locator("canvas").all()) {
        const { y = 0, height = 0 } = (await canvas.boundingBox()) ?? {};
        assert.ok(height > 85 && y + height < size.height - 56, `${height} high at ${size.width}`);
      }
    }
    await page.close();
  }
});
